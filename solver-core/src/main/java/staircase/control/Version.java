package staircase.control;

/** The version of Staircase, which every report gives. */
public final class Version {
    /** That of pom.xml. */
    public static final String NUMBER = "1.0.0";

    private Version() {}
}

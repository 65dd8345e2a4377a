package staircase.soak.trial;

/** An answer is wrong. The message is one sentence on what is wrong with it. */
public final class Finding extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String kind;
    private final String command;

    /** @param kind the same for findings that differ in their numbers only */
    Finding(SoakCase request, String kind, String sentence) {
        super(sentence, null, false, false);
        this.kind = kind;
        this.command = request.command();
    }

    public String kind() {
        return kind;
    }

    /** The command that gives the wrong answer. */
    public String command() {
        return command;
    }
}

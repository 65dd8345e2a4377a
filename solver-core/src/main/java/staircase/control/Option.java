package staircase.control;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The one table of options. {@link TaskName} says which task takes which, and the command line and the page are made
 * from the two. The order here enters the choice of primes, so a new option goes last.
 */
public enum Option {
    FIELD("field", "FIELD", "Q or GF(p)."),
    STEPS("steps", "", "Show the working."),
    REAL("real", "", "List the real solutions only. With parameters, count them at any cost."),
    DIGITS("digits", "N", "Significant digits of each coordinate (15)."),
    SEPARATING("separating", "EXPR", "The separating form. With parameters, repeat it for forms to try first."),
    PROVE("prove", "", "Prove the answer, however long that takes."),
    MINIMAL_POLYNOMIALS("minimalPolynomials", "", "Give each coordinate's minimal polynomial."),
    DECOMPOSE("decompose", "", "Find the components of infinitely many solutions, however long that takes."),
    SPLIT("split", "", "One component for each irreducible factor."),
    ORDER("order", "ORDER", "The monomial order: grevlex, grlex or lex."),
    RADICAL("radical", "", "The basis of the radical."),
    SIGN("sign", "POLY", "The polynomial whose signs are counted (1)."),
    NO_BASIS("noBasis", "", "Leave out the Gröbner basis."),
    VALUES("values", "COLUMN", "Interpolate this column."),
    MEMBER("member", "POLY", "Test membership of the ideal."),
    CANONICAL("canonical", "", "The unique form."),
    ALGORITHM("algorithm", "1|2", "With parameters, which of the two algorithms finds the branches."),
    POLY("poly", "POLY", "The polynomial to divide or to test."),
    KEEP("keep", "x,y", "The variables to keep."),
    PAIRS("pairs", "1-2,2-3", "With --steps, the pairs to take first."),
    GENERIC("generic", "", "Leave out the branches, and find the answer for general values at any cost."),
    AT("at", "a=1,b=-1/2", "Solve at these values of the parameters.");

    private final String key;
    private final String valueLabel;
    private final String help;

    Option(String key, String valueLabel, String help) {
        this.key = key;
        this.valueLabel = valueLabel;
        this.help = help;
    }

    /** The option that a request calls {@code key}. */
    public static Optional<Option> withKey(String key) {
        return Arrays.stream(values()).filter(option -> option.key.equals(key)).findFirst();
    }

    /** The name in a request. */
    public String key() {
        return key;
    }

    /** The name on the command line, which messages use. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is only on or off. */
    public boolean isSwitch() {
        return valueLabel.isEmpty();
    }

    /** What stands for its value in the command line's help; empty for a switch. */
    public String valueLabel() {
        return valueLabel;
    }

    /** What it does, for the command line's help. */
    public String help() {
        return help;
    }
}

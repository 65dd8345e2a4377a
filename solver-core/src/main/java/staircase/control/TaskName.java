package staircase.control;

import static staircase.control.Option.ALGORITHM;
import static staircase.control.Option.AT;
import static staircase.control.Option.CANONICAL;
import static staircase.control.Option.DECOMPOSE;
import static staircase.control.Option.DIGITS;
import static staircase.control.Option.FIELD;
import static staircase.control.Option.GENERIC;
import static staircase.control.Option.KEEP;
import static staircase.control.Option.MINIMAL_POLYNOMIALS;
import static staircase.control.Option.NO_BASIS;
import static staircase.control.Option.ORDER;
import static staircase.control.Option.PAIRS;
import static staircase.control.Option.POLY;
import static staircase.control.Option.PROVE;
import static staircase.control.Option.RADICAL;
import static staircase.control.Option.REAL;
import static staircase.control.Option.SEPARATING;
import static staircase.control.Option.SIGN;
import static staircase.control.Option.SPLIT;
import static staircase.control.Option.STEPS;
import static staircase.control.Option.VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The tasks, each with its options. It holds no code that answers one, so the page can use it without the solver. */
public enum TaskName {
    SOLVE(
            "every solution, with multiplicities",
            REAL,
            DIGITS,
            SEPARATING,
            PROVE,
            MINIMAL_POLYNOMIALS,
            DECOMPOSE,
            ALGORITHM,
            GENERIC,
            AT),
    RUR("the rational univariate representation", SEPARATING, SPLIT, PROVE),
    GROEBNER("the reduced Gröbner basis", ORDER, RADICAL, PAIRS, PROVE),
    DIVIDE("the quotients and remainder of a polynomial by the equations", POLY, ORDER),
    MEMBER("whether a polynomial is in the ideal, with cofactors", POLY, ORDER, PROVE),
    ELIMINATE("the equations in some of the variables alone", KEEP, ORDER, PROVE),
    PUR("the polynomial univariate representation", SEPARATING, PROVE),
    HERMITE("Hermite's form, with its rank and signature", SIGN, PROVE),
    POINTS("the monomial basis, fibres and Gröbner basis of a point set", ORDER, NO_BASIS, VALUES),
    FIBRES("a system split by the sizes of its fibres", PROVE),
    ELIMINANT("Ma's eliminant, decomposition and bases", Option.MEMBER, CANONICAL),
    CASES(
            "the same as solve, for a system that has parameters",
            ALGORITHM,
            SEPARATING,
            GENERIC,
            AT,
            REAL,
            DIGITS,
            PROVE,
            MINIMAL_POLYNOMIALS,
            DECOMPOSE);

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    private final List<Option> options;

    TaskName(String help, Option... own) {
        this.help = help;
        options = Stream.concat(Arrays.stream(own), Stream.of(FIELD, STEPS)).toList();
    }

    /** The task that a request calls {@code name}. */
    public static Optional<TaskName> named(String name) {
        return Arrays.stream(values())
                .filter(task -> task.toString().equals(name))
                .findFirst();
    }

    /** What it gives, for the command line's help. */
    public String help() {
        return help;
    }

    /** Its own options, and then those that every task takes. */
    public List<Option> options() {
        return options;
    }

    /** The name in a request and on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

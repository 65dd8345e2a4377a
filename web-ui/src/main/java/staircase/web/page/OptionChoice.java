package staircase.web.page;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Option;
import staircase.control.TaskName;

/**
 * The words with which the page offers an option. {@link TaskName} says which task takes it.
 *
 * @param choices the values of a menu, the default first; for a text box, only what it shows while it is empty
 */
record OptionChoice(Option option, Kind kind, String label, String help, List<String> choices) {
    enum Kind {
        FLAG,
        TEXT,
        /** Several values, separated by semicolons. */
        TEXTS,
        CHOICE
    }

    private static final OptionChoice GENERIC = flag(
            Option.GENERIC, "General values only", "Finds the formulas however long that takes, and no special cases.");
    private static final OptionChoice AT =
            text(Option.AT, "Parameter values", "Solves at one point, such as a=1, b=-1/2.", "all");

    /** In the order of the form. An option that is neither here nor among a task's {@link #leading} ones is not offered. */
    private static final List<OptionChoice> USUAL = List.of(
            text(Option.POLY, "Polynomial", "The one to set against the equations.", "needed"),
            text(Option.KEEP, "Variables to keep", "Such as x, y. The others are eliminated.", "automatic"),
            choice(
                    Option.ORDER,
                    "Monomial order",
                    "Lex eliminates variables; grevlex is fastest.",
                    "grevlex",
                    "grlex",
                    "lex"),
            flag(Option.RADICAL, "Of the radical", "The same solutions, each counted once."),
            text(Option.DIGITS, "Digits", "Significant digits, up to 10,000.", "15"),
            flag(Option.REAL, "Find real solutions only", "Leaves the complex ones out of the list."),
            flag(
                    Option.DECOMPOSE,
                    "Always find the components",
                    "Of infinitely many solutions. Large systems take longer."),
            text(
                    Option.SEPARATING,
                    "Separating form",
                    "A polynomial with a different value at each solution.",
                    "automatic"),
            flag(Option.SPLIT, "Split into components", "One for each irreducible factor."),
            flag(
                    Option.MINIMAL_POLYNOMIALS,
                    "Minimal polynomials",
                    "Of every coordinate, for exports. A click on one shows it too."),
            GENERIC,
            AT,
            text(Option.SIGN, "Sign polynomial", "Each real solution counts with the sign that this has there.", "1"),
            flag(Option.NO_BASIS, "Staircase only", "Skips the Gröbner basis. Needed past 20,000 points."),
            text(Option.VALUES, "Column of values", "Interpolates this column over the others.", "none"),
            text(Option.MEMBER, "Test for membership", "Is this polynomial in the ideal?", "none"),
            flag(Option.CANONICAL, "Canonical form", "Equal ideals then give equal components."),
            flag(Option.PROVE, "Always prove", "Small systems are proved anyway. Large ones take longer."),
            text(Option.FIELD, "Field", "Q for the rationals, or GF(p) for a prime p.", "Q"),
            flag(Option.STEPS, "Show the working", "Each step of the textbook method on this input."));

    /** The options that the page offers for a task, in the order of the form. */
    static List<OptionChoice> of(TaskName task) {
        List<OptionChoice> offered = new ArrayList<>(leading(task));
        for (OptionChoice usual : USUAL) {
            if (offered.stream().noneMatch(known -> known.option == usual.option)) {
                offered.add(usual);
            }
        }
        offered.removeIf(choice -> !task.options().contains(choice.option));
        return offered;
    }

    /** The options that a task puts first, or words in its own way. */
    private static List<OptionChoice> leading(TaskName task) {
        return switch (task) {
            case CASES ->
                List.of(
                        GENERIC,
                        choice(
                                Option.ALGORITHM,
                                "Algorithm",
                                "1 splits by ranks and subresultants, 2 by gcds.",
                                "automatic",
                                "1",
                                "2"),
                        new OptionChoice(
                                Option.SEPARATING,
                                Kind.TEXTS,
                                "Separating forms",
                                "Tried first. Put ; between them.",
                                List.of("automatic")),
                        AT);
            case POINTS ->
                List.of(choice(
                        Option.ORDER,
                        "Monomial order",
                        "The last column is the largest variable.",
                        "lex",
                        "grevlex",
                        "grlex"));
            default -> List.of();
        };
    }

    private static OptionChoice flag(Option option, String label, String help) {
        return new OptionChoice(option, Kind.FLAG, label, help, List.of());
    }

    private static OptionChoice text(Option option, String label, String help, String whenEmpty) {
        return new OptionChoice(option, Kind.TEXT, label, help, List.of(whenEmpty));
    }

    private static OptionChoice choice(Option option, String label, String help, String... choices) {
        return new OptionChoice(option, Kind.CHOICE, label, help, List.of(choices));
    }
}

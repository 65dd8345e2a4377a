package staircase.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Angle;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.TypedSolutions;
import staircase.report.Report;

/** Sentences and steps on equations that are not polynomial. */
public final class ReductionWords {
    public static final String GUESSED =
            "Two numbers were taken to be equal because they agree to hundreds of digits, which is no proof.";

    public static final String ESTIMATED =
            "Some boxes rest on the agreement of two approximations, because Newton's test needs a simple solution.";

    private static final String SOURCE = "Reduction to polynomials";
    private static final int MOST_SHOWN = 24;

    private ReductionWords() {}

    /** The whole argument, from those for the polynomial system. */
    public static String proof(List<String> arguments) {
        return "Every solution of the equations as typed solves the reduced system, and each denominator, sign and "
                + "constant was decided exactly. For that system: " + String.join(" ", arguments);
    }

    public static String approximated(Reduction reduction) {
        List<String> numbers = new ArrayList<>(reduction.symbols().stream()
                .filter(Symbol::isApproximated)
                .map(Symbol::meaning)
                .toList());
        Collections.reverse(numbers);
        return "The count is probable, because it rests on enclosures of " + String.join(", ", numbers) + ".";
    }

    /** The summary of finitely many solutions. */
    public static String summary(Reduction reduction, TypedSolutions solutions, int rejected) {
        String kind = reduction.real() ? "real solution" : "solution";
        if (solutions.distinct() == 0) {
            return "No " + kind
                    + (rejected == 0
                            ? reduction.real() ? "." : ": the equations contradict each other."
                            : rejected == 1
                                    ? ": the only candidate is extraneous."
                                    : ": every candidate is extraneous.");
        }
        String counted = reduction.real()
                ? Words.count(solutions.distinct(), kind) + period(reduction)
                : Words.solutions(solutions.distinct(), solutions.degree()) + ", "
                        + Words.share(solutions.real(), solutions.distinct(), "real");
        int listed = solutions.listed().size();
        return reduction.problem().conditions().isEmpty()
                ? counted + "."
                : counted + "; " + (listed == 0 ? "none" : String.valueOf(listed)) + (listed > 1 ? " meet" : " meets")
                        + " the conditions.";
    }

    /** The summary of an answer whose equations have infinitely many solutions. */
    public static String infinite(Reduction reduction, Report answer) {
        int dimension = answer.count("dimension");
        boolean conditional = !reduction.problem().conditions().isEmpty();
        if (!answer.has("realDimension")) {
            return reduction.real()
                    ? "The polynomial system behind these equations has infinitely many complex solutions, a set of dimension "
                            + dimension + ". Which of them are true solutions was not decided."
                    : (conditional ? "Without the conditions: " : "")
                            + "Infinitely many complex solutions: they form a set of dimension " + dimension + ".";
        }
        int real = answer.count("realDimension");
        int points = answer.parts("realPoints").size();
        String meets = !conditional
                ? ""
                : real < 0 || (real == 0 && points == 1) ? " meets the conditions" : " meet the conditions";
        if (real <= 0) {
            return (real < 0 ? "No real solution" : "Only " + Words.count(points, "real solution")) + meets
                    + (reduction.real() ? ". Without them there are" : ". There are") + " infinitely many"
                    + (reduction.real() ? "." : " complex ones.");
        }
        List<String> variables = reduction.problem().variables();
        return answer.has("intervals")
                ? (reduction.problem().equations().isEmpty() ? "The conditions hold for " : "The equations hold for ")
                        + RealWords.intervals(variables.get(0), answer.parts("intervals"))
                        + (reduction.angles().stream().anyMatch(Angle::isBoundedOnBothSides) ? "" : period(reduction))
                        + "."
                : (reduction.real() || conditional
                                ? "Infinitely many real solutions" + meets
                                : "Infinitely many solutions, real ones among them")
                        + ": they "
                        + (real == variables.size() && real > 1
                                ? "fill a region"
                                : "form a set of dimension " + (reduction.real() || conditional ? real : dimension))
                        + ".";
    }

    /** " up to multiples of 2*pi", or nothing if there is no angle. */
    public static String period(Reduction reduction) {
        List<String> periods = ReductionKeys.unknownAngles(reduction).stream()
                .map(angle -> Angle.multiple(angle.period(), "pi"))
                .distinct()
                .toList();
        return periods.isEmpty()
                ? ""
                : periods.size() == 1 ? " up to multiples of " + periods.get(0) : " up to whole periods";
    }

    /** The helpers, and the system that they give. */
    public static void addSubstitution(Steps out, Reduction reduction, PolynomialSystem system) {
        List<String> sentences = new ArrayList<>();
        List<Symbol> helpers = ReductionKeys.helpers(reduction, system);
        for (Symbol helper : helpers) {
            sentences.add(
                    helper.level().isConstant()
                            ? helper.isApproximated()
                                    ? "A number that is known by its enclosures is treated as a name, and given its value at the end."
                                    : "An algebraic number is a helper with its minimal polynomial, and only its own value counts."
                            : switch (helper.role()) {
                                case ROOT ->
                                    "A root or an absolute value is a real helper whose power is known. An even root is not negative.";
                                case INVERSE ->
                                    "A helper for the reciprocal of a denominator keeps that from being zero.";
                                default ->
                                    "An angle becomes its cosine and sine, which lie on the unit circle. The addition formulas give its sums and multiples.";
                            });
        }
        List<String> meanings = helpers.stream()
                .filter(helper -> !helper.name().equals(helper.meaning()))
                .map(helper -> helper.name() + " = " + helper.meaning())
                .toList();
        if (!meanings.isEmpty()) {
            out.add(Steps.step(
                    "Name the parts that are not polynomial",
                    String.join(" ", sentences.stream().distinct().toList()),
                    meanings,
                    SOURCE));
        }
        out.add(StepLog.step(
                "The polynomial system",
                (reduction.guards().stream().anyMatch(Guard::isDenominator)
                                ? "Each equation is multiplied by its denominators. "
                                : "")
                        + "Every solution of the equations as typed is a zero of these polynomials, but they may have more.",
                system.equations(),
                SOURCE));
    }

    /** What became of the candidates. */
    public static void addChoice(Steps out, Reduction reduction, List<Report> rejected) {
        List<String> sentences = new ArrayList<>(List.of("Each candidate is checked against the equations as typed."));
        if (reduction.conjugates() > 1) {
            sentences.add(
                    "Those at which a constant has a conjugate value belong to other equations, and are dropped.");
        }
        rejected.stream()
                .limit(MOST_SHOWN)
                .forEach(one -> sentences.add(one.text("candidate") + " is extraneous: " + one.text("reason") + "."));
        if (rejected.isEmpty() || rejected.size() > MOST_SHOWN) {
            sentences.add(
                    rejected.isEmpty()
                            ? "None is extraneous."
                            : (rejected.size() - MOST_SHOWN) + " more are extraneous.");
        }
        out.add(Steps.step("Check the candidates", String.join(" ", sentences), List.of(), SOURCE));
        List<String> angles = ReductionKeys.unknownAngles(reduction).stream()
                .map(angle -> Angle.multiple(angle.unit(), angle.name()) + " = atan2(" + angle.sine() + ", "
                        + angle.cosine() + ")")
                .toList();
        if (!angles.isEmpty()) {
            out.add(Steps.step(
                    "Back to the angles",
                    "Each point of the circle gives its angle up to whole turns. The values between the bounds are "
                            + "listed, or without two bounds those in the period around 0.",
                    angles,
                    SOURCE));
        }
    }
}

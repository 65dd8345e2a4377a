package staircase.explain.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import staircase.explain.ReductionKeys;
import staircase.explain.Rejections;
import staircase.explain.StepLog;
import staircase.explain.Steps;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Angle;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/** The working for equations that are not polynomial: the way to a polynomial system, and the way back. */
final class ReductionSteps {
    private static final String SOURCE = "Reduction to polynomials";
    private static final int MOST_SHOWN = 24;

    private ReductionSteps() {}

    /** The helpers, and the system that they give. */
    static void addSubstitution(Steps out, Reduction reduction, PolynomialSystem system) {
        List<Symbol> helpers = ReductionKeys.helpers(reduction, system);
        List<String> meanings = helpers.stream()
                .filter(helper -> !helper.name().equals(helper.meaning()))
                .map(helper -> helper.name() + " = " + helper.meaning())
                .toList();
        if (!meanings.isEmpty()) {
            out.add(Steps.step(
                    "Name the parts that are not polynomial",
                    helpers.stream().map(ReductionSteps::sentence).distinct().collect(Collectors.joining(" ")),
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

    private static String sentence(Symbol helper) {
        if (helper.level().isConstant()) {
            return helper.isApproximated()
                    ? "A number that is known by its enclosures is treated as a name, and given its value at the end."
                    : "An algebraic number is a helper with its minimal polynomial, and only its own value counts.";
        }
        return switch (helper.role()) {
            case ROOT ->
                "A root or an absolute value is a real helper whose power is known. An even root is not negative.";
            case INVERSE -> "A helper for the reciprocal of a denominator keeps that from being zero.";
            default ->
                "An angle becomes its cosine and sine, which lie on the unit circle. The addition formulas give its sums and multiples.";
        };
    }

    /** What became of the candidates. */
    static void addChoice(Steps out, Reduction reduction, List<Rejections.Rejection> rejected) {
        List<String> sentences = new ArrayList<>(List.of("Each candidate is checked against the equations as typed."));
        if (reduction.conjugates() > 1) {
            sentences.add(
                    "Those at which a constant has a conjugate value belong to other equations, and are dropped.");
        }
        rejected.stream()
                .limit(MOST_SHOWN)
                .forEach(one -> sentences.add(one.candidate() + " is extraneous: " + one.reason() + "."));
        if (rejected.isEmpty() || rejected.size() > MOST_SHOWN) {
            sentences.add(
                    rejected.isEmpty()
                            ? "None is extraneous."
                            : (rejected.size() - MOST_SHOWN) + " more are extraneous.");
        }
        out.add(Steps.step("Check the candidates", String.join(" ", sentences), List.of(), SOURCE));
        List<String> angles = reduction.unknownAngles().stream()
                .map(angle -> Angle.multiple(angle.unit(), angle.name()) + " = atan2(" + angle.sine() + ", "
                        + angle.cosine() + ")")
                .toList();
        if (!angles.isEmpty()) {
            out.add(Steps.step(
                    "Back to the angles",
                    "Each point of the circle gives its angle up to whole turns. The values between the bounds are "
                            + "listed, or without two bounds those in the period around 0. If a bound on one side leaves none of those, the first period within it is listed.",
                    angles,
                    SOURCE));
        }
    }
}

package staircase.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import staircase.expression.PlainText;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Window;
import staircase.report.Report;

/** Prints the polynomial system behind equations that are not polynomial. */
public final class ReductionKeys {
    private ReductionKeys() {}

    /** The part {@code reduction}, so far as it tells of the system that was solved. */
    public static Report.Builder system(Reduction reduction, PolynomialSystem system) {
        return Report.builder()
                .texts("variables", system.variables())
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.of(system.equations()))
                .texts(
                        "conditions",
                        system.conditions().stream()
                                .map(PlainText::of)
                                .distinct()
                                .toList())
                .parts(
                        "helpers",
                        helpers(reduction, system).stream()
                                .map(helper -> Report.builder()
                                        .text("name", helper.name())
                                        .text("meaning", helper.meaning())
                                        .build())
                                .toList());
    }

    /** The helpers of a system, in the order in which they were made. */
    public static List<Symbol> helpers(Reduction reduction, PolynomialSystem system) {
        List<Symbol> helpers = new ArrayList<>(reduction.symbols());
        helpers.removeIf(symbol -> !symbol.isHelper() || !system.ring().names().contains(symbol.name()));
        Collections.reverse(helpers);
        return helpers;
    }

    /** " up to multiples of 2*pi", or nothing if there is no angle. */
    static String period(List<Angle> angles) {
        List<String> periods = angles.stream()
                .map(angle -> Angle.multiple(angle.period(), "pi"))
                .distinct()
                .toList();
        return periods.isEmpty()
                ? ""
                : periods.size() == 1 ? " up to multiples of " + periods.get(0) : " up to whole periods";
    }

    /** "0 < t <= 2*pi": where an angle's values are listed. */
    static String range(Angle angle) {
        return range(angle, angle.window());
    }

    private static String range(Angle angle, Window window) {
        return window.from().text() + " " + window.from().relation().mirrored().symbol() + " " + angle.name() + " "
                + window.to().relation().symbol() + " " + window.to().text();
    }

    /** " with 0 < t <= 2*pi", or nothing if there is no angle or no such value. */
    static String ranges(List<Angle> angles) {
        return angles.isEmpty()
                        || angles.stream().anyMatch(angle -> angle.window().isEmpty())
                ? ""
                : " with "
                        + String.join(
                                " and ",
                                angles.stream().map(ReductionKeys::range).toList());
    }

    /** The same for those angles whose conditions filter a range that they do not state. */
    static String impliedRanges(Reduction reduction) {
        return ranges(reduction.unknownAngles().stream()
                .filter(angle -> !angle.bounds().isEmpty() && !angle.isBoundedOnBothSides())
                .toList());
    }

    /** Says which values the counts take of the angles that are bounded on one side, if there are any. */
    static Optional<String> countedRanges(Reduction reduction) {
        List<Angle> angles = reduction.unknownAngles().stream()
                .filter(Angle::isBoundedOnOneSide)
                .toList();
        IntFunction<String> ranges = k -> String.join(
                " and ",
                angles.stream()
                        .map(angle -> range(angle, angle.windows().get(k)))
                        .toList());
        if (angles.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The counts, like --at, take the solutions with "
                + (angles.stream().anyMatch(angle -> angle.windows().get(0).isEmpty())
                        ? ""
                        : ranges.apply(0) + ", and where there is none, those with ")
                + ranges.apply(1) + ".");
    }
}

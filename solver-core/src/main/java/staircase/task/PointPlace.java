package staircase.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.explain.SolutionKeys;
import staircase.expression.TreeText;
import staircase.modular.Field;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.read.PointOfParameters;
import staircase.read.system.SystemReader;
import staircase.real.RealLine;
import staircase.reduction.ParameterPoint;
import staircase.report.Report;

/** Where a point lies among boundaries that are known already. With it the page need not find the branches again. */
public final class PointPlace {
    /** Enough to tell the special values apart on a slider. */
    private static final int DIGITS = 6;

    private PointPlace() {}

    /**
     * Under {@code at}, each parameter's {@code value}, a rational {@code near} it, and as coordinates the {@code special}
     * values at which it alone would meet a boundary. Under {@code vanishing}, the boundaries that the point lies on.
     *
     * @param point as {@code --at} takes it
     * @param printed polynomials in the parameters, as a report prints them. Other formulas are passed over
     */
    public static Report of(List<String> parameters, String point, List<String> printed) {
        Ring ring = new Ring(Field.Q, parameters, MonomialOrder.GREVLEX);
        ParameterPoint values = PointOfParameters.read(point, parameters, parameters, note -> {});
        List<Polynomial> boundaries = new ArrayList<>();
        List<String> vanishing = new ArrayList<>();
        for (String text : printed) {
            polynomial(text, ring).ifPresent(boundary -> {
                boundaries.add(boundary);
                if (values.isZeroOf(boundary)) {
                    vanishing.add(text);
                }
            });
        }
        List<Report> entries = new ArrayList<>();
        for (ParameterPoint.Entry value : values.values()) {
            int parameter = entries.size();
            RealLine line = RealLine.of(
                    values.along(parameter, boundaries).stream()
                            .map(Univariate::numerator)
                            .toList(),
                    Budget.UNLIMITED);
            entries.add(Report.builder()
                    .text("value", TreeText.of(value.tree()))
                    .text("near", value.near().toString())
                    .parts(
                            "special",
                            line.coordinates(DIGITS, Progress.NONE).stream()
                                    .map(root -> SolutionKeys.coordinate(root, ring, parameter))
                                    .toList())
                    .build());
        }
        return Report.builder()
                .parts("at", entries)
                .texts("vanishing", vanishing)
                .build();
    }

    private static Optional<Polynomial> polynomial(String text, Ring ring) {
        try {
            return Optional.of(SystemReader.expression(text, ring, note -> {}));
        } catch (Refusal other) {
            return Optional.empty();
        }
    }
}

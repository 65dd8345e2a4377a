package staircase.explain;

import java.util.List;
import staircase.expression.FormulaText;
import staircase.poly.Polynomial;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.report.Report;

/** Prints the answer for general values of the parameters. */
public final class GenericKeys {
    private GenericKeys() {}

    /** The object {@code generic}. */
    static Report of(GeneralSolution general, Reduction reduction, FamilyKeys families) {
        Report.Builder keys = StatusKeys.of(summary(general, reduction), general.dimension());
        if (general.dimension() == 0 && general.isUnconditional()) {
            keys.count("degree", general.degree()).count("distinct", general.distinct());
        } else if (general.dimension() > 0) {
            keys.texts("freeVariables", general.free());
        }
        if (general.dimension() <= 0 || !general.families().isEmpty()) {
            keys.parts("families", families.of(general.families()));
        }
        if (general.dimension() == 0 || (general.dimension() < 0 && general.sifted())) {
            keys.texts("collisions", texts(general.collisions()));
        }
        return keys.texts("unless", texts(general.unless())).build();
    }

    /** Polynomials in the parameters whose signs do not matter, each once. */
    public static List<String> texts(List<Polynomial> polynomials) {
        return polynomials.stream()
                .map(f -> FormulaText.over(0).of(FormulaText.upright(f)))
                .distinct()
                .toList();
    }

    static String summary(GeneralSolution general, Reduction reduction) {
        boolean always = general.unless().isEmpty()
                && general.families().stream()
                        .allMatch(family -> family.unlessAtRoot().isEmpty());
        String values = always ? " for all values" : " for general values";
        if (general.dimension() > 0) {
            return general.sifted()
                    ? "For general values, the polynomial system behind these equations has infinitely many complex solutions."
                    : "Infinitely many solutions" + values + Words.inWhichFree(general.free()) + ".";
        }
        String kind = general.sifted() && reduction.real() ? "real solution" : "solution";
        if (general.dimension() < 0) {
            return "No " + kind + values + ".";
        }
        String period = ReductionKeys.period(reduction);
        return general.sifted()
                ? (general.isUnconditional() ? "" : "At most ") + Words.count(general.distinct(), kind) + values
                        + (period.isEmpty() ? "" : "," + period) + "."
                : Words.solutions(general.distinct(), general.degree()) + values + ".";
    }
}

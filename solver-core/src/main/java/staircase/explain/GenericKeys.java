package staircase.explain;

import java.util.List;
import staircase.expression.FormulaText;
import staircase.poly.Polynomial;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.report.Report;

/** Prints the answer for general values of the parameters. */
public final class GenericKeys {
    private GenericKeys() {}

    /** The object {@code generic}. */
    static Report of(GeneralSolution general, Reduction reduction, FamilyKeys families) {
        Report.Builder keys = StatusKeys.of(summary(general, reduction), general.dimension());
        general.count().ifPresent(count -> keys.count("degree", count.degree()).count("distinct", count.distinct()));
        if (general.dimension() > 0) {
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
        boolean realValues = reduction.isOverReals()
                || reduction.guards().stream().anyMatch(guard -> guard.kind() == Guard.Kind.ABSOLUTE_VALUE);
        String values = (always ? " for all" : " for general") + (realValues ? " real values" : " values");
        if (general.dimension() > 0) {
            return general.sifted()
                    ? "For general values, the polynomial system behind these equations has infinitely many complex solutions."
                    : (reduction.isOverReals() ? "Without the inequalities, infinitely" : "Infinitely")
                            + " many solutions" + values + Words.inWhichFree(general.free()) + ".";
        }
        String kind = reduction.isOverReals() ? "real solution" : "solution";
        String where = ReductionKeys.ranges(reduction.unknownAngles().stream()
                .filter(angle -> !angle.bounds().isEmpty())
                .toList());
        String meeting =
                !reduction.isOverReals() || reduction.problem().conditions().isEmpty()
                        ? ""
                        : Words.meet(general.rows());
        if (general.rows() == 0) {
            return "No " + kind + where + meeting + values + ".";
        } else if (!general.sifted() && !reduction.isOverReals()) {
            return Words.solutions(general.rows(), general.count().orElseThrow().degree()) + values + ".";
        }
        String period = ReductionKeys.period(reduction.unknownAngles().stream()
                .filter(angle -> angle.bounds().isEmpty())
                .toList());
        return (general.isUnconditional() ? "" : "At most ") + Words.count(general.rows(), kind) + where + meeting
                + values + (period.isEmpty() ? "" : "," + period) + ".";
    }
}

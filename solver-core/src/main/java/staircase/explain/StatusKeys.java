package staircase.explain;

import java.util.List;
import staircase.control.Progress;
import staircase.expression.PlainText;
import staircase.groebner.LeadingIdeal;
import staircase.modular.Field;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.report.Report;

/** The keys that say how many solutions there are, and those of a staircase. */
public final class StatusKeys {
    static final String CONTRADICTORY = "No solution: the equations contradict each other.";

    private StatusKeys() {}

    /** {@code status} and {@code dimension}, for a dimension of -1 if there is no solution. */
    public static Report.Builder of(int dimension) {
        return Report.builder()
                .text("status", dimension < 0 ? "inconsistent" : dimension == 0 ? "finite" : "positive-dimensional")
                .count("dimension", dimension);
    }

    /** The same after a {@code summary}. */
    public static Report.Builder of(String summary, int dimension) {
        return Report.builder().text("summary", summary).all(of(dimension).build());
    }

    /** All that a staircase tells: those keys, with {@code degree} or {@code freeVariables}. */
    public static Report.Builder of(LeadingIdeal leading, Ring ring, Progress progress) {
        if (leading.isUnit()) {
            return of(CONTRADICTORY, -1);
        }
        if (leading.isFinite()) {
            return of(Words.count(leading.degree(), "solution") + ", counted with multiplicity.", 0)
                    .count("degree", leading.degree());
        }
        List<String> free =
                leading.freeVariables(progress).stream().map(ring.names()::get).toList();
        return of("Infinitely many " + infinite(ring.field(), free) + ".", free.size())
                .texts("freeVariables", free);
    }

    /** "complex solutions: they form a set of dimension 1, in which y is free". */
    static String infinite(Field field, List<String> free) {
        return (field.isFinite() ? "solutions in the algebraic closure" : "complex solutions")
                + ": they form a set of dimension " + free.size() + Words.inWhichFree(free);
    }

    /** {@code monomialBasis} and {@code leadingMonomials} of a finite grevlex staircase. Refused past the limit. */
    public static Report staircase(LeadingIdeal leading, Ring ring) {
        return Report.builder()
                .texts("monomialBasis", PlainText.of(leading.standardMonomials(MonomialOrder.GREVLEX), ring))
                .texts("leadingMonomials", PlainText.of(leading.corners(), ring))
                .build();
    }

    /** "4 solutions", which over GF(p) are counted in the algebraic closure. */
    public static String counted(int distinct, int degree, Field field) {
        return Words.solutions(distinct, degree) + (field.isFinite() ? " in the algebraic closure" : "");
    }
}

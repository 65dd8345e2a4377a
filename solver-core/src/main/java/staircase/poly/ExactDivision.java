package staircase.poly;

import org.jspecify.annotations.Nullable;
import staircase.control.Progress;

/** Division without remainder of polynomials in many variables over Q. */
public final class ExactDivision {
    private ExactDivision() {}

    /** The quotient by a divisor of {@code f}. */
    public static Polynomial of(Polynomial f, Polynomial divisor) {
        return of(f, divisor, Progress.NONE);
    }

    /** The same for a division that may take long. */
    public static Polynomial of(Polynomial f, Polynomial divisor, Progress progress) {
        Polynomial quotient = attempt(f, divisor, progress);
        if (quotient == null) {
            throw new ArithmeticException("the division leaves a remainder");
        }
        return quotient;
    }

    /** {@code f}, which is not zero, divided by the highest power of a non-constant {@code factor} that divides it. */
    public static Polynomial withoutPowers(Polynomial f, Polynomial factor) {
        return withoutPowers(f, factor, Progress.NONE);
    }

    static Polynomial withoutPowers(Polynomial f, Polynomial factor, Progress progress) {
        Polynomial rest = f;
        for (Polynomial next = f; next != null; next = attempt(rest, factor, progress)) {
            rest = next;
        }
        return rest;
    }

    /** The quotient, or null if {@code divisor}, which is not zero, does not divide {@code f}. */
    public static @Nullable Polynomial attempt(Polynomial f, Polynomial divisor) {
        return attempt(f, divisor, Progress.NONE);
    }

    static @Nullable Polynomial attempt(Polynomial f, Polynomial divisor, Progress progress) {
        progress.worked(100L * f.size());
        if (f.isZero() || divisor.isConstant()) {
            return f.scale(divisor.leadingCoefficient().inverse());
        }
        Monomial lead = divisor.leadingMonomial();
        Monomial last = divisor.monomial(divisor.size() - 1);
        if (!lead.divides(f.leadingMonomial()) || !last.divides(f.monomial(f.size() - 1))) {
            return null;
        }
        if (divisor.size() == 1) {
            return f.monomials().stream().allMatch(lead::divides)
                    ? Polynomial.ofSorted(
                            f.ring(),
                            f.monomials().stream().map(m -> m.divide(lead)).toList(),
                            k -> f.coefficient(k).divide(divisor.leadingCoefficient()))
                    : null;
        }
        Polynomial quotient = ProductTable.quotient(f.primitive(), divisor.primitive(), progress);
        return quotient == null
                ? null
                : quotient.scale(f.leadingCoefficient()
                        .divide(divisor.leadingCoefficient())
                        .divide(quotient.leadingCoefficient()));
    }
}

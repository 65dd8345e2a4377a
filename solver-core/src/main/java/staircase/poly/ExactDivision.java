package staircase.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import staircase.number.Rational;

/** Division without remainder of polynomials in many variables over Q. */
public final class ExactDivision {
    private ExactDivision() {}

    /** The quotient by a divisor of {@code f}. */
    public static Polynomial of(Polynomial f, Polynomial divisor) {
        Polynomial quotient = attempt(f, divisor);
        if (quotient == null) {
            throw new ArithmeticException("the division leaves a remainder");
        }
        return quotient;
    }

    /** {@code f}, which is not zero, divided by the highest power of a non-constant {@code factor} that divides it. */
    public static Polynomial withoutPowers(Polynomial f, Polynomial factor) {
        Polynomial rest = f;
        for (Polynomial next = f; next != null; next = attempt(rest, factor)) {
            rest = next;
        }
        return rest;
    }

    /** The quotient, or null if {@code divisor}, which is not zero, does not divide {@code f}. */
    public static @Nullable Polynomial attempt(Polynomial f, Polynomial divisor) {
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
        TreeMap<Monomial, Rational> rest = new TreeMap<>(f.ring().order());
        for (int k = 0; k < f.size(); k++) {
            rest.put(f.monomial(k), f.coefficient(k));
        }
        List<Monomial> monomials = new ArrayList<>();
        List<Rational> coefficients = new ArrayList<>();
        while (!rest.isEmpty()) {
            Map.Entry<Monomial, Rational> top = rest.pollLastEntry();
            if (top.getValue().isZero()) {
                continue;
            }
            if (!lead.divides(top.getKey())) {
                return null;
            }
            Monomial shift = top.getKey().divide(lead);
            Rational factor = top.getValue().divide(divisor.leadingCoefficient());
            monomials.add(shift);
            coefficients.add(factor);
            Rational negated = factor.negate();
            for (int k = 1; k < divisor.size(); k++) {
                rest.merge(
                        divisor.monomial(k).multiply(shift),
                        divisor.coefficient(k).multiply(negated),
                        Rational::add);
            }
        }
        return Polynomial.ofSorted(f.ring(), monomials, coefficients::get);
    }
}

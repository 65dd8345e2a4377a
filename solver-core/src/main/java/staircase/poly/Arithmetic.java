package staircase.poly;

import java.util.Comparator;
import java.util.List;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.number.RationalVector;

/**
 * Exact arithmetic on polynomials over Q that counts its work, and lets a long computation be stopped. It reports the
 * phase of its main use, which is solving over the rational functions in some parameters.
 */
public record Arithmetic(Budget budget, Progress progress) {
    /** Counts the work against a budget, and reports no phase of its own. */
    public static Arithmetic within(Budget budget) {
        return new Arithmetic(budget, Progress.NONE);
    }

    /** The work of multiplying two polynomials term by term, in the units of a {@link Budget}. */
    public static long productCost(Polynomial f, Polynomial g) {
        return (long) f.size() * g.size() * (100 + (f.bits() / 32 + 1L) * (g.bits() / 32 + 1));
    }

    public Polynomial times(Polynomial f, Polynomial g) {
        spendProducts(1, f, g);
        return f.multiply(g, budget.progress());
    }

    /** A power that is not negative, by one product for each unit of the exponent. */
    public Polynomial power(Polynomial f, int exponent) {
        return exponent == 0 ? f.ring().one() : times(power(f, exponent - 1), f);
    }

    /** The quotient by a divisor. */
    public Polynomial over(Polynomial f, Polynomial divisor) {
        Polynomial quotient = ExactDivision.of(f, divisor, budget.progress());
        spendProducts(2, quotient, divisor);
        return quotient;
    }

    /** {@code a*b - c*d}. */
    public Polynomial cross(Polynomial a, Polynomial b, Polynomial c, Polynomial d) {
        spendProducts(1, a, b);
        spendProducts(1, c, d);
        // A product with a single term needs no table, and two products that do need one can share it.
        return Math.min(a.size(), b.size()) <= 1 || Math.min(c.size(), d.size()) <= 1
                ? a.multiply(b, budget.progress()).subtract(c.multiply(d, budget.progress()))
                : a.ring().sumOfProducts(List.of(a, c.negate()), List.of(b, d), budget.progress());
    }

    /** {@link Polynomial#at(int, List)}, one variable at a time, since each value is charged for what the last left. */
    public Polynomial at(Polynomial f, int first, List<Rational> values) {
        Polynomial result = f;
        for (int i = 0; i < values.size(); i++) {
            budget.progress().worked(500L * result.size());
            spendProducts(5, result, f.ring().constant(values.get(i)));
            result = result.at(first + i, values.subList(i, i + 1));
        }
        return result;
    }

    /** {@code f} with {@code value} in place of a variable, by Horner's rule. */
    public Polynomial substitute(Polynomial f, int variable, Polynomial value) {
        List<Polynomial> parts = f.coefficientsIn(variable);
        Polynomial result = f.ring().zero();
        for (int power = parts.size() - 1; power >= 0; power--) {
            result = times(result, value).add(parts.get(power));
        }
        return result;
    }

    /** The greatest common divisor of polynomials that are not all zero, with that of their coefficients. */
    public Polynomial gcd(List<Polynomial> polynomials) {
        List<Polynomial> rising = polynomials.stream()
                .filter(f -> !f.isZero())
                .sorted(Comparator.comparingInt(Polynomial::size))
                .toList();
        Polynomial gcd = rising.get(0).primitive();
        for (int k = 1; k < rising.size() && !gcd.isConstant(); k++) {
            Polynomial next = rising.get(k);
            spend(1000L * (next.size() + gcd.size()));
            gcd = MultivariateGcd.of(gcd, next, budget.progress());
            spend(gcd.isConstant() ? 0 : 4 * productCost(next, gcd));
        }
        RationalVector numbers = RationalVector.of(
                rising.stream().flatMap(f -> f.coefficients().stream()).toList());
        return gcd.scale(Rational.of(BigIntegers.gcd(numbers.numerators()), numbers.denominator()));
    }

    /** The irreducible factors of a polynomial that is not zero. */
    public List<Factor<Polynomial>> factors(Polynomial f) {
        spend(2000L * f.size() * (1 + f.degree()) * (1 + f.bits() / 256));
        return Factors.of(f, budget.progress());
    }

    private void spendProducts(int count, Polynomial f, Polynomial g) {
        spend(budget.isLimited() ? count * productCost(f, g) : 0);
    }

    private void spend(long units) {
        budget.spend(units);
        progress.begin("Solving for general values");
    }
}

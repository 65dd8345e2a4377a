package staircase.groebner;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;

/** Exact division by a list of polynomials. Over Q it is fraction-free: the dividend is scaled instead. */
public final class Division {
    private final List<Polynomial> divisors = new ArrayList<>();
    private final Budget budget;

    /** Prepares to divide by polynomials that are not zero. */
    public Division(List<Polynomial> divisors, Budget budget) {
        this.budget = budget;
        divisors.forEach(this::add);
    }

    public void add(Polynomial divisor) {
        divisors.add(divisor.primitive());
    }

    /** The remainder: f less a combination of the divisors, with no term that a leading monomial divides. */
    public Polynomial remainder(Polynomial f) {
        Scaled scaled = divide(f);
        return scaled.polynomial().scale(f.ring().field().inverse(scaled.factor()));
    }

    /** The primitive multiple of the remainder, which is cheaper. */
    public Polynomial primitiveRemainder(Polynomial f) {
        return divide(f).polynomial().primitive();
    }

    public boolean reducesToZero(Polynomial f) {
        return divide(f).polynomial().isZero();
    }

    /** A polynomial that is {@code factor} times the one meant. */
    private record Scaled(Polynomial polynomial, Rational factor) {
        Scaled primitive() {
            if (polynomial.isZero()) {
                return this;
            }
            Polynomial primitive = polynomial.primitive();
            Field field = polynomial.ring().field();
            return new Scaled(
                    primitive,
                    field.multiply(
                            factor, field.divide(primitive.leadingCoefficient(), polynomial.leadingCoefficient())));
        }
    }

    private Scaled divide(Polynomial f) {
        Scaled rest = new Scaled(f, Rational.ONE).primitive();
        int bitsAfterCleaning = rest.polynomial().bits();
        for (int term = 0; term < rest.polynomial().size(); ) {
            Polynomial divisor = shortestDivisor(rest.polynomial().monomial(term));
            if (divisor == null) {
                term++;
                continue;
            }
            if (rest.polynomial().coefficient(term).bits() > 2 * bitsAfterCleaning + 64) {
                rest = rest.primitive();
                bitsAfterCleaning = rest.polynomial().bits();
            }
            rest = cancel(rest, term, divisor);
        }
        return rest;
    }

    private Scaled cancel(Scaled rest, int term, Polynomial divisor) {
        Polynomial f = rest.polynomial();
        Rational ratio = Rational.of(
                f.coefficient(term).numerator(), divisor.leadingCoefficient().numerator());
        Rational scale = Rational.of(ratio.denominator());
        long words = f.coefficient(term).bits() / 32 + 1L;
        budget.spend((f.size() + divisor.size())
                * (60 + words * (divisor.leadingCoefficient().bits() / 32 + 2L)));
        Polynomial multiple = divisor.multiply(
                f.ring().field().negate(Rational.of(ratio.numerator())),
                f.monomial(term).divide(divisor.leadingMonomial()));
        return new Scaled(f.scale(scale).add(multiple), rest.factor().multiply(scale));
    }

    private @Nullable Polynomial shortestDivisor(Monomial monomial) {
        budget.progress().worked(10L * divisors.size());
        Polynomial best = null;
        for (Polynomial divisor : divisors) {
            if ((best == null || divisor.size() < best.size())
                    && divisor.leadingMonomial().divides(monomial)) {
                best = divisor;
            }
        }
        return best;
    }
}

package staircase.reduction;

import java.math.BigInteger;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** The polynomials that give cosines of multiple angles, and those that cosines of rational angles are roots of. */
public final class Chebyshev {
    private Chebyshev() {}

    /** The T with T(cos t) = cos(n t). */
    static IntPolynomial of(int n) {
        BigInteger[] coefficients = BigIntegers.zeros(n + 1);
        coefficients[n] = BigInteger.ONE.shiftLeft(Math.max(0, n - 1));
        for (int k = n; k >= 2; k -= 2) {
            coefficients[k - 2] = coefficients[k]
                    .multiply(BigInteger.valueOf(-k * (k - 1L)))
                    .divide(BigInteger.valueOf((n - k + 2L) * (n + k - 2L)));
        }
        return new IntPolynomial(coefficients);
    }

    /** The primitive minimal polynomial of cos(2 pi / n). */
    public static IntPolynomial minimal(int n) {
        IntPolynomial[] found = new IntPolynomial[n + 1];
        for (int d = 1; d <= n; d++) {
            if (n % d == 0) {
                // This difference has one simple root for each cosine of a multiple of 2 pi / d.
                found[d] = of(d / 2 + 1).subtract(of((d - 1) / 2)).primitive();
                for (int e = 1; e < d; e++) {
                    found[d] = d % e == 0 ? found[d].divideExactly(found[e]).orElseThrow() : found[d];
                }
            }
        }
        return found[n].primitive();
    }

    static Ratio evaluate(IntPolynomial f, Ratio x) {
        Ring ring = x.top().ring();
        if (x.bottom().isEmpty() && x.top().equals(ring.variable(Math.max(0, lastVariable(x.top()))))) {
            return Ratio.of(f.in(ring, lastVariable(x.top())));
        }
        Ratio value = Ratio.of(ring.zero());
        for (int k = f.degree(); k >= 0; k--) {
            value = value.multiply(x).add(Ratio.of(ring.constant(Rational.of(f.coefficient(k)))));
        }
        return value;
    }

    private static int lastVariable(Polynomial f) {
        return f.isZero() ? -1 : f.leadingMonomial().lastVariable();
    }
}

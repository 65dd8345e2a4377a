package staircase.poly.algebraic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;

/** Isolates the real roots of a square-free polynomial by Descartes' rule with bisection (Collins and Akritas). */
final class RootIsolation {
    private static final Rational HALF = Rational.of(1, 2);

    private RootIsolation() {}

    /** The two ends for each root, rising. Both are the root, or else it is the only one strictly between them. */
    static List<Rational> ends(IntPolynomial f, Budget budget) {
        List<Rational> ends = new ArrayList<>();
        if (f.degree() == 1) {
            Rational root = Rational.of(f.coefficient(0).negate(), f.leading());
            ends.addAll(List.of(root, root));
        } else if (f.degree() > 1) {
            int bits = f.rootBoundBits() + 1;
            Rational bound = Rational.of(BigInteger.ONE.shiftLeft(bits));
            IntPolynomial stretched =
                    IntPolynomial.of(f.degree() + 1, k -> f.coefficient(k).shiftLeft(bits * k));
            isolate(shifted(stretched, true, budget), bound.negate(), Rational.ZERO, ends, budget);
            if (f.coefficient(0).signum() == 0) {
                ends.addAll(List.of(Rational.ZERO, Rational.ZERO));
            }
            isolate(stretched, Rational.ZERO, bound, ends, budget);
        }
        return ends;
    }

    /** A part of the line, with a polynomial whose roots in (0, 1) are those in it; or, with zero, one root. */
    private record Stretch(IntPolynomial f, Rational low, Rational high) {}

    private static void isolate(IntPolynomial whole, Rational from, Rational to, List<Rational> ends, Budget budget) {
        List<Stretch> stack = new ArrayList<>(List.of(new Stretch(whole, from, to)));
        while (!stack.isEmpty()) {
            Stretch stretch = stack.remove(stack.size() - 1);
            IntPolynomial f = stretch.f;
            int n = f.degree();
            int most = f.isZero()
                    ? 1
                    : variations(shifted(IntPolynomial.of(n + 1, k -> f.coefficient(n - k)), false, budget));
            if (most == 1) {
                ends.addAll(List.of(stretch.low, stretch.high));
            } else if (most > 1) {
                Rational middle = stretch.low.add(stretch.high).multiply(HALF);
                IntPolynomial left =
                        IntPolynomial.of(n + 1, k -> f.coefficient(k).shiftLeft(n - k));
                IntPolynomial right = shifted(left, false, budget);
                stack.add(new Stretch(right, middle, stretch.high));
                if (right.coefficient(0).signum() == 0) {
                    stack.add(new Stretch(IntPolynomial.ZERO, middle, middle));
                }
                stack.add(new Stretch(left, stretch.low, middle));
            }
        }
    }

    /** f(x + 1), or f(x - 1) if {@code back}. */
    private static IntPolynomial shifted(IntPolynomial f, boolean back, Budget budget) {
        int n = f.degree();
        budget.spend((n + 1L) * (n + 1) * (10 + f.bits() / 64));
        BigInteger[] c = new BigInteger[n + 1];
        for (int k = 0; k <= n; k++) {
            c[k] = f.coefficient(k);
        }
        for (int i = 0; i < n; i++) {
            for (int k = n - 1; k >= i; k--) {
                c[k] = back ? c[k].subtract(c[k + 1]) : c[k].add(c[k + 1]);
            }
        }
        return new IntPolynomial(c);
    }

    private static int variations(IntPolynomial f) {
        int count = 0;
        int last = 0;
        for (int k = 0; k <= f.degree(); k++) {
            int sign = f.coefficient(k).signum();
            count += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return count;
    }
}

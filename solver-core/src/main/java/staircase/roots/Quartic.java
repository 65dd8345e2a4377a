package staircase.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.number.Ball;
import staircase.number.BigIntegers;
import staircase.number.ClosedForm;
import staircase.number.Rational;
import staircase.number.Surd;
import staircase.poly.IntFactoring;
import staircase.poly.IntPolynomial;
import staircase.poly.Univariate;

/**
 * The roots of an irreducible quartic as square roots, which they are when its resolvent cubic has a rational root.
 *
 * <p>Shifted, the quartic is y^4 + p y^2 + q y + r. The sum w of y and another root has its square u among the roots of
 * u^3 + 2p u^2 + (p^2 - 4r) u - q^2. If all three u are rational, y is half the sum of its three w. If one is, y solves a
 * quadratic over Q(w).
 */
final class Quartic implements ClosedForms.Shape {
    /** A polynomial without such a factor passes each prime with a chance of about a half. */
    private static final int SIEVING_PRIMES = 16;

    private static final Rational HALF = Rational.of(1, 2);

    private final Rational centre;
    private final Rational p;
    private final Rational q;
    private final Rational r;
    private final List<Rational> sumSquares = new ArrayList<>();
    private final Map<Rational, Surd> roots = new HashMap<>();

    private Quartic(IntPolynomial f) {
        Univariate monic = Univariate.of(Field.Q, f).monic();
        centre = monic.coefficient(3).divide(Rational.of(-4));
        Rational[] shifted = new Rational[5];
        Arrays.setAll(shifted, monic::coefficient);
        for (int pass = 0; pass < 3; pass++) {
            for (int k = 3; k >= pass; k--) {
                shifted[k] = shifted[k].add(centre.multiply(shifted[k + 1]));
            }
        }
        p = shifted[2];
        q = shifted[1];
        r = shifted[0];
        Univariate resolvent =
                Univariate.of(Field.Q, List.of(q.pow(2).negate(), discriminant(), p.add(p), Rational.ONE));
        for (IntPolynomial factor : IntFactoring.linearAndQuadratic(resolvent.numerator(), Progress.NONE)) {
            if (factor.degree() == 1) {
                sumSquares.add(QuadraticNumber.root(factor, 0).rational());
            }
        }
        // Real terms come first, and larger before smaller.
        sumSquares.sort(Comparator.reverseOrder());
    }

    static Optional<Quartic> of(IntPolynomial irreducible) {
        return Optional.of(irreducible)
                .filter(f -> f.degree() == 4)
                .map(Quartic::new)
                .filter(quartic -> !quartic.sumSquares.isEmpty());
    }

    /** False only if no such quartic divides f: modulo any prime, its factors have degrees that divide 4. */
    static boolean mayDivide(IntPolynomial f) {
        boolean possible = f.degree() >= 4;
        // Small primes make the power cheap.
        for (int prime = 37, tried = 0; possible && tried < SIEVING_PRIMES; prime += 2) {
            if (Primes.isPrime(prime)) {
                tried++;
                ModPolynomial image = f.modulo(new PrimeField(prime));
                if (image.degree() == f.degree()) {
                    ModPolynomial x = ModPolynomial.variable(image.field());
                    ModPolynomial small = image.gcd(
                            x.powModulo(BigInteger.valueOf(prime).pow(4), image).subtract(x));
                    possible =
                            small.degree() >= 4 || small.gcd(image.derivative()).degree() > 0;
                }
            }
        }
        return possible;
    }

    private Rational discriminant() {
        return p.pow(2).subtract(r.multiply(Rational.of(4)));
    }

    @Override
    public ClosedForm formula(Enclosures.Point point, int variable) {
        Signs root = new Signs(point, variable);
        List<Surd> terms = new ArrayList<>(List.of(Surd.of(centre)));
        for (Rational u : sumSquares) {
            if (!u.isZero()) {
                terms.add(root.radical(u).times(HALF));
            }
        }
        if (sumSquares.size() == 1) {
            terms.add(nested(root, sumSquares.get(0)));
        }
        return Surd.sum(terms);
    }

    /** The term y - w/2, whose square is a + b w; for u = 0 it is y, and w is 2y^2 + p instead. */
    private Surd nested(Signs root, Rational u) {
        Rational a = p.add(u.multiply(HALF)).multiply(HALF).negate();
        Rational b = u.isZero() ? HALF : q.divide(u.add(u)).negate();
        Surd bw = root.radical(u).times(b);
        Rational bwSquared = b.pow(2).multiply(square(u));
        boolean negative = bwSquared.signum() > 0 && (a.pow(2).compareTo(bwSquared) > 0 ? a : bw.factor()).signum() < 0;
        Rational outside = sqrt(Rational.of(
                        BigIntegers.gcd(a.numerator(), bw.factor().numerator()),
                        BigIntegers.lcm(a.denominator(), bw.factor().denominator())))
                .factor();
        Rational scale = Rational.of(negative ? -1 : 1).divide(outside.pow(2));
        List<Surd> inside = new ArrayList<>(List.of(Surd.of(a).times(scale)));
        inside.add(inside.get(0).factor().signum() < 0 && bwSquared.signum() > 0 ? 0 : 1, bw.times(scale));
        int sign = root.sign(negative, y -> {
            Ball below = root.below(u, y);
            Ball scaled = root.times(y, root.times(below, below.conjugate()));
            return u.isZero() ? y : root.plus(scaled, root.times(root.direction(u, y), root.ball(HALF.negate())));
        });
        Surd term = Surd.of(outside.multiply(Rational.of(sign))).times(new ClosedForm.Root(Surd.sum(inside), 2));
        return negative ? term.times(ClosedForm.I) : term;
    }

    /** Taking squares out is costly, and all four roots need the same ones. */
    private Surd sqrt(Rational square) {
        return roots.computeIfAbsent(square, Surd::sqrt);
    }

    private Rational square(Rational u) {
        return u.isZero() ? discriminant() : u;
    }

    /** One root, whose ball decides the signs. */
    private final class Signs {
        private final Enclosures.Point point;
        private final int variable;

        Signs(Enclosures.Point point, int variable) {
            this.point = point;
            this.variable = variable;
        }

        /** The w of this root. */
        Surd radical(Rational u) {
            return sqrt(square(u)).times(Rational.of(sign(square(u).signum() < 0, y -> direction(u, y))));
        }

        /** A positive multiple of w = (y^2 + (p + u)/2) / (y - q/(2u)). */
        Ball direction(Rational u, Ball y) {
            return times(
                    plus(times(y, y), ball(p.add(u).multiply(HALF))),
                    below(u, y).conjugate());
        }

        Ball below(Rational u, Ball y) {
            return u.isZero()
                    ? ball(Rational.ONE)
                    : plus(y, ball(q.divide(u.add(u)).negate()));
        }

        /** The sign of one part of a function of y. That part is not zero, so a small enough ball shows it. */
        int sign(boolean imaginary, UnaryOperator<Ball> function) {
            return point.sign(() -> {
                Ball value = function.apply(plus(point.coordinate(variable), ball(centre.negate())));
                return imaginary ? value.imaginaryPart() : value.realPart();
            });
        }

        Ball ball(Rational value) {
            return Ball.of(value, point.bits());
        }

        Ball plus(Ball a, Ball b) {
            return a.add(b, point.bits());
        }

        Ball times(Ball a, Ball b) {
            return a.multiply(b, point.bits());
        }
    }
}

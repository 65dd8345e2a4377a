package staircase.roots;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.number.ClosedForm;
import staircase.number.Complex;
import staircase.number.Doubles;
import staircase.number.Rational;
import staircase.number.Surd;
import staircase.poly.IntPolynomial;
import staircase.poly.Univariate;

/** The roots of x^n = r, each as the positive root of |r| times a root of unity. */
final class Binomial implements ClosedForms.Shape {
    /** Euler's function of n is above n/6 far beyond the limit on degrees, and a root's degree is at least that. */
    private static final int INDEX_PER_DEGREE = 6;

    private static final int ACCURATE_BITS = 48;

    private final int n;
    private final Rational r;
    private final Surd modulus;

    /** The modulus over sqrt(2), for the roots on the diagonals. */
    private final Surd side;

    private Binomial(int n, Rational r) {
        this.n = n;
        this.r = r;
        modulus = Surd.root(r.abs(), n);
        side = n % 4 == 0 ? Surd.root(r.abs().divide(Rational.of(2).pow(n / 2)), n) : modulus;
    }

    /** The least x^n - r that f divides, found modulo a prime and checked exactly. */
    static Optional<Binomial> dividedBy(IntPolynomial f, PrimeField field, Budget budget) {
        ModPolynomial image = f.modulo(field);
        ModPolynomial x = ModPolynomial.variable(field);
        ModPolynomial power = x.powModulo(BigInteger.valueOf(f.degree()), image);
        for (int n = f.degree(); n <= INDEX_PER_DEGREE * f.degree(); n++, power = power.multiplyModulo(x, image)) {
            budget.spend(5L * f.degree());
            if (power.degree() == 0) {
                Univariate rest = Univariate.of(Field.Q, monomial(n)).remainder(Univariate.of(Field.Q, f));
                return rest.degree() == 0 ? Optional.of(new Binomial(n, rest.leading())) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static IntPolynomial monomial(int degree) {
        return IntPolynomial.of(degree + 1, k -> k == degree ? BigInteger.ONE : BigInteger.ZERO);
    }

    IntPolynomial polynomial() {
        return monomial(n).scale(r.denominator()).subtract(IntPolynomial.ONE.scale(r.numerator()));
    }

    /**
     * False only if none of these values, which are not zero, is such a root of degree 3 or above 4. Its conjugates would
     * share its modulus, and one would lie off both axes at a rational angle.
     */
    static boolean mayBeAmong(List<Enclosures.Point> points, int variable) {
        List<Complex> values = points.stream()
                .map(point -> accurate(point, variable))
                .sorted(Comparator.comparingDouble(Binomial::size))
                .toList();
        for (int from = 0, to = 1; from < values.size(); to++) {
            if (to == values.size() || size(values.get(to)) - size(values.get(to - 1)) > 0x1p-30) {
                for (int k = from; k < to && to - from > 2; k++) {
                    double angle = halfTurns(values.get(k));
                    for (int n = 3; n <= INDEX_PER_DEGREE * (to - from) && !isWhole(2 * angle); n++) {
                        if (isWhole(n * angle)) {
                            return true;
                        }
                    }
                }
                from = to;
            }
        }
        return false;
    }

    private static boolean isWhole(double x) {
        return Math.abs(x - Math.floor(x + 0.5)) < 0x1p-26;
    }

    /** A continuous measure that rises with the modulus, like its logarithm. */
    private static double size(Complex z) {
        int exponent = Doubles.exponent(z.modulusAbove());
        return z.logAbove() + exponent + Doubles.scale(z.modulusAbove(), -exponent);
    }

    private static Complex accurate(Enclosures.Point point, int variable) {
        point.refineTo(variable, point.apartFromZero(variable).centre().logBelow() - ACCURATE_BITS);
        return point.coordinate(variable).centre();
    }

    /** The argument over π, from 0 to 2. Each squaring doubles it, and so shows one more binary digit. */
    private static double halfTurns(Complex z) {
        double x = z.reOver(z.logAbove());
        double y = z.imOver(z.logAbove());
        double angle = 0;
        for (int k = 0; k < ACCURATE_BITS; k++) {
            angle += y < 0 || (y == 0 && x < 0) ? Doubles.scale(1, -k) : 0;
            double norm = x * x + y * y;
            double next = (x * x - y * y) / norm;
            y = 2 * x * y / norm;
            x = next;
        }
        return angle;
    }

    @Override
    public ClosedForm formula(Enclosures.Point point, int variable) {
        // The angle is a multiple of π/n, and is known to 40 bits.
        int steps = (int) (halfTurns(accurate(point, variable)) * n + 0.5);
        Rational angle = Rational.of(Math.min(steps, 2 * n - steps), n);
        int top = angle.numerator().intValue();
        int bottom = angle.denominator().intValue();
        Rational across = Rational.of(2 * top > bottom ? -1 : 1);
        Rational up = Rational.of(steps > n ? -1 : 1);
        Surd half = modulus.times(Rational.of(1, 2));
        Surd one = Surd.of(Rational.ONE);
        Surd rootOfThree = Surd.sqrt(Rational.of(3));
        return switch (bottom) {
            case 1 -> alone(modulus.times(across));
            case 2 -> alone(modulus.times(up).times(ClosedForm.I));
            case 3 -> alone(half.times(complex(one.times(across), rootOfThree.times(up))));
            case 4 -> alone(side.times(complex(one.times(across), one.times(up))));
            case 6 -> alone(half.times(complex(rootOfThree.times(across), one.times(up))));
            default -> onCircle(ClosedForm.multiple(angle, ClosedForm.PI), up);
        };
    }

    private static ClosedForm complex(Surd re, Surd im) {
        return Surd.sum(List.of(re, im.times(ClosedForm.I)));
    }

    /** The modulus times the cosine and sine of an angle, which is taken upwards or downwards. */
    private ClosedForm onCircle(ClosedForm radians, Rational up) {
        ClosedForm unit = Surd.sum(List.of(
                Surd.of(Rational.ONE).times(new ClosedForm.Cosine(radians)),
                Surd.of(up).times(ClosedForm.I).times(new ClosedForm.Sine(radians))));
        return modulus.equals(Surd.of(Rational.ONE)) ? unit : alone(modulus.times(unit));
    }

    private static ClosedForm alone(Surd term) {
        return Surd.sum(List.of(term));
    }
}

package staircase;

import java.util.List;
import java.util.Map;
import java.util.Set;
import staircase.report.Report;

/**
 * A complex number in floating point with a bound on its error, for evaluating formulas without any of the solver's
 * arithmetic.
 *
 * <p>The tests' problems have small coefficients. So a value that cannot be told from zero, although its error is tiny,
 * is taken to be zero. That decides what happens on a boundary: such a radicand has the root 0, and such a denominator
 * leaves no value.
 */
public record Numeric(double re, double im, double error) {
    /** What an expression gives where it has no value, as at a pole. */
    public static final Numeric NONE = new Numeric(Double.NaN, Double.NaN, 0);
    /** A value of which nothing is known, not even that there is one. */
    public static final Numeric UNKNOWN = new Numeric(0, 0, Double.POSITIVE_INFINITY);

    public static final Numeric I = new Numeric(0, 1, 0);

    /** Bounds the relative error of one operation. */
    private static final double ROUNDING = 0x1p-51;
    /** The largest error with which a value is taken to be zero. */
    private static final double TINY = 1e-10;
    /** A value is surely not zero if it is this many times its error, which covers estimates of the first order. */
    private static final double MARGIN = 8;

    public Numeric {
        error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    public Numeric(double re, double im) {
        this(re, im, ROUNDING * Math.hypot(re, im));
    }

    public static Numeric of(double re) {
        return new Numeric(re, 0);
    }

    /** The value of a formula of a report. */
    public static Numeric of(String formula, Map<String, Numeric> at) {
        return Tree.of(formula).value(at, Set.of());
    }

    /** The box of a report's coordinate. */
    public static Numeric of(Report coordinate) {
        return between(coordinate.texts("re"))
                .plus(between(coordinate.texts("im")).times(I));
    }

    private static Numeric between(List<String> ends) {
        double low = of(ends.get(0), Map.of()).re;
        double high = of(ends.get(1), Map.of()).re;
        return of((low + high) / 2).widened((high - low) / 2);
    }

    /** The boxes of a report's solutions. */
    public static List<List<Numeric>> solutions(Report report) {
        return report.parts("solutions").stream().map(Numeric::coordinates).toList();
    }

    /** The boxes of one solution. */
    public static List<Numeric> coordinates(Report solution) {
        return solution.parts("coordinates").stream().map(Numeric::of).toList();
    }

    public Numeric widened(double more) {
        return new Numeric(re, im, error + more);
    }

    public Numeric plus(Numeric other) {
        return new Numeric(re + other.re, im + other.im).widened(error + other.error);
    }

    public Numeric negated() {
        return new Numeric(-re, -im, error);
    }

    public Numeric minus(Numeric other) {
        return plus(other.negated());
    }

    public Numeric times(Numeric other) {
        return new Numeric(re * other.re - im * other.im, re * other.im + im * other.re)
                .widened(size() * other.error + other.size() * error + error * other.error);
    }

    public Numeric over(Numeric other) {
        double square = other.re * other.re + other.im * other.im;
        return times(other.awayFromZero(
                NONE, new Numeric(other.re / square, -other.im / square).widened(2 * other.error / square)));
    }

    public Numeric power(int exponent) {
        Numeric product = of(1).plus(times(of(0)));
        for (int k = 0; k < Math.abs(exponent); k++) {
            product = product.times(this);
        }
        return exponent < 0 ? of(1).over(product) : product;
    }

    /** The principal root, except that an odd root of a real number is real. */
    public Numeric root(int index) {
        double size = Math.pow(size(), 1.0 / index);
        Numeric direction;
        if (isReal() == Truth.YES && (re > 0 || index % 2 == 1)) {
            direction = of(Math.signum(re));
        } else {
            direction = argument().times(I).over(of(index)).exp();
        }
        return awayFromZero(of(0), direction.times(of(size).widened(size * error / size())));
    }

    /** The angle in (-pi, pi], which is unknown where the value may lie on either side of the negative axis. */
    public Numeric argument() {
        Truth real = isReal();
        double angle = Math.atan2(real == Truth.YES ? 0 : im, re);
        return awayFromZero(
                NONE, real == Truth.UNSURE && re < 0 ? UNKNOWN : of(angle).widened(error / size()));
    }

    public Numeric abs() {
        return of(size()).widened(error);
    }

    public Numeric exp() {
        double size = Math.exp(re);
        return new Numeric(size * Math.cos(im), size * Math.sin(im)).widened(size * Math.expm1(error));
    }

    public Numeric log() {
        return awayFromZero(
                NONE,
                of(Math.log(size())).widened(error / size()).plus(argument().times(I)));
    }

    public Numeric cos() {
        return new Numeric(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)).widened(error * Math.cosh(im));
    }

    public Numeric sin() {
        return new Numeric(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)).widened(error * Math.cosh(im));
    }

    /** This value if a requirement holds, and none if it fails. */
    public Numeric provided(Truth requirement) {
        if (!hasValue() || requirement == Truth.NO) {
            return NONE;
        }
        return requirement == Truth.YES ? this : UNKNOWN;
    }

    private Numeric awayFromZero(Numeric atZero, Numeric elsewhere) {
        if (!hasValue()) {
            return NONE;
        }
        return switch (isZero()) {
            case YES -> atZero;
            case NO -> elsewhere;
            case UNSURE -> UNKNOWN;
        };
    }

    public double size() {
        return Math.hypot(re, im);
    }

    /** False only where there surely is no value. */
    public boolean hasValue() {
        return !Double.isNaN(re) && !Double.isNaN(im);
    }

    public Truth isZero() {
        if (!hasValue() || size() > MARGIN * error) {
            return Truth.NO;
        }
        return size() <= error && error < TINY ? Truth.YES : Truth.UNSURE;
    }

    public Truth isReal() {
        return im == 0 && Double.isFinite(error) ? Truth.YES : new Numeric(im, 0, error).isZero();
    }

    /** False for a value that is not real. */
    public Truth isPositive() {
        Truth zero = isZero();
        return zero == Truth.NO ? isReal().and(Truth.of(re > 0)) : zero.not();
    }

    public boolean isNear(Numeric other) {
        return minus(other).size() <= 1e-6 * (1 + size());
    }

    /** Whether the two cannot be told apart, with room to spare. */
    public boolean mayEqual(Numeric other) {
        return minus(other).widened(TINY * (1 + size())).isZero() != Truth.NO;
    }

    @Override
    public String toString() {
        if (isReal() == Truth.YES) {
            return "" + (float) re;
        }
        return (float) re + (im < 0 ? " - " : " + ") + (float) Math.abs(im) + "*I";
    }
}

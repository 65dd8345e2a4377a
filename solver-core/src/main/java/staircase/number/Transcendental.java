package staircase.number;

import java.math.BigInteger;
import staircase.control.Progress;

/**
 * Certified values of the elementary functions at real numbers. All come from the complex exponential, which is summed
 * in integers, and the logarithm, which inverts it by Newton's method. Doubles only give that a start. The {@link Progress}
 * hears of the work whenever a value is enclosed, which may be long after it was made.
 */
public final class Transcendental {
    private static final double HALF_TURN = 3.141592653589793;

    private static final int ROUGH_BITS = 28;

    private Transcendental() {}

    /** By Machin's formula. */
    public static Enclosure pi(Progress progress) {
        return remembered(bits -> {
            int unit = bits + 24;
            BigInteger sum = arccot(5, unit, progress)
                    .shiftLeft(4)
                    .subtract(arccot(239, unit, progress).shiftLeft(2));
            // There are fewer than unit / 4 terms, each off by less than 3 before it is multiplied by 16 or 4.
            return new Ball(
                    new Complex(sum, BigInteger.ZERO, -unit), Radius.ofLog(BigIntegers.ceilLog2(unit) + 5 - unit));
        });
    }

    /** The arctangent of 1/n, in units of 2^-unit. */
    private static BigInteger arccot(int n, int unit, Progress progress) {
        BigInteger square = BigInteger.valueOf(-(long) n * n);
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE.shiftLeft(unit).divide(BigInteger.valueOf(n));
        for (int k = 1; power.signum() != 0; k += 2) {
            progress.worked(power.bitLength());
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.divide(square);
        }
        return sum;
    }

    /** The exponential of a number whose size is below 2^24. */
    public static Enclosure exp(Enclosure x, Progress progress) {
        return remembered(bits -> exp(x.within(-bits), bits, progress));
    }

    /** The natural logarithm of a positive number. */
    public static Enclosure log(Enclosure x, Progress progress) {
        return remembered(bits -> log(x.accurate(bits), bits, progress).realPart());
    }

    public static Enclosure cos(Enclosure x, Progress progress) {
        return remembered(bits -> turn(x, bits, progress).realPart());
    }

    public static Enclosure sin(Enclosure x, Progress progress) {
        return remembered(bits -> turn(x, bits, progress).imaginaryPart());
    }

    /** The positive root of a positive number. */
    public static Enclosure root(Enclosure x, int index, Progress progress) {
        return exp(log(x, progress).times(Enclosure.of(Rational.of(1, index))), progress);
    }

    /** The angle of the point (x, y), in (-pi, pi]. The flags say which coordinate is zero, and not both are. */
    public static Enclosure angle(Enclosure y, boolean yIsZero, Enclosure x, boolean xIsZero, Progress progress) {
        return remembered(bits -> {
            Ball across = xIsZero ? Ball.ZERO : x.accurate(bits);
            Ball up = yIsZero ? Ball.ZERO : timesI(y.accurate(bits));
            // The sum is not rounded, so that its centre is on the right side of the cut.
            Ball z = new Ball(across.centre().add(up.centre()), across.radius().add(up.radius()));
            return log(z, bits, progress).imaginaryPart();
        });
    }

    private static Enclosure remembered(Enclosure number) {
        return number.remembered();
    }

    private static Ball turn(Enclosure x, int bits, Progress progress) {
        Ball angle = x.within(-bits);
        int size = angle.size().logAbove();
        if (size > 16) {
            Ball period = pi(progress).at(bits + size).multiply(Ball.of(Rational.of(2), 8), bits + size);
            Complex turns = angle.centre().divide(period.centre(), -2).inUnits(0);
            angle = angle.subtract(period.multiply(Ball.exactly(turns), bits + size), bits + 8);
        }
        return exp(timesI(angle), bits, progress);
    }

    private static Ball timesI(Ball real) {
        return new Ball(
                new Complex(BigInteger.ZERO, real.centre().re(), real.centre().exponent()), real.radius());
    }

    /** Halves the argument until Taylor's series is short, and squares back. */
    private static Ball exp(Ball z, int bits, Progress progress) {
        int halvings = Math.max(0, z.size().logAbove() + 2 + (int) Math.sqrt(bits) / 2);
        int working = bits + 2 * halvings + 32;
        Complex small =
                new Complex(z.centre().re(), z.centre().im(), z.centre().exponent() - halvings).inUnits(-working);
        long product = (working / 32L) * (working / 32);
        Complex total = Ball.ONE.centre();
        Complex term = small;
        for (int k = 2; term.logAbove() > 4 - working; k++) {
            progress.worked(product);
            total = total.add(term);
            term = term.multiply(small).inUnits(-working);
            term = new Complex(
                    term.re().divide(BigInteger.valueOf(k)), term.im().divide(BigInteger.valueOf(k)), -working);
        }
        // Terms shrink by a quarter or more, so there are fewer than the bits. Each is off by less than 8 units, the
        // rest is below 64, and the slope of exp is below 2.
        Ball sum = new Ball(
                total,
                Radius.ofLog(BigIntegers.ceilLog2(working) + 4 - working)
                        .add(z.radius().multiply(Radius.ofLog(1 - halvings))));
        for (int k = 0; k < halvings; k++) {
            progress.worked(product);
            sum = sum.multiply(sum, working);
        }
        return sum;
    }

    /** The logarithm whose imaginary part is near the angle of the centre. The ball's accuracy is at least 16. */
    private static Ball log(Ball z, int bits, Progress progress) {
        Complex y = roughLog(z.centre());
        for (int good = ROUGH_BITS; ; good = Math.min(2 * good, bits / 2 + 1)) {
            int working = 2 * good + 40;
            Ball guess = Ball.exactly(y);
            Ball step =
                    z.multiply(exp(guess.negate(), working, progress), working).subtract(Ball.ONE, working);
            Ball next = guess.add(step, working);
            if (2 * good >= bits && step.size().logAbove() < 0) {
                // |log(1 + w) - w| is at most |w|^2 while |w| is at most 1/2.
                return next.widened(step.size().multiply(step.size()));
            }
            y = next.centre();
        }
    }

    /** The logarithm in doubles: six square roots bring the mantissa near 1, where 2 atanh((w - 1)/(w + 1)) is quick. */
    private static Complex roughLog(Complex z) {
        double x = z.reOver(z.logAbove());
        double y = z.imOver(z.logAbove());
        double turn = x >= 0 ? 0 : z.im().signum() < 0 ? -HALF_TURN : HALF_TURN;
        double modulus = Math.sqrt(x * x + y * y);
        double slope = (x >= 0 ? y : -y) / (Math.abs(x) + modulus);
        for (int k = 0; k < 6; k++) {
            modulus = Math.sqrt(modulus);
            slope /= 1 + Math.sqrt(1 + slope * slope);
        }
        double u = (modulus - 1) / (modulus + 1);
        double size = 128 * u * (1 + u * u * (1 / 3.0 + u * u / 5));
        double angle = 128 * slope * (1 - slope * slope * (1 / 3.0 - slope * slope / 5));
        return Complex.of(z.logAbove() * 0.6931471805599453 + size, turn + angle, 0);
    }
}

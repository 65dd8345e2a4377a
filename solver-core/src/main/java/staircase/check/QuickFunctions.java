package staircase.check;

import staircase.expression.Elementary;
import staircase.number.Doubles;

/** The elementary functions on discs. All come from the complex exponential, and its inverse by Halley's method. */
final class QuickFunctions {
    private static final int TERMS = 14;

    private QuickFunctions() {}

    /** A function that is not a root. */
    static QuickBall call(Elementary function, QuickBall z, QuickBall second) {
        return switch (function) {
            case ABS -> abs(z);
            case SIN -> turn(z).imaginaryPart();
            case COS -> turn(z).realPart();
            case TAN -> turn(z).imaginaryPart().over(turn(z).realPart());
            case COT -> turn(z).realPart().over(turn(z).imaginaryPart());
            case SEC -> QuickBall.ONE.over(turn(z).realPart());
            case CSC -> QuickBall.ONE.over(turn(z).imaginaryPart());
            case ASIN -> angle(z, realRoot(QuickBall.ONE.minus(z.times(z)), 2));
            case ACOS -> angle(realRoot(QuickBall.ONE.minus(z.times(z)), 2), z);
            case ATAN -> angle(z, QuickBall.ONE);
            case ATAN2 -> angle(z, second);
            case SINH -> exp(z).minus(exp(z.negate())).times(QuickBall.HALF);
            case COSH -> exp(z).plus(exp(z.negate())).times(QuickBall.HALF);
            case TANH -> exp(z).minus(exp(z.negate())).over(exp(z).plus(exp(z.negate())));
            case EXP -> exp(z);
            case LOG -> log(z);
            case SQRT, CBRT -> throw new IllegalArgumentException("a root depends on what it is a root of");
        };
    }

    /** The root of an unknown. An even one has a value only where its radicand is real and not negative. */
    static QuickBall realRoot(QuickBall radicand, int index) {
        QuickBall x = radicand.asReal();
        if (!x.isKnown() || x.isZero() || x.equals(QuickBall.ONE)) {
            return x;
        } else if (x.side() < 0) {
            return index % 2 == 0 ? QuickBall.NONE : realRoot(x.negate(), index).negate();
        } else if (x.re() <= 4 * x.radius()) {
            return QuickBall.around(
                    0, 0, realRoot(QuickBall.of(2 * x.size()), index).size(), true);
        }
        double root = Math.sqrt(x.re());
        return index == 2 ? QuickBall.around(root, 0, x.radius() / root, true) : exp(log(x).over(QuickBall.of(index)));
    }

    /** The root of a number or of parameters: the real one if it is odd and of a real number, and otherwise the principal one. */
    static QuickBall principalRoot(QuickBall z, int index) {
        if (z.isZero() || (z.real() && (index % 2 == 1 || z.side() > 0))) {
            return realRoot(z, index);
        }
        return exp(log(z).over(QuickBall.of(index)));
    }

    private static QuickBall abs(QuickBall z) {
        if (!z.isKnown() || z.real()) {
            return z.re() < 0 ? z.negate() : z;
        }
        return realRoot(z.realPart().pow(2).plus(z.imaginaryPart().pow(2)), 2);
    }

    /** The point of the unit circle at a real angle. */
    private static QuickBall turn(QuickBall angle) {
        return angle.isZero() ? QuickBall.ONE : exp(angle.asReal().times(QuickBall.I));
    }

    private static QuickBall angle(QuickBall y, QuickBall x) {
        return log(y.isZero() ? x.asReal() : x.asReal().plus(y.asReal().times(QuickBall.I)))
                .imaginaryPart();
    }

    /** Halves the argument until Taylor's series is short, and squares back. */
    static QuickBall exp(QuickBall z) {
        if (!z.isKnown() || z.size() > 0x1p30) {
            return z.isNone() ? z : QuickBall.UNKNOWN;
        }
        int halvings = Math.max(0, Doubles.exponent(z.size()) + 3);
        QuickBall small = z.times(QuickBall.of(Doubles.scale(1, -halvings)));
        // In Horner's rule, the tail of the series is a factor within 1/32 of 1, since the argument is below 1/4.
        QuickBall sum = new QuickBall(1, 0, 0x1p-5, z.real());
        for (int k = TERMS; k > 0; k--) {
            sum = QuickBall.ONE.plus(sum.times(small).over(QuickBall.of(k)));
        }
        for (int k = 0; k < halvings; k++) {
            sum = sum.times(sum);
        }
        return sum;
    }

    /** The principal logarithm. It is unknown for a disc that may lie on either side of the negative axis. */
    static QuickBall log(QuickBall z) {
        if (z.isNone() || z.isZero()) {
            return QuickBall.NONE;
        } else if (z.real() && z.side() < 0) {
            return log(z.negate()).plus(QuickBall.PI.times(QuickBall.I));
        } else if (z.side() <= 0 && !z.isApartFromReals()) {
            return QuickBall.UNKNOWN;
        }
        QuickBall guess = new QuickBall(
                0.69 * Doubles.exponent(z.size()), z.side() > 0 ? 0 : z.im() > 0 ? 2.3 : -2.3, 0, z.real());
        for (int k = 0; k < 5; k++) {
            QuickBall ratio = z.centre().times(exp(guess.negate()));
            guess = guess.plus(QuickBall.of(2).times(ratio.minus(QuickBall.ONE)).over(ratio.plus(QuickBall.ONE)))
                    .centre();
        }
        // |log(1 + w) - w| is at most |w|^2 while |w| is at most 1/2.
        QuickBall step = z.times(exp(guess.negate())).minus(QuickBall.ONE);
        return step.size() < 0.5
                ? guess.plus(step).plus(QuickBall.around(0, 0, step.size() * step.size(), true))
                : QuickBall.UNKNOWN;
    }
}

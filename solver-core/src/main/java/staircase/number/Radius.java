package staircase.number;

/** A bound above a non-negative number, as {@code mantissa * 2^exponent}. Every operation rounds upwards. */
public record Radius(double mantissa, int exponent) {
    public static final Radius ZERO = new Radius(0, Complex.LOG_ZERO);

    /** More than any rounding error of one operation on doubles, or a term lost to underflow. */
    private static final double UPWARDS = 1 + 0x1p-45;

    public static Radius ofLog(int exponent) {
        return new Radius(1, exponent);
    }

    /** A bound on the modulus. */
    public static Radius of(Complex z) {
        return normalised(z.modulusAbove(), z.logAbove());
    }

    private static Radius normalised(double value, int exponent) {
        if (value == 0) {
            return ZERO;
        }
        int shift = Doubles.exponent(value);
        return new Radius(Doubles.scale(value, -shift), Math.max(Complex.LOG_ZERO, exponent + shift));
    }

    public Radius add(Radius other) {
        if (exponent < other.exponent) {
            return other.add(this);
        }
        return normalised(
                (mantissa + Doubles.scale(other.mantissa, (long) other.exponent - exponent)) * UPWARDS, exponent);
    }

    public Radius multiply(Radius other) {
        return normalised(mantissa * other.mantissa * UPWARDS, exponent + other.exponent);
    }

    /** An e with this bound at most 2^e. */
    public int logAbove() {
        return exponent + 1;
    }
}

package staircase.check;

/**
 * A ball in doubles: a disc of the complex plane that holds some number. It costs a small part of what a {@link
 * staircase.number.Ball} does, and gives up where doubles overflow. Every engine rounds these operations alike.
 *
 * @param real whether the number is known to be real
 */
record QuickBall(double re, double im, double radius, boolean real) {
    static final QuickBall ZERO = of(0);
    static final QuickBall ONE = of(1);
    static final QuickBall HALF = of(0.5);
    static final QuickBall I = new QuickBall(0, 1, 0, false);
    static final QuickBall PI = new QuickBall(3.141592653589793, 0, 0x1p-50, true);

    /** Any number, or perhaps none. */
    static final QuickBall UNKNOWN = new QuickBall(0, 0, Double.POSITIVE_INFINITY, false);

    /** Certainly no number, as 1/0 is none. */
    static final QuickBall NONE = new QuickBall(0, 0, -1, false);

    /** More than the relative error of any one operation here. */
    private static final double ROUNDING = 0x1p-50;

    /** More than all that underflow can lose in one operation. */
    private static final double TINY = 0x1p-960;

    /** The digits of a decimal that a long holds. */
    private static final int MOST_DIGITS = 18;

    static QuickBall of(double exact) {
        return new QuickBall(exact, 0, 0, true);
    }

    /** A decimal such as {@code -1.5e-3}, or a quotient of two. */
    static QuickBall of(String text) {
        int bar = text.indexOf('/');
        if (bar >= 0) {
            return of(text.substring(0, bar)).over(of(text.substring(bar + 1)));
        }
        int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (mark >= 0 && text.length() - mark > 5) {
            return UNKNOWN;
        }
        long digits = 0;
        int length = 0;
        int exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + (text.charAt(mark + 1) == '+' ? 2 : 1)));
        boolean afterPoint = false;
        for (int k = 0; k < (mark < 0 ? text.length() : mark); k++) {
            char c = text.charAt(k);
            afterPoint |= c == '.';
            if (c >= '0' && length < MOST_DIGITS) {
                digits = 10 * digits + c - '0';
                length += digits > 0 ? 1 : 0;
                exponent -= afterPoint ? 1 : 0;
            } else if (c >= '0' && !afterPoint) {
                exponent++;
            }
        }
        double whole = (double) (text.startsWith("-") ? -digits : digits);
        QuickBall value = digits < 1L << 53 ? of(whole) : around(whole, 0, 0, true);
        QuickBall scale = of(10).pow(Math.abs(exponent));
        return exponent == 0 || digits == 0 ? value : exponent > 0 ? value.times(scale) : value.over(scale);
    }

    /** A disc with room for the rounding of its centre and of its radius. */
    static QuickBall around(double re, double im, double radius, boolean real) {
        double wider = radius + ROUNDING * (2 * radius + Math.abs(re) + Math.abs(im)) + TINY;
        return wider < Double.POSITIVE_INFINITY ? new QuickBall(re, real ? 0 : im, wider, real) : UNKNOWN;
    }

    boolean isNone() {
        return radius < 0;
    }

    /** Whether it is a disc at all, and neither {@link #NONE} nor {@link #UNKNOWN}. */
    boolean isKnown() {
        return radius >= 0 && radius < Double.POSITIVE_INFINITY;
    }

    boolean isZero() {
        return radius == 0 && re == 0 && im == 0;
    }

    boolean isApartFromZero() {
        return isKnown() && Math.max(Math.abs(re), Math.abs(im)) > radius;
    }

    boolean isApartFromReals() {
        return isKnown() && Math.abs(im) > radius;
    }

    /** The sign of the real part, or 0 if that is not known. */
    int side() {
        return !isKnown() || Math.abs(re) <= radius ? 0 : re > 0 ? 1 : -1;
    }

    /** A bound on the modulus, up to rounding. */
    double size() {
        return Math.abs(re) + Math.abs(im) + radius;
    }

    QuickBall centre() {
        return isKnown() ? new QuickBall(re, im, 0, real) : this;
    }

    QuickBall realPart() {
        return isKnown() ? new QuickBall(re, 0, radius, true) : this;
    }

    QuickBall imaginaryPart() {
        return !isKnown() ? this : real ? ZERO : new QuickBall(im, 0, radius, true);
    }

    /** The same number, if it must be real to have a value. */
    QuickBall asReal() {
        return isApartFromReals() ? NONE : realPart();
    }

    QuickBall negate() {
        return new QuickBall(-re, -im, radius, real);
    }

    QuickBall minus(QuickBall other) {
        return plus(other.negate());
    }

    QuickBall plus(QuickBall other) {
        if (isNone() || other.isNone()) {
            return NONE;
        }
        return isSmall() && other.isSmall()
                ? of(re + other.re)
                : around(re + other.re, im + other.im, radius + other.radius, real && other.real);
    }

    QuickBall times(QuickBall other) {
        if (isNone() || other.isNone()) {
            return NONE;
        } else if (isSmall() && other.isSmall()) {
            return of(re * other.re);
        }
        double own = Math.abs(re) + Math.abs(im);
        double its = Math.abs(other.re) + Math.abs(other.im);
        return around(
                re * other.re - im * other.im,
                re * other.im + im * other.re,
                radius * (its + other.radius) + own * other.radius + (real || other.real ? 0 : ROUNDING * own * its),
                real && other.real);
    }

    /** Sums and products of two such integers are exact, so that x - 1 is known to be zero at 1. */
    private boolean isSmall() {
        return radius == 0 && real && Math.abs(re) < 1 << 26 && re == (int) re;
    }

    QuickBall over(QuickBall other) {
        return other.equals(ONE) ? this : times(other.inverse());
    }

    private QuickBall inverse() {
        double larger = Math.max(Math.abs(re), Math.abs(im));
        if (isNone() || isZero()) {
            return NONE;
        } else if (!isKnown() || larger <= 2 * radius) {
            return UNKNOWN;
        }
        double x = re / larger;
        double y = im / larger;
        double norm = x * x + y * y;
        // |1/z - 1/c| = |z - c| / (|z| |c|), and |z| is at least half of |c|.
        return around(x / norm / larger, -y / norm / larger, (2 * radius / larger + ROUNDING) / larger, real);
    }

    /** A power that is not negative. */
    QuickBall pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 1 || isNone() ? this : ONE;
        }
        QuickBall half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }
}

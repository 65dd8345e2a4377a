package staircase.roots;

import java.math.BigInteger;
import staircase.number.BigIntegers;
import staircase.number.Complex;

/** The number {@code digits * 10^exponent}. */
public record Decimal(BigInteger digits, int exponent) {
    static final Decimal ZERO = new Decimal(BigInteger.ZERO, 0);

    /** {@code top / bottom} in units of 10^exponent, rounded to the nearest. */
    static Decimal nearest(BigInteger top, BigInteger bottom, int exponent) {
        BigInteger power = BigIntegers.powerOfTen(Math.abs(exponent));
        return new Decimal(
                exponent < 0
                        ? BigIntegers.roundDivide(top.multiply(power), bottom)
                        : BigIntegers.roundDivide(top, bottom.multiply(power)),
                exponent);
    }

    /** The real part of z in units of 10^exponent, rounded to the nearest. */
    static Decimal nearest(Complex z, int exponent) {
        return nearest(
                z.re().shiftLeft(Math.max(0, z.exponent())),
                BigInteger.ONE.shiftLeft(Math.max(0, -z.exponent())),
                exponent);
    }

    /** An e with 10^e at most 2^log, and within a factor of 100 of it. */
    static int exponentBelow(int log) {
        return (int) Math.floorDiv(log * (log < 0 ? 30_102_999_567L : 30_102_999_566L), 100_000_000_000L);
    }

    /** An e with 2^e at most 10^exponent. */
    static int logBelow(int exponent) {
        return (int) Math.floorDiv(exponent * (exponent < 0 ? 3_321_928_095L : 3_321_928_094L), 1_000_000_000L);
    }

    boolean isZero() {
        return digits.signum() == 0;
    }

    Decimal plusUnits(int units) {
        return new Decimal(digits.add(BigInteger.valueOf(units)), exponent);
    }

    int length() {
        return digits.abs().toString().length();
    }

    Decimal abs() {
        return new Decimal(digits.abs(), exponent);
    }

    /** The same number without the zeros at the end of its digits. */
    Decimal shortest() {
        String text = digits.toString();
        int end = text.length();
        while (end > 1 && text.charAt(end - 1) == '0') {
            end--;
        }
        return isZero() ? ZERO : new Decimal(new BigInteger(text.substring(0, end)), exponent + text.length() - end);
    }

    int compareValue(Decimal other) {
        if (exponent < other.exponent) {
            return -other.compareValue(this);
        }
        return digits.multiply(BigIntegers.powerOfTen(exponent - other.exponent))
                .compareTo(other.digits);
    }

    /** With an exponent, as in {@code 1.5e-9}, if that saves many zeros or padding would claim more than {@code known} digits. */
    String readable(int known) {
        int leading = exponent + length() - 1;
        if (isZero() || (leading >= -5 && leading < known)) {
            return toString();
        }
        return new Decimal(digits, 1 - length()) + "e" + leading;
    }

    /** Plain notation, without an exponent. */
    @Override
    public String toString() {
        String text = digits.abs().toString();
        String sign = digits.signum() < 0 ? "-" : "";
        if (exponent >= 0 || isZero()) {
            return isZero() ? "0" : sign + text + "0".repeat(exponent);
        }
        String padded = "0".repeat(Math.max(0, 1 - exponent - text.length())) + text;
        int point = padded.length() + exponent;
        return sign + padded.substring(0, point) + "." + padded.substring(point);
    }
}

package staircase.roots;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import staircase.control.Progress;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.Doubles;
import staircase.number.Limbs;
import staircase.poly.IntPolynomial;
import staircase.poly.PackedPolynomial;

/**
 * Evaluates an integer polynomial at a complex point to a given absolute error.
 *
 * <p>An error made at power k is multiplied by |z|^k, so each step keeps only the limbs that can still matter. The cost
 * therefore follows the cancellation in the sum, not the size of the coefficients, and is linear in it for a short z.
 */
final class Horner {
    /** Limbs of the sum are at most 2^27, so a column holds the products with this many limbs of z. */
    private static final int LONGEST_POINT = 100;

    /** The columns dropped in one step are worth less than 2^37 units of the last limb kept. */
    private static final int STEP_ERROR_BITS = 38;

    private static final int HALF = 1 << (Limbs.BITS - 1);

    private final PackedPolynomial packed;
    private final Progress progress;
    private int[] re = new int[0];
    private int[] im = new int[0];
    private long[] columnsRe = new long[0];
    private long[] columnsIm = new long[0];

    Horner(IntPolynomial f, Progress progress) {
        this.progress = progress;
        packed = new PackedPolynomial(f);
    }

    /** The value at z, off by at most 2^error. It is real if z is. */
    Complex evaluate(Complex z, int error) {
        IntPolynomial f = packed.polynomial();
        if (z.isZero() || f.degree() < 1) {
            return Complex.of(f.coefficient(0));
        }
        long logZ = Doubles.log2Above(z.modulusAbove()) + (long) z.logAbove() * Doubles.LOG_ONE;
        long stepError = ((long) error - STEP_ERROR_BITS - BigIntegers.ceilLog2(f.degree() + 1)) * Doubles.LOG_ONE;
        IntUnaryOperator unitAt = k -> (int) Math.floorDiv(stepError - k * logZ, (long) Limbs.BITS * Doubles.LOG_ONE);
        int pointUnit = Math.floorDiv(z.exponent(), Limbs.BITS);
        Complex point = z.inUnits(pointUnit * Limbs.BITS);
        int size = (point.logAbove() - point.exponent()) / Limbs.BITS + 1;
        if (size > LONGEST_POINT) {
            return plain(z, unitAt);
        }
        int[] zRe = signedLimbs(point.re(), size);
        int[] zIm = signedLimbs(point.im(), size);
        int length = 0;
        int unit = 0;
        for (int k = f.degree(); k >= 0; k--) {
            int next = unitAt.applyAsInt(k);
            int dropped = next - unit - pointUnit;
            int[] coefficient = packed.limbs(k);
            int columns = Math.max(0, Math.max(length == 0 ? 0 : length + size - dropped, coefficient.length - next));
            progress.worked((4L * size + 10) * (columns + 2));
            reserve(columns + 2);
            for (int j = 0; j < size; j++) {
                addProducts(length, j - dropped, zRe[j], zIm[j]);
            }
            long sign = f.coefficient(k).signum();
            for (int j = Math.max(0, next); j < coefficient.length; j++) {
                columnsRe[j - next] += sign * coefficient[j];
            }
            length = carry(columns + 2);
            unit = next;
        }
        return new Complex(Limbs.value(re, length), Limbs.value(im, length), unit * Limbs.BITS);
    }

    /** The same steps on big integers, for points with thousands of bits. */
    private Complex plain(Complex z, IntUnaryOperator unitAt) {
        long words = (z.logAbove() - z.exponent()) / 32 + 1L;
        Complex sum = Complex.ZERO;
        for (int k = packed.polynomial().degree(); k >= 0; k--) {
            progress.worked(4 * words * words);
            sum = sum.multiply(z)
                    .add(Complex.of(packed.polynomial().coefficient(k)))
                    .within(unitAt.applyAsInt(k) * Limbs.BITS);
        }
        return sum;
    }

    private static int[] signedLimbs(BigInteger value, int size) {
        int[] limbs = Arrays.copyOf(Limbs.of(value), size);
        for (int j = 0; j < size; j++) {
            limbs[j] *= value.signum();
        }
        return limbs;
    }

    private void reserve(int columns) {
        if (re.length < columns) {
            re = Arrays.copyOf(re, 2 * columns);
            im = Arrays.copyOf(im, 2 * columns);
            columnsRe = new long[2 * columns];
            columnsIm = new long[2 * columns];
        }
    }

    /** Adds the sum times one limb x + iy of the point to the columns, {@code offset} places up. */
    private void addProducts(int length, int offset, long x, long y) {
        int[] a = re;
        int[] b = im;
        long[] toRe = columnsRe;
        long[] toIm = columnsIm;
        for (int i = Math.max(0, -offset); i < length && (x | y) != 0; i++) {
            long u = a[i];
            long v = b[i];
            toRe[i + offset] += u * x - v * y;
            toIm[i + offset] += u * y + v * x;
        }
    }

    /** Moves the columns into balanced limbs, clears them, and returns the new length of the sum. */
    private int carry(int columns) {
        long carryRe = 0;
        long carryIm = 0;
        int length = 0;
        for (int i = 0; i < columns; i++) {
            carryRe += columnsRe[i] + HALF;
            carryIm += columnsIm[i] + HALF;
            columnsRe[i] = 0;
            columnsIm[i] = 0;
            int u = ((int) carryRe & Limbs.MASK) - HALF;
            int v = ((int) carryIm & Limbs.MASK) - HALF;
            re[i] = u;
            im[i] = v;
            length = (u | v) == 0 ? length : i + 1;
            carryRe >>= Limbs.BITS;
            carryIm >>= Limbs.BITS;
        }
        return length;
    }
}

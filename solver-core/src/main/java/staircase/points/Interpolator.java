package staircase.points;

/** Interpolation on a point set modulo a prime. */
interface Interpolator {
    Shape shape();

    /** The coefficients, on the ascending monomial basis, of the polynomial with these values at the points. */
    int[] interpolate(int[] values);

    /** The coefficients of the normal form of the leading monomial with this index. */
    int[] normalForm(int leading);
}

package staircase.roots;

import java.util.Objects;
import staircase.number.Enclosure;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;

/** One point of some {@link Solutions}, for a caller that chooses among them by rules of its own. */
public final class Candidate {
    private final Solutions all;
    private final Enclosures.Point point;

    Candidate(Solutions all, Enclosures.Point point) {
        this.all = all;
        this.point = point;
    }

    public boolean isReal() {
        return point.isReal();
    }

    public int multiplicity() {
        return point.factor.multiplicity();
    }

    public Enclosure coordinate(int variable) {
        return bits -> {
            point.refineTo(variable, -bits);
            return point.coordinate(variable);
        };
    }

    /** A coordinate, with what is known of it already. */
    public Value value(int variable) {
        return all.value(point, variable, coordinate(variable), false);
    }

    /** The same after a search for its closed form. */
    public Value described(int variable) {
        return all.value(point, variable, coordinate(variable), true);
    }

    public IntPolynomial minimalPolynomial(int variable) {
        QuadraticNumber exact = value(variable).exact();
        if (exact != null) {
            return exact.minimalPolynomial();
        }
        if (value(variable).minimalPolynomial() == null) {
            all.findMinimalPolynomials();
        }
        return Objects.requireNonNull(value(variable).minimalPolynomial());
    }

    /** Decided exactly. */
    public boolean isZero(Polynomial h) {
        return point.evaluate(h).mayBeZero() && all.zeros(h).contains(point);
    }

    /** The sign of a polynomial whose value here is real. */
    public int sign(Polynomial h) {
        return isZero(h) ? 0 : point.sign(h);
    }
}

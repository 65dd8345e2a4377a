package staircase.poly;

import java.util.Comparator;
import java.util.Locale;

/** A monomial order, with variable 0 the largest. */
public interface MonomialOrder extends Comparator<Monomial> {
    MonomialOrder LEX = Named.LEX;
    MonomialOrder GRLEX = Named.GRLEX;
    MonomialOrder GREVLEX = Named.GREVLEX;

    /** The orders that a user can ask for. */
    enum Named implements MonomialOrder {
        GREVLEX,
        GRLEX,
        LEX;

        @Override
        public int compare(Monomial a, Monomial b) {
            if (this != LEX && a.degree() != b.degree()) {
                return a.degree() - b.degree();
            }
            if (this == GREVLEX) {
                return reverseLex(a, b, 0, a.size());
            }
            for (int i = 0; i < a.size(); i++) {
                if (a.exponent(i) != b.exponent(i)) {
                    return a.exponent(i) - b.exponent(i);
                }
            }
            return 0;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The block order that eliminates the leading variables: grevlex on them, then grevlex on the rest.
     *
     * @param split the number of variables in the first block
     */
    record Block(int split) implements MonomialOrder {
        @Override
        public int compare(Monomial a, Monomial b) {
            int excess = 0;
            for (int i = 0; i < split; i++) {
                excess += a.exponent(i) - b.exponent(i);
            }
            int first = excess != 0 ? excess : reverseLex(a, b, 0, split);
            if (first != 0) {
                return first;
            }
            return a.degree() != b.degree() ? a.degree() - b.degree() : reverseLex(a, b, split, a.size());
        }
    }

    /**
     * The order for one more variable, last, that homogenises: by degree, then by {@code affine} on the others. Setting
     * that variable to 1 in a homogeneous basis for this order gives a basis for {@code affine}.
     */
    record Homogenised(MonomialOrder affine) implements MonomialOrder {
        @Override
        public int compare(Monomial a, Monomial b) {
            if (a.degree() != b.degree()) {
                return a.degree() - b.degree();
            }
            // Among monomials of one degree, lex and grevlex treat a last variable as wanted already.
            boolean direct = affine.equals(LEX) || affine.equals(GREVLEX);
            return direct ? affine.compare(a, b) : affine.compare(a.resized(a.size() - 1), b.resized(b.size() - 1));
        }
    }

    private static int reverseLex(Monomial a, Monomial b, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            if (a.exponent(i) != b.exponent(i)) {
                return b.exponent(i) - a.exponent(i);
            }
        }
        return 0;
    }
}

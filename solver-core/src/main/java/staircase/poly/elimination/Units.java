package staircase.poly.elimination;

import java.util.List;
import staircase.poly.Polynomial;

/**
 * Polynomials that are known to vanish nowhere on some set. An elimination that only has to hold on that set drops
 * them as they appear, which keeps its entries short.
 */
public interface Units {
    /** Nothing is dropped, not even a number, so every result has its true sign and scale. */
    Units NONE = new Units() {
        @Override
        public Polynomial withoutUnits(Polynomial f) {
            return f;
        }

        @Override
        public List<Polynomial> withoutCommonUnits(List<Polynomial> polynomials) {
            return polynomials;
        }
    };

    /** {@code f}, which is not zero, without all its factors that are units. */
    Polynomial withoutUnits(Polynomial f);

    /** The polynomials, divided by those of their common factors that are units. */
    List<Polynomial> withoutCommonUnits(List<Polynomial> polynomials);
}

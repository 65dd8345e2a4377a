package staircase.variety;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.ideal.Ideals;
import staircase.poly.Factors;
import staircase.poly.Polynomial;

/** Factors the polynomials of one decomposition, each once, and counts the work. */
final class Factoring {
    private final Ideals ideals;
    private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

    Factoring(Ideals ideals) {
        this.ideals = ideals;
    }

    /** The distinct irreducible factors of a polynomial that is not zero, simplest first. */
    List<Polynomial> distinct(Polynomial f) {
        if (f.degree() == 1) {
            return List.of(f.primitive());
        }
        List<Polynomial> factors = known.get(f);
        if (factors == null) {
            ideals.progress().begin("Factoring");
            ideals.budget().spend(200L * f.size() * f.degree() * (f.ring().size() + f.degree() + f.bits() / 32));
            factors = Factors.distinct(f, ideals.progress());
            known.put(f, factors);
        }
        return factors;
    }
}

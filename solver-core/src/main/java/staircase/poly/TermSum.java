package staircase.poly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import staircase.number.Rational;

/** Collects terms in any order, in constant time each, and sorts them once. */
public final class TermSum {
    private final Ring ring;
    private final Map<Monomial, Rational> terms = new LinkedHashMap<>();

    TermSum(Ring ring) {
        this.ring = ring;
    }

    /** Adds a term whose coefficient is an element of the ring's field. */
    public TermSum add(Rational coefficient, Monomial monomial) {
        Rational before = terms.put(monomial, coefficient);
        if (before != null) {
            terms.put(monomial, ring.field().add(before, coefficient));
        }
        return this;
    }

    public TermSum add(Polynomial f) {
        for (int k = 0; k < f.size(); k++) {
            add(f.coefficient(k), f.monomial(k));
        }
        return this;
    }

    /** The number of distinct monomials so far, cancelled ones included. */
    public int size() {
        return terms.size();
    }

    public Polynomial build() {
        List<Map.Entry<Monomial, Rational>> sorted = new ArrayList<>(terms.size());
        for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
            if (!term.getValue().isZero()) {
                sorted.add(term);
            }
        }
        sorted.sort((a, b) -> ring.order().compare(b.getKey(), a.getKey()));
        Monomial[] monomials = new Monomial[sorted.size()];
        Rational[] coefficients = new Rational[sorted.size()];
        for (int k = 0; k < monomials.length; k++) {
            monomials[k] = sorted.get(k).getKey();
            coefficients[k] = sorted.get(k).getValue();
        }
        return new Polynomial(ring, monomials, coefficients);
    }
}

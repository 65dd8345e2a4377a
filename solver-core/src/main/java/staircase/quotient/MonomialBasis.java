package staircase.quotient;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.groebner.LeadingIdeal;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;

/** The standard monomials of a finite staircase in grevlex, rising from 1, as a tree: each is a variable times its parent. */
public final class MonomialBasis {
    private final List<Monomial> monomials;
    private final Map<Monomial, Integer> indices = new HashMap<>();
    private final int[] parents;

    public MonomialBasis(LeadingIdeal leading) {
        monomials = leading.standardMonomials(MonomialOrder.GREVLEX);
        parents = new int[monomials.size()];
        for (int k = 0; k < monomials.size(); k++) {
            indices.put(monomials.get(k), k);
            parents[k] = k == 0 ? -1 : indexOf(monomials.get(k).overVariable(variable(k)));
        }
    }

    public List<Monomial> monomials() {
        return monomials;
    }

    public int size() {
        return monomials.size();
    }

    /** The place of a monomial, or -1 if it is not standard. */
    public int indexOf(Monomial monomial) {
        return indices.getOrDefault(monomial, -1);
    }

    /** The variable that leads to monomial k from its parent. */
    int variable(int k) {
        return monomials.get(k).lastVariable();
    }

    int parent(int k) {
        return parents[k];
    }
}

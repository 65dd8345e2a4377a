package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import staircase.poly.elimination.ParametricUnivariate;
import staircase.poly.elimination.Subresultant;

/**
 * One part of a parametric gcd (Definition 7).
 *
 * @param value the gcd at every point of the cell, where its leading coefficient does not vanish
 */
record ParametricGcd(Cell cell, ParametricUnivariate value) {
    /**
     * The gcds of {@code f} and its derivative, by rising degree, on disjoint parts that cover the cell. At each point
     * the gcd is the lowest subresultant that keeps its degree (Lemma 9).
     */
    static List<ParametricGcd> withDerivative(ParametricUnivariate f, Cell cell) {
        List<ParametricUnivariate> chain = Subresultant.sequence(f, f.derivative(), 0, cell, cell.arithmetic()).stream()
                .map(subresultant -> subresultant.regular(cell))
                .toList();
        List<ParametricGcd> gcds = new ArrayList<>();
        List<Cell> rest = List.of(cell);
        for (int k = chain.size() - 1; k >= 0; k--) {
            ParametricUnivariate gcd = chain.get(k);
            ParametricUnivariate value = gcd.degree() == 0
                    ? new ParametricUnivariate(List.of(cell.ring().one()))
                    : gcd;
            List<Cell> next = new ArrayList<>();
            for (Cell part : rest) {
                if (part.vanishes(gcd.lead())) {
                    next.add(part);
                } else {
                    Partition<Cell> cut = Partition.bySubresultant(part, part.factors(gcd.lead()), gcd);
                    gcds.add(new ParametricGcd(
                            cut.generic().orElseThrow(),
                            Form.reduced(List.of(value), part).get(0)));
                    next.addAll(cut.special());
                }
            }
            rest = next;
        }
        return gcds;
    }
}

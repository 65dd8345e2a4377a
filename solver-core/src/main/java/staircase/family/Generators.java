package staircase.family;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;

/**
 * Elements that generate the field of a maximal ideal, chosen on a {@link Sample}.
 *
 * @param elements if {@code isTower}, candidates from which steps of degree 2 reach the whole field; otherwise one
 * element that generates it alone
 * @param name the name for that one
 */
record Generators(List<Fraction> elements, boolean isTower, String name) {
    /**
     * Looks for a tower among the unknowns, their squares, sums and products, and otherwise takes the last unknown that
     * will do, or a linear form.
     *
     * @param values the system's unknowns in those of the ideal
     * @param names their names
     */
    static Generators of(GenericBasis prime, List<Fraction> values, List<String> names, Sample sample) {
        int degree = prime.degree();
        List<Fraction> tower = new ArrayList<>();
        List<Fraction> candidates = Integer.bitCount(degree) == 1 && degree > 1 ? candidates(prime, values) : List.of();
        // Any step of degree 2 leaves the steps of another tower at degree 2 or 1, so there is no need to go back.
        for (int k = 0; k < candidates.size() && 1 << tower.size() < degree; k++) {
            tower.add(candidates.get(k));
            if (sample.degree(tower) == 1 << tower.size()) {
                k = -1;
            } else {
                tower.remove(tower.size() - 1);
            }
        }
        if (1 << tower.size() == degree) {
            return new Generators(candidates, true, "");
        }
        for (int k = values.size() - 1; k >= 0; k--) {
            if (sample.degree(List.of(values.get(k))) == degree) {
                return new Generators(List.of(values.get(k)), false, names.get(k));
            }
        }
        // Each pair of solutions rules out fewer forms than there are unknowns.
        for (int k = 1; k <= (long) degree * degree * values.size(); k++) {
            Fraction form = PrimeSplitting.linearForm(prime, k);
            if (sample.degree(List.of(form)) == degree) {
                return new Generators(List.of(form), false, prime.ring().freshName("T"));
            }
        }
        throw new Unlucky("no form separates the solutions at the sample");
    }

    private static List<Fraction> candidates(GenericBasis prime, List<Fraction> values) {
        List<Polynomial> unknowns =
                prime.unknowns().stream().map(prime.ring()::variable).toList();
        Set<Fraction> candidates =
                new LinkedHashSet<>(unknowns.stream().map(Fraction::of).toList());
        candidates.addAll(values);
        unknowns.forEach(x -> candidates.add(Fraction.of(x.pow(2))));
        for (int i = 0; i < unknowns.size(); i++) {
            for (Polynomial y : unknowns.subList(0, i)) {
                Polynomial x = unknowns.get(i);
                Stream.of(x.add(y), y.subtract(x), x.multiply(y))
                        .map(Fraction::of)
                        .forEach(candidates::add);
            }
        }
        return List.copyOf(candidates);
    }
}

package staircase.groebner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import staircase.control.Budget;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;

/**
 * Buchberger's algorithm in exact arithmetic, for any order, with Gebauer and Möller's criteria and the sugar strategy.
 * Over Q its coefficients grow fast, so it suits small inputs and the checking of bases found modulo primes.
 */
public final class Buchberger {
    private Buchberger() {}

    /** The reduced, monic basis for the order of the generators' ring, rising. */
    public static List<Polynomial> reducedBasis(List<Polynomial> generators, Budget budget) {
        List<Polynomial> waiting = new ArrayList<>(rising(generators));
        List<Polynomial> basis = new ArrayList<>();
        List<Integer> excess = new ArrayList<>();
        Division division = new Division(List.of(), budget);
        PairSet pairs = new PairSet(budget.progress());
        ToIntFunction<PairSet.Pair> sugarOf =
                pair -> pair.lcm().degree() + Math.max(excess.get(pair.first()), excess.get(pair.second()));
        while (!waiting.isEmpty() || !pairs.pending().isEmpty()) {
            Polynomial next;
            int sugar;
            if (waiting.isEmpty()) {
                budget.progress().worked(20L * pairs.pending().size());
                PairSet.Pair pair = Collections.min(
                        pairs.pending(),
                        Comparator.comparingInt(sugarOf)
                                .thenComparing(
                                        PairSet.Pair::lcm, basis.get(0).ring().order()));
                pairs.pending().remove(pair);
                next = sPolynomial(basis.get(pair.first()), basis.get(pair.second()));
                sugar = sugarOf.applyAsInt(pair);
            } else {
                next = waiting.remove(0);
                sugar = next.degree();
            }
            Polynomial remainder = division.primitiveRemainder(next);
            if (!remainder.isZero()) {
                pairs.add(basis.size(), remainder.leadingMonomial());
                basis.add(remainder);
                excess.add(Math.max(sugar, remainder.degree())
                        - remainder.leadingMonomial().degree());
                division.add(remainder);
            }
        }
        return reduce(basis, budget);
    }

    /** The reduced, monic basis, rising, of the ideal that has this Gröbner basis. */
    public static List<Polynomial> reduce(List<Polynomial> basis, Budget budget) {
        List<Polynomial> reduced = new ArrayList<>();
        Division division = new Division(List.of(), budget);
        for (Polynomial g : minimal(basis)) {
            Polynomial remainder = division.primitiveRemainder(g);
            division.add(remainder);
            reduced.add(remainder.monic());
        }
        return reduced;
    }

    /** The elements, rising, whose leading monomials are the corners. */
    public static List<Polynomial> minimal(List<Polynomial> basis) {
        List<Polynomial> minimal = new ArrayList<>();
        for (Polynomial g : rising(basis)) {
            if (minimal.stream().noneMatch(kept -> kept.leadingMonomial().divides(g.leadingMonomial()))) {
                minimal.add(g);
            }
        }
        return minimal;
    }

    /** Buchberger's criterion: whether these polynomials, no leading monomial dividing another, are a Gröbner basis. */
    public static boolean isBasis(List<Polynomial> candidate, Budget budget) {
        List<Polynomial> primitive =
                candidate.stream().map(Polynomial::primitive).toList();
        PairSet pairs = new PairSet(budget.progress());
        for (int k = 0; k < primitive.size(); k++) {
            pairs.add(k, primitive.get(k).leadingMonomial());
        }
        Division division = new Division(primitive, budget);
        return pairs.pending().stream()
                .allMatch(pair ->
                        division.reducesToZero(sPolynomial(primitive.get(pair.first()), primitive.get(pair.second()))));
    }

    /** The S-polynomial times the product of the leading coefficients, which keeps integers integral. */
    public static Polynomial sPolynomial(Polynomial f, Polynomial g) {
        Monomial lcm = f.leadingMonomial().lcm(g.leadingMonomial());
        return f.multiply(g.leadingCoefficient(), lcm.divide(f.leadingMonomial()))
                .subtract(g.multiply(f.leadingCoefficient(), lcm.divide(g.leadingMonomial())));
    }

    private static List<Polynomial> rising(List<Polynomial> polynomials) {
        return polynomials.stream()
                .filter(f -> !f.isZero())
                .sorted((f, g) -> f.ring().order().compare(f.leadingMonomial(), g.leadingMonomial()))
                .toList();
    }
}

package staircase.real;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Factors;
import staircase.poly.MultivariateGcd;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Resultant;

/**
 * An irreducible variety as a covering of the space of its free variables. Each other variable has a minimal polynomial
 * over those. Where no leading coefficient or discriminant of these vanishes, their roots form an unbranched covering,
 * of which the variety is a connected component. So over an open cell off those walls, its real points are smooth
 * sheets that lie over the whole cell, and one fibre meets them all.
 */
final class Covering {
    private final Ideal prime;
    private final Ring ring;
    private final Budget budget;
    private final List<Integer> free;
    private final List<Dependent> dependents = new ArrayList<>();

    /** A variable, and a polynomial of the ideal in which it occurs. */
    private record Dependent(int variable, Polynomial polynomial) {
        int degree() {
            return polynomial.degree(variable);
        }

        Polynomial leading() {
            return polynomial.coefficientsIn(variable).get(degree());
        }
    }

    Covering(Ideal prime) {
        this.prime = prime;
        ring = prime.ring();
        budget = prime.maker().budget();
        free = freeVariables(prime);
        for (int i = 0; i < ring.size(); i++) {
            if (!free.contains(i)) {
                dependents.add(new Dependent(i, minimalPolynomial(i)));
            }
        }
    }

    /**
     * Free variables with few sheets over them, so that fibres tend to be rational. A variable that occurs in the
     * reduced basis of a prime is algebraic over the others, so it can be left out; the one of least degree is.
     */
    private static List<Integer> freeVariables(Ideal prime) {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, prime.ring().size()).boxed().toList());
        List<Polynomial> basis = prime.basis();
        while (!basis.isEmpty()) {
            Dependent simplest = basis.stream()
                    .flatMap(f -> kept.stream().filter(f::uses).map(i -> new Dependent(i, f)))
                    .min(Comparator.comparingInt(Dependent::degree)
                            .thenComparingInt(d -> d.leading().degree()))
                    .orElseThrow();
            kept.remove(Integer.valueOf(simplest.variable()));
            List<Polynomial> without =
                    basis.stream().filter(f -> !f.uses(simplest.variable())).toList();
            // If only one element has the variable, and it leads there alone, the others are a basis of what is left.
            boolean solved = without.size() == basis.size() - 1
                    && (without.isEmpty()
                            || (simplest.polynomial().degree() == 1
                                    && simplest.polynomial().leadingMonomial().exponent(simplest.variable()) == 1));
            basis = solved ? without : prime.eliminateAllBut(kept).basis();
        }
        return kept;
    }

    /** Elements of the reduced basis of a prime are irreducible, so one in the right variables is the answer. */
    private Polynomial minimalPolynomial(int variable) {
        List<Integer> kept = new ArrayList<>(free);
        kept.add(variable);
        return prime.basis().stream()
                .filter(f -> dependentsIn(f).equals(List.of(variable)))
                .findFirst()
                .orElseGet(() -> prime.eliminateAllBut(kept).basis().get(0));
    }

    private List<Integer> dependentsIn(Polynomial f) {
        return IntStream.range(0, ring.size())
                .filter(i -> f.uses(i) && !free.contains(i))
                .boxed()
                .toList();
    }

    /** The ring of the free variables. */
    Ring base() {
        return new Ring(ring.field(), free.stream().map(ring.names()::get).toList(), ring.order());
    }

    /** The conditions in which only free variables occur, in their ring. */
    List<Condition> onBase(List<Condition> conditions) {
        return conditions.stream()
                .filter(c -> dependentsIn(c.polynomial()).isEmpty())
                .map(c -> new Condition(c.polynomial().into(base()), c.relation()))
                .toList();
    }

    /** Irreducible polynomials of the base, off which the sheets stay apart and none of {@code signed} vanishes. */
    List<Polynomial> walls(List<Polynomial> signed) {
        List<Polynomial> walls = new ArrayList<>();
        for (Dependent dependent : dependents) {
            walls.add(dependent.leading());
            if (dependent.degree() > 1) {
                // Often a high power, which would be charged for its degree.
                walls.add(Factors.squareFreePart(
                        Resultant.discriminant(dependent.polynomial(), dependent.variable(), budget)));
            }
        }
        for (Polynomial g : signed) {
            if (dependentsIn(g).isEmpty()) {
                walls.add(g);
            } else {
                Projection.factors(g, budget).forEach(factor -> walls.add(shadow(factor)));
            }
        }
        return walls.stream()
                .flatMap(wall -> Projection.factors(wall.into(base()), budget).stream())
                .distinct()
                .toList();
    }

    /** Off the other walls, the zeros on the variety of a g outside the prime lie over a hypersurface: this one. */
    private Polynomial shadow(Polynomial g) {
        List<Integer> used = dependentsIn(g);
        for (Dependent dependent : dependents) {
            if (used.equals(List.of(dependent.variable()))) {
                return Resultant.of(dependent.polynomial(), g, dependent.variable(), budget);
            }
        }
        return used.isEmpty()
                ? g
                : MultivariateGcd.of(
                        prime.plus(List.of(g)).eliminateAllBut(free).basis());
    }

    /** Whether the covering is unbranched over these values of the free variables. It needs no discriminant. */
    boolean isUnbranched(List<Rational> values) {
        for (Dependent dependent : dependents) {
            Polynomial f = at(values, dependent.polynomial());
            if (f.degree() < dependent.degree()
                    || !MultivariateGcd.of(f, f.derivative(dependent.variable()))
                            .isConstant()) {
                return false;
            }
        }
        return true;
    }

    /** Whether every point over these values, which lie off the walls, is rational. */
    boolean hasRationalFibre(List<Rational> values) {
        return dependents.stream()
                .allMatch(d -> d.degree() == 1
                        || Projection.factors(at(values, d.polynomial()), budget)
                                        .size()
                                == d.degree());
    }

    /** The ideal of the points over these values of the free variables. */
    Ideal fibre(List<Rational> values) {
        budget.spend(1000L * ring.size() * ring.size());
        List<Polynomial> generators = new ArrayList<>();
        for (int k = 0; k < free.size(); k++) {
            generators.add(ring.variable(free.get(k)).subtract(ring.constant(values.get(k))));
        }
        prime.basis().forEach(f -> generators.add(at(values, f)));
        return prime.maker().of(ring, generators);
    }

    private Polynomial at(List<Rational> values, Polynomial f) {
        budget.spend(300L * f.size() * free.size());
        return f.at(free, values);
    }
}

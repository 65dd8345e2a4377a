package staircase.real;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Resultant;

/**
 * Irreducible polynomials, closed under projection along one variable after another. Over a connected open set on
 * which the later levels have no zero, the real roots of a level are continuous and never meet: leading coefficients,
 * discriminants and resultants are enough for that (Strzeboński, "Solving systems of strict polynomial inequalities").
 */
final class Projection {
    private final Ring ring;
    private final List<Integer> order;
    private final boolean everyCell;
    private final List<List<Polynomial>> levels = new ArrayList<>();
    private final Set<Polynomial> seen = new HashSet<>();
    private final Budget budget;
    private final Progress progress;

    /**
     * An empty projection along the variables in {@code order}. Polynomials in the others make up a last level.
     *
     * @param everyCell whether to add trailing coefficients, with which the roots behave over cells of any dimension
     *     (McCallum, Parusiński and Paunescu, "Validity proof of Lazard's method for CAD construction")
     */
    Projection(Ring ring, List<Integer> order, boolean everyCell, Budget budget, Progress progress) {
        this.ring = ring;
        this.order = order;
        this.everyCell = everyCell;
        this.budget = budget;
        this.progress = progress;
        IntStream.rangeClosed(0, order.size()).forEach(level -> levels.add(new ArrayList<>()));
    }

    /** The projection of polynomials that are not zero along all variables, for open cells. */
    static Projection of(Ring ring, List<Polynomial> polynomials, Budget budget, Progress progress) {
        Projection projection = new Projection(ring, cheapestFirst(ring.size(), polynomials), false, budget, progress);
        polynomials.forEach(projection::add);
        return projection;
    }

    /** A copy with more polynomials, whose work counts against {@code allowance}. */
    Projection with(List<Polynomial> more, Budget allowance) {
        Projection copy = new Projection(ring, order, everyCell, allowance, progress);
        IntStream.range(0, levels.size()).forEach(level -> copy.level(level).addAll(level(level)));
        copy.seen.addAll(seen);
        more.forEach(copy::add);
        return copy;
    }

    /** The first {@code count} variables, those of low degree and in few terms first (Brown's heuristic). */
    static List<Integer> cheapestFirst(int count, List<Polynomial> polynomials) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt((Integer i) -> polynomials.stream()
                                .mapToInt(f -> f.degree(i))
                                .max()
                                .orElse(0))
                        .thenComparingInt(i -> polynomials.stream()
                                .flatMap(f -> f.monomials().stream())
                                .mapToInt(m -> m.exponent(i) > 0 ? m.degree() : 0)
                                .sum())
                        .thenComparingInt(i -> -i))
                .toList();
    }

    /** The irreducible factors of a polynomial that is not zero, paid for by an estimate. */
    static List<Polynomial> factors(Polynomial f, Budget budget) {
        long square = (long) f.degree() * f.degree();
        budget.spend(f.size() * (2000 + square * (40 + f.bits() / 8)) + 3 * square * f.degree());
        return f.isConstant() ? List.of() : Factors.distinct(f, budget.progress());
    }

    /** Adds the factors of a polynomial, and whatever they project to. Zero adds nothing. */
    void add(Polynomial f) {
        if (f.isConstant() || seen.contains(f.primitive())) {
            return;
        }
        progress.begin("Projecting the boundary");
        for (Polynomial factor : factors(f, budget)) {
            if (seen.add(factor)) {
                project(factor);
            }
        }
        seen.add(f.primitive());
    }

    private void project(Polynomial factor) {
        int level = 0;
        while (level < order.size() && !factor.uses(order.get(level))) {
            level++;
        }
        List<Polynomial> others = List.copyOf(levels.get(level));
        levels.get(level).add(factor);
        if (level < Math.min(order.size(), ring.size() - 1)) {
            int variable = order.get(level);
            List<Polynomial> coefficients = factor.coefficientsIn(variable);
            add(coefficients.get(coefficients.size() - 1));
            if (everyCell) {
                add(coefficients.get(0));
            }
            add(Resultant.discriminant(factor, variable, budget));
            others.forEach(other -> add(Resultant.of(factor, other, variable, budget)));
        }
    }

    Ring ring() {
        return ring;
    }

    /** The variable that a level projects away. */
    int variable(int level) {
        return order.get(level);
    }

    /** The polynomials that have the level's variable, and none of an earlier level. */
    List<Polynomial> level(int level) {
        return levels.get(level);
    }

    /** Of each polynomial, by the variable of its level. */
    List<Polynomial> derivatives() {
        List<Polynomial> derivatives = new ArrayList<>();
        for (int level = 0; level < order.size(); level++) {
            int variable = variable(level);
            level(level).forEach(f -> derivatives.add(f.derivative(variable)));
        }
        return derivatives;
    }

    List<Polynomial> all() {
        return levels.stream().flatMap(List::stream).toList();
    }
}

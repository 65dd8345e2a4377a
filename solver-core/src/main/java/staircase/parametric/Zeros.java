package staircase.parametric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.variety.Decomposition;

/** Takes the zeros of an ideal within a cell apart into disjoint cells: irreducible ones, where that costs little. */
final class Zeros {
    /** Conditions that may be empty, or may yet be simplified. */
    private record Candidate(Ideal ideal, List<Polynomial> nonZero, boolean saturated) {}

    private final Cell whole;
    private final Deque<Candidate> open = new ArrayDeque<>();
    private final List<Cell> cells = new ArrayList<>();

    private Zeros(Cell whole) {
        this.whole = whole;
    }

    /** The part of a cell where all of {@code equations} hold, as disjoint cells whose equations do not factor. */
    static List<Cell> in(Cell cell, List<Polynomial> equations) {
        Zeros zeros = new Zeros(cell);
        zeros.open.add(new Candidate(cell.ideal().plus(equations), cell.nonZero(), false));
        // A candidate gives way only to finitely many with larger ideals, and no chain of ideals rises for ever.
        while (!zeros.open.isEmpty()) {
            zeros.examine(zeros.open.removeFirst());
        }
        return zeros.cells;
    }

    /** Keeps the candidate as a cell if it is in its final form. Otherwise simpler ones, if any, take its place. */
    private void examine(Candidate candidate) {
        whole.heartbeat();
        Ideal ideal = candidate.ideal;
        if (ideal.isEverything()
                || candidate.nonZero.stream().anyMatch(ideal::contains)
                || splitByFirstReducible(candidate, ideal.basis())) {
            return;
        }
        if (isPlainlyPrime(ideal)) {
            cells.add(whole.part(ideal, candidate.nonZero, true));
            return;
        }
        Ideal saturated = candidate.saturated ? ideal : avoiding(ideal, candidate.nonZero);
        if (!saturated.equals(ideal)) {
            open.addFirst(new Candidate(saturated, candidate.nonZero, true));
        } else if (ideal.isFinite()) {
            Decomposition.of(ideal).forEach(prime -> cells.add(whole.part(prime, List.of(), true)));
        } else if (!splitByFirstReducible(
                candidate,
                Budget.unlimited(whole.progress())
                        .attempt(Allowance.CELL_COMPONENTS.work(), budget -> projections(within(ideal, budget)))
                        .orElse(List.of()))) {
            cells.add(whole.part(ideal, candidate.nonZero, false));
        }
    }

    /** Splits by the factors of the first member of the ideal that has factors outside it, if there is one. */
    private boolean splitByFirstReducible(Candidate candidate, List<Polynomial> members) {
        for (Polynomial f : members) {
            List<Polynomial> factors = Factors.distinct(
                    candidate.nonZero.stream().reduce(whole.withoutUnits(f), ExactDivision::withoutPowers),
                    whole.progress());
            if (factors.stream().noneMatch(candidate.ideal::contains)) {
                // Giving the first, simplest factor its whole zero set keeps the later conditions short.
                for (int k = factors.size() - 1; k >= 0; k--) {
                    List<Polynomial> excluded = Stream.concat(
                                    candidate.nonZero.stream(), factors.subList(0, k).stream())
                            .toList();
                    open.addFirst(new Candidate(candidate.ideal.plus(List.of(factors.get(k))), excluded, false));
                }
                return true;
            }
        }
        return false;
    }

    /**
     * Equations of the projections to the spaces of one more variable than a largest independent set. Their factors
     * show components and multiplicities that the basis hides.
     */
    private static List<Polynomial> projections(Ideal ideal) {
        List<Integer> free = ideal.freeVariables();
        List<Polynomial> found = new ArrayList<>();
        for (int kept = ideal.ring().size() - 1; kept >= 0; kept--) {
            if (!free.contains(kept)
                    && !ideal.leading().contains(ideal.ring().variable(kept).leadingMonomial())) {
                found.addAll(ideal.eliminateAllBut(Cell.with(free, kept)).basis());
            }
        }
        return found;
    }

    /** The ideal of the components on which none of {@code factors} vanishes. */
    static Ideal avoiding(Ideal ideal, List<Polynomial> factors) {
        Ideal saturated = ideal;
        if (factors.stream().noneMatch(ideal::contains)) {
            for (int k = 0; k < factors.size() && !isPlainlyPrime(saturated); k++) {
                saturated = saturated.saturate(factors.get(k));
            }
        }
        return factors.stream().anyMatch(saturated::contains)
                ? ideal.saturate(ideal.ring().zero())
                : saturated;
    }

    /** Whether linear equations and at most one more, irreducible or constant, generate the ideal. */
    static boolean isPlainlyPrime(Ideal ideal) {
        List<Polynomial> curved =
                ideal.basis().stream().filter(g -> g.degree() > 1).toList();
        return curved.isEmpty() || (curved.size() == 1 && Factors.isIrreducible(curved.get(0)));
    }

    /** The same ideal, whose further work spends {@code budget}. */
    static Ideal within(Ideal ideal, Budget budget) {
        return Ideals.proved(ideal.maker().progress(), budget).adopt(ideal);
    }
}

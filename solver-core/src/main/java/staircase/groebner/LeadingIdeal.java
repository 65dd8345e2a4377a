package staircase.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** A monomial ideal, given by the corners of its staircase. The monomials outside it are the standard ones. */
public final class LeadingIdeal {
    /** The most standard monomials that are ever listed. */
    public static final int DEGREE_LIMIT = 20_000;

    private final int variables;
    private final List<Monomial> corners;

    /** The ideal of any monomials; its corners rise in {@code order}. */
    public LeadingIdeal(int variables, Collection<Monomial> generators, MonomialOrder order) {
        this.variables = variables;
        corners = minimal(generators.stream().sorted(order).toList());
    }

    public static LeadingIdeal of(Ring ring, List<Polynomial> basis) {
        return new LeadingIdeal(
                ring.size(), basis.stream().map(Polynomial::leadingMonomial).toList(), ring.order());
    }

    private static List<Monomial> minimal(List<Monomial> rising) {
        List<Monomial> kept = new ArrayList<>();
        for (Monomial monomial : rising) {
            if (!anyDivides(kept, monomial)) {
                kept.add(monomial);
            }
        }
        return List.copyOf(kept);
    }

    private static boolean anyDivides(List<Monomial> divisors, Monomial monomial) {
        for (Monomial divisor : divisors) {
            if (divisor.divides(monomial)) {
                return true;
            }
        }
        return false;
    }

    public List<Monomial> corners() {
        return corners;
    }

    public boolean contains(Monomial monomial) {
        return anyDivides(corners, monomial);
    }

    /** Whether this is the whole ring, so that there is no solution. */
    public boolean isUnit() {
        return contains(Monomial.one(variables));
    }

    /** Whether there are standard monomials, and finitely many. */
    public boolean isFinite() {
        long powers = corners.stream()
                .filter(corner -> !corner.isOne() && corner.degree() == corner.exponent(corner.lastVariable()))
                .count();
        return !isUnit() && powers == variables;
    }

    /** A largest set of variables, rising, in which no corner is written. Its size is the dimension. */
    public List<Integer> freeVariables() {
        return freeVariables(Progress.NONE);
    }

    /** The same for a search that may take long, as it can with many variables. */
    public List<Integer> freeVariables(Progress progress) {
        return IndependentSet.largest(variables, corners, progress);
    }

    /** The number of standard monomials of a finite staircase, counted without listing them. */
    public BigInteger degree() {
        return count(corners, variables - 1, new HashMap<>());
    }

    /** Cuts the staircase into slabs across one variable; within a slab the cross-section does not change. */
    private static BigInteger count(List<Monomial> corners, int variable, Map<List<Monomial>, BigInteger> known) {
        if (variable < 0) {
            return BigInteger.ONE;
        }
        BigInteger total = known.get(corners);
        if (total != null) {
            return total;
        }
        total = BigInteger.ZERO;
        int[] heights = IntStream.concat(IntStream.of(0), corners.stream().mapToInt(m -> m.exponent(variable)))
                .distinct()
                .sorted()
                .toArray();
        for (int k = 0; k + 1 < heights.length; k++) {
            int height = heights[k];
            List<Monomial> section = minimal(corners.stream()
                    .filter(corner -> corner.exponent(variable) <= height)
                    .map(corner -> corner.resized(variable))
                    .sorted(MonomialOrder.GREVLEX)
                    .toList());
            total = total.add(
                    count(section, variable - 1, known).multiply(BigInteger.valueOf(heights[k + 1] - height)));
        }
        known.put(corners, total);
        return total;
    }

    public boolean isWithinLimit() {
        return degree().compareTo(BigInteger.valueOf(DEGREE_LIMIT)) <= 0;
    }

    /** Refuses a finite staircase that is past the limit. */
    public void checkLimit() {
        if (!isWithinLimit()) {
            throw Refusal.limit("The system has " + degree() + " solutions, counted with multiplicity, which is past "
                            + "the degree limit of 20,000. Add equations, or use ")
                    .followedBy(TaskName.GROEBNER, ", which has no such limit.");
        }
    }

    /** The standard monomials of a finite staircase, rising in {@code order}. Refused past the limit. */
    public List<Monomial> standardMonomials(MonomialOrder order) {
        checkLimit();
        List<Monomial> found = new ArrayList<>(List.of(Monomial.one(variables)));
        for (int k = 0; k < found.size(); k++) {
            for (int i = Math.max(0, found.get(k).lastVariable()); i < variables; i++) {
                Monomial next = found.get(k).timesVariable(i);
                if (!contains(next)) {
                    found.add(next);
                }
            }
        }
        found.sort(order);
        return List.copyOf(found);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LeadingIdeal that && corners.equals(that.corners);
    }

    @Override
    public int hashCode() {
        return corners.hashCode();
    }

    @Override
    public String toString() {
        return corners.toString();
    }
}

package staircase.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;

/** What F4 did modulo one prime, reduced to arithmetic on fixed index arrays, so that other primes can repeat it. */
public final class Trace {
    private final List<Polynomial> generators;
    private final List<TraceStep> steps;
    private final int resultCount;

    Trace(List<Polynomial> generators, List<TraceStep> steps, int resultCount) {
        this.generators = generators;
        this.steps = steps;
        this.resultCount = resultCount;
    }

    /** The coefficients of the recorded results modulo another prime, or null if it behaves differently. */
    public @Nullable List<int[]> replay(PrimeField field) {
        List<int[]> store = residues(generators, field);
        for (TraceStep step : steps) {
            if (!step.replay(store, field)) {
                return null;
            }
        }
        return store.subList(store.size() - resultCount, store.size());
    }

    /** About how many word operations a replay takes. */
    public long cost() {
        return steps.stream().mapToLong(TraceStep::cost).sum();
    }

    /**
     * Lifts the results of the {@code first} steps and checks each exactly, which makes them members of the generators'
     * ideal over Q. Then it takes those members through the {@code later} steps modulo a prime.
     */
    static void proveMembers(List<Polynomial> generators, List<TraceStep> first, List<TraceStep> later, Lifter lifter) {
        int[] lengths = first.stream().flatMapToInt(TraceStep::resultLengths).toArray();
        List<BigInteger[]> store =
                new ArrayList<>(generators.stream().map(Trace::integers).toList());
        Lifter share = lifter.leavingRoomForACheck();
        BasisImage.lifted(lengths, share, new Trace(generators, first, lengths.length).source(share))
                .forEach(vector -> store.add(vector.numerators()));
        ExactReduction exact = new ExactReduction(store, lifter);
        int next = generators.size();
        for (TraceStep step : first) {
            Unlucky.unless(step.holds(exact, next), "a lifted polynomial is not in the ideal");
            next += step.resultCount();
        }
        List<int[]> residues = new ArrayList<>(exact.residues());
        for (TraceStep step : later) {
            lifter.budget().spend(step.cost());
            Unlucky.unless(step.replay(residues, exact.field()), "the staircase differs modulo a fresh prime");
        }
    }

    /** Replays that count against a lifter's budget. */
    BasisImage.Source source(Lifter lifter) {
        long cost = cost();
        return field -> {
            // Without a limit, this may be another thread than the one that the budget belongs to.
            if (lifter.budget().isLimited()) {
                lifter.budget().spend(cost);
            }
            return replay(field);
        };
    }

    static BigInteger[] integers(Polynomial primitive) {
        BigInteger[] values = new BigInteger[primitive.size()];
        Arrays.setAll(values, k -> primitive.coefficient(k).numerator());
        return values;
    }

    static List<int[]> residues(List<Polynomial> polynomials, PrimeField field) {
        List<int[]> store = new ArrayList<>();
        for (Polynomial f : polynomials) {
            int[] values = new int[f.size()];
            Arrays.setAll(values, k -> field.residue(f.coefficient(k)));
            store.add(values);
        }
        return store;
    }
}

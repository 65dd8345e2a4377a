package staircase.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.modular.Unlucky;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * A Gröbner basis modulo a prime, by F4 with the normal strategy (Faugère, A new efficient algorithm for computing
 * Gröbner bases, 1999). Every pair is reduced, so the basis is exact for that prime. The order should respect degree,
 * or the generators be homogeneous.
 */
public final class ModularBasis {
    /** An allowance that never runs out, and so only counts. */
    private static final long COUNTED = Long.MAX_VALUE / 2;

    private final Ring ring;
    private final PrimeField field;
    private final Budget budget;
    private final LongConsumer memory;
    private final List<Polynomial> generators;
    private final PairSet pairs;
    private MonomialTable table;

    // The store: first the generators, then each matrix's results.
    private final List<int[]> supports = new ArrayList<>();
    private final List<int[]> values;

    private final boolean traced;
    private final List<TraceStep> steps = new ArrayList<>();
    private @Nullable LeadingIdeal leading;

    /** The number of steps up to the last with a result of lower degree than its matrix. */
    private int lastFall;

    /** The entries that the store and the trace hold. */
    private long held;

    private long work;

    private ModularBasis(
            Ring ring, List<Polynomial> system, PrimeField field, boolean traced, Budget budget, LongConsumer memory) {
        this.memory = memory;
        this.ring = ring;
        this.field = field;
        this.traced = traced;
        this.budget = budget.part(COUNTED);
        pairs = new PairSet(budget.progress());
        generators = system.stream()
                .filter(f -> !f.isZero())
                .map(Polynomial::primitive)
                .toList();
        int degree = generators.stream().mapToInt(Polynomial::degree).max().orElse(0);
        table = new MonomialTable(new Packing(ring.size(), degree), 0);
        values = Trace.residues(generators, field);
        generators.forEach(f ->
                supports.add(f.monomials().stream().mapToInt(table::numberOf).toArray()));
    }

    /** The basis of the generators' primitive multiples modulo a prime, for the order of {@code ring}. */
    public static ModularBasis of(Ring ring, List<Polynomial> generators, PrimeField field, Lifter context) {
        return new ModularBasis(ring, generators, field, false, context.budget(), context::reserve)
                .complete(context.progress(), null);
    }

    /** The same without a limit, and without a phase of its own. */
    public static ModularBasis of(Ring ring, List<Polynomial> generators, PrimeField field, Progress progress) {
        return new ModularBasis(ring, generators, field, false, Budget.unlimited(progress), bytes -> {})
                .complete(Progress.NONE, null);
    }

    /** The same, recording what is needed to {@linkplain RewritingRules#trace repeat} it for other primes. */
    public static ModularBasis learn(Ring ring, List<Polynomial> generators, PrimeField field, Lifter context) {
        return new ModularBasis(ring, generators, field, true, context.budget(), context::reserve)
                .complete(context.progress(), null);
    }

    /**
     * The same, with a {@link Witness} modulo a {@code second} prime.
     *
     * @throws Unlucky if the two disagree
     */
    public static ModularBasis learn(
            Ring ring, List<Polynomial> generators, PrimeField field, PrimeField second, Lifter context) {
        ModularBasis basis = new ModularBasis(ring, generators, field, true, context.budget(), context::reserve);
        return basis.complete(context.progress(), new Witness(basis.generators, second));
    }

    private ModularBasis complete(Progress progress, @Nullable Witness witness) {
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, generators.size()).boxed().toList());
        int[] degrees = generators.stream().mapToInt(Polynomial::degree).toArray();
        for (int round = 0; !(waiting.isEmpty() && pairs.pending().isEmpty()); round++) {
            progress.report("Finding the Gröbner basis", round, 0);
            int degree = waiting.stream().mapToInt(k -> degrees[k]).reduce(pairs.lowestDegree(), Math::min);
            MatrixBuilder builder = builder(degree);
            waiting.stream().filter(k -> degrees[k] == degree).forEach(builder::addRow);
            waiting.removeIf(k -> degrees[k] == degree);
            builder.addPairs(pairs.take(degree));
            Matrix matrix = builder.build(ring.order(), List.of(), budget);
            Echelon echelon = new Echelon(matrix, values, field, budget);
            TraceStep followed = witness == null ? null : witness.follow(matrix, echelon, budget);
            if (traced && echelon.outputs().length > 0) {
                steps.add(followed != null ? followed : TraceStep.of(matrix, echelon, values, field, progress));
                held += steps.get(steps.size() - 1).entries();
            }
            work = COUNTED - budget.left();
            // Largest first, so that no new leading monomial is a multiple of one added before it.
            for (int lead : echelon.outputs()) {
                int[] support = builder.monomialsAt(echelon.columns(lead));
                lastFall = table.get(support[0]).degree() < degree ? steps.size() : lastFall;
                held += 2L * support.length;
                budget.spend(60L * pairs.active().size() + 4L * pairs.pending().size());
                pairs.add(supports.size(), table.get(support[0]));
                supports.add(support);
                values.add(echelon.values(lead));
                if (table.get(support[0]).isOne()) {
                    return this;
                }
            }
        }
        return this;
    }

    /** Starts a matrix whose monomials reach {@code degree}. */
    private MatrixBuilder builder(int degree) {
        if (!table.packing.holds(degree)) {
            table = table.repacked(new Packing(ring.size(), degree));
        }
        return new MatrixBuilder(table, supports, pairs, bytes -> memory.accept(bytes + Integer.BYTES * held));
    }

    /** About how many word operations it took to find. */
    public long work() {
        return work;
    }

    /** Hears of further work on this basis, which stays on the thread that found it. */
    public Progress progress() {
        return budget.progress();
    }

    public Ring ring() {
        return ring;
    }

    public PrimeField field() {
        return field;
    }

    public LeadingIdeal leading() {
        if (leading == null) {
            leading = new LeadingIdeal(
                    ring.size(),
                    pairs.active().stream().map(PairSet.Element::leading).toList(),
                    ring.order());
        }
        return leading;
    }

    /** The reduced basis, rising. */
    public RewritingRules reduced() {
        return rules(leading().corners());
    }

    /** Of a homogeneous basis, the reduced elements that remain corners when the last variable is set to 1. */
    public RewritingRules dehomogenised(MonomialOrder affine) {
        int variables = ring.size() - 1;
        List<Monomial> corners = leading().corners();
        Set<Monomial> needed = new HashSet<>(new LeadingIdeal(
                        variables,
                        corners.stream().map(m -> m.resized(variables)).toList(),
                        affine)
                .corners());
        return rules(corners.stream()
                .filter(m -> needed.contains(m.resized(variables)))
                .toList());
    }

    /** For each of some distinct monomials of the leading ideal, that monomial less its normal form. */
    public RewritingRules rules(List<Monomial> monomials) {
        MatrixBuilder builder =
                builder(monomials.stream().mapToInt(Monomial::degree).max().orElse(0));
        Matrix matrix = builder.build(ring.order(), monomials, budget);
        Echelon echelon = new Echelon(matrix, values, field, budget);
        List<List<Monomial>> terms = new ArrayList<>();
        List<int[]> residues = new ArrayList<>();
        for (int lead : echelon.outputs()) {
            terms.add(Arrays.stream(builder.monomialsAt(echelon.columns(lead)))
                    .mapToObj(table::get)
                    .toList());
            residues.add(echelon.values(lead));
        }
        return new RewritingRules(new BasisImage(terms, residues), traced ? trace(matrix, echelon) : null);
    }

    /**
     * Proves that the dimension and degree of this learnt basis are upper bounds over Q.
     *
     * <p>The results of the steps are verified as members of the ideal, as far as the last one whose degree fell below its
     * matrix's. The later steps then show that, modulo a prime, the top forms of those members generate an ideal with all
     * the corners. Being homogeneous, that ideal can only be larger over Q.
     *
     * @throws Unlucky if the prime misled
     */
    public void proveBound(Lifter lifter) {
        Trace.proveMembers(generators, steps.subList(0, lastFall), steps.subList(lastFall, steps.size()), lifter);
    }

    private Trace trace(Matrix last, Echelon echelon) {
        List<TraceStep> all = new ArrayList<>(steps);
        all.add(TraceStep.of(last, echelon, values, field, budget.progress()));
        return new Trace(generators, all, last.wanted.length);
    }
}

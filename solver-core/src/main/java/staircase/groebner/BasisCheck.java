package staircase.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Checks a candidate for a Gröbner basis with F4's matrices. Its leading monomials must rise, none dividing another, in an
 * order that respects degree.
 */
final class BasisCheck {
    private final Ring ring;
    private final int basisSize;
    private final List<Polynomial> all;
    private final PairSet pairs;
    private final MonomialTable table;
    private final List<int[]> supports = new ArrayList<>();

    /** Prepares to check that {@code basis} reduces the {@code members}, which are not zero, to zero. */
    BasisCheck(Ring ring, List<Polynomial> basis, List<Polynomial> members, Progress progress) {
        pairs = new PairSet(progress);
        this.ring = ring;
        basisSize = basis.size();
        all = Stream.concat(basis.stream(), members.stream())
                .map(Polynomial::primitive)
                .toList();
        int degree = all.stream().mapToInt(Polynomial::degree).max().orElse(0);
        table = new MonomialTable(new Packing(ring.size(), 2 * degree), 0);
        all.forEach(f ->
                supports.add(f.monomials().stream().mapToInt(table::numberOf).toArray()));
        for (int k = 0; k < basisSize; k++) {
            pairs.add(k, basis.get(k).leadingMonomial());
        }
    }

    /** Whether the members reduce to zero, when the basis is monic over GF(p). */
    boolean reducesMembers(PrimeField field, Budget budget) {
        Matrix matrix = members(budget, bytes -> {});
        return new Echelon(matrix, Trace.residues(all, field), field, budget).outputs().length == 0;
    }

    /** Whether the members reduce to zero over Q. */
    boolean reducesMembers(Lifter lifter) {
        return exact(lifter).reducesToZero(members(lifter.budget(), lifter::reserve));
    }

    /** Whether the members and, as Buchberger's criterion asks, the S-polynomials reduce to zero over Q. */
    boolean isBasisOfMembers(Lifter lifter) {
        ExactReduction exact = exact(lifter);
        boolean vanish = exact.reducesToZero(members(lifter.budget(), lifter::reserve));
        while (vanish && !pairs.pending().isEmpty()) {
            MatrixBuilder builder = new MatrixBuilder(table, supports, pairs, lifter::reserve);
            builder.addPairs(pairs.take(pairs.lowestDegree()));
            vanish = exact.reducesToZero(builder.build(ring.order(), List.of(), lifter.budget()));
        }
        return vanish;
    }

    private ExactReduction exact(Lifter lifter) {
        List<BigInteger[]> store = all.stream().map(Trace::integers).toList();
        return new ExactReduction(store, lifter);
    }

    private Matrix members(Budget budget, LongConsumer memory) {
        MatrixBuilder builder = new MatrixBuilder(table, supports, pairs, memory);
        IntStream.range(basisSize, all.size()).forEach(builder::addRow);
        return builder.build(ring.order(), List.of(), budget);
    }
}

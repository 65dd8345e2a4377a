package staircase.points;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.groebner.BasisImage;
import staircase.groebner.Division;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * A finite radical ideal, split until each component's fibres have one size at every level. Over Q it is split modulo
 * primes, and the pieces are lifted.
 *
 * <p>The reference prime divides no denominator of the lex basis and keeps the ideal radical. Then every projection
 * keeps its number of points, so the split modulo that prime is the image of the split over Q. A lifted piece that has
 * this image and contains the ideal is therefore the true piece.
 */
public final class FibreDecomposition {
    /**
     * The ideal, or one of its pieces.
     *
     * @param basis its reduced lex basis, rising
     * @param parent the index of the piece that it was split from; -1 for the ideal
     */
    public record SplitIdeal(List<Polynomial> basis, int parent) {
        /** The smallest variable whose fibres differ in size, or -1 for a component. */
        public int unevenVariable() {
            return FibreSizes.firstUneven(
                    basis.stream().map(Polynomial::leadingMonomial).toList());
        }

        /** The sizes of the fibres of a variable over the smaller ones, descending. */
        public List<Integer> sizes(int variable) {
            return FibreSizes.of(basis.stream().map(Polynomial::leadingMonomial).toList(), variable);
        }
    }

    private final List<Polynomial> ideal;
    private final Ring ring;
    private final List<SplitIdeal> pieces = new ArrayList<>();

    /**
     * Splits the ideal of a reduced lex basis.
     *
     * @param withWorking whether to keep the pieces that are split further, besides the components
     * @throws Unlucky if the reference prime does not fit
     */
    public FibreDecomposition(List<Polynomial> lexBasis, boolean withWorking, Lifter lifter) {
        ideal = lexBasis;
        ring = lexBasis.get(0).ring();
        if (new SplitIdeal(lexBasis, -1).unevenVariable() < 0) {
            pieces.add(new SplitIdeal(lexBasis, -1));
            return;
        }
        lifter.progress().begin("Splitting by fibre sizes");
        boolean exact = ring.field().isFinite();
        PrimeField field = exact ? ring.field().prime() : lifter.primes().next();
        BasisImage image = BasisImage.of(ideal, field);
        if (image == null || !(exact || new LexAlgebra(image, field).isRadical())) {
            throw new Unlucky("solutions coincide modulo the prime");
        }
        FibreSplitting reference = new FibreSplitting(image, field);
        Unlucky.unless(reference.isConsistent(), "the pieces do not add up");
        List<Integer> kept = IntStream.range(1, reference.bases().size())
                .filter(k -> withWorking || !reference.parents().contains(k))
                .boxed()
                .toList();
        BasisImage joined = joined(reference, kept);
        List<Polynomial> all = exact ? joined.in(ring) : lift(joined, reference, kept, field, lifter);
        pieces.add(new SplitIdeal(lexBasis, -1));
        int from = 0;
        for (int k : kept) {
            int to = from + reference.bases().get(k).supports().size();
            pieces.add(new SplitIdeal(
                    all.subList(from, to), withWorking ? reference.parents().get(k) : 0));
            from = to;
        }
    }

    private List<Polynomial> lift(
            BasisImage joined, FibreSplitting reference, List<Integer> kept, PrimeField field, Lifter lifter) {
        List<Polynomial> lifted = joined.lift(ring, lifter, other -> {
            BasisImage image = BasisImage.of(ideal, other);
            FibreSplitting splitting = image == null ? null : new FibreSplitting(image, other);
            return splitting == null
                            || !splitting.isConsistent()
                            || !splitting.parents().equals(reference.parents())
                    ? null
                    : joined.align(joined(splitting, kept));
        });
        Ring modular = ring.withField(new Field(field.p()));
        Unlucky.unless(
                BasisImage.of(lifted, field) != null
                        && lifted.stream().map(g -> g.in(modular)).toList().equals(joined.in(modular)),
                "the lifted pieces do not have the reference's image");
        return lifted;
    }

    private static BasisImage joined(FibreSplitting splitting, List<Integer> kept) {
        BasisImage joined = new BasisImage(new ArrayList<>(), new ArrayList<>());
        for (int k : kept) {
            joined.supports().addAll(splitting.bases().get(k).supports());
            joined.values().addAll(splitting.bases().get(k).values());
        }
        return joined;
    }

    /** The ideal, then its pieces, each before its own. */
    public List<SplitIdeal> pieces() {
        return pieces;
    }

    /** The pieces that do not split. Each basis is triangular. */
    public List<SplitIdeal> components() {
        return pieces.stream().filter(piece -> piece.unevenVariable() < 0).toList();
    }

    /** Whether each piece contains the ideal, in exact arithmetic. That completes the proof. */
    public boolean piecesContainTheIdeal(Budget budget) {
        return pieces.stream()
                .skip(1)
                .allMatch(piece -> ideal.stream().allMatch(new Division(piece.basis(), budget)::reducesToZero));
    }
}

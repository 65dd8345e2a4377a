package staircase.ideal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.groebner.Division;
import staircase.groebner.HilbertSeries;
import staircase.groebner.LeadingIdeal;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** An immutable ideal over Q or GF(p), held as its reduced Gröbner basis for its ring's order. {@link Ideals} makes them. */
public final class Ideal {
    private final Ideals maker;
    private final Ring ring;
    private final List<Polynomial> basis;
    private final boolean proved;
    private final Division division;
    private final LeadingIdeal leading;
    private @Nullable Integer dimension;
    private @Nullable BigInteger degree;

    Ideal(Ideals maker, Ring ring, List<Polynomial> reduced, boolean proved) {
        this.maker = maker;
        this.ring = ring;
        this.proved = proved;
        basis = reduced.stream().map(Polynomial::primitive).toList();
        division = new Division(basis, maker.budget());
        leading = LeadingIdeal.of(ring, basis);
    }

    /** See {@link LeadingIdeal#freeVariables()}. */
    public List<Integer> freeVariables() {
        return leading.freeVariables(maker.progress());
    }

    public Ideals maker() {
        return maker;
    }

    public Ring ring() {
        return ring;
    }

    /** The reduced basis, rising, with primitive elements. */
    public List<Polynomial> basis() {
        return basis;
    }

    public LeadingIdeal leading() {
        return leading;
    }

    /** Whether the basis is certainly that of the ideal meant. If not, it was lifted from primes that agree. */
    public boolean isProved() {
        return proved;
    }

    /** Whether 1 is a member, so that there are no zeros. */
    public boolean isEverything() {
        return leading.isUnit();
    }

    /** Whether there are zeros, and finitely many. */
    public boolean isFinite() {
        return leading.isFinite();
    }

    public boolean isLinear() {
        return basis.stream().allMatch(g -> g.degree() == 1);
    }

    /** The dimension of the zeros; -1 if there are none. */
    public int dimension() {
        if (dimension == null) {
            dimension = isEverything() ? -1 : freeVariables().size();
        }
        return dimension;
    }

    /** The degree of the largest components, counted with multiplicity. */
    public BigInteger degree() {
        if (degree == null) {
            degree = HilbertSeries.of(
                            ring.size(), in(MonomialOrder.GREVLEX).leading.corners(), maker.budget())
                    .degree();
        }
        return degree;
    }

    public Polynomial normalForm(Polynomial f) {
        return f.monomials().stream().noneMatch(leading::contains) ? f : division.remainder(f);
    }

    public boolean contains(Polynomial f) {
        return f.isZero() || (leading.contains(f.leadingMonomial()) && division.reducesToZero(f));
    }

    /** Whether an ideal of the same ring lies in this one. */
    public boolean contains(Ideal other) {
        return other.basis.stream().allMatch(this::contains);
    }

    /** The same ideal with its basis for another order. */
    public Ideal in(MonomialOrder order) {
        Ring target = ring.withOrder(order);
        return target.equals(ring) ? this : maker.of(target, into(target, basis), proved);
    }

    public Ideal plus(List<Polynomial> more) {
        return maker.of(ring, Stream.concat(basis.stream(), more.stream()).toList(), proved);
    }

    /** The saturation by {@code f}, which removes the components on which it vanishes; by Rabinowitsch's trick. */
    public Ideal saturate(Polynomial f) {
        Polynomial reduced = normalForm(f);
        if (reduced.isZero()) {
            return new Ideal(maker, ring, List.of(ring.one()), proved);
        }
        if (leading.corners().stream().allMatch(reduced.leadingMonomial()::isCoprimeTo)) {
            // Its product with any other normal form has a standard leading monomial, so is no member.
            return this;
        }
        Ring larger = withHelper();
        List<Polynomial> generators = new ArrayList<>(into(larger, basis));
        Polynomial smaller = reduced.size() < f.size() ? reduced : f;
        generators.add(smaller.into(larger).multiply(larger.variable(0)).subtract(larger.one()));
        return maker.of(larger, generators, proved).contracted(1, ring);
    }

    /** The intersection with an ideal of the same ring: the part of w I + (1 - w) J that is free of w. */
    public Ideal intersect(Ideal other) {
        Ring larger = withHelper();
        Polynomial w = larger.variable(0);
        List<Polynomial> generators = new ArrayList<>();
        into(larger, basis).forEach(f -> generators.add(f.multiply(w)));
        into(larger, other.basis).forEach(f -> generators.add(f.subtract(f.multiply(w))));
        return maker.of(larger, generators, proved && other.proved).contracted(1, ring);
    }

    /** The members in which only the {@code kept} variables occur, as an ideal of the same ring. */
    public Ideal eliminateAllBut(Collection<Integer> kept) {
        List<String> names = IntStream.range(0, ring.size())
                .boxed()
                .sorted(Comparator.comparing(kept::contains))
                .map(ring.names()::get)
                .toList();
        int split = ring.size() - kept.size();
        Ring block = new Ring(ring.field(), names, new MonomialOrder.Block(split));
        return maker.of(block, into(block, basis), proved).contracted(split, ring);
    }

    private Ring withHelper() {
        List<String> names = Stream.concat(Stream.of(ring.freshName("w")), ring.names().stream())
                .toList();
        return new Ring(ring.field(), names, new MonomialOrder.Block(1));
    }

    /** The part of an ideal in block order that is free of the first block, where its basis is one for grevlex. */
    private Ideal contracted(int split, Ring target) {
        Ring grevlex = target.withOrder(MonomialOrder.GREVLEX);
        List<Polynomial> free = basis.stream()
                .filter(g -> g.leadingMonomial().resized(split).isOne())
                .toList();
        return new Ideal(maker, grevlex, into(grevlex, free), proved).in(target.order());
    }

    private static List<Polynomial> into(Ring target, List<Polynomial> polynomials) {
        return polynomials.stream().map(f -> f.into(target)).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ideal that && ring.equals(that.ring) && basis.equals(that.basis);
    }

    @Override
    public int hashCode() {
        return basis.hashCode();
    }
}

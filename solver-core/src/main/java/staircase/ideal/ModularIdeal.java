package staircase.ideal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.groebner.BasisImage;
import staircase.groebner.Buchberger;
import staircase.groebner.HilbertSeries;
import staircase.groebner.LeadingIdeal;
import staircase.groebner.ModularBasis;
import staircase.groebner.RewritingRules;
import staircase.groebner.VerifiedBasis;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.modular.Unlucky;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * The ideal of a system, with its grevlex basis modulo a reference prime. Over GF(p) that basis is the truth. Over Q a
 * second prime has confirmed its staircase, and whatever is lifted from it is probable until it is verified.
 */
public final class ModularIdeal {
    private final Ring ring;
    private final List<Polynomial> equations;
    private final List<Polynomial> generators;
    private final Lifter lifter;
    private final ModularBasis reference;
    private @Nullable RewritingRules reduced;
    private @Nullable VerifiedBasis verified;

    private ModularIdeal(Ring anyOrder, List<Polynomial> system, Lifter lifter) {
        ring = anyOrder.withOrder(MonomialOrder.GREVLEX);
        equations = system;
        generators = system.stream()
                .filter(f -> !f.isZero())
                .map(f -> f.in(ring).primitive())
                .toList();
        this.lifter = lifter;
        if (isExact()) {
            reference = ModularBasis.of(ring, generators, ring.field().prime(), lifter);
        } else {
            // A replay skips the rows that reduced to zero, so it cannot show that the first prime misled.
            PrimeField first = lifter.primes().next();
            PrimeField second = lifter.primes().next();
            reference = lifter.once(() -> ModularBasis.learn(ring, generators, first, second, lifter));
        }
    }

    /** Applies {@code work} to the ideal, and starts again with fresh primes whenever they prove {@link Unlucky}. */
    public static <T> T study(Ring ring, List<Polynomial> generators, Lifter lifter, Function<ModularIdeal, T> work) {
        return Lifter.untilLucky(() -> Optional.of(work.apply(new ModularIdeal(ring, generators, lifter))));
    }

    /** The ring, in grevlex. */
    public Ring ring() {
        return ring;
    }

    /** The generators as they were given. */
    public List<Polynomial> equations() {
        return equations;
    }

    /** The generators that are not zero, made primitive. */
    public List<Polynomial> generators() {
        return generators;
    }

    public Lifter lifter() {
        return lifter;
    }

    /** Whether the field is finite, so that nothing is lifted and every result is exact. */
    public boolean isExact() {
        return ring.field().isFinite();
    }

    public ModularBasis reference() {
        return reference;
    }

    /** The grevlex staircase. */
    public LeadingIdeal leading() {
        return reference.leading();
    }

    /** Announces work with dense square matrices of the size of the degree, about six of which are alive at once. */
    public void reserveDenseMatrices() {
        long degree = leading().standardMonomials(ring.order()).size();
        lifter.reserve(6 * Integer.BYTES * degree * degree);
    }

    /** The reduced, monic basis for an order, rising. */
    public List<Polynomial> basis(MonomialOrder order) {
        Ring target = ring.withOrder(order);
        List<Polynomial> lifted =
                isExact() ? reduced().image().in(ring) : reduced().lift(ring, lifter);
        if (hasSameCorners(order)) {
            // With the same leading monomials it is the reduced basis for that order too.
            return lifted.stream()
                    .map(g -> g.in(target))
                    .sorted(Comparator.comparing(Polynomial::leadingMonomial, order))
                    .toList();
        }
        lifter.progress().begin("Changing the order");
        return throughHomogenisation(lifted, target);
    }

    /** Whether every element of the grevlex basis keeps its leading monomial in {@code order}. */
    public boolean hasSameCorners(MonomialOrder order) {
        return reduced().image().supports().stream()
                .allMatch(terms -> Collections.max(terms, order).equals(terms.get(0)));
    }

    private RewritingRules reduced() {
        if (reduced == null) {
            reduced = reference.reduced();
        }
        return reduced;
    }

    /** The polynomials over this ideal's field of which {@code first} is the image modulo the reference prime. */
    public List<Polynomial> lift(BasisImage first, Ring target, BasisImage.Source others) {
        return isExact() ? first.in(target) : first.lift(target, lifter, others);
    }

    /** Homogenising a grevlex basis adds nothing at infinity, and lets F4 go degree by degree in any order. */
    private List<Polynomial> throughHomogenisation(List<Polynomial> grevlex, Ring target) {
        Ring projective = ring.extended("h").withOrder(new MonomialOrder.Homogenised(target.order()));
        List<Polynomial> forms =
                grevlex.stream().map(g -> g.homogenised(projective)).toList();
        ModularBasis basis = isExact()
                ? ModularBasis.of(projective, forms, reference.field(), lifter)
                : ModularBasis.learn(projective, forms, lifter.primes().next(), lifter);
        Budget budget = lifter.budget();
        Unlucky.unless(
                HilbertSeries.of(projective.size(), basis.leading().corners(), budget)
                        .numerator()
                        .equals(HilbertSeries.of(ring.size(), leading().corners(), budget)
                                .numerator()),
                "the Hilbert series depends on the order");
        RewritingRules reduced = basis.dehomogenised(target.order());
        List<Polynomial> lifted = isExact() ? reduced.image().in(projective) : reduced.lift(projective, lifter);
        return Buchberger.reduce(lifted.stream().map(g -> g.in(target)).toList(), budget);
    }

    /**
     * What stands in for a proof that is not made: modulo a fresh prime, the basis reduces every generator to zero.
     *
     * @throws Unlucky if it does not
     */
    public void checkModuloAPrime() {
        Unlucky.unless(
                reduced().generates(ring, generators, lifter.primes().next(), lifter.progress()),
                "the basis misses an equation modulo a fresh prime");
    }

    /**
     * A proved basis over Q, which also proves {@link #leading}.
     *
     * @throws Unlucky if the reference prime's staircase is wrong
     */
    public VerifiedBasis verified(Budget budget) {
        if (verified == null) {
            verified = new VerifiedBasis(reference, generators, lifter.within(budget));
            Unlucky.unless(verified.leading().equals(leading()), "the staircase over Q is not that modulo the prime");
        }
        return verified;
    }

    /**
     * Proves that dimension and degree over Q are at most those modulo the reference prime.
     *
     * @throws Unlucky if the reference prime misled
     */
    public void proveBound(Budget budget) {
        if (verified == null) {
            reference.proveBound(lifter.within(budget));
        }
    }

    /**
     * The dimension, modulo the reference prime, of the ideal of the generators' top-degree forms. It bounds the dimension
     * over Q. If it is 0, no solution escapes to infinity modulo that prime, and the degree there bounds that over Q too.
     */
    public int topDimension(Budget budget) {
        return topDimension(Monomial.one(ring.size()).exponents(), budget);
    }

    /** The same bound on the dimension, for a degree in which each variable counts 1 and its extra weight. */
    int topDimension(int[] extraWeights, Budget budget) {
        ToLongFunction<Monomial> degree = m -> m.degree()
                + IntStream.range(0, m.size())
                        .mapToLong(i -> (long) extraWeights[i] * m.exponent(i))
                        .sum();
        List<Polynomial> tops = new ArrayList<>();
        boolean whole = true;
        for (Polynomial f : generators) {
            long most = f.monomials().stream().mapToLong(degree).max().orElseThrow();
            Polynomial top = Polynomial.ofSorted(
                    ring,
                    f.monomials(),
                    k -> degree.applyAsLong(f.monomial(k)) == most ? f.coefficient(k) : Rational.ZERO);
            whole &= top.size() == f.size();
            // Reduced first, since making it primitive over Q could revive a form that the prime kills.
            tops.add(top.in(ring.withField(new Field(reference.field().p()))));
        }
        ModularBasis basis = whole ? reference : ModularBasis.of(ring, tops, reference.field(), lifter.within(budget));
        return basis.leading().freeVariables(lifter.progress()).size();
    }
}

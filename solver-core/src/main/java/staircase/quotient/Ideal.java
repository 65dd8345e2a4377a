package staircase.quotient;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.groebner.BasisImage;
import staircase.groebner.Buchberger;
import staircase.groebner.LeadingIdeal;
import staircase.groebner.ModularBasis;
import staircase.groebner.Relations;
import staircase.groebner.VerifiedBasis;
import staircase.number.Budget;
import staircase.number.Field;
import staircase.number.Lifter;
import staircase.number.PrimeField;
import staircase.number.Rational;
import staircase.number.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * The ideal of a system, with its grevlex basis modulo a reference prime. Over GF(p) that basis is the truth. Over Q a
 * second prime has confirmed its staircase, and whatever is lifted from it is probable until it is verified.
 */
public final class Ideal {
    /** Change of order holds a dense square matrix: 64 MB at this degree. */
    private static final int CHANGE_OF_ORDER_DEGREE = 4000;

    private final Ring ring;
    private final List<Polynomial> generators;
    private final Lifter lifter;
    private final ModularBasis reference;
    private @Nullable VerifiedBasis verified;

    private Ideal(Ring anyOrder, List<Polynomial> system, Lifter lifter) {
        ring = anyOrder.withOrder(MonomialOrder.GREVLEX);
        generators = system.stream()
                .filter(f -> !f.isZero())
                .map(f -> f.in(ring).primitive())
                .toList();
        this.lifter = lifter;
        if (isExact()) {
            reference = ModularBasis.of(ring, generators, ring.field().prime(), lifter);
        } else {
            // A replay skips the rows that reduced to zero, so only a full run can show that the first prime misled.
            PrimeField first = lifter.primes().next();
            PrimeField second = lifter.primes().next();
            reference = lifter.once(() -> ModularBasis.learn(ring, generators, first, lifter));
            LeadingIdeal confirmed = lifter.once(
                    () -> ModularBasis.of(ring, generators, second, lifter).leading());
            Unlucky.unless(confirmed.equals(leading()), "two primes give different staircases");
        }
    }

    /** Applies {@code work} to the ideal, and starts again with fresh primes whenever they prove {@link Unlucky}. */
    public static <T> T study(Ring ring, List<Polynomial> generators, Lifter lifter, Function<Ideal, T> work) {
        return Lifter.untilLucky(() -> Optional.of(work.apply(new Ideal(ring, generators, lifter))));
    }

    /** The ring, in grevlex. */
    public Ring ring() {
        return ring;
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
        Relations grevlex = reference.reduced();
        if (grevlex.image().supports().stream()
                .allMatch(terms -> Collections.max(terms, order).equals(terms.get(0)))) {
            // With the same leading monomials it is the reduced basis for that order too.
            return (isExact() ? grevlex.image().in(ring) : grevlex.lift(ring, lifter))
                    .stream()
                            .map(g -> g.in(target))
                            .sorted(Comparator.comparing(Polynomial::leadingMonomial, order))
                            .toList();
        }
        lifter.progress().begin("Changing the order");
        if (leading().isFinite() && leading().degree().compareTo(BigInteger.valueOf(CHANGE_OF_ORDER_DEGREE)) <= 0) {
            QuotientPlan plan = new QuotientPlan(reference, variable -> true);
            BasisImage first = plan.reference().basis(order);
            return lift(first, target, field -> {
                Quotient quotient = plan.at(field);
                return quotient == null ? null : first.align(quotient.basis(order));
            });
        }
        BasisImage first = throughHomogenisation(grevlex.image(), reference.field(), order);
        return lift(first, target, field -> {
            List<int[]> values = grevlex.trace().replay(field);
            return values == null
                    ? null
                    : first.align(
                            throughHomogenisation(new BasisImage(grevlex.image().supports(), values), field, order));
        });
    }

    private List<Polynomial> lift(BasisImage first, Ring target, BasisImage.Source others) {
        return isExact() ? first.in(target) : first.lift(target, lifter, others);
    }

    /** Homogenising a grevlex basis adds nothing at infinity, and lets F4 go degree by degree in any order. */
    private BasisImage throughHomogenisation(BasisImage grevlex, PrimeField field, MonomialOrder order) {
        Ring modular = ring.withField(new Field(field.p()));
        Ring projective = modular.extended("h").withOrder(new MonomialOrder.Homogenised(order));
        List<Polynomial> forms =
                grevlex.in(modular).stream().map(g -> g.homogenised(projective)).toList();
        Ring affine = modular.withOrder(order);
        List<Polynomial> basis = ModularBasis.of(projective, forms, field).reduced().image().in(projective).stream()
                .map(g -> g.in(affine))
                .toList();
        return ModularBasis.ofBasis(affine, Buchberger.minimal(basis), field)
                .reduced()
                .image();
    }

    /**
     * A proved basis over Q, which also proves {@link #leading}.
     *
     * @throws Unlucky if the reference prime's staircase is wrong
     */
    public VerifiedBasis verified(Budget budget) {
        if (verified == null) {
            verified = new VerifiedBasis(ring, generators, lifter.within(budget));
            Unlucky.unless(verified.leading().equals(leading()), "the staircase over Q is not that modulo the prime");
        }
        return verified;
    }

    /**
     * Whether the generators' top-degree forms, taken over Q, have no common zero but 0 modulo the reference prime.
     * Then no solution escapes to infinity modulo that prime, and the degree there bounds the degree over Q.
     */
    public boolean isBoundedByReference(Budget budget) {
        List<Polynomial> tops = new ArrayList<>();
        for (Polynomial f : generators) {
            int degree = f.degree();
            Polynomial top = Polynomial.ofSorted(
                    ring, f.monomials(), k -> f.monomial(k).degree() == degree ? f.coefficient(k) : Rational.ZERO);
            // Reduced first, since making it primitive over Q could revive a form that the prime kills.
            tops.add(top.in(ring.withField(new Field(reference.field().p()))));
        }
        return ModularBasis.of(ring, tops, reference.field(), lifter.within(budget))
                .leading()
                .isFinite();
    }
}

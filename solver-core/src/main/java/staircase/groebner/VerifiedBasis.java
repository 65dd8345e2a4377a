package staircase.groebner;

import java.util.List;
import staircase.control.Budget;
import staircase.modular.Lifter;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * A grevlex Gröbner basis over Q that is proved, although it was found modulo primes (Arnold, Modular algorithms for
 * computing Gröbner bases, 2003, Theorem 7.1).
 *
 * <p>Let J be the ideal of the homogenised generators, and G a lift of its basis modulo p. If G is a Gröbner basis and
 * reduces the generators to zero, its ideal contains J. In each degree J is at least as large as its image modulo p,
 * which has the leading monomials of G; so the two are equal. Setting the new variable to 1 gives the basis.
 */
public final class VerifiedBasis {
    /** Lifting and checking a large basis costs about as much as finding it so many times, or more if its numbers are long. */
    private static final int LEAST_RUNS = 4;

    private final List<Polynomial> generators;
    private final List<Polynomial> basis;
    private final Ring ring;
    private final Lifter lifter;

    /**
     * Finds and proves a basis of the generators, none zero, for which {@code reference} was learnt in grevlex.
     *
     * @throws Unlucky if the check fails
     */
    public VerifiedBasis(ModularBasis reference, List<Polynomial> generators, Lifter lifter) {
        this.generators = generators;
        this.lifter = lifter;
        ring = reference.ring();
        lifter.budget().require(LEAST_RUNS * reference.work());
        boolean homogeneous = generators.stream().allMatch(Polynomial::isHomogeneous);
        Ring projective = homogeneous ? ring : ring.extended("h");
        List<Polynomial> forms = homogeneous
                ? generators
                : generators.stream().map(f -> f.homogenised(projective)).toList();
        ModularBasis modular = homogeneous
                ? reference
                : ModularBasis.learn(projective, forms, lifter.primes().next(), lifter);
        lifter.budget().require(LEAST_RUNS * modular.work());
        List<Polynomial> lifted = modular.reduced().lift(projective, lifter.leavingRoomForACheck());
        Unlucky.unless(
                new BasisCheck(projective, lifted, forms, lifter.progress()).isBasisOfMembers(lifter),
                "the lifted basis fails Buchberger's criterion");
        basis = Buchberger.minimal(lifted.stream().map(g -> g.in(ring)).toList());
    }

    /** A minimal basis, rising. It need not be reduced. */
    public List<Polynomial> polynomials() {
        return basis;
    }

    public LeadingIdeal leading() {
        return LeadingIdeal.of(ring, basis);
    }

    /** Whether {@code candidate} is a Gröbner basis of this ideal, for the order of {@code target}. */
    public boolean agreesWith(Ring target, List<Polynomial> candidate) {
        if (!new BasisCheck(ring, basis, candidate.stream().map(g -> g.in(ring)).toList(), lifter.progress())
                .reducesMembers(lifter)) {
            return false;
        }
        // Members of the ideal are a basis as soon as they leave no more standard monomials than it has.
        LeadingIdeal corners = LeadingIdeal.of(target, candidate);
        if (target.order().equals(ring.order())) {
            return corners.equals(leading());
        }
        if (leading().isFinite()) {
            return corners.isFinite() && corners.degree().equals(leading().degree());
        }
        return isBasisContaining(
                candidate, generators.stream().map(f -> f.in(target)).toList());
    }

    private boolean isBasisContaining(List<Polynomial> candidate, List<Polynomial> members) {
        Budget budget = lifter.budget();
        return members.stream().allMatch(new Division(candidate, budget)::reducesToZero)
                && Buchberger.isBasis(candidate, budget);
    }
}

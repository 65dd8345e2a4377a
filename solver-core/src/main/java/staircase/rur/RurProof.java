package staircase.rur;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.ideal.ModularIdeal;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.quotient.ExactQuotient;

/** Proves that a representation over Q lists exactly the solutions of its ideal, with their multiplicities. */
public enum RurProof {
    /** The verified points are as many as a degree modulo a prime that bounds the degree over Q. */
    DEGREE_BOUND,
    /** The verified points are as many as the same bound allows, once some verified members have joined the generators. */
    MEMBERS,
    /** Hermite's form and the characteristic polynomial were computed exactly from a verified basis. */
    HERMITE_FORM,
    /** The same was done for the multiple solutions alone, and with the simple ones they reach such a bound. */
    MULTIPLE_PART;

    /** Hermite's form of the multiple solutions alone needs a further basis, which pays while they are this few. */
    private static final int FEW = 24;

    /**
     * Makes the proof, and says which argument showed that no solution is missing.
     *
     * @throws Unlucky if the representation is wrong
     * @throws Budget.Exhausted if the proof would cost too much
     */
    public static RurProof of(ModularIdeal ideal, Representation representation, Budget budget) {
        Unlucky.unless(
                ideal.leading().isFinite() && ideal.leading().degree().intValue() == representation.degree(),
                "the representation has the wrong degree");
        // Substitution is paid for first and done last, since its cost alone is known beforehand.
        Substitution substitution = new Substitution(representation, ideal.lifter());
        budget.spend(substitution.costOfSoundness(ideal.generators()));
        RurProof completeness = completeness(ideal, representation, budget);
        Unlucky.unless(
                substitution.isSound(
                        ideal.generators(), Budget.unlimited(ideal.lifter().progress())),
                "the representation does not solve the equations");
        return completeness;
    }

    private static RurProof completeness(ModularIdeal ideal, Representation representation, Budget budget) {
        if (representation.distinct() == representation.degree()) {
            return bound(ideal, budget);
        }
        List<Factor<IntPolynomial>> multiple = representation.parts().stream()
                .filter(part -> part.multiplicity() > 1)
                .toList();
        int share = multiple.stream()
                .mapToInt(part -> part.multiplicity() * part.polynomial().degree())
                .sum();
        long size = representation.degree();
        if (share > FEW || size < 2 * FEW) {
            budget.require(size
                    * size
                    * size
                    * (2 + Math.min(1000, representation.denominator().bits())));
            Unlucky.unless(
                    hasSolutions(ideal, representation.form(), representation.parts(), budget),
                    "a solution is missing, or a multiplicity is wrong");
            return HERMITE_FORM;
        }
        bound(ideal, budget);
        // A larger ideal has no further solutions, and no higher multiplicities.
        Ring ring = ideal.ring().extended("T");
        Polynomial root = ring.variable(ring.size() - 1);
        List<Polynomial> generators = new ArrayList<>();
        ideal.generators().forEach(f -> generators.add(f.in(ring)));
        generators.add(representation.form().in(ring).subtract(root));
        generators.add(expanded(multiple).in(ring, ring.size() - 1));
        Unlucky.unless(
                ModularIdeal.study(
                        ring,
                        generators,
                        ideal.lifter().within(budget),
                        part -> part.leading().isFinite() && hasSolutions(part, root, multiple, budget)),
                "a multiplicity is wrong");
        return MULTIPLE_PART;
    }

    /** Proves that the degree over Q is at most that modulo the reference prime. */
    private static RurProof bound(ModularIdeal ideal, Budget budget) {
        if (ideal.topDimension(budget) == 0) {
            return DEGREE_BOUND;
        }
        ideal.proveBound(budget);
        return MEMBERS;
    }

    /** Whether a finite ideal has one solution for each root of the parts, with that value of the form and multiplicity. */
    private static boolean hasSolutions(
            ModularIdeal ideal, Polynomial form, List<Factor<IntPolynomial>> parts, Budget budget) {
        ExactQuotient quotient =
                new ExactQuotient(ideal.ring(), ideal.verified(budget).polynomials(), budget);
        return quotient.distinct()
                        == parts.stream()
                                .mapToInt(part -> part.polynomial().degree())
                                .sum()
                && quotient.characteristicPolynomial(form)
                        .equals(Univariate.of(Field.Q, expanded(parts)).monic());
    }

    private static IntPolynomial expanded(List<Factor<IntPolynomial>> parts) {
        return IntPolynomial.product(parts.stream()
                .map(part -> part.polynomial().pow(part.multiplicity()))
                .toList());
    }
}

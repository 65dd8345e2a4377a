package staircase.quotient;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.groebner.ModularBasis;
import staircase.groebner.TextbookBasis;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.Univariate;

class QuotientTest {
    private static ModularBasis basis(Ring ring, List<Polynomial> generators) {
        return ModularBasis.of(ring, generators, ring.field().prime(), Progress.NONE);
    }

    /** Some of the primes are below the dimension, where Newton's identities would fail. */
    @Property(seed = "1", tries = 100)
    void theEigenvaluesOfAMultiplicationAreTheValuesAtThePoints(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        PlantedPoints planted =
                PlantedPoints.of(random, new Field(List.of(3, 7, 32003).get(random.nextInt(3))));
        Ring ring = planted.ring();
        ModularBasis basis = basis(ring, planted.generators());
        Quotient quotient = Quotient.of(basis);
        Polynomial f = RandomSystems.polynomial(random, ring, 3, 4);
        Univariate expected = planted.characteristicPolynomial(f);
        assertEquals(expected.residues(), quotient.matrix(f).characteristicPolynomial());
        assertArrayEquals(
                new MonomialBasis(basis.leading())
                        .monomials().stream()
                                .mapToInt(monomial -> quotient.field().residue(planted.trace(ring.monomial(monomial))))
                                .toArray(),
                quotient.trace());
        Quotient radical = Quotient.ofRadical(basis);
        assertEquals(planted.distinct().size(), radical.dimension());
        assertEquals(expected.squareFreePart().residues(), radical.matrix(f).minimalPolynomial());
    }

    @Property(seed = "2", tries = 60)
    void aMatrixMultipliesAsPlainDivisionDoesAndPullsFormsBackByItsTranspose(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(new Field(32003), 2);
        List<Polynomial> generators = RandomSystems.finite(random, ring);
        List<Polynomial> textbook = TextbookBasis.of(ring, generators);
        ModularBasis basis = basis(ring, generators);
        Quotient quotient = Quotient.of(basis);
        MonomialBasis monomials = new MonomialBasis(basis.leading());
        int variable = random.nextInt(2);
        int[] form = quotient.field().randomVector(monomials.size(), random);
        int[] pulled = quotient.matrix(variable).pullBack(form);
        for (int k = 0; k < monomials.size(); k++) {
            Polynomial product = TextbookBasis.remainder(
                    ring.monomial(monomials.monomials().get(k).timesVariable(variable)), textbook);
            int[] expected = new int[monomials.size()];
            long value = 0;
            for (int term = 0; term < product.size(); term++) {
                int place = monomials.indexOf(product.monomial(term));
                expected[place] = quotient.field().residue(product.coefficient(term));
                value += (long) expected[place] * form[place];
            }
            int[] unit = new int[monomials.size()];
            unit[k] = 1;
            assertArrayEquals(expected, quotient.matrix(variable).multiply(unit));
            assertEquals(value % 32003, pulled[k]);
        }
    }

    /** Over Q this replays the plan modulo further primes. */
    @Property(seed = "3", tries = 40)
    void changingTheOrderGivesTheBasisThatBuchbergerFindsInThatOrder(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(RandomSystems.field(random), 2);
        List<Polynomial> generators = List.of(quadric(random, ring, 0), quadric(random, ring, 1));
        Lifter lifter = Ideals.proved(Progress.NONE, Budget.UNLIMITED).lifter(generators);
        List<Polynomial> converted =
                ModularIdeal.study(ring, generators, lifter, ideal -> ConvertedBasis.of(ideal, MonomialOrder.LEX));
        assertEquals(
                Set.copyOf(TextbookBasis.of(ring.withOrder(MonomialOrder.LEX), generators)),
                converted.stream().map(Polynomial::monic).collect(Collectors.toSet()));
    }

    private static Polynomial quadric(SeededRandom random, Ring ring, int variable) {
        return ring.variable(variable).pow(2).add(RandomSystems.polynomial(random, ring, 1, 4));
    }
}

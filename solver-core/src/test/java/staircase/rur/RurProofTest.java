package staircase.rur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Budget;
import staircase.ideal.ModularIdeal;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.poly.IntPolynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;

/** A proof is worth something only if it can fail. */
class RurProofTest {
    private static final int PRIME = 268435399;
    private static final String SIMPLE = "x^2 + y^2 - 4, x*y - 1";
    private static final String MULTIPLE = "x^2*(x - 1), (y - 2)^2*(y + 1)";
    private static final String FEW_MULTIPLE = "x^2*(x - 1)^3*(x^50 - 2), y - x";

    private static <T> T study(String input, List<Integer> firstPrimes, Function<ModularIdeal, T> work) {
        PolynomialSystem system = SystemReader.read(input, null);
        return ModularIdeal.study(system.ring(), system.equations(), new Lifter(new Primes(1, firstPrimes)), work);
    }

    private static void assertRefuted(String input, UnaryOperator<Representation> corruption) {
        study(input, List.of(), ideal -> {
            Representation rur = Rur.of(ideal, null);
            assertNotNull(RurProof.of(ideal, rur, Budget.UNLIMITED));
            return assertThrows(Unlucky.class, () -> RurProof.of(ideal, corruption.apply(rur), Budget.UNLIMITED));
        });
    }

    private static Representation withParts(Representation rur, List<Factor<IntPolynomial>> parts) {
        return new Representation(rur.form(), parts, rur.denominator(), rur.numerators());
    }

    @Test
    void eachArgumentIsUsedWhereItApplies() {
        Function<ModularIdeal, RurProof> prove = ideal -> RurProof.of(ideal, Rur.of(ideal, null), Budget.UNLIMITED);
        assertEquals(RurProof.DEGREE_BOUND, study(SIMPLE, List.of(), prove));
        assertEquals(RurProof.MEMBERS, study("x*y - 1, x^2 - 2", List.of(), prove));
        assertEquals(RurProof.HERMITE_FORM, study(MULTIPLE, List.of(), prove));
        assertEquals(RurProof.MULTIPLE_PART, study(FEW_MULTIPLE, List.of(), prove));
    }

    @ParameterizedTest
    @ValueSource(strings = {SIMPLE, MULTIPLE, FEW_MULTIPLE})
    void aCorruptedCoefficientIsRejected(String input) {
        assertRefuted(
                input,
                rur -> new Representation(
                        rur.form(),
                        rur.parts(),
                        rur.denominator(),
                        List.of(
                                rur.numerators().get(0).add(IntPolynomial.ONE),
                                rur.numerators().get(1))));
    }

    @Test
    void aDenominatorThatVanishesIsRejected() {
        assertRefuted(
                SIMPLE,
                rur -> new Representation(
                        rur.form(), rur.parts(), IntPolynomial.ZERO, List.of(IntPolynomial.ZERO, IntPolynomial.ZERO)));
    }

    @Test
    void aDroppedSolutionIsRejected() {
        assertRefuted("x^2 - 1, y - 3*x", rur -> withParts(rur, List.of(new Factor<>(IntPolynomial.of(-3, 1), 1))));
        // Also when another's multiplicity hides the loss.
        assertRefuted("x^2 - 1, y - 3*x", rur -> withParts(rur, List.of(new Factor<>(IntPolynomial.of(-3, 1), 2))));
    }

    @Test
    void exchangedMultiplicitiesAreRejected() {
        assertRefuted(
                "x^2*(x - 1), y - x",
                rur -> withParts(
                        rur,
                        List.of(new Factor<>(IntPolynomial.of(0, 1), 1), new Factor<>(IntPolynomial.of(-1, 1), 2))));
    }

    @Test
    void exchangedMultiplicitiesAmongFewAreRejected() {
        assertRefuted(FEW_MULTIPLE, rur -> {
            List<Factor<IntPolynomial>> parts = rur.parts();
            return withParts(
                    rur,
                    List.of(
                            parts.get(0),
                            new Factor<>(parts.get(2).polynomial(), 2),
                            new Factor<>(parts.get(1).polynomial(), 3)));
        });
    }

    /** Besides (0, 2), the solutions have (x + 1)(1 - P x) = 2, and one of those goes to infinity modulo P. */
    @Test
    void aFallInDegreeThatOnlyTwoPrimesSeeIsRefuted() {
        String input = "x*y + y - 2, x*y + " + PRIME + "*268435367*x^2 - x";
        List<Integer> degrees = new ArrayList<>();
        study(input, List.of(PRIME, 268435367), ideal -> {
            degrees.add(ideal.leading().degree().intValue());
            ideal.proveBound(Budget.UNLIMITED);
            return degrees;
        });
        assertEquals(List.of(2, 3), degrees);
    }

    @Test
    void aSolutionThatTwoUnluckyPrimesBothLoseIsRecoveredByTheProof() {
        int other = 268435367;
        String input = "(" + PRIME + "*" + other + "*x - 1)*(x - 1)";
        List<Integer> degrees = new ArrayList<>();
        Representation proved = study(input, List.of(PRIME, other), ideal -> {
            degrees.add(ideal.leading().degree().intValue());
            // The one solution that these primes see is sound, so only completeness can reject it.
            Representation rur = degrees.size() > 1
                    ? Rur.of(ideal, null)
                    : new Representation(
                            ideal.ring().variable(0),
                            List.of(new Factor<>(IntPolynomial.of(-1, 1), 1)),
                            IntPolynomial.ONE,
                            List.of(IntPolynomial.ONE));
            RurProof.of(ideal, rur, Budget.UNLIMITED);
            return rur;
        });
        assertEquals(List.of(1, 2), degrees);
        assertEquals(2, proved.distinct());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + y - 1, x + (P + 1)*y - 2 | 1",
                "(P*x - 1)*(x - 1) | 2",
                "x*(x - P) | 2",
                "x^2 + P*x - 2, y^2 - x | 4",
                "x^2 - 1, y - P*x | 2"
            })
    void anUnluckyPrimeAtAnyPlaceDoesNoHarmEvenWithoutProof(String pattern, int distinct) {
        String input = pattern.replace("P", "" + PRIME);
        List<Integer> good = List.of(268435367, 268435361, 268435337);
        for (int place = 0; place <= good.size(); place++) {
            List<Integer> primes = new ArrayList<>(good);
            primes.add(place, PRIME);
            Representation rur = study(input, primes, ideal -> Rur.of(ideal, null));
            assertEquals(distinct, rur.distinct());
            assertTrue(new Substitution(rur, new Lifter(new Primes(2)))
                    .isSound(SystemReader.read(input, null).equations(), Budget.UNLIMITED));
        }
    }
}

package staircase.ideal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.control.Budget;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;

class DimensionProofTest {
    private static final List<Integer> BAD = List.of(268435399, 268435367);

    /** The dimension that each attempt saw, and then the argument that ended them. */
    private static String attempts(String input, List<Integer> firstPrimes) {
        PolynomialSystem system = SystemReader.read(input, null);
        List<Integer> seen = new ArrayList<>();
        DimensionProof proof =
                ModularIdeal.study(system.ring(), system.equations(), new Lifter(new Primes(1, firstPrimes)), ideal -> {
                    seen.add(
                            ideal.leading().isUnit()
                                    ? -1
                                    : ideal.leading().freeVariables().size());
                    return ideal.leading().isFinite()
                            ? DimensionProof.MEMBERS
                            : DimensionProof.of(ideal, Budget.UNLIMITED);
                });
        return seen + " " + proof;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^2 + y^2 + z^2 - 1, x*y - z^2 | [1] TOP_FORMS",
                "x - t^3, y - t^4, z - t^5 | [1] TOP_FORMS",
                "x^2*y^2 - z^2, x^2*y^2 - x - z^3*x | [1] MEMBERS",
                "x*y, x*z | [2] VERIFIED_BASIS",
                "x*y - 1, x^2 | [-1] CONTRADICTION"
            })
    void eachArgumentIsUsedWhereItApplies(String input, String expected) {
        assertEquals(expected, attempts(input, List.of()));
    }

    /** Both primes divide P, so only the proof can notice. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(P*x - 1)*y, (P*x - 1)*z | [1, 2] VERIFIED_BASIS",
                "x*y - 1, x*y + P*x*z - 2 | [-1, 1] MEMBERS",
                "x*y + z^2, x*y + (P + 1)*z^2 | [2, 1] TOP_FORMS",
                "P*x*y + 1 | [-1, 1] TOP_FORMS"
            })
    void aWrongDimensionIsRefuted(String pattern, String expected) {
        assertEquals(expected, attempts(pattern.replace("P", "(268435399*268435367)"), BAD));
    }
}

package staircase.rur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Progress;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.modular.Recurrence;
import staircase.number.SeededRandom;

class RecurrenceTest {
    @Property(seed = "1", tries = 200)
    void severalShortSequencesGiveTheRecurrenceThatOneLongOneDoes(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        PrimeField field = new Primes(seed).next();
        int degree = random.between(1, 60);
        int[] coefficients = field.randomVector(degree + 1, random);
        coefficients[0] *= random.nextInt(2);
        ModPolynomial f = new ModPolynomial(field, coefficients).monic();
        int count = random.between(1, 6);
        int[][] sequences = IntStream.range(0, count)
                .mapToObj(c -> {
                    int[] terms = Arrays.copyOf(field.randomVector(degree, random), degree + degree / count + 3);
                    for (int k = degree; k < terms.length; k++) {
                        terms[k] = field.negate(field.dot(f.coefficients(degree), 0, terms, k - degree, degree));
                    }
                    return terms;
                })
                .toArray(int[][]::new);
        assertEquals(f, Recurrence.minimalPolynomial(field, sequences));
    }

    @Property(seed = "1", tries = 200)
    void aFunctionsCharacteristicPolynomialHasItsValuesAsRoots(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        PrimeField field = new Primes(seed).next();
        List<Integer> roots = IntStream.range(-random.nextInt(20), random.between(1, 20))
                .mapToObj(field::residue)
                .toList();
        Function<ModPolynomial, ModPolynomial> product = function -> ModPolynomial.product(
                field,
                roots.stream()
                        .map(root -> new ModPolynomial(field, field.negate(function.evaluate(root)), 1))
                        .toList());
        PointAlgebra points = new PointAlgebra(product.apply(ModPolynomial.variable(field)), List.of());
        ModPolynomial even = new ModPolynomial(field, 7, 0, random.nextInt(9)).remainder(points.modulus());
        assertEquals(product.apply(even), points.characteristicPolynomial(even, Progress.NONE));
        assertEquals(roots.stream().map(even::evaluate).distinct().count(), points.valueCount(even, Progress.NONE));
    }
}

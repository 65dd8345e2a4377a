package staircase.variety;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import staircase.ideal.Ideal;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;

class DecompositionTest {
    private static Ideal ideal(String equations) {
        PolynomialSystem system = KnownUnion.read(equations);
        return KnownUnion.maker().of(system.ring(), system.equations());
    }

    private static void assertPrimes(String equations, String... primes) {
        List<Ideal> found = Decomposition.of(ideal(equations));
        assertEquals(primes.length, found.size());
        assertEquals(Stream.of(primes).map(DecompositionTest::ideal).collect(Collectors.toSet()), Set.copyOf(found));
    }

    @Property(seed = "1", tries = 60)
    @Tag("slow")
    void aUnionOfKnownPrimesGivesThemBack(@ForAll long seed) {
        KnownUnion union = KnownUnion.random(seed, 2 + (int) (seed & 1));
        List<Ideal> found = Decomposition.of(KnownUnion.maker(), union.ring(), union.equations(), List.of());
        assertEquals(union.primes().size(), found.size());
        assertEquals(Set.copyOf(union.primes()), Set.copyOf(found));
    }

    @Property(seed = "2", tries = 20)
    void aPolynomialThatMustNotVanishRemovesExactlyThePrimesThatContainIt(@ForAll long seed) {
        KnownUnion union = KnownUnion.random(seed, 2);
        Polynomial avoided = union.primes().get(0).basis().get(0);
        assertEquals(
                union.primes().stream()
                        .filter(prime -> !prime.contains(avoided))
                        .collect(Collectors.toSet()),
                Set.copyOf(Decomposition.of(KnownUnion.maker(), union.ring(), union.equations(), List.of(avoided))));
    }

    @Test
    void splitsWhereNoVariableHasAMinimalPolynomialThatFactors() {
        assertPrimes("x^2 - z, y^2 - z", "x - y, y^2 - z", "x + y, y^2 - z");
        assertPrimes("x^2 - 2, y^2 - 2, z", "x - y, y^2 - 2, z", "x + y, y^2 - 2, z");
        assertPrimes("x^3 - z, y^3 - z", "x - y, y^3 - z", "x^2 + x*y + y^2, y^3 - z");
    }

    @Test
    void dropsMultiplicitiesAndEmbeddedPoints() {
        assertPrimes("x^2, x*y", "x");
        assertPrimes("(x - y^2)^2 + z^2 - y, (z^2 - y)^2", "x - y^2, z^2 - y");
    }

    @Test
    void theWholeSpaceIsPrimeAndTheEmptySetHasNoComponent() {
        assertPrimes("0", "0");
        assertPrimes("x, x - 1");
    }

    @Test
    void theFreeVariablesAreTheLastThatWillDo() {
        assertEquals(List.of(1, 2), FreeVariables.of(ideal("x - y*z")));
        assertEquals(List.of(2), FreeVariables.of(ideal("x - z^2, y - z^3")));
        assertEquals(List.of(1), FreeVariables.of(ideal("x - y^2, z^2 - 2")));
        assertEquals(List.of(0, 2), FreeVariables.of(ideal("y - z^2")));
    }
}

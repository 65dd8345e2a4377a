package staircase.parametric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.groebner.Buchberger;
import staircase.ideal.Ideal;
import staircase.modular.Field;
import staircase.poly.Factors;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.system.SystemReader;

class ConditionsTest {
    private static final Ring RING = new Ring(Field.Q, List.of("a", "b", "c"), MonomialOrder.GREVLEX);
    private static final Cell ALL = Cell.everything(RING, Progress.NONE);

    @Test
    void emptinessIsOverTheComplexNumbersAndSeesThroughMultiplicities() {
        Ideal none = ALL.ideal();
        assertFalse(new Locus(none.plus(read("a^2 + b^2")), read("a")).isEmpty());
        assertTrue(new Locus(none.plus(read("a^2 + b^2", "a*b")), read("a")).isEmpty());
        assertTrue(new Locus(none.plus(read("a*b")), read("a", "b")).isEmpty());
        assertTrue(new Locus(none.plus(read("a*b - 1", "a")), List.of()).isEmpty());
    }

    @Test
    void componentsThatNoBasisElementShowsAreTakenApart() {
        List<List<Polynomial>> parts = Zeros.in(ALL, read("a^2 - b", "b^2 - a")).stream()
                .map(cell -> Locus.of(cell, List.of()).conditions().zero())
                .toList();
        assertEquals(3, parts.size());
        assertTrue(parts.contains(read("a", "b")) && parts.contains(read("a - 1", "b - 1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"E2", "F2", "F4", "S4", "S9", "S10", "S13"})
    void conditionsAreIrreducibleAndNoneCanBeLeftOut(String name) throws IOException {
        PolynomialSystem system =
                SystemReader.read(Files.readString(Path.of("src/test/resources/parametric", name + ".txt")), null);
        for (Branch branch :
                Cases.of(system, Optional.empty(), Cases.Algorithm.SUBRESULTANTS, List.of(), Cases.Observer.NONE)) {
            Conditions c = branch.conditions();
            assertTrue(c.polynomials().allMatch(Factors::isIrreducible));
            for (Polynomial f : c.zero()) {
                assertTrue(hasPoint(without(c.zero(), f), Cell.with(c.nonZero(), f), c.notAllZero()));
            }
            for (Polynomial f : c.nonZero()) {
                assertTrue(hasPoint(Cell.with(c.zero(), f), without(c.nonZero(), f), c.notAllZero()));
            }
        }
    }

    /** Rabinowitsch's trick on the whole product at once. */
    private static boolean hasPoint(
            List<Polynomial> zero, List<Polynomial> nonZero, List<List<Polynomial>> notAllZero) {
        if (!notAllZero.isEmpty()) {
            return notAllZero.stream()
                    .anyMatch(product -> hasPoint(
                            zero,
                            Stream.concat(nonZero.stream(), product.stream()).toList(),
                            List.of()));
        }
        Ring ring = (zero.isEmpty() ? nonZero : zero).get(0).ring().extended("w");
        Polynomial product =
                nonZero.stream().map(f -> f.in(ring)).reduce(ring.variable(ring.size() - 1), Polynomial::multiply);
        List<Polynomial> generators =
                Cell.with(zero.stream().map(f -> f.in(ring)).toList(), product.subtract(ring.one()));
        return !Buchberger.reducedBasis(generators, Budget.UNLIMITED).get(0).isConstant();
    }

    private static List<Polynomial> without(List<Polynomial> polynomials, Polynomial f) {
        return polynomials.stream().filter(g -> !g.equals(f)).toList();
    }

    private static List<Polynomial> read(String... texts) {
        return Stream.of(texts)
                .map(text -> SystemReader.expression(text, RING, note -> {}))
                .toList();
    }
}

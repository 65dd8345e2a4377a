package staircase.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.expression.PlainText;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;

class FibreDecompositionTest {
    /** The points (0, 0), (0, 7) and (1, 0), of which two coincide modulo 7. */
    private static FibreDecomposition split(List<Integer> firstPrimes) {
        PolynomialSystem system = SystemReader.read("variables: y, x\nx^2 - x, x*y, y^2 - 7y", null);
        List<Polynomial> basis = system.equations().stream()
                .map(g -> g.in(system.ring().withOrder(MonomialOrder.LEX)))
                .toList();
        return new FibreDecomposition(basis, false, new Lifter(new Primes(1, firstPrimes)));
    }

    @Test
    void aReferencePrimeThatJoinsSolutionsIsRejected() {
        assertThrows(Unlucky.class, () -> split(List.of(7)));
    }

    @Test
    void aLaterPrimeThatJoinsSolutionsChangesNothing() {
        assertEquals(
                List.of(List.of("x", "y^2 - 7*y"), List.of("x - 1", "y")),
                split(List.of(11, 7)).components().stream()
                        .map(piece -> PlainText.of(piece.basis()))
                        .toList());
    }
}

package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.number.Ball;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.algebraic.RealRoot;

class RealRootTest {
    /** A number whose square is rational, with the rational {@code x |x|}, which rises with it. */
    private record Known(RealRoot root, Rational signedSquare) {}

    /** The polynomial has other factors, so one number comes with many polynomials and intervals. */
    private static Known known(SeededRandom random) {
        TreeSet<Rational> squares = new TreeSet<>();
        for (int k = random.between(1, 3); k > 0; k--) {
            squares.add(Rational.of(random.between(1, 4), random.between(1, 2)));
        }
        IntPolynomial f = IntPolynomial.of(0, 1);
        TreeSet<Rational> signed = new TreeSet<>(Set.of(Rational.ZERO));
        for (Rational square : squares) {
            f = f.multiply(new IntPolynomial(square.numerator().negate(), BigInteger.ZERO, square.denominator()));
            signed.addAll(List.of(square, square.negate()));
        }
        List<RealRoot> roots = RealRoot.of(random.nextInt(2) == 0 ? f : f.map(BigInteger::negate), Budget.UNLIMITED);
        assertEquals(signed.size(), roots.size());
        int place = random.nextInt(roots.size());
        return new Known(roots.get(place), List.copyOf(signed).get(place));
    }

    @Property(seed = "1", tries = 500)
    void theOrderIsThatOfTheNumbersWhateverTheirPolynomials(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Known a = known(random);
        Known b = known(random);
        int expected = a.signedSquare.compareTo(b.signedSquare);
        assertEquals(expected, a.root.compareTo(b.root));
        assertEquals(-expected, b.root.compareTo(a.root));
        assertEquals(a.signedSquare.signum(), known(new SeededRandom(seed)).root.sign());
    }

    @Property(seed = "2", tries = 300)
    void aRationalComparesAlikeAsARootAndAsAPolynomial(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Rational expectedSquare = known(random).signedSquare;
        Rational value = Rational.of(random.between(-6, 6), 3);
        int expected = expectedSquare.compareTo(value.multiply(value.abs()));
        Supplier<RealRoot> fresh = () -> known(new SeededRandom(seed)).root;
        assertEquals(expected, fresh.get().compareTo(value));
        assertEquals(expected, fresh.get().compareTo(RealRoot.of(value)));
        assertEquals(-expected, RealRoot.of(value).compareTo(fresh.get()));
        assertEquals(expected, fresh.get().sign(RealRoot.of(value).polynomial()));
    }

    @Property(seed = "3", tries = 100)
    void theEnclosureHoldsTheNumber(@ForAll long seed) {
        Known x = known(new SeededRandom(seed));
        Ball ball = x.root.at(100);
        assertTrue(ball.radius().logAbove() < -90);
        assertTrue(ball.multiply(ball, 200).meets(Ball.of(x.signedSquare.abs(), 200)));
        assertEquals(x.signedSquare.signum(), x.root.sign(64));
    }

    @Test
    void numbersThatAgreeToHundredsOfDigitsAreToldApart() {
        BigInteger large = BigInteger.TEN.pow(200);
        IntPolynomial two = IntPolynomial.of(-2, 0, 1);
        IntPolynomial more = two.scale(large).subtract(IntPolynomial.ONE);
        // Both are roots of the product, so that the gcd of the two polynomials cannot decide.
        RealRoot larger = RealRoot.of(two.multiply(more), Budget.UNLIMITED).get(3);
        assertEquals(-1, RealRoot.of(two, Budget.UNLIMITED).get(1).compareTo(larger));
        assertEquals(0, RealRoot.of(more, Budget.UNLIMITED).get(1).compareTo(larger));
        assertEquals(1, larger.sign(two));
        assertEquals(0, larger.sign(more));
    }
}

package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PeerSyntaxTest {
    private static final PeerSyntax MARKED = new PeerSyntax(number -> "N(" + number + ")", true);

    @Test
    void numbersAreSpelledWholeAndWholeExponentsAreLeftAlone() {
        assertEquals(
                "-N(3/4)*X**2*Y + X**(N(1/3)) - sqrt(N(2))/N(5) >= N(0)",
                MARKED.write("-3/4*x^2*y + x^(1/3) - sqrt(2)/5 >= 0", name -> name.equals("x") ? "X" : "Y"));
    }

    @Test
    void aLongSumBecomesACallInPythonAlone() {
        String sum = "(x" + " - x".repeat(100) + ")*y";
        assertEquals("(Add(x" + ", -x".repeat(100) + "))*y", MARKED.write(sum, name -> name));
        assertEquals(sum, PeerSyntax.PLAIN.write(sum, name -> name));
    }
}

package staircase.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
    @Test
    void agreesWithTheLibraryAtEveryLength() {
        Random random = new Random(1);
        for (int bits = 0; bits < 7300; bits += bits < 300 || bits > 7100 ? 1 : 43) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            BigInteger ten = BigInteger.TEN.pow(bits * 3 / 10);
            for (BigInteger value : List.of(
                    power,
                    power.subtract(BigInteger.ONE),
                    ten,
                    ten.subtract(BigInteger.ONE),
                    new BigInteger(bits, random))) {
                assertEquals(value.toString(), Digits.of(value));
                assertEquals(value.negate().toString(), Digits.of(value.negate()));
            }
        }
    }
}

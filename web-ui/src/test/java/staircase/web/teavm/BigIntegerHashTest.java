package staircase.web.teavm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BigIntegerHashTest {
    @Property(seed = "1")
    void isTheJdksHash(@ForAll long value, @ForAll @IntRange(min = -64, max = 130) int shift) {
        BigInteger number = BigInteger.valueOf(value).shiftLeft(shift);
        assertEquals(number.hashCode(), BigIntegerHash.of(number));
    }
}

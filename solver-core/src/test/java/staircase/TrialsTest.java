package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

class TrialsTest {
    private int tried;

    @Property(seed = "1", tries = 7)
    void aPropertyIsTriedAsOftenAsTheMultiplierSays(@ForAll long unused) {
        tried++;
    }

    @AfterProperty
    void count() {
        String multiplier = System.getenv().getOrDefault("TEST_MULTIPLIER", "");
        assertEquals(multiplier.isEmpty() ? 7 : (int) Math.ceil(7 * Double.parseDouble(multiplier)), tried);
    }
}

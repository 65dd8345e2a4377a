package staircase.number;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.number;

import java.math.BigInteger;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Progress;

class TranscendentalTest {
    private static Enclosure of(String text) {
        return Enclosure.of(number(text));
    }

    private static void assertEncloses(Enclosure expected, Enclosure found, int bits) {
        assertTrue(found.accurate(bits).meets(expected.accurate(bits + 8)));
    }

    /** The digits are PARI/GP's. */
    @Test
    void valuesAgreeWithAnotherSystem() {
        Map.of(
                        "3.141592653589793238462643383279502884197169399375105820974944592307816",
                                Transcendental.pi(Progress.NONE),
                        "0.3678794411714423215955237701614608674458111310317678345078368016974615",
                                Transcendental.exp(of("-1"), Progress.NONE),
                        "26881171418161354484126255515800135873611118.77374192241519160861528029",
                                Transcendental.exp(of("100"), Progress.NONE),
                        "0.6931471805599453094172321214581765680755001343602552541206800094933936",
                                Transcendental.log(of("2"), Progress.NONE),
                        "0.9553364891256060196423102275680498982442140826320376745176136122275816",
                                Transcendental.cos(of("0.3"), Progress.NONE),
                        "-0.09011690191213805803038642895298733027439633299304344988546066657977398",
                                Transcendental.sin(of("1e30"), Progress.NONE),
                        "-2.214297435588181006034130920357074080140095290802865293353078414867421",
                                Transcendental.angle(of("-4"), false, of("-3"), false, Progress.NONE),
                        "1.104089513673812337649505387623344721325326600780124165514532464142106",
                                Transcendental.root(of("2"), 7, Progress.NONE))
                .forEach((digits, value) -> {
                    Ball error = value.over(of(digits)).minus(of("1")).within(-240);
                    assertTrue(error.size().logAbove() < -220, digits);
                });
    }

    @Property(seed = "1", tries = 60)
    void theInversesUndoTheFunctionsAtEveryPrecision(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        int bits = random.between(8, 900);
        Rational scale = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(random.nextInt(4) * random.nextInt(20)));
        Enclosure x = Enclosure.of(
                Rational.of(2 * random.between(-1570, 1569) + 1, 1000).multiply(scale));
        assertEncloses(
                x,
                Transcendental.angle(
                        Transcendental.sin(x, Progress.NONE),
                        false,
                        Transcendental.cos(x, Progress.NONE),
                        false,
                        Progress.NONE),
                bits);
        Enclosure large = x.times(of("1000"));
        assertEncloses(large, Transcendental.log(Transcendental.exp(large, Progress.NONE), Progress.NONE), bits);
    }

    @Test
    void theCutIsOnTheNegativeAxis() {
        Enclosure pi = Transcendental.pi(Progress.NONE);
        assertEncloses(
                pi.minus(of("1e-200")), Transcendental.angle(of("1e-200"), false, of("-1"), false, Progress.NONE), 200);
        assertEncloses(
                of("1e-200").minus(pi),
                Transcendental.angle(of("-1e-200"), false, of("-1"), false, Progress.NONE),
                200);
        assertEncloses(pi.times(of("-1/2")), Transcendental.angle(of("-7"), false, of("0"), true, Progress.NONE), 200);
    }
}

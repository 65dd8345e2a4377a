package staircase.read.system;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Refusal;
import staircase.control.Suggestion;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.number.SeededRandom;
import staircase.points.PointSet;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.Suggestions;
import staircase.read.points.PointReader;
import staircase.read.script.ScriptReader;
import staircase.read.script.ScriptReaderTest;
import staircase.read.text.Characters;
import staircase.read.text.DecodedText;

/**
 * Damaged input gets an answer or a message, never a crash. {@link #readSystem} and {@link #readPoints} also serve as
 * targets for a coverage-guided fuzzer.
 */
class ReaderFuzzTest {
    private static final List<String> SYSTEMS = Stream.concat(
                    InputManualTest.blocks(false).stream(),
                    ScriptReaderTest.samples().stream().map(ScriptReaderTest.Sample::text))
            .toList();
    private static final List<String> POINTS = InputManualTest.blocks(true);
    private static final String MARKS = "()[]{},;:=<>+-*/^_.\\\"'#$%&|@~√°\n\t 0e²₁½";

    static void readSystem(byte[] contents) {
        PolynomialSystem system;
        String text = "";
        try {
            text = DecodedText.of(contents).text();
            Reading reading = ScriptReader.read(text, null);
            assertRead(new Suggestions("solve", text, null).after(reading));
            system = Expansion.of(reading.problem(), 300);
        } catch (Refusal refusal) {
            assertExplains(refusal);
            assertRead(new Suggestions("solve", text, null).after(refusal));
            return;
        }
        for (Polynomial f : system.equations()) {
            if (f.bits() < 10_000) {
                assertReadsBack(f);
            }
        }
    }

    private static void assertRead(List<Suggestion> suggestions) {
        for (Suggestion suggestion : suggestions) {
            if (suggestion.task().isEmpty()) {
                assertDoesNotThrow(() -> ScriptReader.read(suggestion.input(), null));
            }
        }
    }

    static void readPoints(byte[] contents) {
        PointSet points;
        try {
            String values = contents.length % 4 == 0 ? "2" : null;
            points = PointReader.read(DecodedText.of(contents).text(), null, values, true)
                    .points();
        } catch (Refusal refusal) {
            assertExplains(refusal);
            return;
        }
        assertTrue(points.size() > 0 && points.dimension() > 0);
        Ring ring = points.ring(MonomialOrder.GREVLEX);
        for (int k = 0; k < ring.size(); k++) {
            assertReadsBack(ring.variable(k));
        }
    }

    private static void assertReadsBack(Polynomial f) {
        String text = "field: " + f.ring().field() + "\nvariables: "
                + String.join(", ", f.ring().names()) + "\n" + PlainText.of(f);
        assertEquals(List.of(f), SystemReader.read(text, null).equations(), text);
    }

    private static void assertExplains(Refusal refusal) {
        String message = refusal.getMessage();
        assertTrue(message.endsWith(".") && message.length() > 20 && message.length() < 1000, message);
        assertTrue(message.codePoints().allMatch(Characters::isPrintable), message);
    }

    private static byte[] damaged(List<String> samples, long seed) {
        SeededRandom random = new SeededRandom(seed);
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int edits = random.between(1, 4); edits > 0; edits--) {
            String other = random.nextInt(2) == 0 ? MARKS : samples.get(random.nextInt(samples.size()));
            int from = random.nextInt(other.length());
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(4),
                    other.substring(
                            from, Math.min(other.length(), from + random.nextInt(other.equals(MARKS) ? 2 : 12))));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Property(seed = "1", tries = 5000)
    void damagedSystemsAreReadOrRefused(@ForAll long seed) {
        readSystem(damaged(SYSTEMS, seed));
    }

    @Property(seed = "1", tries = 4000)
    void damagedPointSetsAreReadOrRefused(@ForAll long seed) {
        readPoints(damaged(POINTS, seed));
    }
}

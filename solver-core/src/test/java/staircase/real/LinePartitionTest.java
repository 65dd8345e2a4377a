package staircase.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.number.SeededRandom;

class LinePartitionTest {
    /** A partition cut at some of the even numbers below 20, so that the whole numbers from -1 to 19 meet every cell. */
    private static LinePartition<Integer, Integer> random(long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<Integer> cuts = IntStream.range(0, 10)
                .filter(k -> random.nextInt(3) > 0)
                .mapToObj(k -> 2 * k)
                .toList();
        return new LinePartition<>(
                cuts,
                IntStream.rangeClosed(0, 2 * cuts.size())
                        .mapToObj(k -> random.nextInt(3) / 2)
                        .toList());
    }

    private static int labelAt(LinePartition<Integer, Integer> line, int x) {
        int below = (int) line.cuts().stream().filter(cut -> cut < x).count();
        return line.cuts().contains(x) ? line.at(below) : line.before(below);
    }

    private static boolean holds(LinePartition.Interval<Integer> interval, int x) {
        return (interval.from() == null || x > interval.from() || (x == interval.from() && interval.fromIncluded()))
                && (interval.to() == null || x < interval.to() || (x == interval.to() && interval.toIncluded()));
    }

    @Property(seed = "1")
    void mergingKeepsEveryLabelAndLeavesOnlyCutsWhereOneChanges(@ForAll long seed) {
        LinePartition<Integer, Integer> line = random(seed);
        LinePartition<Integer, Integer> merged = line.merged();
        for (int x = -1; x < 20; x++) {
            assertEquals(labelAt(line, x), labelAt(merged, x));
            boolean changes = labelAt(line, x) != labelAt(line, x - 1) || labelAt(line, x) != labelAt(line, x + 1);
            assertEquals(x % 2 == 0 && changes, merged.cuts().contains(x));
        }
    }

    @Property(seed = "2")
    void theIntervalsOfALabelAreItsConnectedPieces(@ForAll long seed) {
        LinePartition<Integer, Integer> line = random(seed);
        List<LinePartition.Interval<Integer>> intervals = line.intervals(0);
        int pieces = 0;
        for (int x = -1; x < 20; x++) {
            int here = x;
            assertEquals(
                    labelAt(line, x) == 0 ? 1 : 0,
                    intervals.stream().filter(interval -> holds(interval, here)).count());
            pieces += labelAt(line, x) == 0 && (x == -1 || labelAt(line, x - 1) != 0) ? 1 : 0;
        }
        assertEquals(pieces, intervals.size());
        intervals.forEach(interval ->
                assertEquals(interval.from() != null && interval.from().equals(interval.to()), interval.isPoint()));
    }

    @Test
    void aLabelIsNeededForEachCutAndEachGap() {
        assertThrows(IllegalArgumentException.class, () -> new LinePartition<>(List.of(0), List.of(true, false)));
    }
}

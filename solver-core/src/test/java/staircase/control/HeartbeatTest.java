package staircase.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    private final List<String> heard = new ArrayList<>();
    private final Progress progress =
            new Heartbeat((phase, done, total) -> heard.add(phase + " " + done + "/" + total));

    @Test
    void theLastReportIsRepeatedOnceForEachIntervalOfWork() {
        progress.report("Lifting", 3, 7);
        for (int k = 0; k < 43; k++) {
            progress.worked(Heartbeat.INTERVAL / 4);
        }
        assertEquals(Collections.nCopies(11, "Lifting 3/7"), heard);
    }

    @Test
    void whatAPartOfAnUnlimitedBudgetSpendsIsHeardOnce() {
        Budget part = Budget.unlimited(progress).part(10 * Heartbeat.INTERVAL).part(5 * Heartbeat.INTERVAL);
        for (int k = 0; k < 6; k++) {
            part.spend(Heartbeat.INTERVAL / 2);
        }
        assertEquals(3, heard.size());
    }

    @Test
    void workThatIsOnlyToldCountsAgainstNoAllowance() {
        Budget budget = Budget.of(10, progress);
        budget.progress().worked(Long.MAX_VALUE);
        budget.spend(10);
        assertEquals(1, heard.size());
        assertThrows(Budget.Exhausted.class, () -> budget.spend(1));
    }
}

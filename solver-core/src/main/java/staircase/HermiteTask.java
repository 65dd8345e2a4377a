package staircase;

import staircase.number.Refusal;
import staircase.report.Report;

@SuppressWarnings("DoNotCallSuggester")
final class HermiteTask {
    private HermiteTask() {}

    static Report answer(Run run) {
        throw Refusal.badInput("This task is not available yet.");
    }
}

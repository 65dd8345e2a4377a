package staircase;

import staircase.number.Refusal;
import staircase.report.Report;

@SuppressWarnings("DoNotCallSuggester")
final class EliminantTask {
    private EliminantTask() {}

    static Report answer(Run run) {
        throw Refusal.badInput("This task is not available yet.");
    }
}

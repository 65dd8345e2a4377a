package staircase.explain;

import staircase.control.Refusal;
import staircase.control.Version;
import staircase.expression.PlainText;
import staircase.report.Report;
import staircase.rur.NotSeparating;
import staircase.solve.proof.IdealStudy;

/** The error object, which takes the place of a report: {@code format}, {@code version}, and {@code error}. */
public final class Failure {
    private static final int BUG = 1;
    private static final int BAD_INPUT = 2;
    private static final int LIMIT = 3;

    private Failure() {}

    /** The error object of a refusal, with its line and column if it has them. */
    public static Report of(Refusal refusal) {
        Report.Builder error = Report.builder().text("message", refusal.getMessage());
        if (refusal.line() > 0) {
            error.count("line", refusal.line());
        }
        if (refusal.column() > 0) {
            error.count("column", refusal.column());
        }
        if (!refusal.mentions().isEmpty()) {
            error.parts(
                    "tasks",
                    refusal.mentions().stream()
                            .map(mention -> Report.builder()
                                    .text("task", mention.task().toString())
                                    .count("offset", mention.offset())
                                    .build())
                            .toList());
        }
        return around(error.all(SuggestionKeys.of(refusal.suggestions())), refusal.isLimit() ? LIMIT : BAD_INPUT);
    }

    public static Report badInput(String message) {
        return of(Refusal.badInput(message));
    }

    public static Report limit(String message) {
        return of(Refusal.limit(message));
    }

    /** The error object of a fault in Staircase itself. */
    public static Report bug(String message) {
        return around(Report.builder().text("message", message), BUG);
    }

    /** The refusal of a separating form that takes one value at two solutions. */
    public static Refusal refusal(IdealStudy.FormRefused refused) {
        NotSeparating failure = refused.failure();
        return refused.as(Refusal.badInput("The form given with --separating does not separate the solutions: it takes "
                + Words.count(failure.values(), "value") + " on " + failure.solutions() + " distinct solutions. "
                + failure.alternative()
                        .map(form -> "The form " + PlainText.of(form) + " does separate them.")
                        .orElse("No linear form was found that does; try one of higher degree, or none.")));
    }

    private static Report around(Report.Builder error, int status) {
        return Report.builder()
                .count("format", Report.FORMAT)
                .text("version", Version.NUMBER)
                .part("error", error.count("status", status).build())
                .build();
    }
}

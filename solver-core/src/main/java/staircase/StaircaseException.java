package staircase;

import staircase.number.Refusal;
import staircase.report.Report;

/** A request was refused: its input or options are wrong, or it passes a limit. The message says how to go on. */
public final class StaircaseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Refusal refusal;

    StaircaseException(Refusal refusal) {
        super(refusal.getMessage());
        this.refusal = refusal;
    }

    /** Whether the request passed a limit, as opposed to being wrong. */
    public boolean isLimit() {
        return refusal.isLimit();
    }

    /** The error object: {@code format}, and {@code error} with its message and any line and column. */
    public Report report() {
        Report.Builder error = Report.builder().text("message", refusal.getMessage());
        if (refusal.line() > 0) {
            error.count("line", refusal.line());
        }
        if (refusal.column() > 0) {
            error.count("column", refusal.column());
        }
        return Report.builder()
                .count("format", Report.FORMAT)
                .part("error", error.build())
                .build();
    }
}

package staircase;

import java.util.List;
import staircase.poly.Polynomial;
import staircase.report.Report;
import staircase.syntax.PlainText;

/** Adds steps to a run as long as people could read them, and says so where it turns into an outline. */
final class StepLog {
    private static final int MOST_DETAILS = 60;

    /** The most terms, and 32-bit words of coefficients beyond the first, that one step shows. */
    private static final int MOST_WEIGHT = 600;

    private final Run run;
    private final String outline;
    private int details;

    /** @param outline what is still shown once the details are left out */
    StepLog(Run run, String outline) {
        this.run = run;
        this.outline = outline;
    }

    /** Counts one of the many small steps, and tells whether there is still room for it. */
    boolean hasRoom(String source) {
        if (details++ == MOST_DETAILS) {
            run.addStep(Run.step(
                    "The rest in outline",
                    "This input takes more than " + MOST_DETAILS + " such steps, too many to show. " + outline,
                    List.of(),
                    source));
        }
        return details <= MOST_DETAILS;
    }

    static boolean isReadable(List<Polynomial> polynomials) {
        return polynomials.stream()
                        .mapToLong(f -> (long) f.size() * (1 + f.bits() / 32))
                        .sum()
                <= MOST_WEIGHT;
    }

    /** A step, without its polynomials if they are too long. */
    static Report.Builder step(String title, String text, List<Polynomial> polynomials, String source) {
        return isReadable(polynomials)
                ? Run.step(title, text, PlainText.of(polynomials), source)
                : Run.step(title, text + " The polynomials are too long to show.", List.of(), source);
    }
}

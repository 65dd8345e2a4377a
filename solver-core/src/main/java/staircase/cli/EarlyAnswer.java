package staircase.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import staircase.ProgressListener;
import staircase.report.Report;
import staircase.report.reader.ReportReader;

/**
 * Keeps the parts of an answer for the error object of a timeout. In the text form it prints at once what people ask for
 * first, and need not wait for: the solutions at a point, and the answer for general values.
 */
final class EarlyAnswer implements ProgressListener {
    private final ProgressLine progress;
    private final @Nullable PrintWriter out;
    private final ReportSoFar soFar = new ReportSoFar();
    private final Set<String> printed = new HashSet<>();
    private final boolean verbose;
    private boolean closed;

    /** @param out where text goes, or null if the report is to be JSON */
    EarlyAnswer(ProgressLine progress, @Nullable PrintWriter out, boolean verbose) {
        this.verbose = verbose;
        this.progress = progress;
        this.out = out;
    }

    @Override
    public void progress(String phase, int done, int total) {
        progress.progress(phase, done, total);
    }

    @Override
    public synchronized void partial(Report part) {
        soFar.add(part);
        ReportReader announced = new ReportReader(part);
        boolean general = announced.generic().isPresent();
        if (out == null || closed || !(general || announced.isAtPoint())) {
            return;
        }
        Report known = soFar.report();
        Set<String> wanted = general ? Set.of("generic") : Set.of("summary", "solutions");
        Report.Builder early = Report.builder().all(known);
        known.keys().stream()
                .filter(key -> !key.equals("variables") && !wanted.contains(key))
                .forEach(early::without);
        progress.clear();
        out.print(early.build());
        out.flush();
        printed.addAll(wanted);
    }

    /** The text of a report, less what has been printed. Nothing is printed after this. */
    synchronized String rest(Report report) {
        closed = true;
        Report.Builder rest = Report.builder().all(report);
        printed.forEach(rest::without);
        ReportReader whole = new ReportReader(report);
        if (whole.generic().isPresent() && !whole.hasBranches() && !whole.isAtPoint() && printed.contains("generic")) {
            rest.without("summary");
        }
        return (verbose ? rest.flag("verbose", true) : rest).build().toString();
    }

    ReportSoFar soFar() {
        return soFar;
    }
}

package staircase.cli;

import java.util.ArrayList;
import java.util.List;
import staircase.report.Report;
import staircase.report.reader.ReportReader;

/** The parts that a run has announced, put together. A part is one branch, or some keys of the report. */
public final class ReportSoFar {
    private final Report.Builder keys = Report.builder();
    private final List<Report> branches = new ArrayList<>();

    public synchronized void add(Report part) {
        if (new ReportReader(part).isBranch()) {
            branches.add(part);
        } else {
            keys.all(part);
        }
    }

    public synchronized Report report() {
        return (branches.isEmpty() ? keys : keys.parts("branches", branches)).build();
    }

    /** The error object of a run that was cut short, with {@code partial} if any part was finished. */
    public Report addTo(Report failure) {
        Report partial = report();
        return partial.keys().isEmpty()
                ? failure
                : Report.builder().all(failure).part("partial", partial).build();
    }
}

package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import staircase.report.Report;
import staircase.report.reader.ReportReader;

/** A file that a report can be saved as. Its text is made only when it is asked for. */
public record Export(String label, String fileName, String mediaType, Supplier<String> text) {
    private static final String PLAIN = "text/plain";

    /** The exports that make sense for a report, whose JSON form is given beside it. */
    public static List<Export> of(Report keys, String json) {
        ReportReader report = new ReportReader(keys);
        List<Export> exports = new ArrayList<>();
        exports.add(new Export("LaTeX", "staircase.tex", "application/x-tex", () -> LatexDocument.of(report)));
        if (Csv.hasTable(report)) {
            exports.add(new Export("CSV", "staircase.csv", "text/csv", () -> Csv.of(report)));
        }
        exports.add(new Export("JSON", "staircase.json", "application/json", () -> json + "\n"));
        if (report.hasTyped() ? report.reduction().isPresent() : report.hasEquations() || report.hasBasis()) {
            exports.add(new Export("Singular", "staircase.sing", PLAIN, () -> new PeerInput(report).singular()));
            exports.add(new Export("Macaulay2", "staircase.m2", PLAIN, () -> new PeerInput(report).macaulay2()));
            exports.add(new Export("SymPy", "staircase.py", PLAIN, () -> SympyScript.of(report)));
            if (new PeerProblem(report).parameters().isEmpty()) {
                exports.add(new Export("msolve", "staircase.ms", PLAIN, () -> new PeerInput(report).msolve()));
            }
        }
        return exports;
    }

    /** The values of the parameters that a report is for, each as {@code a = 1}. */
    static List<String> point(ReportReader report) {
        return report.at().stream()
                .map(at -> at.parameter() + " = " + at.value())
                .toList();
    }
}

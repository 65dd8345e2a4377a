package staircase.report;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.RegionEntry;
import staircase.report.reader.ReportReader;

/** The text form of the numbers of real solutions over the parameters. */
final class RegionLines {
    private RegionLines() {}

    /** The intervals, which say all, or else the regions with their samples and their boundary. */
    static List<String> of(ReportReader report) {
        List<String> lines = new ArrayList<>();
        lines.add(report.hasConditions() ? "Real solutions that meet the conditions:" : "Real solutions:");
        if (report.hasIntervals()) {
            report.intervals().forEach(interval -> lines.add("  " + interval.summary()));
            return lines;
        }
        for (RegionEntry region : report.regions()) {
            List<String> values = new ArrayList<>();
            for (String value : region.sample()) {
                values.add(report.parameters().get(values.size()) + " = " + value);
            }
            lines.add("  " + region.summary() + " For example, " + String.join(", ", values) + ".");
        }
        if (!report.boundary().isEmpty()) {
            lines.add("  This says nothing where " + String.join(" = 0 or ", report.boundary()) + " = 0.");
        }
        return lines;
    }
}

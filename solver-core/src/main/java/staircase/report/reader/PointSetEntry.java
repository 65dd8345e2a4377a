package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/** The keys of a report that belong to the task {@code points}. */
public final class PointSetEntry extends Entry {
    /** How many fibres have one size. */
    public record FibreCount(int size, int count) {}

    /** A basis of the polynomials of least degree that vanish on the points. */
    public record LeastDegree(int degree, List<String> polynomials) {}

    PointSetEntry(NamedValues values) {
        super(values);
    }

    /** The number of distinct points. */
    public int size() {
        return values.count("points");
    }

    public List<String> labels() {
        return texts("labels");
    }

    public List<FibreCount> fibres() {
        return parts("fibres", one -> new FibreCount(one.count("size"), one.count("count")));
    }

    public Optional<LeastDegree> leastDegree() {
        return part("leastDegree", one -> new LeastDegree(one.count("degree"), one.texts("polynomials")));
    }

    public Optional<String> interpolant() {
        return optionalText("interpolant");
    }

    /** The points themselves. A report does not list them; the page's preview of an input does. */
    public List<List<String>> points() {
        return rows("rows");
    }
}

package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/** The polynomial system behind equations that are not polynomial. */
public final class ReductionEntry extends Entry {
    /** A variable that stands for something that is not polynomial. */
    public record Helper(String name, String meaning) {}

    /** A solution of the polynomial system that does not solve the equations as typed. */
    public record Rejection(String candidate, String reason) {}

    ReductionEntry(NamedValues values) {
        super(values);
    }

    public List<String> variables() {
        return texts("variables");
    }

    public List<String> parameters() {
        return texts("parameters");
    }

    public List<String> equations() {
        return texts("equations");
    }

    public List<String> conditions() {
        return texts("conditions");
    }

    public List<Helper> helpers() {
        return parts("helpers", one -> new Helper(one.text("name"), one.text("meaning")));
    }

    /** The helpers whose names do not say what they stand for, as {@code pi} does. */
    public List<Helper> renamedHelpers() {
        return helpers().stream()
                .filter(one -> !one.name().equals(one.meaning()))
                .toList();
    }

    public Optional<RepresentationEntry> rur() {
        return part("rur", RepresentationEntry::new);
    }

    public List<Rejection> rejected() {
        return parts("rejected", one -> new Rejection(one.text("candidate"), one.text("reason")));
    }
}

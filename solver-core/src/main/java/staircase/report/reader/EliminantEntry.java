package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/** The keys of a report that belong to the task {@code eliminant}. */
public final class EliminantEntry extends Entry {
    /** A power that divides the pseudo-eliminant, as the product of what the eliminant keeps and what it drops. */
    public record CompositeDivisor(String base, int power, String kept, String dropped) {}

    EliminantEntry(NamedValues values) {
        super(values);
    }

    public Optional<String> polynomial() {
        return optionalText("eliminant");
    }

    public Optional<String> pseudoEliminant() {
        return optionalText("pseudoEliminant");
    }

    public List<String> multipliers() {
        return texts("multipliers");
    }

    public String compatiblePart() {
        return values.text("compatiblePart");
    }

    public List<CompositeDivisor> compositeDivisors() {
        return parts(
                "compositeDivisors",
                one -> new CompositeDivisor(
                        one.text("base"), one.count("power"), one.text("kept"), one.text("dropped")));
    }

    /** The polynomial that was tested for membership. */
    public Optional<String> candidate() {
        return optionalText("candidate");
    }

    public boolean isMember() {
        return isSet("member");
    }

    public Optional<String> largestCoefficient() {
        return optionalText("largestCoefficient");
    }
}

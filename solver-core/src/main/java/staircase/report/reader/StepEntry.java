package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/** One step of the working. */
public final class StepEntry extends Entry {

    StepEntry(NamedValues values) {
        super(values);
    }

    public String title() {
        return values.text("title");
    }

    public String text() {
        return values.text("text");
    }

    public List<String> lines() {
        return texts("lines");
    }

    public List<String> polynomials() {
        return texts("polynomials");
    }

    public boolean hasMatrix() {
        return values.has("matrix");
    }

    public List<List<String>> matrix() {
        return rows("matrix");
    }

    /** The variables of the leading monomials. */
    public List<String> variables() {
        return texts("variables");
    }

    public boolean hasLeadingMonomials() {
        return values.has("leadingMonomials");
    }

    public List<String> leadingMonomials() {
        return texts("leadingMonomials");
    }

    public boolean hasOpenPairs() {
        return values.has("openPairs");
    }

    /** The pairs that may be taken next, each as the option {@code pairs} names it. */
    public List<String> openPairs() {
        return texts("openPairs");
    }

    public Optional<String> source() {
        return optionalText("source");
    }
}

package staircase.report.reader;

import java.util.List;

/** A rational or a polynomial univariate representation. */
public final class RepresentationEntry extends Entry {

    RepresentationEntry(NamedValues values) {
        super(values);
    }

    public String variable() {
        return values.text("variable");
    }

    public String separating() {
        return values.text("separating");
    }

    public String polynomial() {
        return values.text("polynomial");
    }

    public boolean isRational() {
        return values.has("numerators");
    }

    /** One for each variable. */
    public List<String> numerators() {
        return values.texts(isRational() ? "numerators" : "coordinates");
    }

    public String denominator() {
        return isRational() ? values.text("denominator") : "1";
    }

    /** That of each solution in a component of a split RUR, and otherwise 1. */
    public int multiplicity() {
        return optionalCount("multiplicity").orElse(1);
    }
}

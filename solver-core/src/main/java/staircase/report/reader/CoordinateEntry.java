package staircase.report.reader;

import java.util.List;
import java.util.Optional;

/** One number: a coordinate of a solution, or an end of an interval. */
public final class CoordinateEntry extends Entry {

    CoordinateEntry(NamedValues values) {
        super(values);
    }

    /** The decimal, such as {@code 0.5 - 1.25*I}; over a finite field, the residue. */
    public String text() {
        return values.text("text");
    }

    /** A rational number, or one with a square root. */
    public Optional<String> exact() {
        return optionalText("exact");
    }

    /** The exact value or the closed form; empty if there is neither. */
    public String formula() {
        return exact().or(() -> optionalText("closedForm")).orElse("");
    }

    public String formulaOrText() {
        return formula().isEmpty() ? text() : formula();
    }

    /** Whether the exact value is known, and holds no square root. */
    public boolean isRational() {
        return exact().filter(exact -> !exact.contains("sqrt")).isPresent();
    }

    /** The decimal of an angle in degrees. */
    public Optional<String> degrees() {
        return optionalText("degrees");
    }

    public Optional<String> minimalPolynomial() {
        return optionalText("minimalPolynomial");
    }

    /** A residue has none. */
    public boolean hasBounds() {
        return values.has("re");
    }

    /** The lower and the upper bound of the real part. */
    public List<String> re() {
        return texts("re");
    }

    /** The lower and the upper bound of the imaginary part. */
    public List<String> im() {
        return texts("im");
    }
}

package staircase.report.reader;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What is said of a set of solutions. The answer for general values is just this; a report, a branch and a
 * component add keys of their own.
 */
public class SolutionSetEntry extends Entry {

    SolutionSetEntry(NamedValues values) {
        super(values);
    }

    /** The answer in a sentence; empty if there is none yet. */
    public String summary() {
        return optionalText("summary").orElse("");
    }

    public boolean isInconsistent() {
        return optionalText("status").equals(Optional.of("inconsistent"));
    }

    public boolean isFinite() {
        return optionalText("status").equals(Optional.of("finite"));
    }

    public boolean isInfinite() {
        return optionalText("status").equals(Optional.of("positive-dimensional"));
    }

    public boolean hasDimension() {
        return values.has("dimension");
    }

    /** The dimension over the complex numbers, which is -1 for the empty set. */
    public int dimension() {
        return values.count("dimension");
    }

    public boolean hasDegree() {
        return values.has("degree");
    }

    public BigInteger degree() {
        return values.bigCount("degree");
    }

    public OptionalInt distinct() {
        return optionalCount("distinct");
    }

    /** How many solutions meet the conditions, where there are conditions and that is finitely many. */
    public OptionalInt matching() {
        return optionalCount("matching");
    }

    public boolean hasFreeVariables() {
        return values.has("freeVariables");
    }

    public List<String> freeVariables() {
        return texts("freeVariables");
    }

    public boolean hasFamilies() {
        return values.has("families");
    }

    public List<FamilyEntry> families() {
        return parts("families", FamilyEntry::new);
    }

    /** The polynomials off whose zeros the families hold, the collisions included. */
    public List<String> unless() {
        return texts("unless");
    }

    /** The polynomials at whose zeros solutions may only coincide. */
    public List<String> collisions() {
        return texts("collisions");
    }

    /** The polynomials at whose zeros the families may fail: those of {@link #unless} that are no collisions. */
    public List<String> failures() {
        return unless().stream().filter(f -> !collisions().contains(f)).toList();
    }

    public boolean hasBasis() {
        return values.has("basis");
    }

    public List<String> basis() {
        return texts("basis");
    }

    public Optional<RepresentationEntry> rur() {
        return part("rur", RepresentationEntry::new);
    }
}

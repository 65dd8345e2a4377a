package staircase.report.reader;

import java.util.List;

/**
 * Solutions in terms of parameters or free variables: rows of formulas, or one row for each root of a polynomial.
 */
public final class FamilyEntry extends Entry {

    FamilyEntry(NamedValues values) {
        super(values);
    }

    /** The number of solutions. */
    public int count() {
        return values.count("count");
    }

    public int multiplicity() {
        return optionalCount("multiplicity").orElse(1);
    }

    public boolean hasFormulas() {
        return values.has("formulas");
    }

    /** A row of formulas for each solution, or else the one row in terms of {@link #root}. */
    public List<List<String>> rows() {
        return hasFormulas() ? rows("formulas") : List.of(values.texts("coordinates"));
    }

    /** The name that runs through the roots of {@link #polynomial}; empty if there is none. */
    public String root() {
        return optionalText("variable").orElse("");
    }

    public String polynomial() {
        return optionalText("polynomial").orElse("");
    }

    /** Whether only real roots that meet the provisos give solutions. */
    public boolean hasProvisos() {
        return values.has("provided");
    }

    /** The inequalities without which a row is no solution. */
    public List<String> provided(int row) {
        return hasProvisos() ? rows("provided").get(row) : List.of();
    }

    /** The polynomials that must not vanish at any root. */
    public List<String> unless() {
        return texts("unless");
    }
}

package staircase.report.reader;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.control.TaskName;

/** A report, a part of one that a run has announced, or an error object. */
public final class ReportReader extends SolutionSetEntry {
    /**
     * An angle, and the period with which its values repeat.
     *
     * @param range where they are listed, as a chain of inequalities. Earlier releases' reports lack it
     */
    public record Period(String variable, String period, Optional<String> range) {}

    public ReportReader(NamedValues values) {
        super(values);
    }

    /** Present just when this is an error object, which has none of the keys of an answer. */
    public Optional<ErrorEntry> error() {
        return part("error", ErrorEntry::new);
    }

    public Optional<String> version() {
        return optionalText("version");
    }

    public Optional<TaskName> task() {
        return optionalText("task").flatMap(TaskName::named);
    }

    public boolean isOf(TaskName task) {
        return task().equals(Optional.of(task));
    }

    /** Whether these are the keys of an answer, and not of an error object or of a nested object such as a step. */
    public boolean isAnswer() {
        return values.has("variables") && !values.has("helpers") && !values.has("title");
    }

    /** Whether this announced part is one branch, and not some keys of the report. */
    public boolean isBranch() {
        return values.has("zero");
    }

    /** Whether the text form is to go on with an outline of the remaining keys. */
    public boolean isVerbose() {
        return values.has("verbose");
    }

    public String field() {
        return values.text("field");
    }

    public boolean isOverQ() {
        return field().equals("Q");
    }

    public String characteristic() {
        return isOverQ() ? "0" : field().substring("GF(".length(), field().length() - 1);
    }

    public List<String> variables() {
        return texts("variables");
    }

    public List<String> parameters() {
        return texts("parameters");
    }

    /** The parameters that have no value, and so still occur in the equations. */
    public List<String> freeParameters() {
        return isAtPoint() ? List.of() : parameters();
    }

    public boolean hasEquations() {
        return values.has("equations");
    }

    /** The left sides of polynomial equations whose right sides are 0. */
    public List<String> equations() {
        return texts("equations");
    }

    public boolean hasTyped() {
        return values.has("typed");
    }

    /** The equations as they were typed, if they are not polynomial. */
    public List<String> typed() {
        return texts("typed");
    }

    /** Each equation with both its sides, whether it is polynomial or not. */
    public List<String> statedEquations() {
        return hasTyped() ? typed() : equations().stream().map(f -> f + " = 0").toList();
    }

    public boolean hasConditions() {
        return values.has("conditions");
    }

    public List<String> conditions() {
        return texts("conditions");
    }

    public boolean hasRealDomain() {
        return optionalText("domain").equals(Optional.of("real"));
    }

    public Optional<ReductionEntry> reduction() {
        return part("reduction", ReductionEntry::new);
    }

    public List<Period> periods() {
        return parts(
                "periods",
                one -> new Period(
                        one.text("variable"),
                        one.text("period"),
                        Optional.of("range").filter(one::has).map(one::text)));
    }

    public boolean hasCertainty() {
        return values.has("certainty");
    }

    public boolean isProved() {
        return optionalText("certainty").equals(Optional.of("proved"));
    }

    public boolean isProbable() {
        return hasCertainty() && !isProved();
    }

    /** Whether the answer rests on enclosures of constants, so that no proof can be asked for. */
    public boolean isNumerical() {
        return values.has("numerical");
    }

    public Optional<String> proof() {
        return optionalText("proof");
    }

    public List<String> notes() {
        return texts("notes");
    }

    public List<OmissionEntry> omitted() {
        return parts("omitted", OmissionEntry::new);
    }

    /** Why the part with this key was left out, if it was. */
    public Optional<OmissionEntry> omission(String part) {
        return omitted().stream().filter(one -> one.part().equals(part)).findFirst();
    }

    public List<SuggestionEntry> suggestions() {
        return parts("suggestions", SuggestionEntry::new);
    }

    public boolean hasSteps() {
        return values.has("steps");
    }

    public List<StepEntry> steps() {
        return parts("steps", StepEntry::new);
    }

    public boolean hasSolutions() {
        return values.has("solutions");
    }

    public List<SolutionEntry> solutions() {
        return parts("solutions", SolutionEntry::new);
    }

    public boolean hasIsolated() {
        return values.has("isolated");
    }

    public List<SolutionEntry> isolated() {
        return parts("isolated", SolutionEntry::new);
    }

    public boolean hasRealPoints() {
        return values.has("realPoints");
    }

    /** A real solution on every connected piece of infinitely many. */
    public List<SolutionEntry> realPoints() {
        return parts("realPoints", SolutionEntry::new);
    }

    public OptionalInt realDimension() {
        return optionalCount("realDimension");
    }

    /** Whether the real solutions are known to have this dimension. */
    public boolean hasRealDimension(int dimension) {
        return realDimension().isPresent() && realDimension().getAsInt() == dimension;
    }

    public boolean hasComponents() {
        return values.has("components");
    }

    public List<ComponentEntry> components() {
        return parts("components", ComponentEntry::new);
    }

    public boolean hasRealParts() {
        return values.has("realParts");
    }

    public List<ComponentEntry> realParts() {
        return parts("realParts", ComponentEntry::new);
    }

    public boolean hasIntervals() {
        return values.has("intervals");
    }

    /** Of the one parameter if there are regions, and otherwise of the one variable. */
    public List<IntervalEntry> intervals() {
        return parts("intervals", IntervalEntry::new);
    }

    /** The answer for general values of the parameters. */
    public Optional<SolutionSetEntry> generic() {
        return part("generic", SolutionSetEntry::new);
    }

    public boolean hasRegions() {
        return values.has("regions");
    }

    public List<RegionEntry> regions() {
        return parts("regions", RegionEntry::new);
    }

    /** The polynomials on whose zeros the regions say nothing. */
    public List<String> boundary() {
        return texts("boundary");
    }

    /** Why the real solutions were not counted over the parameters, if they were not. */
    public Optional<OmissionEntry> omittedRealCounts() {
        return omission("regions").or(() -> omission("intervals"));
    }

    /** Why the conditions were not applied, if they were not. */
    public Optional<OmissionEntry> omittedConditions() {
        return omission("conditions");
    }

    public boolean hasBranches() {
        return values.has("branches");
    }

    public List<BranchEntry> branches() {
        return parts("branches", BranchEntry::new);
    }

    /** Whether the parameters were given values. */
    public boolean isAtPoint() {
        return values.has("at");
    }

    public List<ParameterValueEntry> at() {
        return parts("at", ParameterValueEntry::new);
    }

    /** The index of the branch that the values of the parameters lie in. */
    public OptionalInt branch() {
        return optionalCount("branch");
    }

    /** The boundaries that a point lies on, in the reply that places it among them. */
    public List<String> vanishing() {
        return texts("vanishing");
    }

    public boolean hasOrder() {
        return values.has("order");
    }

    public String order() {
        return values.text("order");
    }

    public boolean hasMonomialBasis() {
        return values.has("monomialBasis");
    }

    public List<String> monomialBasis() {
        return texts("monomialBasis");
    }

    public boolean hasLeadingMonomials() {
        return values.has("leadingMonomials");
    }

    public List<String> leadingMonomials() {
        return texts("leadingMonomials");
    }

    public boolean hasKept() {
        return values.has("kept");
    }

    /** The variables that an elimination keeps. */
    public List<String> kept() {
        return texts("kept");
    }

    public Optional<String> implicit() {
        return optionalText("implicit");
    }

    public Optional<RepresentationEntry> pur() {
        return part("pur", RepresentationEntry::new);
    }

    public boolean hasMatrix() {
        return values.has("matrix");
    }

    /** Hermite's matrix. */
    public List<List<String>> matrix() {
        return rows("matrix");
    }

    public Optional<String> sign() {
        return optionalText("sign");
    }

    public OptionalInt rank() {
        return optionalCount("rank");
    }

    public OptionalInt signature() {
        return optionalCount("signature");
    }

    public DivisionEntry division() {
        return new DivisionEntry(values);
    }

    public EliminantEntry eliminant() {
        return new EliminantEntry(values);
    }

    public PointSetEntry pointSet() {
        return new PointSetEntry(values);
    }
}

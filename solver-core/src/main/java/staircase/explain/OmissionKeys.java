package staircase.explain;

import java.util.List;
import staircase.control.TaskName;
import staircase.modular.Field;
import staircase.reduction.back.WayBack;
import staircase.report.Report;
import staircase.result.Omission;

/** Prints what was left out of one answer: the entries of {@code omitted}, and the notes that say the same. */
public record OmissionKeys(List<Omission> omitted, TaskName task, Field field) {
    private static final String SLOW = "because they take more than a moment. ";
    private static final String COMPLEX_ROOTS =
            "because the roots of the parameters may be complex in too many ways. Add conditions that keep their radicands from being negative, or use --at.";

    public List<Report> entries() {
        return omitted.stream()
                .map(omission -> {
                    Report.Builder entry =
                            Report.builder().text("part", omission.part().key()).text("reason", reason(omission));
                    omission.liftedBy().ifPresent(option -> entry.text("option", option.key()));
                    return entry.build();
                })
                .toList();
    }

    /** The reasons for those parts that a reader would miss. */
    public List<String> notes() {
        return omitted.stream().filter(this::isNoted).map(this::reason).toList();
    }

    private boolean isNoted(Omission omission) {
        return switch (omission) {
            case COMPONENTS_WITH_HELPERS,
                    SOLUTIONS_WITH_HELPERS,
                    GENERAL_FORMULAS_WITH_HELPERS,
                    FORMULAS_NOT_FOUND,
                    BRANCHES_NOT_NEEDED,
                    GENERAL_AT_POINT,
                    BRANCHES_AT_POINT -> false;
            // With helpers the formulas carry the conditions, and the note on the real solutions says what is missing.
            case CONDITIONS_NOT_APPLIED, CONDITIONS_OVER_BUDGET -> !omitted.contains(Omission.COMPONENTS_WITH_HELPERS);
            default -> true;
        };
    }

    private String reason(Omission omission) {
        return switch (omission) {
            case COMPONENTS_OVER_BUDGET, REAL_POINTS_WITHOUT_COMPONENTS ->
                "The components and the real solutions were left out, " + SLOW
                        + "--decompose finds the components, and --real finds both.";
            case COMPONENTS_OVER_FINITE_FIELD -> "Over " + field + ", components are found only for linear equations.";
            case COMPONENTS_WITH_HELPERS ->
                "With roots, angles or constants, the solutions are not split into components.";
            case COMPONENT_FORMULAS_OVER_BUDGET ->
                "Some components have no formulas, " + SLOW + "--decompose finds them.";
            case FORMULAS_OVER_BUDGET -> "The formulas were left out, " + SLOW + "--decompose finds them.";
            case FORMULAS_NOT_FOUND -> "No formulas were found for any free variables that were tried.";
            case REAL_POINTS_OVER_BUDGET -> "The real solutions were left out, " + SLOW + "--real finds them.";
            case REAL_POINTS_WITH_COMPLEX_COEFFICIENTS ->
                "With complex coefficients and infinitely many solutions, the real ones are not picked out"
                        + (omitted.contains(Omission.CONDITIONS_NOT_APPLIED)
                                ? ", and the conditions are not applied."
                                : ".");
            case REAL_OVER_FINITE_FIELD -> "--real was not applied: " + field + " has no real numbers.";
            case SOLUTIONS_OVER_BUDGET ->
                "The finitely many complex solutions that meet the conditions were not listed, " + SLOW
                        + "--real lists the real ones.";
            case SOLUTIONS_WITH_HELPERS ->
                "With constants, it is not decided whether the conditions leave only finitely many complex solutions.";
            case GENERAL_FORMULAS_WITH_HELPERS ->
                "With roots, angles or constants, infinitely many solutions for general values get no formulas.";
            case INTERVALS_OVER_BUDGET -> "The intervals were left out, " + SLOW + "--real finds them.";
            case CONDITIONS_IN_PART, CONDITIONS_IN_PART_OVER_BUDGET ->
                "The conditions were applied only to isolated points, and to components on which one fails throughout.";
            case CONDITIONS_NOT_APPLIED, CONDITIONS_OVER_BUDGET ->
                "The conditions were not applied: this describes the equations alone.";
            case CONDITIONS_OUTSIDE_TASK ->
                "The conditions were not applied: " + task + " describes the equations alone.";
            case GENERAL_OVER_BUDGET ->
                "The formulas for general values were left out, " + SLOW + "--generic finds them.";
            case GENERAL_WITH_RELATED_CONSTANTS ->
                "No formulas were found, since the constants seem to be related. --at solves at given values.";
            case GENERAL_AT_POINT, BRANCHES_AT_POINT ->
                "Only the solutions at the given values are found, unless those are written as fractions or decimals and the equations are polynomial. "
                        + "Leave --at out for the other values.";
            case REGIONS_OVER_BUDGET -> "The numbers of real solutions were left out, " + SLOW + "--real finds them.";
            case BOUNDARY_OVER_BUDGET ->
                "The numbers of real solutions on the boundary were left out, " + SLOW + "--real finds them.";
            case REGIONS_WITH_COMPLEX_COEFFICIENTS -> noRegions("a coefficient is complex");
            case REGIONS_WITH_GIVEN_ANGLE -> noRegions("they depend on the sine and cosine of a parameter or a number");
            case REGIONS_WITH_WINDING_ANGLE -> noRegions("the bounds on the angles span more than 20,000 periods");
            case REGIONS_WITH_COMPLEX_ROOTS -> "The numbers of real solutions were left out, " + COMPLEX_ROOTS;
            case GENERAL_WITH_COMPLEX_ROOTS -> "The formulas were left out, " + COMPLEX_ROOTS;
            case GENERAL_WITH_WINDING_ANGLE ->
                "The formulas were left out, because the bounds on the angles span more than "
                        + WayBack.MOST_PERIODS_IN_FORMULAS
                        + " periods. Leave the bounds out for formulas up to a period.";
            case REGIONS_WITH_TRANSCENDENTAL_WALLS -> noRegions("they may depend on a number that is not algebraic");
            case BRANCHES_WITH_HELPERS, BRANCHES_NOT_NEEDED ->
                "With roots, angles or constants, special values are not split into cases. --at solves at any values.";
            case CLOSED_FORMS_OVER_BUDGET ->
                "The search for closed forms was cut short. --minimal-polynomials completes it.";
            case RUR_WITH_VANISHING_DENOMINATOR ->
                field
                        + " is too small for an RUR: its characteristic divides a multiplicity, so the denominator would vanish at a solution.";
            case RUR_WITHOUT_SEPARATING_FORM ->
                field
                        + " is too small for an RUR: no linear form was found that separates the solutions. --separating takes any polynomial.";
            case COFACTORS_OVER_BUDGET -> "The cofactors are left out, as they take long to find. --prove finds them.";
            case MONOMIAL_BASIS_PAST_LIMIT ->
                "The monomial basis is not listed: it has more than the limit of 20,000 monomials.";
            case SIGNATURE_OVER_FINITE_FIELD -> "There is no signature over " + field + ", which has no signs.";
        };
    }

    private static String noRegions(String cause) {
        return "The numbers of real solutions were left out, because " + cause + ". --at counts them at given values.";
    }
}

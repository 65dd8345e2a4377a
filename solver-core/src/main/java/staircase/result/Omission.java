package staircase.result;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Allowance;
import staircase.control.Option;

/** A part of an answer that was left out, with the cause. */
public enum Omission {
    COMPONENTS_OVER_BUDGET(Part.COMPONENTS, Allowance.COMPONENTS),
    COMPONENTS_OVER_FINITE_FIELD(Part.COMPONENTS),
    COMPONENTS_WITH_HELPERS(Part.COMPONENTS),
    /** Some components have no formulas. */
    COMPONENT_FORMULAS_OVER_BUDGET(Part.FAMILIES, Allowance.FREE_FORMULAS),
    FORMULAS_OVER_BUDGET(Part.FAMILIES, Allowance.FREE_FORMULAS),
    /** No choice of free variables that was tried leaves finitely many solutions. */
    FORMULAS_NOT_FOUND(Part.FAMILIES),
    /** The real solutions need the components, which were over their budget. */
    REAL_POINTS_WITHOUT_COMPONENTS(Part.REAL_POINTS, Allowance.REAL_SOLUTIONS),
    REAL_POINTS_OVER_BUDGET(Part.REAL_POINTS, Allowance.REAL_SOLUTIONS),
    REAL_POINTS_WITH_COMPLEX_COEFFICIENTS(Part.REAL_POINTS),
    /** Only real solutions were asked for, and the field is finite. */
    REAL_OVER_FINITE_FIELD(Part.REAL),
    /** The conditions leave finitely many of infinitely many solutions, and listing them was over budget. */
    SOLUTIONS_OVER_BUDGET(Part.SOLUTIONS, Allowance.REAL_SOLUTIONS),
    /** Without components it is not known whether the conditions leave finitely many complex solutions. */
    SOLUTIONS_WITH_HELPERS(Part.SOLUTIONS),
    INTERVALS_OVER_BUDGET(Part.INTERVALS, Allowance.REAL_SOLUTIONS),
    /** The conditions were applied only to isolated points, and to whole components. */
    CONDITIONS_IN_PART(Part.CONDITIONS),
    CONDITIONS_NOT_APPLIED(Part.CONDITIONS),
    /** As the last two, where the real solutions would apply the conditions but are over budget. */
    CONDITIONS_IN_PART_OVER_BUDGET(Part.CONDITIONS, Allowance.REAL_SOLUTIONS),
    CONDITIONS_OVER_BUDGET(Part.CONDITIONS, Allowance.REAL_SOLUTIONS),
    /** The task is about the ideal of the equations. */
    CONDITIONS_OUTSIDE_TASK(Part.CONDITIONS),
    GENERAL_OVER_BUDGET(Part.GENERIC, Allowance.GENERAL_ANSWER),
    GENERAL_WITH_RELATED_CONSTANTS(Part.GENERIC),

    /** The problem is real, and its roots of parameters could not be split into cases in which all are real. */
    GENERAL_WITH_COMPLEX_ROOTS(Part.GENERIC),

    /** The bounds on the angles span too many periods for each to get its own rows. */
    GENERAL_WITH_WINDING_ANGLE(Part.GENERIC),
    /** Values were given, and they or the problem are not polynomial. */
    GENERAL_AT_POINT(Part.GENERIC),
    /** For general values the reduced system has infinitely many solutions, of which the true ones are not picked out. */
    GENERAL_FORMULAS_WITH_HELPERS(Part.FAMILIES),
    REGIONS_OVER_BUDGET(Part.REGIONS, Allowance.REGIONS),
    REGIONS_WITH_COMPLEX_COEFFICIENTS(Part.REGIONS),
    /** A parameter or a number is an angle. */
    REGIONS_WITH_GIVEN_ANGLE(Part.REGIONS),
    /** As {@link #GENERAL_WITH_COMPLEX_ROOTS}. */
    REGIONS_WITH_COMPLEX_ROOTS(Part.REGIONS),

    /** The bounds on the angles span more periods than the limit on solutions. */
    REGIONS_WITH_WINDING_ANGLE(Part.REGIONS),
    REGIONS_WITH_TRANSCENDENTAL_WALLS(Part.REGIONS),
    /** The counts on the boundary of one parameter. */
    BOUNDARY_OVER_BUDGET(Part.INTERVALS, Allowance.REGIONS),
    BRANCHES_WITH_HELPERS(Part.BRANCHES),
    /** The same where the general answer has no exceptions, so that nothing is lost. */
    BRANCHES_NOT_NEEDED(Part.BRANCHES),
    /** Values were given, and they or the problem are not polynomial. */
    BRANCHES_AT_POINT(Part.BRANCHES),
    CLOSED_FORMS_OVER_BUDGET(Part.CLOSED_FORM, Option.MINIMAL_POLYNOMIALS),
    /** The characteristic divides a multiplicity. */
    RUR_WITH_VANISHING_DENOMINATOR(Part.RUR),
    RUR_WITHOUT_SEPARATING_FORM(Part.RUR),
    COFACTORS_OVER_BUDGET(Part.COFACTORS, Allowance.COFACTORS),
    MONOMIAL_BASIS_PAST_LIMIT(Part.MONOMIAL_BASIS),
    SIGNATURE_OVER_FINITE_FIELD(Part.SIGNATURE);

    /** The parts that can be left out. Each is named after its key in the report. */
    public enum Part {
        COMPONENTS("components"),
        FAMILIES("families"),
        REAL_POINTS("realPoints"),
        REAL("real"),
        SOLUTIONS("solutions"),
        INTERVALS("intervals"),
        CONDITIONS("conditions"),
        GENERIC("generic"),
        REGIONS("regions"),
        BRANCHES("branches"),
        CLOSED_FORM("closedForm"),
        RUR("rur"),
        COFACTORS("cofactors"),
        MONOMIAL_BASIS("monomialBasis"),
        SIGNATURE("signature");

        private final String key;

        Part(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    private final Part part;
    private final @Nullable Option liftedBy;

    Omission(Part part) {
        this.part = part;
        liftedBy = null;
    }

    Omission(Part part, Allowance exceeded) {
        this(part, exceeded.liftedBy().get(0));
    }

    Omission(Part part, Option liftedBy) {
        this.part = part;
        this.liftedBy = liftedBy;
    }

    public Part part() {
        return part;
    }

    /** The option with which the part would be found, if there is one. */
    public Optional<Option> liftedBy() {
        return Optional.ofNullable(liftedBy);
    }
}

package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.family.Family;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.parametric.Branch;
import staircase.parametric.Outcome;
import staircase.poly.Arithmetic;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.real.LinePartition;
import staircase.reduction.Reduction;
import staircase.reduction.SignCases;
import staircase.roots.Solutions;

/**
 * From the solutions of a reduced system to those of the problem that was typed. There is one {@code of} for each shape
 * that a set of solutions has. For a reduction without helpers, each gives back the set that it was given.
 *
 * @param digits the significant digits wanted of each coordinate
 */
public record WayBack(Reduction reduction, int digits, Progress progress) {
    /** Formulas have a row for each period within the bounds on their angles, and are not given for more than this many. */
    public static final int MOST_PERIODS_IN_FORMULAS = 64;

    /** The true ones among all the solutions of one of the reduction's systems, which has no parameters left. */
    public SolutionList of(PolynomialSystem system, Solutions solutions, boolean realOnly) {
        if (reduction.isIdentity()) {
            List<ListedSolution> listed = solutions.list(system.conditions(), realOnly).stream()
                    .map(ListedSolution::of)
                    .toList();
            return new SolutionList(
                    solutions.distinct(), solutions.degree(), solutions.realCount(), listed, Optional.empty(), false);
        }
        return of(select(system, solutions), realOnly);
    }

    /** The first half of that, for a caller that compares the selections at two approximations of some constants. */
    public Selection select(PolynomialSystem system, Solutions solutions) {
        progress.begin("Choosing the solutions");
        return Selection.of(reduction, system, solutions.candidates());
    }

    /** The second half. */
    public SolutionList of(Selection selection, boolean realOnly) {
        return PointListing.of(reduction, selection, digits, realOnly, progress);
    }

    /**
     * The solutions of a problem in one variable.
     *
     * @param ends the cuts of the line, as {@link LineSearch} finds them
     * @param labels whether each gap and each cut is a solution
     */
    public LineSet of(Selection ends, List<Boolean> labels) {
        LinePartition<Selection.Point, Boolean> found = new LinePartition<>(ends.kept(), labels);
        return reduction.angles().isEmpty()
                ? new LineSet(
                        found.map(end -> new LineSet.End(end.values().get(0).printed(digits), null)), List.of(), false)
                : AngleLine.of(reduction, ends, found, digits, progress);
    }

    /** The solutions for general values of the parameters, from those of each of its {@link SignCases}. */
    public GeneralSolution of(List<ReducedFamilies> cases, Arithmetic exact) {
        return GeneralSolution.joined(
                cases.stream().map(families -> FamilySieve.of(families, exact)).toList());
    }

    /** Infinitely many solutions, from finitely many for general values of the {@code free} variables. */
    public GeneralSolution of(List<String> free, GeneralSolution overFree) {
        return FamilySieve.withFree(reduction.problem(), free, overFree);
    }

    /** A branch of the saturated {@code system}, whose only helpers are the reciprocals of denominators. They come first. */
    public SolvedBranch of(Branch branch, PolynomialSystem system) {
        int count = reduction.problem().variables().size();
        Outcome outcome = branch.outcome();
        if (outcome instanceof Outcome.Finite finite) {
            Outcome.Rur rur = finite.rur();
            outcome = new Outcome.Finite(
                    finite.degree(),
                    finite.distinct(),
                    new Outcome.Rur(
                            rur.separating(), rur.polynomial(), rur.denominator(), last(rur.numerators(), count)));
        }
        List<SolvedFamily> families = new ArrayList<>();
        for (Family f : branch.families()) {
            BranchProvisos.of(f, system.conditions(), reduction.typedConditions(), progress)
                    .ifPresent(provided -> families.add(SolvedFamily.of(
                                    new Family(f.field(), last(f.coordinates(), count), f.multiplicity(), f.provisos()))
                            .provided(provided)));
        }
        return new SolvedBranch(
                branch.conditions(),
                outcome,
                branch.matching(),
                Optional.of(families).filter(unused -> !branch.families().isEmpty()));
    }

    /**
     * A system in the variables that were typed, from a saturated one whose only helpers are the reciprocals of
     * denominators. Its equations are those of the closure of the true solutions, which adds no point to finitely many.
     */
    public PolynomialSystem of(PolynomialSystem saturated, Ideals ideals) {
        Ring ring = reduction.problem().ring();
        List<Integer> typed =
                ring.names().stream().map(saturated.ring().names()::indexOf).toList();
        Ideal closure = ideals.of(saturated.ring(), saturated.equations()).eliminateAllBut(typed);
        boolean infinite = closure.dimension() > saturated.ring().size() - ring.size();
        PolynomialSystem system = saturated
                .withEquations(closure.basis())
                .withConditions(infinite ? saturated.conditions() : reduction.withoutGuards(saturated.conditions()))
                .map(ring, 0, f -> f.into(ring));
        return system.withConditions(system.conditions().stream().distinct().toList());
    }

    private static <T> List<T> last(List<T> items, int count) {
        return items.subList(items.size() - count, items.size());
    }
}

package staircase.reduction.back;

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
import staircase.roots.Solutions;

/**
 * From the solutions of a reduced system to those of the problem that was typed. There is one {@code of} for each shape
 * that a set of solutions has. For a reduction without helpers, each gives back the set that it was given.
 *
 * @param digits the significant digits wanted of each coordinate
 */
public record WayBack(Reduction reduction, int digits, Progress progress) {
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
                        found.map(end -> new LineSet.End(end.values().get(0).printed(digits), null)), false)
                : AngleLine.of(reduction, ends, found, digits);
    }

    /** The solutions for general values of the parameters. */
    public GeneralSolution of(ReducedFamilies families, Arithmetic exact) {
        return FamilySieve.of(reduction, families, exact);
    }

    /** Infinitely many solutions, from finitely many for general values of the {@code free} variables. */
    public GeneralSolution of(List<String> free, GeneralSolution overFree) {
        return FamilySieve.withFree(reduction.problem(), free, overFree);
    }

    /** A branch of the saturated system, whose only helpers are the reciprocals of denominators. They come first. */
    public Branch of(Branch branch) {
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
        List<Family> families = branch.families().stream()
                .map(f -> new Family(f.field(), last(f.coordinates(), count), f.multiplicity(), f.provisos()))
                .toList();
        return new Branch(branch.conditions(), outcome, branch.matching(), families);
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

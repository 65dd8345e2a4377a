package staircase.reduction.back;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Problem;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.family.GenericSolution;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/** Takes the families of a reduced system to the variables that were typed, and drops the rows that are no solutions. */
final class FamilySieve {
    private final ReducedFamilies reduced;
    private final Reduction reduction;
    private final Arithmetic exact;

    /** Polynomials in the parameters on whose zeros the rows that are kept may miss a solution. */
    private final List<Polynomial> failures = new ArrayList<>();

    private FamilySieve(ReducedFamilies reduced, Arithmetic exact) {
        this.reduced = reduced;
        this.exact = exact;
        reduction = reduced.reduction();
    }

    static GeneralSolution of(ReducedFamilies reduced, Arithmetic exact) {
        return new FamilySieve(reduced, exact).sift();
    }

    private GeneralSolution sift() {
        GenericSolution solution = reduced.solution();
        boolean sifted = reduction.real() || reduced.unknowns().stream().anyMatch(Symbol::isHelper);
        if (solution instanceof GenericSolution.Finite finite) {
            // A hole in a parameter's angle changes the number of solutions, and cannot be among the exceptions.
            boolean holed = reduction.angles().stream()
                    .flatMap(angle -> angle.bounds().stream())
                    .anyMatch(bound -> !bound.relation().isOrder());
            return sifted
                            || holed
                            || reduction.isOverReals()
                            || !Demand.of(reduced).isEmpty()
                    ? sift(finite, sifted || holed)
                    : new GeneralSolution(
                            0,
                            List.of(),
                            finite.families().stream().map(SolvedFamily::of).toList(),
                            finite.unless(),
                            finite.collisions(),
                            false,
                            Optional.of(GeneralSolution.Count.of(finite)));
        } else if (solution instanceof GenericSolution.Infinite infinite) {
            List<String> free = infinite.freeVariables().stream()
                    .map(i -> reduced.unknowns().get(i).meaning())
                    .toList();
            List<SolvedFamily> families = sifted
                    ? List.of()
                    : infinite.families().stream()
                            .map(family -> SolvedFamily.of(family).provided(inequalities()))
                            .toList();
            return new GeneralSolution(
                    free.size(), free, families, infinite.unless(), List.of(), sifted, Optional.empty());
        }
        return new GeneralSolution(
                -1, List.of(), List.of(), mayVanish(solution.unless()), List.of(), false, Optional.empty());
    }

    private List<SolvedFamily.Proviso> inequalities() {
        return reduction.problem().conditions().stream()
                .<SolvedFamily.Proviso>map(SolvedFamily.Proviso.AsTyped::new)
                .toList();
    }

    private GeneralSolution sift(GenericSolution.Finite finite, boolean sifted) {
        finite.unless().stream().filter(f -> !finite.collisions().contains(f)).forEach(failures::add);
        if (reduced.isReal()) {
            failures.addAll(finite.hiding());
        }
        List<SolvedFamily> families = finite.families().stream()
                .flatMap(family -> sift(family).stream())
                .toList();
        List<Polynomial> failing = mayVanish(failures);
        List<Polynomial> unless = mayVanish(
                Stream.concat(finite.unless().stream(), failures.stream()).toList());
        List<Polynomial> collisions =
                unless.stream().filter(f -> !failing.contains(f)).toList();
        return families.isEmpty() && sifted
                ? new GeneralSolution(-1, List.of(), families, failing, List.of(), sifted, Optional.empty())
                : new GeneralSolution(
                        0,
                        List.of(),
                        families,
                        unless,
                        collisions,
                        sifted,
                        sifted ? GeneralSolution.Count.of(families) : Optional.of(GeneralSolution.Count.of(finite)));
    }

    /** The rows of a tower stay one family. Otherwise each period of the angles makes one. */
    private List<SolvedFamily> sift(Family family) {
        Extension field = family.field();
        List<FamilyRow> choices = IntStream.range(0, field.isTower() ? family.count() : 1)
                .mapToObj(choice -> new FamilyRow(reduced, family, choice, exact))
                .toList();
        List<SolvedFamily.Row> rows =
                choices.stream().flatMap(choice -> choice.solved().stream()).toList();
        int height = field.relations().size();
        for (int choice = 0; choice < choices.size(); choice++) {
            for (String name : choices.get(choice).exceptions()) {
                int k = field.ring().names().indexOf(name);
                // Where a square root is zero, the row with its other sign gives the same solution.
                if (!field.isTower()
                        || k >= height
                        || !choices.get(choice ^ (1 << (height - 1 - k))).isPossible()) {
                    failures.addAll(field.zeros(field.ring().variable(k), exact));
                }
            }
        }
        if (field.isTower() && !reduction.isIdentity()) {
            // Simplifying may have moved a root below the bar.
            rows.stream()
                    .flatMap(SolvedFamily.Row::denominators)
                    .distinct()
                    .forEach(f -> failures.addAll(field.zeros(f, exact)));
        }
        // Where a root is zero, what was typed is not smooth, and no multiplicity is claimed.
        boolean smooth = IntStream.range(0, reduced.unknowns().size())
                .noneMatch(i -> reduced.unknowns().get(i).role() == Symbol.Role.ROOT
                        && family.coordinates().get(i).isZero());
        boolean conditional =
                rows.stream().anyMatch(row -> !row.provided().isEmpty()) || (reduced.isReal() && !field.isTower());
        return (field.isTower() ? Stream.of(rows) : rows.stream().map(List::of))
                .filter(own -> !own.isEmpty())
                .map(own -> new SolvedFamily(
                        field, smooth ? family.multiplicity() : 1, own, conditional, family.provisos()))
                .toList();
    }

    /** Exceptions, each once and in one ring, without those that are never zero where the rows can hold. */
    private List<Polynomial> mayVanish(List<Polynomial> exceptions) {
        PlainSigns signs = new PlainSigns(reduction);
        for (Demand demand : Demand.of(reduced)) {
            if (reduced.isInParameters(demand.polynomial())) {
                signs.assume(demand.polynomial(), demand.order());
            }
        }
        return exceptions.stream()
                .flatMap(f -> reduced.plainer(f, exact).stream())
                .filter(f -> !reduced.isReal() || !signs.of(f).isStrict())
                .distinct()
                .toList();
    }

    /** A problem's formulas in some of its variables, from its general solution with those as parameters. */
    static GeneralSolution withFree(Problem problem, List<String> free, GeneralSolution solved) {
        List<SolvedFamily> families = solved.families().stream()
                .map(family -> new SolvedFamily(
                        family.field(),
                        family.multiplicity(),
                        family.rows().stream()
                                .map(row -> withFree(problem, free, row))
                                .toList(),
                        family.conditional(),
                        family.unlessAtRoot()))
                .toList();
        return new GeneralSolution(
                free.size(), free, families, solved.unless(), solved.collisions(), false, Optional.empty());
    }

    private static SolvedFamily.Row withFree(Problem problem, List<String> free, SolvedFamily.Row row) {
        Iterator<SolvedFamily.Formula> solved = row.formulas().iterator();
        List<SolvedFamily.Formula> formulas = new ArrayList<>();
        for (String name : problem.variables()) {
            formulas.add(free.contains(name) ? new SolvedFamily.Formula.Free(name) : solved.next());
        }
        return new SolvedFamily.Row(row.signs(), formulas, row.provided());
    }
}

package staircase.reduction.back;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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
    private final Reduction reduction;
    private final List<Symbol> unknowns;
    private final Arithmetic exact;
    private final List<Polynomial> unless = new ArrayList<>();

    private FamilySieve(Reduction reduction, List<Symbol> unknowns, Arithmetic exact) {
        this.reduction = reduction;
        this.unknowns = unknowns;
        this.exact = exact;
    }

    static GeneralSolution of(Reduction reduction, ReducedFamilies reduced, Arithmetic exact) {
        List<Symbol> unknowns = reduced.unknowns();
        GenericSolution solution = reduced.solution();
        boolean sifted = reduction.real() || unknowns.stream().anyMatch(Symbol::isHelper);
        if (solution instanceof GenericSolution.Finite finite) {
            return sifted
                    ? new FamilySieve(reduction, unknowns, exact).sift(finite)
                    : new GeneralSolution(
                            0, List.of(), whole(finite.families()), finite.unless(), finite.collisions(), false);
        } else if (solution instanceof GenericSolution.Infinite infinite) {
            List<String> free = infinite.freeVariables().stream()
                    .map(i -> unknowns.get(i).meaning())
                    .toList();
            return new GeneralSolution(
                    free.size(),
                    free,
                    sifted ? List.of() : whole(infinite.families()),
                    infinite.unless(),
                    List.of(),
                    sifted);
        }
        return new GeneralSolution(-1, List.of(), List.of(), solution.unless(), List.of(), false);
    }

    private static List<SolvedFamily> whole(List<Family> families) {
        return families.stream().map(SolvedFamily::of).toList();
    }

    private GeneralSolution sift(GenericSolution.Finite finite) {
        unless.addAll(finite.unless());
        List<SolvedFamily> families = finite.families().stream()
                .map(this::sift)
                .filter(family -> family.count() > 0)
                .toList();
        return new GeneralSolution(
                families.isEmpty() ? -1 : 0, List.of(), families, List.copyOf(unless), finite.collisions(), true);
    }

    private SolvedFamily sift(Family family) {
        Extension field = family.field();
        List<SolvedFamily.Row> rows = new ArrayList<>();
        for (int signs = 0; signs < (field.isTower() ? family.count() : 1); signs++) {
            new FamilyRow(reduction, unknowns, family, signs, exact)
                    .solved(unless::add)
                    .ifPresent(rows::add);
        }
        boolean conditional =
                rows.stream().anyMatch(row -> !row.provided().isEmpty()) || (reduction.real() && !field.isTower());
        return new SolvedFamily(field, family.multiplicity(), rows, conditional, family.provisos());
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
                        family.conditional() || !problem.conditions().isEmpty(),
                        family.unlessAtRoot()))
                .toList();
        return new GeneralSolution(free.size(), free, families, solved.unless(), solved.collisions(), false);
    }

    private static SolvedFamily.Row withFree(Problem problem, List<String> free, SolvedFamily.Row row) {
        Iterator<SolvedFamily.Formula> solved = row.formulas().iterator();
        List<SolvedFamily.Formula> formulas = new ArrayList<>();
        for (String name : problem.variables()) {
            formulas.add(free.contains(name) ? new SolvedFamily.Formula.Free(name) : solved.next());
        }
        List<SolvedFamily.Proviso> provided = new ArrayList<>(row.provided());
        problem.conditions().forEach(condition -> provided.add(new SolvedFamily.Proviso.AsTyped(condition)));
        return new SolvedFamily.Row(row.signs(), formulas, provided);
    }
}

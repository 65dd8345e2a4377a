package staircase.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.parametric.Branch;
import staircase.parametric.Cases;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Univariate;
import staircase.reduction.ParameterPoint;
import staircase.reduction.Reduction;
import staircase.reduction.SignCases;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.ReducedFamilies;
import staircase.reduction.back.SolvedBranch;
import staircase.reduction.back.WayBack;
import staircase.result.Argument;
import staircase.result.Omission;
import staircase.result.Parametric;
import staircase.result.RealCounts;
import staircase.solve.proof.Workspace;

/** Solves a reduction that has parameters: for general values, by the number of real solutions, and branch by branch. */
final class ParametricSolver {
    private final SolverContext context;
    private final Reduction reduction;
    private final Workspace work;
    private final Cases.Algorithm algorithm;
    private final List<Polynomial> forms;
    private final EarlyResults early;
    private final GenericSolutions generics;

    /** @param context on a reduction in which one turn of an angle's helpers is its whole period */
    ParametricSolver(SolverContext context, Cases.Algorithm algorithm, List<Polynomial> forms, EarlyResults early) {
        this.context = context;
        this.algorithm = algorithm;
        this.forms = forms;
        this.early = early;
        reduction = context.reduction();
        work = context.work();
        generics = new GenericSolutions(work);
        work.steps().reduced(reduction, reduction.system(false));
    }

    /** The answer for general values, and the reduction whose windows it lists. */
    record General(Reduction reduction, Optional<GeneralSolution> solution) {}

    /** The solution is missing if an omission says why. */
    General general() {
        Allowance allowance =
                RegionSolver.obstacle(reduction).isEmpty() ? Allowance.GENERAL_ANSWER : Allowance.GENERAL_ANSWER_ALONE;
        General general = work.within(allowance, budget -> {
                    // A bound such as t >= pi leaves at most one point of the usual period, which is no range for
                    // formulas.
                    boolean narrow = reduction.unknownAngles().stream()
                            .anyMatch(angle ->
                                    angle.canFallBack() && !angle.window().isWide());
                    General usual = general(narrow ? reduction.fallenBack() : reduction, budget);
                    boolean none = usual.solution
                            .filter(found -> found.dimension() < 0)
                            .isPresent();
                    return none && usual.reduction.canFallBack() ? general(reduction.fallenBack(), budget) : usual;
                })
                .orElseGet(() -> omitted(Omission.GENERAL_OVER_BUDGET));
        general.solution.ifPresent(found -> {
            work.argue(Argument.EXACT_METHOD);
            if (found.sifted() && found.dimension() > 0) {
                work.omit(Omission.GENERAL_FORMULAS_WITH_HELPERS);
            }
            work.steps().solvedInGeneral(found);
            early.general(found, general.reduction);
        });
        return general;
    }

    private General general(Reduction listed, Budget budget) {
        if (listed.windsPast(WayBack.MOST_PERIODS_IN_FORMULAS)) {
            return omitted(Omission.GENERAL_WITH_WINDING_ANGLE);
        }
        Optional<List<Reduction>> cases = SignCases.areNeededForFormulas(listed)
                ? SignCases.of(listed, listed.isOverReals(), work.progress())
                : Optional.of(List.of(listed));
        if (cases.isEmpty()) {
            return omitted(Omission.GENERAL_WITH_COMPLEX_ROOTS);
        }
        Arithmetic exact = new Arithmetic(budget, work.progress());
        List<ReducedFamilies> solved = new ArrayList<>();
        for (Reduction one : cases.get()) {
            work.relyOn(one);
            Optional<ReducedFamilies> families = ReducedFamilies.of(
                    one, system -> generics.of(system, budget).orElseThrow(Budget.Exhausted::new), exact);
            if (families.isEmpty()) {
                return omitted(Omission.GENERAL_WITH_RELATED_CONSTANTS);
            }
            solved.add(families.get());
        }
        return new General(listed, Optional.of(context.back().of(solved, exact)));
    }

    private General omitted(Omission omission) {
        work.omit(omission);
        return new General(reduction, Optional.empty());
    }

    Optional<RealCounts> counts() {
        return new RegionSolver(context, generics, early).solve();
    }

    /**
     * The branches, if the only helpers are the reciprocals of denominators. With those as unknowns, the system has
     * exactly the true solutions at all values.
     */
    Optional<Parametric.Branches> branches(Optional<GeneralSolution> general) {
        if (!reduction.hasOnlyInverses()) {
            work.omit(
                    general.filter(known -> known.unless().isEmpty()).isPresent()
                            ? Omission.BRANCHES_NOT_NEEDED
                            : Omission.BRANCHES_WITH_HELPERS);
            return Optional.empty();
        }
        PolynomialSystem saturated = reduction.system(true);
        PolynomialSystem system = saturated.withConditions(reduction.withoutGuards(saturated.conditions()));
        Cases.Observer observer = new Cases.Observer(
                work.progress(),
                branch -> early.branch(system, context.back().of(branch, system)),
                work.steps().splits(system));
        List<Branch> branches = Cases.of(system, generics.of(system), algorithm, forms, observer);
        work.argue(Argument.EXACT_METHOD);
        return Optional.of(new Parametric.Branches(
                system,
                branches.stream()
                        .map(branch -> context.back().of(branch, system))
                        .toList()));
    }

    /** Where a rational point lies among the branches. */
    static Parametric.Place place(ParameterPoint point, List<SolvedBranch> branches) {
        List<Rational> values = point.rationals().orElseThrow();
        int index = IntStream.range(0, branches.size())
                .filter(k -> branches.get(k).conditions().holdAt(values))
                .findFirst()
                .orElseThrow();
        List<Polynomial> boundaries = branches.stream()
                .flatMap(branch -> branch.conditions().polynomials())
                .distinct()
                .toList();
        return new Parametric.Place(
                index,
                IntStream.range(0, values.size())
                        .mapToObj(i -> rationalRoots(point.along(i, boundaries)))
                        .toList());
    }

    private static List<Rational> rationalRoots(List<Univariate> polynomials) {
        Set<Rational> roots = new TreeSet<>();
        polynomials.stream()
                .filter(f -> f.degree() > 0)
                .flatMap(f -> f.factors().stream())
                .map(Factor::polynomial)
                .filter(factor -> factor.degree() == 1)
                .forEach(factor -> roots.add(factor.coefficient(0).negate()));
        return List.copyOf(roots);
    }
}

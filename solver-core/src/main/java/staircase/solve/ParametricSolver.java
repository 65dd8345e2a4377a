package staircase.solve;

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
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.ReducedFamilies;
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

    /** The answer for general values; or nothing, and an omission that says why. */
    Optional<GeneralSolution> general() {
        Allowance allowance =
                RegionSolver.obstacle(reduction).isEmpty() ? Allowance.GENERAL_ANSWER : Allowance.GENERAL_ANSWER_ALONE;
        Optional<Optional<GeneralSolution>> attempt = work.within(allowance, budget -> {
            Arithmetic exact = new Arithmetic(budget, work.progress());
            return ReducedFamilies.of(
                            reduction, system -> generics.of(system, budget).orElseThrow(Budget.Exhausted::new), exact)
                    .map(families -> context.back().of(families, exact));
        });
        Optional<GeneralSolution> general = attempt.orElse(Optional.empty());
        if (general.isPresent()) {
            work.argue(Argument.EXACT_METHOD);
            if (general.get().sifted() && general.get().dimension() > 0) {
                work.omit(Omission.GENERAL_FORMULAS_WITH_HELPERS);
            }
            work.steps().solvedInGeneral(general.get());
            early.general(general.get());
        } else {
            work.omit(attempt.isEmpty() ? Omission.GENERAL_OVER_BUDGET : Omission.GENERAL_WITH_RELATED_CONSTANTS);
        }
        return general;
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
                branch -> early.branch(system, context.back().of(branch)),
                work.steps().splits(system));
        List<Branch> branches = Cases.of(system, generics.of(system), algorithm, forms, observer);
        work.argue(Argument.EXACT_METHOD);
        return Optional.of(new Parametric.Branches(
                system,
                branches.stream().map(branch -> context.back().of(branch)).toList()));
    }

    /** Where a rational point lies among the branches. */
    static Parametric.Place place(ParameterPoint point, List<Branch> branches) {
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

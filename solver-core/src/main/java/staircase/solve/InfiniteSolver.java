package staircase.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Allowance;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.Ideal;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.SolutionList;
import staircase.result.Argument;
import staircase.result.Components;
import staircase.result.Doubt;
import staircase.result.Empty;
import staircase.result.Omission;
import staircase.result.Points;
import staircase.result.RealSolutions;
import staircase.result.SolutionSet;
import staircase.result.Variety;
import staircase.solve.proof.IdealStudy;
import staircase.solve.proof.Prover;
import staircase.solve.proof.Workspace;

/**
 * Says what infinitely many solutions are: their components, the real ones that meet the conditions, and formulas. Each
 * part has a budget, and is omitted if that runs out.
 */
final class InfiniteSolver {
    private final SolverContext context;
    private final Reduction reduction;
    private final Workspace work;
    private final PolynomialSystem system;
    private final Prover prover;
    private final Consumer<SolutionSet> soFar;

    /** @param system the reduction's saturated one */
    InfiniteSolver(SolverContext context, PolynomialSystem system, Prover prover, Consumer<SolutionSet> soFar) {
        this.context = context;
        this.system = system;
        this.prover = prover;
        this.soFar = soFar;
        reduction = context.reduction();
        work = context.work();
    }

    /** What the staircase alone tells. Its free variables may be helpers, so they count only where there are none. */
    Variety ofStaircase(LeadingIdeal leading) {
        List<String> free = leading.freeVariables(context.work().progress()).stream()
                .map(system.ring().names()::get)
                .toList();
        return reduction.isIdentity()
                ? Variety.of(free.size(), Optional.of(system), free)
                : Variety.of(free.size(), Optional.empty(), List.of());
    }

    /** The complex solutions of a real problem are no news, since few or none of them may be true. */
    void announce(Variety variety) {
        if (!reduction.real()) {
            soFar.accept(variety);
        }
    }

    SolutionSet solve(Variety complex) {
        announce(complex);
        Variety variety = complex;
        Optional<RealSolutions> real = Optional.empty();
        if (reduction.real()) {
            real = new RealSolver(context, prover, Optional.empty()).ofEquations();
            if (real.isEmpty()) {
                work.doubt(Doubt.UNDECIDED);
                work.omit(Omission.REAL_POINTS_OVER_BUDGET);
            } else if (real.get().dimension() <= 0) {
                work.steps().chosen(reduction, Optional.empty());
                return real.get().points().distinct() == 0
                        ? Empty.WITHOUT_CANDIDATES
                        : withoutMultiplicities(real.get());
            } else {
                variety = Variety.of(real.get().dimension(), Optional.empty(), List.of());
            }
        }
        ComponentSolver components = new ComponentSolver(context, system, prover);
        Optional<Components> found = components.decompose(variety.dimension());
        if (found.isPresent()) {
            announce(variety.with(found.get()));
            variety = variety.with(components.withFormulas(found.get()));
            announce(variety);
        }
        real = underConditions(real, components.primes());
        if (context.field().isFinite() && context.realOnly()) {
            work.omit(Omission.REAL_OVER_FINITE_FIELD);
        }
        variety = withFinite(real.map(variety::with).orElse(variety), components);
        return reduction.isIdentity() || variety.finite().isPresent()
                ? variety
                : new FreeFormulas(context).addTo(variety);
    }

    /**
     * The real solutions that meet the conditions.
     *
     * @param ofEquations those of a real problem without its conditions, if they were found
     */
    private Optional<RealSolutions> underConditions(Optional<RealSolutions> ofEquations, Optional<List<Ideal>> primes) {
        if (context.field().isFinite()
                || (reduction.isIdentity() && primes.isEmpty())
                || (reduction.real() && ofEquations.isEmpty())) {
            return Optional.empty();
        }
        RealSolver solver = new RealSolver(context, prover, primes);
        Optional<RealSolutions> real =
                ofEquations.filter(unused -> reduction.problem().conditions().isEmpty());
        if (real.isEmpty() && reduction.hasComplexCoefficients()) {
            work.omit(Omission.REAL_POINTS_WITH_COMPLEX_COEFFICIENTS);
            return real;
        }
        real = solver.underConditions(real);
        if (real.isEmpty()) {
            work.omit(Omission.REAL_POINTS_OVER_BUDGET);
        }
        return real;
    }

    /** Lists all that was asked for, if the conditions {@code !=} or the real numbers leave finitely many solutions. */
    private Variety withFinite(Variety variety, ComponentSolver components) {
        Optional<RealSolutions> real = variety.real();
        if (reduction.isIdentity() && !system.nonZero().isEmpty() && (real.isEmpty() || components.areCutToPoints())) {
            Optional<Points> left =
                    offConditions(real.isPresent() ? Allowance.REAL_SOLUTIONS : Allowance.FREE_FORMULAS);
            if (left.isPresent()) {
                return variety.with(left.get());
            } else if (real.isPresent() && !system.isOrdered()) {
                work.omit(Omission.SOLUTIONS_OVER_BUDGET);
            }
        }
        if (real.isEmpty()) {
            if (variety.isConditional(reduction.problem())) {
                work.omit(unapplied(variety.components().isPresent()));
            }
            return variety;
        }
        boolean wantsReal = reduction.real() || context.realOnly() || system.isOrdered();
        if (!wantsReal
                && !reduction.isIdentity()
                && !reduction.problem().conditions().isEmpty()) {
            work.omit(Omission.SOLUTIONS_WITH_HELPERS);
        }
        return wantsReal && real.get().dimension() <= 0 ? variety.with(withoutMultiplicities(real.get())) : variety;
    }

    /** What became of the conditions, which the real solutions would have applied. */
    private Omission unapplied(boolean hasComponents) {
        if (context.field().isFinite() || reduction.hasComplexCoefficients()) {
            return hasComponents ? Omission.CONDITIONS_IN_PART : Omission.CONDITIONS_NOT_APPLIED;
        }
        return hasComponents ? Omission.CONDITIONS_IN_PART_OVER_BUDGET : Omission.CONDITIONS_OVER_BUDGET;
    }

    private static Points withoutMultiplicities(RealSolutions real) {
        return new Points(real.points(), false, Optional.empty(), Optional.empty());
    }

    /** The solutions that the conditions {@code !=} leave, if they are finitely many. Saturation keeps their multiplicities. */
    private Optional<Points> offConditions(Allowance allowance) {
        return prover.withIdeals(work.budget(allowance), Argument.EXACT_METHOD, ideals -> {
                    Ideal rest = ideals.of(system.ring(), system.equations());
                    for (Polynomial g : system.nonZero()) {
                        rest = rest.saturate(g);
                    }
                    return rest;
                })
                .filter(rest -> rest.dimension() <= 0)
                .map(rest -> system.withEquations(rest.basis()))
                .map(rest -> IdealStudy.of(work, rest, (ideal, own) -> {
                    if (ideal.leading().isUnit()) {
                        work.steps().notFinite(ideal);
                        return new Points(SolutionList.NONE, true, Optional.empty(), Optional.empty());
                    }
                    return (Points)
                            new FiniteSolver(context.on(Reduction.of(reduction.problem(), rest)), rest, ideal, own)
                                    .solve(Optional.empty(), set -> {});
                }));
    }
}

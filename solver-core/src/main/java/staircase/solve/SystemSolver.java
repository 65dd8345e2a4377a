package staircase.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.ModularIdeal;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.back.SolutionList;
import staircase.result.Argument;
import staircase.result.Empty;
import staircase.result.Points;
import staircase.result.SolutionSet;
import staircase.result.Variety;
import staircase.solve.proof.IdealStudy;
import staircase.solve.proof.Prover;
import staircase.solve.proof.Workspace;

/** Solves a reduction that has no parameters. The staircase of its system says which kind of answer there is. */
final class SystemSolver {
    /** Up to this many candidates, the zeros of denominators are solved for too, so that they can be named. */
    private static final int MOST_UNSATURATED = 64;

    private final SolverContext context;
    private final Reduction reduction;
    private final Workspace work;
    private final PolynomialSystem system;
    private final boolean saturated;
    private final Optional<Polynomial> form;
    private final Consumer<SolutionSet> soFar;

    /**
     * A set of solutions.
     *
     * @param reduction the one whose windows they are listed in
     * @param system the one of the reduction's systems that they came from
     */
    record Solved(Reduction reduction, PolynomialSystem system, SolutionSet set) {}

    private SystemSolver(SolverContext context, boolean saturated, Optional<Polynomial> form, Consumer<Solved> soFar) {
        this.context = context;
        this.saturated = saturated;
        this.form = form;
        reduction = context.reduction();
        work = context.work();
        system = reduction.system(saturated);
        this.soFar = set -> soFar.accept(new Solved(reduction, system, set));
    }

    /**
     * The solutions. If the usual period holds none that meets a bound on one side of an angle, those in the first period
     * within that bound.
     *
     * @param soFar hears what is known whenever the rest may take long
     */
    static Solved solve(SolverContext context, Optional<Polynomial> form, Consumer<Solved> soFar) {
        Runnable restart = context.work().checkpoint();
        Solved usual = inWindows(context, form, soFar);
        if (!context.reduction().canFallBack() || !listsNothing(usual.set)) {
            return usual;
        }
        restart.run();
        return inWindows(context.on(context.reduction().fallenBack()), form, soFar);
    }

    /** Whether the equations have solutions, of which none was found to meet the conditions. */
    private static boolean listsNothing(SolutionSet set) {
        return set instanceof Points points
                ? points.solutions().listed().isEmpty()
                : set instanceof Variety variety
                        && variety.real().filter(real -> real.dimension() < 0).isPresent();
    }

    /** The zeros of denominators are removed by saturation only where they cannot be listed and rejected. */
    private static Solved inWindows(SolverContext context, Optional<Polynomial> form, Consumer<Solved> soFar) {
        if (context.reduction().hasInverses() && !context.field().isFinite()) {
            SystemSolver unsaturated = new SystemSolver(context, false, form, soFar);
            Runnable restart = context.work().checkpoint();
            Optional<Solved> few = isIn(form, unsaturated.system.ring()) ? unsaturated.attempt() : Optional.empty();
            if (few.isPresent()) {
                return few.get();
            }
            restart.run();
        }
        return new SystemSolver(context, true, form, soFar).attempt().orElseThrow();
    }

    private static boolean isIn(Optional<Polynomial> form, Ring ring) {
        return form.stream()
                .allMatch(f -> IntStream.range(0, f.ring().size())
                        .noneMatch(i -> f.uses(i)
                                && !ring.names().contains(f.ring().names().get(i))));
    }

    /** The solutions, or nothing if the system is not saturated and has too many candidates. */
    private Optional<Solved> attempt() {
        work.steps().reduced(reduction, system);
        Optional<SolutionSet> set;
        if (context.field().isFinite() && reduction.hasInverses()) {
            set = Optional.of(withoutDenominators());
        } else {
            set = system.parameterCount() > 0 ? approximately() : IdealStudy.of(work, system, this::exactly);
        }
        return set.map(found -> new Solved(reduction, system, found));
    }

    private Optional<SolutionSet> exactly(ModularIdeal ideal, Prover prover) {
        LeadingIdeal leading = ideal.leading();
        if (isWorthListing(leading)) {
            return Optional.of(new FiniteSolver(context, system, ideal, prover).solve(form, soFar));
        } else if (leading.isUnit()) {
            prover.proveDimension(ideal);
            work.steps().notFinite(ideal);
            return Optional.of(FiniteSolver.chosen(context, SolutionList.NONE, Optional.empty()));
        } else if (!saturated) {
            return Optional.empty();
        } else if (reduction.hasOnlyInverses() && !reduction.isIdentity()) {
            return Optional.of(withoutDenominators());
        }
        InfiniteSolver infinite = new InfiniteSolver(context, system, prover, soFar);
        Variety complex = infinite.ofStaircase(leading);
        if (ideal.reference().work() > FiniteSolver.WORK_WORTH_ANNOUNCING) {
            infinite.announce(complex);
        }
        prover.proveDimension(ideal);
        if (reduction.isIdentity()) {
            work.steps().notFinite(ideal);
        }
        return Optional.of(infinite.solve(complex));
    }

    private boolean isWorthListing(LeadingIdeal leading) {
        return leading.isFinite()
                && (saturated
                        || leading.degree()
                                        .compareTo(BigInteger.valueOf((long) MOST_UNSATURATED * reduction.conjugates()))
                                <= 0);
    }

    /** With denominators alone, the solutions are those of a polynomial system in the same variables, off their zeros. */
    private SolutionSet withoutDenominators() {
        PolynomialSystem closure = new Prover(work, context.field())
                .withIdeals(Argument.SATURATION, ideals -> context.back().of(system, ideals));
        if (!isIn(form, closure.ring())) {
            throw Refusal.badInput("Here a separating form must be written in " + String.join(", ", closure.variables())
                            + " alone.")
                    .inOption(Option.SEPARATING.flag());
        }
        return solve(context.on(Reduction.of(reduction.problem(), closure)), form, solved -> soFar.accept(solved.set()))
                .set();
    }

    /** For a system whose parameters are numbers such as pi. */
    private Optional<SolutionSet> approximately() {
        ApproximateSolver solver = new ApproximateSolver(context, system, form, this::isWorthListing);
        try {
            return Optional.of(
                    FiniteSolver.chosen(context, context.list(solver.select(), context.realOnly()), Optional.empty()));
        } catch (ApproximateSolver.Unlisted unlisted) {
            if (!saturated) {
                return Optional.empty();
            }
            SolutionSet set = new InfiniteSolver(context, system, new Prover(work, context.field()), soFar)
                    .solve(Variety.of(unlisted.dimension, Optional.empty(), List.of()));
            solver.checkIndependence(set instanceof Empty || listsNothing(set));
            return Optional.of(set);
        }
    }
}

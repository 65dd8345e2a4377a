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
import staircase.reduction.back.Selection;
import staircase.reduction.back.SolutionList;
import staircase.reduction.back.SquareSubsystems;
import staircase.result.Argument;
import staircase.result.Doubt;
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

    /** A set of solutions, and the one of the reduction's systems that it came from. */
    record Solved(PolynomialSystem system, SolutionSet set) {}

    /** An approximation of the system has infinitely many solutions, or more than are worth listing. */
    private static final class Unlisted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int dimension;

        Unlisted(int dimension) {
            this.dimension = dimension;
        }
    }

    private SystemSolver(SolverContext context, boolean saturated, Optional<Polynomial> form, Consumer<Solved> soFar) {
        this.context = context;
        this.saturated = saturated;
        this.form = form;
        reduction = context.reduction();
        work = context.work();
        system = reduction.system(saturated);
        this.soFar = set -> soFar.accept(new Solved(system, set));
    }

    /**
     * The solutions. The zeros of denominators are removed by saturation only where they cannot be listed and rejected.
     *
     * @param soFar hears what is known whenever the rest may take long
     */
    static Solved solve(SolverContext context, Optional<Polynomial> form, Consumer<Solved> soFar) {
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
        return set.map(found -> new Solved(system, found));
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
        try {
            Selection selection = withRelatedConstants(context.approximated(system, this::select));
            return Optional.of(
                    FiniteSolver.chosen(context, context.list(selection, context.realOnly()), Optional.empty()));
        } catch (Unlisted unlisted) {
            return saturated
                    ? Optional.of(new InfiniteSolver(context, system, new Prover(work, context.field()), soFar)
                            .solve(Variety.of(unlisted.dimension, Optional.empty(), List.of())))
                    : Optional.empty();
        }
    }

    /** With more equations than unknowns, a part of them may have solutions that only a relation among the constants allows. */
    private Selection withRelatedConstants(Selection whole) {
        for (PolynomialSystem part : SquareSubsystems.squareParts(reduction, system)) {
            try {
                Selection more = SquareSubsystems.meeting(reduction, system, context.approximated(part, this::select));
                if (more.kept().size() <= whole.kept().size()) {
                    break;
                }
                work.doubt(Doubt.GUESSED);
                return more;
            } catch (Unlisted unlisted) {
                // Another part may have finitely many.
            }
        }
        return whole;
    }

    /** A proof for the fractions would prove nothing for the constants, so the checks modulo a prime will do. */
    private Selection select(PolynomialSystem fractions) {
        return IdealStudy.of(work, fractions, (ideal, prover) -> {
            LeadingIdeal leading = ideal.leading();
            if (isWorthListing(leading)) {
                return new FiniteSolver(context, fractions, ideal, prover).select(form);
            }
            ideal.checkModuloAPrime();
            if (!leading.isUnit()) {
                throw new Unlisted(leading.freeVariables().size());
            }
            return Selection.of(reduction, fractions, List.of());
        });
    }
}

package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.ReductionKeys;
import staircase.explain.ReductionWords;
import staircase.explain.Rejections;
import staircase.explain.RepresentationKeys;
import staircase.expression.Problem;
import staircase.ideal.Ideal;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.Selection;
import staircase.reduction.back.TypedSolutions;
import staircase.report.Report;
import staircase.task.run.Certainty;
import staircase.task.run.Run;

/** The task {@code solve} for equations with denominators, roots, angles or constants. */
final class EquationsTask {
    private final Run run;
    private final Reduction reduction;
    private final ReducedSolver solver;

    private EquationsTask(Run run, Reduction reduction) {
        this.run = run;
        this.reduction = reduction;
        solver = new ReducedSolver(run, reduction);
    }

    static Report answer(Run run, Problem problem) {

        Reduction reduction = Reducer.of(problem, run.progress());
        return report(run, problem, reduction, answer(run, reduction));
    }

    /** The keys of {@code solve} for a problem without parameters. */
    static Report.Builder answer(Run run, Reduction reduction) {
        return new EquationsTask(run, reduction).answer();
    }

    static Report report(Run run, Problem problem, Reduction reduction, Report.Builder answer) {
        return run.report(
                problem.field(),
                problem.variables(),
                ReductionKeys.typed(problem, reduction).all(answer.build()));
    }

    private Report.Builder answer() {
        if (reduction.ring().field().isFinite()) {
            return withoutDenominators();
        }
        int steps = run.steps().count();
        for (boolean saturated : reduction.hasInverses() ? List.of(false, true) : List.of(true)) {
            run.steps().dropFrom(steps);
            PolynomialSystem system = substituted(saturated);
            Optional<Selection> selection = solver.finite(system, saturated);
            if (selection.isPresent()) {
                return finite(system, selection.get(), true);
            }
        }
        return reduction.has(symbol -> symbol.isHelper() && symbol.role() != Symbol.Role.INVERSE)
                ? infinite(reduction.system(true))
                : withoutDenominators();
    }

    /** The reduced system has infinitely many complex solutions. Of a real problem, few or none may be true. */
    private Report.Builder infinite(PolynomialSystem system) {
        Optional<ReducedSolver.Real> real = reduction.real() ? solver.real(false) : Optional.empty();
        if (real.isPresent() && real.get().dimension() <= 0) {
            return finite(system, real.get().points(), false);
        }
        return new InfiniteEquations(run, reduction, solver)
                .answer(real)
                .part("reduction", ReductionKeys.system(reduction, system).build());
    }

    private PolynomialSystem substituted(boolean saturated) {
        PolynomialSystem system = reduction.system(saturated);
        if (run.wantsSteps()) {
            ReductionWords.addSubstitution(run.steps(), reduction, system);
        }
        return system;
    }

    /** @param counted whether the selection is from all solutions of the system, with their multiplicities */
    private Report.Builder finite(PolynomialSystem system, Selection selection, boolean counted) {
        TypedSolutions solutions = TypedSolutions.of(
                reduction, selection, run.options().digits(), run.options().flag(Option.REAL), run.progress());
        List<Report> rejected = counted ? Rejections.of(reduction, selection, run.progress()) : List.of();
        if (run.wantsSteps()) {
            ReductionWords.addChoice(run.steps(), reduction, rejected);
        }
        boolean none = solutions.distinct() == 0;
        Report.Builder answer = Report.builder()
                .text("summary", ReductionWords.summary(reduction, solutions, rejected.size()))
                .text("status", none ? "inconsistent" : "finite")
                .count("dimension", none ? -1 : 0);
        if (counted && !none) {
            answer.count("degree", solutions.degree());
        }
        answer.all(solver.certainty(solutions.guessed()))
                .count("distinct", solutions.distinct())
                .count("real", solutions.real());
        if (!reduction.problem().conditions().isEmpty()) {
            answer.count("matching", solutions.listed().size());
        }
        Report.Builder behind = ReductionKeys.system(reduction, system);
        solver.rur().ifPresent(rur -> behind.part("rur", RepresentationKeys.rur(rur)));
        return answer.parts(
                        "solutions",
                        ReductionKeys.solutions(solutions, reduction.problem().ring(), counted))
                .part("reduction", behind.parts("rejected", rejected).build());
    }

    /** With denominators alone, the solutions are those of a polynomial system in the same variables, off their zeros. */
    private Report.Builder withoutDenominators() {
        run.steps().dropFrom(0);
        PolynomialSystem system = substituted(true);
        Ring ring = reduction.problem().ring();
        Certainty certainty = new Certainty(run, ring.field());
        List<Integer> typed =
                ring.names().stream().map(system.ring().names()::indexOf).toList();
        Ideal closure = certainty
                .withIdeals(
                        Budget.UNLIMITED,
                        "The zeros of the denominators were removed by saturation.",
                        ideals -> ideals.of(system.ring(), system.equations()).eliminateAllBut(typed))
                .orElseThrow();
        List<Condition> conditions = system.conditions().stream()
                .skip(
                        closure.dimension() > system.ring().size() - ring.size()
                                ? 0
                                : reduction.guards().size())
                .map(c -> new Condition(c.polynomial().into(ring), c.relation()))
                .distinct()
                .toList();
        List<Polynomial> basis = closure.basis().stream().map(f -> f.into(ring)).toList();
        Report answer = SolveTask.answer(
                        run,
                        new PolynomialSystem(ring, 0, basis, conditions),
                        run.polynomial(Option.SEPARATING, ring).orElse(null))
                .build();
        solver.rests(certainty);
        solver.rests(answer);
        return Report.builder()
                .all(answer)
                .without("proof")
                .all(solver.certainty(false))
                .part("reduction", ReductionKeys.system(reduction, system).build());
    }
}

package staircase.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Option;
import staircase.ideal.ModularIdeal;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.ListedSolution;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SolutionList;
import staircase.result.Candidates;
import staircase.result.Empty;
import staircase.result.Omission;
import staircase.result.Points;
import staircase.result.SolutionSet;
import staircase.roots.Coordinate;
import staircase.roots.QuadraticNumber;
import staircase.roots.Solution;
import staircase.roots.Solutions;
import staircase.rur.FiniteFieldSolutions;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.solve.proof.Prover;
import staircase.solve.proof.Workspace;

/** Lists the solutions of a system that has finitely many: their RUR, its roots, the way back, and last the proofs. */
final class FiniteSolver {
    /** Past this much work for an answer, its proof takes long enough that the answer is announced first. */
    static final long WORK_WORTH_ANNOUNCING = 2_000_000;

    private final SolverContext context;
    private final Workspace work;
    private final PolynomialSystem system;
    private final ModularIdeal ideal;
    private final Prover prover;

    FiniteSolver(SolverContext context, PolynomialSystem system, ModularIdeal ideal, Prover prover) {
        this.context = context;
        this.system = system;
        this.ideal = ideal;
        this.prover = prover;
        work = context.work();
    }

    /** @param soFar hears the solutions of a large system before their proof */
    SolutionSet solve(Optional<Polynomial> form, Consumer<SolutionSet> soFar) {
        RurSolver solver = new RurSolver(work, ideal, prover, form);
        Reduction reduction = context.reduction();
        boolean essential = form.isPresent() || reduction.rewritten();
        if (ideal.isExact()) {
            FiniteFieldSolutions solutions = solver.overFiniteField(essential);
            if (context.realOnly()) {
                work.omit(Omission.REAL_OVER_FINITE_FIELD);
            }
            return new Points(inField(solutions), true, Optional.of(solver.algebra(solutions)), Optional.empty());
        }
        Rur.Found found = solver.overRationals();
        Representation rur = found.representation();
        work.steps().represented(ideal, Optional.of(rur), found.method(), essential);
        Solutions solutions = new Solutions(rur, context.digits(), ideal.lifter());
        SolutionList list = context.list(system, solutions, context.realOnly());
        SolutionSet set;
        if (reduction.isIdentity()) {
            set = new Points(list, true, Optional.of(solver.algebra(rur)), Optional.empty());
            if (reduction.rewritten()) {
                work.steps().chosen(reduction, Optional.empty());
            } else {
                work.steps().enclosed(list);
            }
        } else {
            set = chosen(context, list, Optional.of(rur));
        }
        if (found.work() > WORK_WORTH_ANNOUNCING && set instanceof Points) {
            // The list alone, since the RUR takes long to print.
            soFar.accept(new Points(list, true, Optional.empty(), Optional.empty()));
        }
        prover.proveChecked(ideal, rur);
        prover.verify(SolverContext.exactValues(solutions));
        return set;
    }

    /** The selection alone and no proof, for a system in which fractions stand for constants. */
    Selection select(Optional<Polynomial> form) {
        Representation rur =
                new RurSolver(work, ideal, prover, form).overRationals().representation();
        return context.select(system, new Solutions(rur, context.digits(), ideal.lifter()));
    }

    /** The set of the true solutions that were chosen among all those of a reduced system. */
    static SolutionSet chosen(SolverContext context, SolutionList list, Optional<Representation> rur) {
        context.work().steps().chosen(context.reduction(), list.selection());
        Optional<Candidates> candidates = list.selection().map(selection -> new Candidates(selection, rur));
        return list.distinct() == 0
                ? new Empty(candidates, Optional.empty())
                : new Points(list, true, Optional.empty(), candidates);
    }

    /** The solutions whose coordinates all lie in GF(p). */
    private SolutionList inField(FiniteFieldSolutions solutions) {
        List<FiniteFieldSolutions.Point> points = solutions.points();
        List<ListedSolution> listed = new ArrayList<>();
        for (FiniteFieldSolutions.Point point : points) {
            List<Rational> values =
                    point.coordinates().stream().map(Rational::of).toList();
            if (Condition.holdAt(system.conditions(), values)) {
                listed.add(ListedSolution.of(new Solution(
                        point.multiplicity(),
                        false,
                        point.coordinates().stream().map(this::residue).toList())));
            }
        }
        return new SolutionList(
                solutions.distinct(),
                ideal.leading().degree().intValue(),
                points.size(),
                listed,
                Optional.empty(),
                false);
    }

    private Coordinate residue(int value) {
        return new Coordinate(
                String.valueOf(value),
                List.of(),
                List.of(),
                QuadraticNumber.of(Rational.of(value)),
                work.isOn(Option.MINIMAL_POLYNOMIALS) ? IntPolynomial.of(-value, 1) : null,
                null);
    }
}

package staircase.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Rational;
import staircase.poly.PolynomialSystem;
import staircase.poly.algebraic.RealRoot;
import staircase.real.ConditionLine;
import staircase.real.LinePartition;
import staircase.real.RealLine;
import staircase.real.RealSet;
import staircase.reduction.Arc;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.reduction.back.LineSearch;
import staircase.reduction.back.LineSet;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SolutionList;
import staircase.reduction.back.TrueSet;
import staircase.result.Argument;
import staircase.result.Doubt;
import staircase.result.Omission;
import staircase.result.RealSolutions;
import staircase.solve.proof.Prover;
import staircase.solve.proof.Workspace;

/** Finds the true real solutions of a reduction whose system has infinitely many complex ones. */
final class RealSolver {
    private final SolverContext context;
    private final Workspace work;
    private final Prover prover;
    private final Optional<List<Ideal>> primes;

    /** @param primes the components of the reduction's system, if they are known */
    RealSolver(SolverContext context, Prover prover, Optional<List<Ideal>> primes) {
        this.context = context;
        this.prover = prover;
        this.primes = primes;
        work = context.work();
    }

    /** Those of the equations alone, of which only the points listed meet the conditions; nothing if over budget. */
    Optional<RealSolutions> ofEquations() {
        return solve(context, false);
    }

    /**
     * Those that meet the conditions, bounds on angles included, with the whole line if there is one variable; nothing if
     * over budget.
     *
     * @param known the same without the line, if it was found before
     */
    Optional<RealSolutions> underConditions(Optional<RealSolutions> known) {
        Reduction reduction = context.reduction();
        if (reduction.problem().variables().size() == 1 && !reduction.angles().isEmpty()) {
            return doubted(bySearch()).map(RealSolutions::of);
        }
        return known.or(() -> {
                    Reduction bounded = Reducer.withArcs(reduction, work.progress());
                    work.relyOn(bounded);
                    return solve(context.on(bounded), true);
                })
                .map(this::completed);
    }

    private Optional<RealSolutions> solve(SolverContext own, boolean conditional) {
        PolynomialSystem system = own.reduction().system(true);
        PolynomialSystem bare = system.withConditions(List.of());
        List<PolynomialSystem> arcs = conditional
                ? Arc.toSample(own.reduction()).stream()
                        .map(arc -> arc.addedTo(bare))
                        .toList()
                : List.of(bare);
        if (system.parameterCount() == 0) {
            return withIdeals(ideals -> {
                RealSet set = TrueSet.of(
                        own.reduction(),
                        system,
                        conditional,
                        arcs.stream().map(PolynomialSystem::conditions).toList(),
                        primes,
                        ideals);
                SolutionList points = set.enclosed(own.digits())
                        .map(all -> {
                            SolutionList list = own.list(system, all, true);
                            ideals.prove(SolverContext.exactValues(all));
                            return list;
                        })
                        .orElse(SolutionList.NONE);
                return primes.isEmpty()
                        ? new RealSolutions(set.dimension(), points, List.of(), List.of(), Optional.empty())
                        : new RealSolutions(
                                set.dimension(),
                                points,
                                set.dimensions(),
                                set.carriers().stream()
                                        .map(prime -> new RealSolutions.Part(prime.dimension(), prime.basis()))
                                        .toList(),
                                Optional.empty());
            });
        }
        List<Integer> dimensions = new ArrayList<>();
        return approximated(own, system, (values, ideals) -> {
                    PolynomialSystem fractions = system.at(values);
                    RealSet set = TrueSet.of(
                            own.reduction(),
                            fractions,
                            conditional,
                            arcs.stream()
                                    .map(arc -> arc.at(values).conditions())
                                    .toList(),
                            Optional.empty(),
                            ideals);
                    dimensions.add(set.dimension());
                    return set.enclosed(own.digits())
                            .map(all -> own.select(fractions, all).real())
                            .orElseGet(() -> Selection.of(own.reduction(), fractions, List.of()));
                })
                .map(selection -> new RealSolutions(
                        dimensions.get(dimensions.size() - 1),
                        own.list(selection, true),
                        List.of(),
                        List.of(),
                        Optional.empty()));
    }

    /** Adds the whole line if there is one variable, and the step that says how all this was found. */
    private RealSolutions completed(RealSolutions real) {
        if (context.reduction().problem().variables().size() > 1) {
            if (primes.isPresent()) {
                work.steps().sampled(real);
            }
            return real;
        }
        Optional<LineSet> line = doubted(context.reduction().isIdentity() ? withIdeals(this::bySigns) : bySearch());
        if (line.isEmpty()) {
            work.omit(Omission.INTERVALS_OVER_BUDGET);
        }
        return line.map(real::with).orElse(real);
    }

    private Optional<LineSet> doubted(Optional<LineSet> line) {
        if (line.filter(LineSet::guessed).isPresent()) {
            work.doubt(Doubt.GUESSED);
        }
        return line;
    }

    /** Without helpers the equations hold on the whole line, and the signs of the conditions decide. */
    private LineSet bySigns(Ideals ideals) {
        LinePartition<RealRoot, Boolean> holds =
                ConditionLine.of(context.reduction().conditions(), ideals.budget());
        List<LineSet.End> ends = new RealLine(holds.cuts())
                .coordinates(context.digits(), work.progress()).stream()
                        .map(root -> new LineSet.End(root, null))
                        .toList();
        work.steps().signed(ends.size());
        return new LineSet(new LinePartition<>(ends, holds.labels()).merged(), List.of(), false);
    }

    private Optional<LineSet> bySearch() {
        PolynomialSystem system = context.reduction().system(true);
        List<List<Boolean>> labels = new ArrayList<>();
        BiFunction<PolynomialSystem, Ideals, Selection> search = (exact, ideals) -> {
            LineSearch.Found found = LineSearch.of(context.reduction(), exact, context.digits(), ideals);
            labels.add(found.labels());
            return found.cuts();
        };
        Optional<Selection> cuts = system.parameterCount() == 0
                ? withIdeals(ideals -> search.apply(system, ideals))
                : approximated(context, system, (values, ideals) -> search.apply(system.at(values), ideals));
        return cuts.map(ends -> context.back().of(ends, labels.get(labels.size() - 1)));
    }

    private <T> Optional<T> withIdeals(Function<Ideals, T> part) {
        // Known components share their proofs with the rest of the answer. Otherwise each part decomposes and proves
        // anew.
        Prover own = primes.isPresent() ? prover : new Prover(work, context.field());
        return own.withIdeals(work.budget(Allowance.REAL_SOLUTIONS), Argument.REAL_CELLS, part);
    }

    /** Each approximation of the constants has a budget of its own. */
    private Optional<Selection> approximated(
            SolverContext own, PolynomialSystem system, BiFunction<List<Rational>, Ideals, Selection> part) {
        try {
            return Optional.of(own.approximated(
                    system,
                    values -> withIdeals(ideals -> part.apply(values, ideals)).orElseThrow(Budget.Exhausted::new)));
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }
}

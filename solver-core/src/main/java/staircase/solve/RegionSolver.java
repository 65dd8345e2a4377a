package staircase.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.family.GenericSolution;
import staircase.groebner.LeadingIdeal;
import staircase.number.Rational;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.real.LinePartition;
import staircase.real.RealCounter;
import staircase.real.Regions;
import staircase.reduction.Arc;
import staircase.reduction.Reduction;
import staircase.reduction.SignCases;
import staircase.reduction.Symbol;
import staircase.reduction.back.TrueSet;
import staircase.result.Argument;
import staircase.result.Omission;
import staircase.result.RealCounts;
import staircase.roots.Coordinate;
import staircase.solve.proof.Workspace;

/** Counts the true real solutions over the parameters. They are those of the reduced system, under its guards. */
final class RegionSolver {
    private final SolverContext context;
    private final Reduction reduction;
    private final Workspace work;
    private final GenericSolutions generics;
    private final EarlyResults early;

    RegionSolver(SolverContext context, GenericSolutions generics, EarlyResults early) {
        this.context = context;
        this.generics = generics;
        this.early = early;
        reduction = context.reduction();
        work = context.work();
    }

    /** As much as the budget allows. An omission says what is missing. */
    Optional<RealCounts> solve() {
        Optional<Omission> obstacle = obstacle(reduction);
        obstacle.ifPresent(work::omit);
        if (obstacle.isPresent()) {
            return Optional.empty();
        }
        Optional<List<Reduction>> cases = SignCases.of(reduction, true, work.progress())
                .filter(all -> all.stream().allMatch(one -> obstacle(one).isEmpty()));
        if (cases.isEmpty()) {
            work.omit(Omission.REGIONS_WITH_COMPLEX_ROOTS);
            return Optional.empty();
        }
        cases.get().forEach(work::relyOn);
        // As at given values, the first period within a bound counts only where the usual one holds no solution.
        List<List<Part>> sums = new ArrayList<>(List.of(parts(cases.get())));
        if (reduction.canFallBack()) {
            sums.add(parts(cases.get().stream().map(Reduction::fallenBack).toList()));
        }
        return sums.stream().flatMap(List::stream).allMatch(this::hasRationalWalls) ? count(sums) : Optional.empty();
    }

    /** One system, whose real solutions each give so many true ones. */
    private record Part(Reduction reduction, PolynomialSystem system, int times) {
        List<Symbol> numbers() {
            return reduction.symbols().stream().filter(Symbol::isApproximated).toList();
        }
    }

    /** A part for each case of the radicands' signs and each arc of the angles. No solution is in two of them. */
    private static List<Part> parts(List<Reduction> cases) {
        return cases.stream()
                .flatMap(one -> Arc.toCount(one).stream()
                        .map(arc -> new Part(
                                one, arc.addedTo(system(one)), arc.times().intValue())))
                .toList();
    }

    /** What keeps the real solutions of a reduction from being counted, whatever the budget. */
    static Optional<Omission> obstacle(Reduction reduction) {
        if (reduction.hasComplexCoefficients()) {
            return Optional.of(Omission.REGIONS_WITH_COMPLEX_COEFFICIENTS);
        } else if (reduction.has(
                symbol -> symbol.role() == Symbol.Role.SINE && symbol.level() != Symbol.Level.UNKNOWN)) {
            return Optional.of(Omission.REGIONS_WITH_GIVEN_ANGLE);
        }
        return reduction.windsPast(LeadingIdeal.DEGREE_LIMIT)
                ? Optional.of(Omission.REGIONS_WITH_WINDING_ANGLE)
                : Optional.empty();
    }

    /** Every helper is an unknown, and each algebraic constant lies between two bounds. */
    private static PolynomialSystem system(Reduction reduction) {
        PolynomialSystem system = reduction.system(
                false,
                symbol -> symbol.isApproximated() || (symbol.level() == Symbol.Level.PARAMETER && !symbol.isHelper()));
        return system.withConditions(
                Stream.concat(system.conditions().stream(), TrueSet.embedding(reduction, system.ring()).stream())
                        .toList());
    }

    /** If numbers such as pi occur in the walls only as factors, any fraction of the same sign gives the same regions. */
    private boolean hasRationalWalls(Part part) {
        List<Symbol> numbers = part.numbers();
        PolynomialSystem system = part.system;
        if (numbers.isEmpty()) {
            return true;
        }
        Optional<List<Polynomial>> walls = generics.of(system)
                .flatMap(generic -> work.within(
                        Allowance.REGIONS,
                        budget -> Stream.concat(
                                        generic.unless().stream(),
                                        new Regions(new RealCounter(system, work.progress()), generic, budget)
                                                .walls().stream())
                                .toList()));
        if (walls.isEmpty()
                || walls.get().stream()
                        .anyMatch(wall -> wall.size() > 1
                                && numbers.stream()
                                        .anyMatch(number ->
                                                wall.uses(wall.ring().names().indexOf(number.name()))))) {
            work.omit(walls.isEmpty() ? Omission.REGIONS_OVER_BUDGET : Omission.REGIONS_WITH_TRANSCENDENTAL_WALLS);
            return false;
        }
        return true;
    }

    private PolynomialSystem withFractions(Part part) {
        List<Symbol> numbers = part.numbers();
        PolynomialSystem system = part.system;
        if (numbers.isEmpty()) {
            return system;
        }
        // The numbers are the first of the parameters, since helpers come before the names that were typed.
        List<Rational> near = numbers.stream()
                .map(number -> Objects.requireNonNull(number.value())
                        .accurate(16)
                        .centre()
                        .rounded(16)
                        .rational())
                .toList();
        List<String> names = new ArrayList<>(system.variables());
        names.addAll(reduction.problem().parameters());
        Ring target = new Ring(context.field(), names, system.ring().order());
        return system.map(
                target,
                system.parameterCount() - numbers.size(),
                f -> f.at(system.variableCount(), near).into(target));
    }

    private Regions.Summand summand(Part part) {
        PolynomialSystem system = withFractions(part);
        return new Regions.Summand(
                new RealCounter(system, work.progress()),
                generics.of(system).orElseThrow(Budget.Exhausted::new),
                part.times);
    }

    private Optional<RealCounts> count(List<List<Part>> parts) {
        Optional<RealCounts> counts = Optional.empty();
        try {
            List<List<Regions.Summand>> sums = parts.stream()
                    .map(sum -> sum.stream().map(this::summand).toList())
                    .toList();
            boolean projected = sums.stream()
                    .flatMap(List::stream)
                    .anyMatch(summand -> summand.generic() instanceof GenericSolution.Infinite);
            Budget budget = work.budget(projected ? Allowance.PROJECTED_REGIONS : Allowance.REGIONS);
            Ring parameters = new Ring(
                    context.field(),
                    reduction.problem().parameters(),
                    reduction.ring().order());
            Regions regions = new Regions(parameters, sums, budget, work.progress());
            counts = announced(regions, Optional.empty());
            work.argue(Argument.EXACT_METHOD);
            work.steps().counted(regions, projected);
            if (parameters.size() == 1) {
                counts = announced(regions, Optional.of(regions.line(context.digits(), budget)));
                work.steps().countedOnBoundary();
            }
        } catch (Budget.Exhausted tooMuch) {
            work.omit(counts.isEmpty() ? Omission.REGIONS_OVER_BUDGET : Omission.BOUNDARY_OVER_BUDGET);
        }
        return counts;
    }

    private Optional<RealCounts> announced(Regions regions, Optional<LinePartition<Coordinate, Integer>> line) {
        RealCounts counts = new RealCounts(regions.parameters(), regions.list(), regions.boundary(), line);
        early.counts(counts);
        return Optional.of(counts);
    }
}

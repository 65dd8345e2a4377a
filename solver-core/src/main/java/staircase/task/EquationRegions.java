package staircase.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.family.GenericSolution;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.real.RealCounter;
import staircase.real.Regions;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;
import staircase.reduction.back.TrueSet;
import staircase.report.Report;
import staircase.task.run.Run;

/** The real counts for equations that are not polynomial: those of the reduced system, under its guards. */
final class EquationRegions {
    private EquationRegions() {}

    /** The keys of {@link RegionsPart}, or a note on why there are none. */
    static Report of(Run run, Reduction reduction) {
        String obstacle = reduction.has(symbol -> symbol.role() == Role.IMAGINARY_UNIT)
                ? "a coefficient is complex"
                : reduction.has(symbol -> symbol.role() == Role.SINE && symbol.level() != Level.UNKNOWN)
                        ? "they depend on the sine and cosine of a parameter or a number"
                        : reduction.angles().stream().anyMatch(Angle::winds)
                                ? "an angle's bounds are more than a period apart"
                                : null;
        if (obstacle == null) {
            PolynomialSystem system = system(reduction);
            Optional<PolynomialSystem> exact =
                    reduction.has(Symbol::isApproximated) ? withFractions(run, reduction, system) : Optional.of(system);
            if (exact.isPresent()) {
                return RegionsPart.of(run, exact.get(), generic(run, exact.get()));
            }
            obstacle = "they may depend on a number that is not algebraic";
        }
        run.note("The numbers of real solutions were left out, because " + obstacle
                + ". --at counts them at given values.");
        return Report.builder().build();
    }

    /** Every helper is an unknown, and each algebraic constant lies between two bounds. */
    private static PolynomialSystem system(Reduction reduction) {
        PolynomialSystem system = reduction.system(
                false, symbol -> symbol.isApproximated() || (symbol.level() == Level.PARAMETER && !symbol.isHelper()));
        List<Condition> conditions = new ArrayList<>(system.conditions());
        conditions.addAll(TrueSet.embedding(reduction, system.ring()));
        return new PolynomialSystem(system.ring(), system.parameterCount(), system.equations(), conditions);
    }

    private static Optional<GenericSolution> generic(Run run, PolynomialSystem system) {
        try {
            return Optional.of(GenericSolution.of(
                    system, new Arithmetic(InfiniteTask.budget(run, Option.GENERIC, Option.REAL), run.progress())));
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }

    /** If numbers such as pi occur in the walls only as factors, any fraction of the same sign gives the same regions. */
    private static Optional<PolynomialSystem> withFractions(Run run, Reduction reduction, PolynomialSystem system) {
        Ring ring = system.ring();
        List<Symbol> numbers =
                reduction.symbols().stream().filter(Symbol::isApproximated).toList();
        try {
            RealCounter fibres = new RealCounter(system, run.progress());
            GenericSolution generic = generic(run, system).orElseThrow(Budget.Exhausted::new);
            List<Polynomial> walls = new ArrayList<>(generic.unless());
            walls.addAll(new Regions(fibres, generic, InfiniteTask.budget(run, Option.REAL)).walls());
            if (walls.stream()
                    .anyMatch(wall -> wall.size() > 1
                            && numbers.stream()
                                    .anyMatch(number ->
                                            wall.uses(wall.ring().names().indexOf(number.name()))))) {
                return Optional.empty();
            }
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>(ring.names());
        numbers.forEach(number -> names.remove(number.name()));
        Ring target = new Ring(ring.field(), names, ring.order());
        UnaryOperator<Polynomial> specialised = f -> {
            Polynomial rest = f;
            for (Symbol number : numbers) {
                Rational near = Objects.requireNonNull(number.value())
                        .accurate(16)
                        .centre()
                        .rounded(16)
                        .rational();
                rest = rest.substitute(ring.names().indexOf(number.name()), ring.constant(near));
            }
            return rest.into(target);
        };
        return Optional.of(new PolynomialSystem(
                target,
                system.parameterCount() - numbers.size(),
                system.equations().stream().map(specialised).toList(),
                system.conditions().stream()
                        .map(c -> new Condition(specialised.apply(c.polynomial()), c.relation()))
                        .toList()));
    }
}

package staircase.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.Problem;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/**
 * A problem as polynomials. Its true solutions are the zeros of the equations and of the symbols' relations at which
 * each constant has its own value and the guards hold, and which are real if the problem is. No two of those agree in
 * the typed names and in the angles' helpers.
 *
 * @param symbols one for each variable of {@code ring}: the helpers, latest first, then the typed names but the angles
 * @param equations those typed, without their denominators
 * @param conditions those typed, but the bounds on angles
 * @param bits the length of the longest number seen
 * @param guessed whether two constants were taken to be equal because their enclosures agree
 * @param rewritten whether the problem is not polynomial as it was typed, so that a report quotes it and shows this
 */
public record Reduction(
        Problem problem,
        Ring ring,
        List<Symbol> symbols,
        List<Polynomial> equations,
        List<Guard> guards,
        List<Condition> conditions,
        List<Angle> angles,
        boolean real,
        int bits,
        boolean guessed,
        boolean rewritten) {

    /** The reduction of a problem that is this polynomial system already. It has no helpers. */
    public static Reduction of(Problem problem, PolynomialSystem system) {
        List<Symbol> symbols = system.ring().names().stream()
                .map(name -> new Symbol(
                        name,
                        name,
                        Role.TYPED,
                        system.parameters().contains(name) ? Level.PARAMETER : Level.UNKNOWN,
                        null,
                        null))
                .toList();
        return new Reduction(
                problem,
                system.ring(),
                symbols,
                system.equations(),
                List.of(),
                system.conditions(),
                List.of(),
                false,
                0,
                false,
                false);
    }

    /**
     * The system whose parameters are those typed, their helpers, and the constants that no equation defines. Its
     * conditions are the guards, then those typed.
     *
     * @param saturated whether it has the inverses, which remove the zeros of the denominators
     */
    public PolynomialSystem system(boolean saturated) {
        return system(saturated, symbol -> symbol.level() == Level.PARAMETER || symbol.isApproximated());
    }

    /** The same with any parameters. Their relations are left out. */
    public PolynomialSystem system(boolean saturated, Predicate<Symbol> isParameter) {
        List<Symbol> unknowns = symbols.stream()
                .filter(symbol -> !isParameter.test(symbol) && (saturated || symbol.role() != Role.INVERSE))
                .toList();
        List<String> names = Stream.concat(unknowns.stream(), symbols.stream().filter(isParameter))
                .map(Symbol::name)
                .toList();
        if (names.size() > Limits.NAMES) {
            throw Refusal.limit("With its helpers for roots, angles, constants and denominators, the input is past the "
                    + "limit of 256 variables and parameters. Use fewer.");
        }
        Ring target = new Ring(ring.field(), names, ring.order());
        List<Polynomial> all = new ArrayList<>(equations);
        for (Symbol symbol : unknowns) {
            if (symbol.relation() != null) {
                all.add(equations.size(), symbol.relation());
            }
        }
        List<Condition> guarded = Stream.concat(guards.stream().map(Guard::condition), conditions.stream())
                .toList();
        return new PolynomialSystem(ring, 0, all, guarded)
                .map(target, names.size() - unknowns.size(), f -> target.equals(ring) ? f : f.into(target));
    }

    /** The conditions of one of these systems that were typed. */
    public List<Condition> withoutGuards(List<Condition> all) {
        return all.subList(guards.size(), all.size());
    }

    /** Whether its system is the problem itself, so that there is nothing to choose among the solutions. */
    public boolean isIdentity() {
        return !real && guards.isEmpty() && !has(Symbol::isHelper);
    }

    /** Whether it is complex and has no helpers but the reciprocals of denominators, so that a saturated system has only true solutions. */
    public boolean hasOnlyInverses() {
        return !real && !has(symbol -> symbol.isHelper() && symbol.role() != Role.INVERSE);
    }

    public boolean hasComplexCoefficients() {
        return has(symbol -> symbol.role() == Role.IMAGINARY_UNIT);
    }

    /** The angles that are solved for. */
    public List<Angle> unknownAngles() {
        return angles.stream()
                .filter(angle -> problem.variables().contains(angle.name()))
                .toList();
    }

    /** Whether only real solutions can meet the problem: it is real, or it has an inequality. */
    public boolean isOverReals() {
        return real
                || conditions.stream()
                        .anyMatch(condition -> condition.relation().isOrder())
                || angles.stream()
                        .flatMap(angle -> angle.bounds().stream())
                        .anyMatch(bound -> bound.relation().isOrder());
    }

    /** Whether some unknown angle has another window to turn to, if its present one holds no solution. */
    public boolean canFallBack() {
        return unknownAngles().stream().anyMatch(Angle::canFallBack);
    }

    /** The same with each angle that is bounded on one side in the first period within its bound. */
    public Reduction fallenBack() {
        return new Reduction(
                problem,
                ring,
                symbols,
                equations,
                guards,
                conditions,
                angles.stream().map(Angle::fallenBack).toList(),
                real,
                bits,
                guessed,
                rewritten);
    }

    /** Whether the windows, which must have their arcs, give some point of the helpers more than so many values. */
    public boolean windsPast(int most) {
        return unknownAngles().stream()
                        .map(angle -> angle.window().windings())
                        .reduce(BigInteger.ONE, BigInteger::multiply)
                        .compareTo(BigInteger.valueOf(most))
                > 0;
    }

    public Symbol symbol(String name) {
        return symbols.get(ring.names().indexOf(name));
    }

    /** The symbols that occur in a polynomial of its ring. */
    public Stream<Symbol> symbolsIn(Polynomial f) {
        return IntStream.range(0, symbols.size()).filter(f::uses).mapToObj(symbols::get);
    }

    public boolean has(Predicate<Symbol> kind) {
        return symbols.stream().anyMatch(kind);
    }

    /** Whether a guard keeps this symbol from being negative. */
    public boolean isEvenRoot(Symbol symbol) {
        return isGuardedAs(symbol, Guard.Kind.EVEN_ROOT) || isGuardedAs(symbol, Guard.Kind.ABSOLUTE_VALUE);
    }

    /** Whether this symbol occurs in a guard of a kind. */
    public boolean isGuardedAs(Symbol symbol, Guard.Kind kind) {
        return guards.stream()
                .anyMatch(guard ->
                        guard.kind() == kind && guard.condition().polynomial().uses(symbols.indexOf(symbol)));
    }

    /** A polynomial with the sign and the zeros of a root's radicand, wherever that has a value. */
    public Polynomial signedRadicand(Symbol root) {
        List<Polynomial> parts = Objects.requireNonNull(root.relation()).coefficientsIn(symbols.indexOf(root));
        return parts.get(0).negate().multiply(parts.get(parts.size() - 1));
    }

    /** The comparisons that {@link #conditions} were made from, in the same order. */
    public List<Expression.Comparison> typedConditions() {
        List<String> names = angles.stream().map(Angle::name).toList();
        return problem.conditions().stream()
                .filter(typed -> Reducer.bareAngle(typed, names).isEmpty())
                .toList();
    }

    public boolean hasInverses() {
        return has(symbol -> symbol.role() == Role.INVERSE);
    }

    public Optional<Angle> angle(String name) {
        return angles.stream().filter(angle -> angle.name().equals(name)).findFirst();
    }

    /** How many conjugate systems the algebraic constants make. */
    public int conjugates() {
        return symbols.stream()
                .filter(symbol -> symbol.level() == Level.ALGEBRAIC)
                .mapToInt(symbol -> Objects.requireNonNull(symbol.relation()).degree(symbols.indexOf(symbol)))
                .reduce(1, (a, b) -> a * b);
    }
}

package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.expression.Expression.Comparison;
import staircase.number.Rational;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;

/** The bounds on one angle, and the windows that they leave. */
final class Bounds {
    static final String COMPLEX = "compares numbers that are not real.";

    private final SymbolTable symbols;
    private final NodeValues values;
    private final int symbol;
    private final List<End> ends = new ArrayList<>();

    /**
     * A bound, while its value is still a quotient of the symbols.
     *
     * @param value in radians
     */
    record End(Relation relation, Ratio value) {
        boolean admits(Ratio other, SymbolTable symbols) {
            return relation.holdsFor(symbols.sign(other.subtract(value)));
        }
    }

    /** @param symbol the index of the angle */
    Bounds(SymbolTable symbols, NodeValues values, int symbol) {
        this.symbols = symbols;
        this.values = values;
        this.symbol = symbol;
    }

    /** Adds a comparison whose sides have this difference, unless it is no bound on the angle. */
    boolean add(Comparison comparison, Ratio difference) {
        Relation relation = comparison.relation();
        List<Polynomial> parts = difference.top().coefficientsIn(symbol);
        if (relation == null
                || parts.size() != 2
                || !symbols.level(difference.denominator()).isConstant()
                || !parts.stream().allMatch(part -> symbols.level(part).isConstant())
                || symbols.isZero(Ratio.of(parts.get(1)))) {
            return false;
        }
        Ratio slope = symbols.real(new Ratio(parts.get(1), difference.bottom()), comparison, COMPLEX);
        Ratio rest = symbols.real(new Ratio(parts.get(0), difference.bottom()), comparison, COMPLEX);
        ends.add(new End(
                symbols.sign(slope) > 0 ? relation : relation.mirrored(),
                rest.divide(slope).negate()));
        return true;
    }

    /** The angle with all the bounds that were added. Only the windows of an unknown need arcs. */
    Angle angle(boolean withArcs) {
        Turns.Circle circle = values.turns.circle(symbol);
        Ratio half = values.numerics.pi().scale(Rational.of(circle.unit().denominator()));
        Ratio period = half.add(half);
        boolean arcs = withArcs && symbols.all().get(symbol).level() == Symbol.Level.UNKNOWN;
        Optional<End> lower = tightest(ends, 1);
        Optional<End> upper = tightest(ends, -1);
        List<End> usual = lower.isPresent() && upper.isPresent()
                ? List.of()
                : List.of(new End(Relation.GREATER, half.negate()), new End(Relation.AT_MOST, half));
        Optional<End> onePeriodOn = lower.isPresent() == upper.isPresent()
                ? Optional.empty()
                : lower.map(end -> new End(end.relation.negated(), end.value.add(period)))
                        .or(() -> upper.map(end -> new End(end.relation.negated(), end.value.subtract(period))));
        return new Angle(
                symbols.all().get(symbol).name(),
                circle.unit(),
                circle.cosine(),
                circle.sine(),
                ends.stream().map(this::bound).toList(),
                Stream.concat(Stream.of(usual), onePeriodOn.stream().map(List::of))
                        .map(more -> window(more, arcs))
                        .toList(),
                false);
    }

    private Window window(List<End> more, boolean withArcs) {
        List<End> all = Stream.concat(ends.stream(), more.stream()).toList();
        End from = tightest(all, 1).orElseThrow();
        End to = tightest(all, -1).orElseThrow();
        List<End> holes = ends.stream()
                .filter(end ->
                        !end.relation.isOrder() && from.admits(end.value, symbols) && to.admits(end.value, symbols))
                .toList();
        List<Arc> arcs = !withArcs
                ? List.of()
                : ends.isEmpty()
                        ? List.of(Arc.WHOLE_CIRCLE)
                        : new CircleCuts(symbols, values, symbol).arcs(from, to, holes);
        return new Window(
                bound(from), bound(to), holes.stream().map(this::bound).toList(), arcs);
    }

    private Window.Bound bound(End end) {
        Ratio over = end.value.divide(values.numerics.pi());
        HalfTurns value = symbols.isZero(over)
                ? HalfTurns.of(Rational.ZERO)
                : new HalfTurns(symbols.enclosure(over), symbols.rational(over).orElse(null));
        return new Window.Bound(end.relation, value, symbols.text(end.value));
    }

    /** The greatest lower bound for side 1, and the least upper one for -1. */
    private Optional<End> tightest(List<End> all, int side) {
        return all.stream()
                .filter(end -> end.relation.isOrder() && end.relation.holdsFor(side))
                .reduce((a, b) -> a.admits(b.value, symbols) ? b : a);
    }
}

package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expression.Comparison;
import staircase.expression.TreeText;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;

/** The bounds on one angle, and the arc of its helpers' circle that they leave. */
final class Bounds {
    private static final String COMPLEX = "compares numbers that are not real.";

    private final SymbolTable symbols;
    private final Numerics numerics;
    private final List<End> ends = new ArrayList<>();

    /** @param value in radians */
    private record End(Relation relation, Ratio value, String text) {}

    Bounds(SymbolTable symbols, Numerics numerics) {
        this.symbols = symbols;
        this.numerics = numerics;
    }

    /** Adds a comparison whose sides have this difference, unless it is no bound on the angle that is symbol k. */
    boolean add(Comparison comparison, Ratio difference, int k) {
        Relation relation = comparison.relation();
        List<Polynomial> parts = difference.top().coefficientsIn(k);
        if (relation == null
                || parts.size() != 2
                || !symbols.level(difference.denominator()).isConstant()
                || !parts.stream().allMatch(part -> symbols.level(part).isConstant())
                || symbols.isZero(Ratio.of(parts.get(1)))) {
            return false;
        }
        Ratio slope = symbols.real(new Ratio(parts.get(1), difference.bottom()), comparison, COMPLEX);
        Ratio rest = symbols.real(new Ratio(parts.get(0), difference.bottom()), comparison, COMPLEX);
        int sign = symbols.sign(slope);
        Relation turned = Stream.of(Relation.values())
                .filter(other -> IntStream.of(-1, 0, 1).allMatch(s -> other.holdsFor(s) == relation.holdsFor(sign * s)))
                .findFirst()
                .orElseThrow();
        ends.add(new End(turned, rest.divide(slope).negate(), TreeText.of(comparison)));
        return true;
    }

    Angle on(Angle angle) {
        List<Angle.Bound> bounds = new ArrayList<>();
        for (End end : ends) {
            Ratio over = end.value.divide(numerics.pi());
            HalfTurns value = symbols.isZero(over)
                    ? HalfTurns.of(Rational.ZERO)
                    : new HalfTurns(
                            symbols.enclosure(over), symbols.rational(over).orElse(null));
            bounds.add(new Angle.Bound(end.relation, value, end.text));
        }
        return new Angle(angle.name(), angle.unit(), angle.cosine(), angle.sine(), bounds, false);
    }

    /**
     * Conditions on the helpers that hold where some value of the angle is within its bounds, or nothing if those are
     * more than a period apart. On the arc from a to b, and nowhere else, sin(t - a) + sin(b - t) exceeds sin(b - a).
     *
     * @param k the angle's symbol; one turn of its helpers is a whole period
     */
    Optional<List<Condition>> arc(Angle angle, int k, Turns turns) {
        Ratio half = numerics.pi().scale(angle.unit().inverse());
        List<End> all = new ArrayList<>(ends);
        if (!angle.isBoundedOnBothSides()) {
            all.add(new End(Relation.GREATER, half.negate(), ""));
            all.add(new End(Relation.AT_MOST, half, ""));
        }
        End from = tightest(all, 1);
        End to = tightest(all, -1);
        Ratio length = to.value.subtract(from.value);
        int excess = symbols.sign(length.subtract(half).subtract(half));
        boolean open = !from.relation.holdsFor(0) && !to.relation.holdsFor(0);
        if (excess > 0) {
            return Optional.empty();
        }
        Ratio t = Ratio.of(symbols.ring().variable(k));
        Ratio one = symbols.number(Rational.ONE);
        Function<Ratio, Turns.Turn> turn = x -> turns.of(x.scale(angle.unit())).orElseThrow();
        Function<End, Ratio> offEnd =
                end -> turn.apply(t.subtract(end.value)).cos().subtract(one);
        List<Condition> conditions = new ArrayList<>();
        if (symbols.sign(length) <= 0) {
            conditions.add(new Condition(
                    (symbols.sign(length) < 0 ? one.negate() : offEnd.apply(from)).signed(), Relation.AT_LEAST));
        } else if (excess < 0) {
            Ratio beyondChord = turn.apply(t.subtract(from.value))
                    .sin()
                    .add(turn.apply(to.value.subtract(t)).sin())
                    .subtract(turn.apply(length).sin());
            conditions.add(new Condition(beyondChord.signed(), open ? Relation.GREATER : Relation.AT_LEAST));
        }
        for (End end : all) {
            boolean needed = end.relation.isOrder()
                    ? (end.equals(from) || end.equals(to)) && open == (excess == 0) && !end.relation.holdsFor(0)
                    : from.relation.holdsFor(symbols.sign(end.value.subtract(from.value)))
                            && to.relation.holdsFor(symbols.sign(end.value.subtract(to.value)));
            if (needed) {
                conditions.add(new Condition(offEnd.apply(end).top(), Relation.NOT_EQUAL));
            }
        }
        return Optional.of(conditions);
    }

    /** The greatest lower bound for side 1, and the least upper one for -1. */
    private End tightest(List<End> all, int side) {
        return all.stream()
                .filter(end -> end.relation.isOrder() && end.relation.holdsFor(side))
                .reduce((a, b) -> a.relation.holdsFor(symbols.sign(b.value.subtract(a.value))) ? b : a)
                .orElseThrow();
    }
}

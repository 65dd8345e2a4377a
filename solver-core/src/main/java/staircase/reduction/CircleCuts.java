package staircase.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.reduction.Bounds.End;

/** Winds the window of an angle round the circle of its helpers, one turn of which is a whole period. */
final class CircleCuts {
    private final SymbolTable symbols;
    private final Turns turns;
    private final Ratio angle;
    private final Rational unit;
    private final Ratio period;

    /** @param symbol the index of the angle */
    CircleCuts(SymbolTable symbols, NodeValues values, int symbol) {
        this.symbols = symbols;
        turns = values.turns;
        angle = Ratio.of(symbols.ring().variable(symbol));
        unit = turns.circle(symbol).unit();
        period = values.numerics.pi().scale(Rational.of(2).divide(unit));
    }

    /** @param holes all within the ends */
    List<Arc> arcs(End from, End to, List<End> holes) {
        Ratio length = to.value().subtract(from.value());
        if (!from.admits(to.value(), symbols) || !to.admits(from.value(), symbols)) {
            return List.of();
        }
        List<End> all = Stream.concat(Stream.of(from, to), holes.stream()).toList();
        List<Ratio> excluded = distinct(all.stream()
                .filter(end -> !end.relation().holdsFor(0))
                .map(End::value)
                .toList());
        if (symbols.sign(length.subtract(period)) >= 0) {
            return wound(from.value(), to.value(), all, excluded);
        }
        boolean open = !from.relation().holdsFor(0) && !to.relation().holdsFor(0);
        List<Condition> conditions = new ArrayList<>(List.of(
                symbols.sign(length) == 0
                        ? at(from.value(), Relation.AT_LEAST)
                        : between(from.value(), to.value(), open ? Relation.GREATER : Relation.AT_LEAST)));
        (open ? holes.stream().map(End::value).toList() : excluded)
                .forEach(value -> conditions.add(at(value, Relation.LESS)));
        return List.of(new Arc(conditions, BigInteger.ONE));
    }

    /** For a period or more. The circle is cut at the ends and the holes, and each cut and each open arc is a part. */
    private List<Arc> wound(Ratio from, Ratio to, List<End> ends, List<Ratio> excluded) {
        UnaryOperator<Ratio> inFirstPeriod =
                value -> value.subtract(period.scale(Rational.of(periodsIn(value.subtract(from)))));
        List<Ratio> cuts =
                distinct(ends.stream().map(End::value).map(inFirstPeriod).toList());
        List<Arc> arcs = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            Ratio cut = cuts.get(k);
            Ratio next = k + 1 < cuts.size() ? cuts.get(k + 1) : from.add(period);
            long missing = excluded.stream()
                    .filter(value -> compare(inFirstPeriod.apply(value), cut) == 0)
                    .count();
            arcs.add(new Arc(
                    List.of(at(cut, Relation.AT_LEAST)),
                    periodsIn(to.subtract(cut)).add(BigInteger.valueOf(1 - missing))));
            arcs.add(new Arc(
                    List.of(cuts.size() == 1 ? at(cut, Relation.LESS) : between(cut, next, Relation.GREATER)),
                    periodsIn(to.subtract(next)).add(BigInteger.ONE)));
        }
        return arcs;
    }

    /** The whole periods in a length. */
    private BigInteger periodsIn(Ratio length) {
        BigInteger count = symbols.enclosure(length.divide(period))
                .within(-4)
                .centre()
                .inUnits(0)
                .re()
                .add(BigInteger.ONE);
        while (compare(length, period.scale(Rational.of(count))) < 0) {
            count = count.subtract(BigInteger.ONE);
        }
        return count;
    }

    private int compare(Ratio a, Ratio b) {
        return symbols.sign(a.subtract(b));
    }

    /** Each value once, rising. */
    private List<Ratio> distinct(List<Ratio> values) {
        Set<Ratio> sorted = new TreeSet<>(this::compare);
        sorted.addAll(values);
        return List.copyOf(sorted);
    }

    /** A condition on cos(t - a) - 1, which is zero at a and negative elsewhere. */
    private Condition at(Ratio a, Relation relation) {
        return new Condition(
                turn(angle.subtract(a))
                        .cos()
                        .subtract(symbols.number(Rational.ONE))
                        .signed(),
                relation);
    }

    /** A condition on sin(t - a) + sin(b - t) - sin(b - a), which is positive between a and b, and negative beyond them. */
    private Condition between(Ratio a, Ratio b, Relation relation) {
        return new Condition(
                turn(angle.subtract(a))
                        .sin()
                        .add(turn(b.subtract(angle)).sin())
                        .subtract(turn(b.subtract(a)).sin())
                        .signed(),
                relation);
    }

    private Turns.Turn turn(Ratio value) {
        return turns.of(value.scale(unit)).orElseThrow();
    }
}

package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.control.Refusal;
import staircase.number.Ball;
import staircase.number.ClosedForm;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Radius;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Role;
import staircase.roots.Value;

/**
 * Solves a system whose parameters are numbers such as pi. Two sets of fractions near them are put in, and solved
 * exactly. What both answers share is taken to hold for the numbers, and each solution is then enclosed by {@link
 * Inclusion} with the numbers' own balls.
 */
public final class Approximation {
    private static final int MOST_DOUBLINGS = 5;

    private final Reduction reduction;
    private final PolynomialSystem system;
    private final Function<List<Rational>, Selection> solver;
    private final SeededRandom random = new SeededRandom(1);

    /** For each number, the leading bits of its errors. */
    private final int[] errors;

    /** The fraction that stood for pi last, or 0. */
    private Rational pi = Rational.ZERO;

    /** Prepares to use {@code solver}, which takes a fraction for each of the system's parameters. */
    public Approximation(Reduction reduction, PolynomialSystem system, Function<List<Rational>, Selection> solver) {
        this.reduction = reduction;
        this.system = system;
        this.solver = solver;
        errors = IntStream.range(0, system.ring().size())
                .map(i -> random.between(1 << 21, 1 << 22))
                .toArray();
    }

    /**
     * Fractions for the numbers. Their last bits are random, so that they satisfy no relation by chance.
     *
     * @param side the sign of all their errors. A quantity that an unknown relation makes zero gets opposite signs on the
     *     two sides, so an answer that depends on its sign never settles
     */
    private List<Rational> fractions(int bits, int side) {
        Ring ring = system.ring();
        int unknowns = system.variables().size();
        Rational[] values = new Rational[ring.size()];
        for (int i = unknowns; i < ring.size(); i++) {
            Symbol symbol = reduction.symbol(ring.names().get(i));
            if (symbol.role() == Role.SINE) {
                // The tangent of half the angle gives a rational point that is exactly on the circle.
                Enclosure cosine = number(i + 1);
                Rational t = fraction(number(i).over(cosine.plus(Enclosure.of(Rational.ONE))), bits, side * errors[i]);
                Rational norm = Rational.ONE.add(t.pow(2));
                values[i] = t.add(t).divide(norm);
                values[i + 1] = Rational.ONE.subtract(t.pow(2)).divide(norm);
            } else if (values[i] == null) {
                values[i] = fraction(number(i), bits, side * errors[i]);
                pi = symbol.role() == Role.PI ? values[i] : pi;
            }
        }
        return Arrays.asList(values).subList(unknowns, ring.size());
    }

    private Enclosure number(int variable) {
        return Objects.requireNonNull(
                reduction.symbol(system.ring().names().get(variable)).value());
    }

    private Rational fraction(Enclosure number, int bits, int error) {
        Complex centre = number.accurate(bits + 40).centre();
        centre = centre.inUnits(centre.logAbove() - bits - 32);
        BigInteger top = centre.re().add(BigInteger.valueOf(256L * error + random.nextInt(1 << 8)));
        return new Complex(top, BigInteger.ZERO, centre.exponent()).rational();
    }

    /** The selection for the numbers themselves, whose values can be refined beyond these digits. */
    public Selection selection(int digits) {
        Settled first = settle(112 + digits * 10 / 3 + reduction.bits());
        Settled[] best = {first};
        List<Selection.Point> points = new ArrayList<>();
        for (Selection.Point point : first.selection.kept()) {
            List<Value> values = new ArrayList<>();
            for (int i = 0; i < point.values().size(); i++) {
                int variable = i;
                Value value = point.values().get(i);
                Enclosure refined = wanted -> {
                    if (wanted > best[0].bits) {
                        best[0] = settle(Math.max(wanted, 3 * best[0].bits / 2));
                    }
                    return nearest(point, best[0].selection.kept(), wanted)
                            .values()
                            .get(variable)
                            .number()
                            .at(wanted);
                };
                values.add(
                        new Value(refined, value.real(), value.exact(), value.minimalPolynomial(), value.closedForm()));
            }
            points.add(new Selection.Point(point.multiplicity(), point.matches(), values, point.halfTurns()));
        }
        return new Selection(first.selection.names(), points, first.selection.rejected(), first.selection.estimated());
    }

    /** A selection whose values are fixed balls. */
    private record Settled(int bits, Selection selection) {}

    private Settled settle(int least) {
        for (int bits = least; bits <= least << MOST_DOUBLINGS; bits *= 2) {
            int finer = bits + bits / 4 + 32 + reduction.bits();
            Optional<Selection> agreed = agreed(solved(bits, 1), solved(finer, -1), bits, finer + 32);
            if (agreed.isPresent()) {
                return new Settled(bits, agreed.get());
            }
        }
        throw undecided();
    }

    /** The refusal of a problem whose answer depends on a relation among its constants that enclosures cannot decide. */
    public static Refusal undecided() {
        return Refusal.limit(
                "This is undecided: the answer depends on whether the constants are related in a way that was not recognised, and their enclosures cannot show that. Write some of them in terms of the others.");
    }

    /** A rational value is also given as a multiple of pi, which stays only if the other approximation agrees. */
    private Selection solved(int bits, int side) {
        Selection found = solver.apply(fractions(bits, side));
        UnaryOperator<Value> named = v -> v.exact() == null || !v.exact().isRational() || v.isZero() || pi.isZero()
                ? v
                : new Value(
                        v.number(),
                        v.real(),
                        v.exact(),
                        v.minimalPolynomial(),
                        ClosedForm.multiple(v.exact().rational().divide(pi), ClosedForm.PI));
        return new Selection(
                found.names(),
                found.kept().stream()
                        .map(p -> new Selection.Point(
                                p.multiplicity(),
                                p.matches(),
                                p.values().stream().map(named).toList(),
                                p.halfTurns()))
                        .toList(),
                found.rejected(),
                false);
    }

    private Optional<Selection> agreed(Selection rough, Selection fine, int bits, int working) {
        if (rough.kept().size() != fine.kept().size()) {
            return Optional.empty();
        }
        List<Selection.Point> points = new ArrayList<>();
        List<List<Ball>> boxes = new ArrayList<>();
        boolean estimated = false;
        for (Selection.Point point : fine.kept()) {
            Selection.Point twin = nearest(point, rough.kept(), bits);
            List<Ball> box = new ArrayList<>();
            List<Value> values = new ArrayList<>();
            for (int i = 0; i < point.values().size(); i++) {
                Value value = point.values().get(i);
                Ball ball = around(value, twin.values().get(i), bits, working);
                if (value.isZero() != twin.values().get(i).isZero()
                        || (!value.isZero() && ball.accuracy() < bits / 2)) {
                    return Optional.empty();
                }
                box.add(ball);
                values.add(shared(value, twin.values().get(i), wanted -> ball));
            }
            if (twin.matches() != point.matches()
                    || twin.isReal() != point.isReal()
                    || twin.multiplicity() != point.multiplicity()
                    || boxes.stream().anyMatch(other -> meet(box, other))) {
                return Optional.empty();
            }
            boxes.add(List.copyOf(box));
            IntStream.range(system.variableCount(), system.ring().size())
                    .forEach(i -> box.add(number(i).accurate(working)));
            estimated |= !fine.names().equals(system.variables()) || !Inclusion.holds(system, box, working);
            points.add(new Selection.Point(point.multiplicity(), point.matches(), values, point.halfTurns()));
        }
        return Optional.of(new Selection(
                fine.names(),
                points,
                fine.rejected().stream().map(Approximation::inDecimals).toList(),
                estimated));
    }

    /** Without the exact values that only the fractions have. */
    private static Selection.Rejected inDecimals(Selection.Rejected rejected) {
        return new Selection.Rejected(
                rejected.values().stream()
                        .map(v -> v.exact() != null
                                        && v.exact().isRational()
                                        && v.exact().rational().bits() < 32
                                ? v
                                : new Value(v.number(), v.real(), null, null, null))
                        .toList(),
                rejected.guard());
    }

    /** A ball around the finer value, of at least twice its distance from the rougher one. */
    private static Ball around(Value fine, Value rough, int bits, int working) {
        if (fine.isZero() || rough.isZero()) {
            return Ball.ZERO.widened(Radius.ofLog(-bits));
        }
        Ball ball = fine.number().accurate(working);
        Radius apart = ball.subtract(rough.number().accurate(bits), working).size();
        return ball.widened(
                Radius.ofLog(Math.max(apart.logAbove() + 1, ball.centre().logAbove() - bits)));
    }

    /** What both approximations give exactly does not depend on the numbers. */
    private static Value shared(Value a, Value b, Enclosure number) {
        return new Value(
                number,
                a.real(),
                Objects.equals(a.exact(), b.exact()) ? a.exact() : null,
                Objects.equals(a.minimalPolynomial(), b.minimalPolynomial()) ? a.minimalPolynomial() : null,
                Objects.equals(a.closedForm(), b.closedForm()) ? a.closedForm() : null);
    }

    private static boolean meet(List<Ball> a, List<Ball> b) {
        return IntStream.range(0, b.size()).allMatch(i -> a.get(i).meets(b.get(i)));
    }

    private static Selection.Point nearest(Selection.Point point, List<Selection.Point> others, int bits) {
        return Collections.min(
                others,
                Comparator.comparingInt(other -> IntStream.range(
                                0, point.values().size())
                        .map(i -> point.values()
                                .get(i)
                                .number()
                                .at(bits)
                                .centre()
                                .subtract(
                                        other.values().get(i).number().at(bits).centre())
                                .logAbove())
                        .max()
                        .orElse(0)));
    }
}

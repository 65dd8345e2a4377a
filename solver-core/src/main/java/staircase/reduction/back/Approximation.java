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
    private final Function<PolynomialSystem, Selection> solver;
    private final SeededRandom random = new SeededRandom(1);

    /** The fraction that stood for pi last, or 0. */
    private Rational pi = Rational.ZERO;

    /** Prepares to use {@code solver}, which takes systems without parameters. */
    public Approximation(Reduction reduction, PolynomialSystem system, Function<PolynomialSystem, Selection> solver) {
        this.reduction = reduction;
        this.system = system;
        this.solver = solver;
    }

    /** The system with fractions for the numbers. Their last bits are random, so that they satisfy no relation by chance. */
    private PolynomialSystem at(int bits) {
        Ring ring = system.ring();
        int unknowns = system.variables().size();
        Rational[] values = new Rational[ring.size()];
        for (int i = unknowns; i < ring.size(); i++) {
            Symbol symbol = reduction.symbol(ring.names().get(i));
            if (symbol.role() == Role.SINE) {
                // The tangent of half the angle gives a rational point that is exactly on the circle.
                Enclosure cosine = number(i + 1);
                Rational t = fraction(number(i).over(cosine.plus(Enclosure.of(Rational.ONE))), bits);
                Rational norm = Rational.ONE.add(t.pow(2));
                values[i] = t.add(t).divide(norm);
                values[i + 1] = Rational.ONE.subtract(t.pow(2)).divide(norm);
            } else if (values[i] == null) {
                values[i] = fraction(number(i), bits);
                pi = symbol.role() == Role.PI ? values[i] : pi;
            }
        }
        return system.at(Arrays.asList(values).subList(unknowns, ring.size()));
    }

    private Enclosure number(int variable) {
        return Objects.requireNonNull(
                reduction.symbol(system.ring().names().get(variable)).value());
    }

    private Rational fraction(Enclosure number, int bits) {
        Complex centre = number.accurate(bits).centre().rounded(bits);
        centre = centre.inUnits(centre.logAbove() - bits - 24);
        BigInteger top = centre.re().add(BigInteger.valueOf(2L * random.nextInt(1 << 22) + 1));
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
            Optional<Selection> agreed = agreed(solved(bits), solved(finer), bits, finer + 32);
            if (agreed.isPresent()) {
                return new Settled(bits, agreed.get());
            }
        }
        throw Refusal.limit("The solutions do not settle as the constants are made more precise, so these seem to be "
                + "related in a way that was not recognised. Write some of them in terms of the others.");
    }

    /** A rational value is also given as a multiple of pi, which stays only if the other approximation agrees. */
    private Selection solved(int bits) {
        Selection found = solver.apply(at(bits));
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

package staircase.reduction.back;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.modular.Field;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Role;
import staircase.roots.Candidate;
import staircase.roots.Value;
import staircase.variety.Decomposition;
import staircase.variety.PointUnion;

/**
 * Finds where the real solutions of a problem in one variable begin and end. Between the zeros of the sides, radicands
 * and denominators nothing changes, so one point decides each gap. For an angle, the line is the circle of its helpers,
 * and the last cut is the half turn.
 */
public final class LineSearch {
    private final Reduction reduction;
    private final PolynomialSystem system;
    private final Ideals ideals;
    private final boolean circle;
    private final Ring line;

    /** The cuts, which have values for the variable or its helpers only, and whether each gap and each cut is a solution. */
    public record Found(Selection cuts, List<Boolean> labels) {}

    /** Searches the line of the reduction's saturated system, which has no parameters left. */
    public static Found of(Reduction reduction, PolynomialSystem system, int digits, Ideals ideals) {
        return new LineSearch(reduction, system, ideals).search(digits);
    }

    private LineSearch(Reduction reduction, PolynomialSystem system, Ideals ideals) {
        this.reduction = reduction;
        this.system = system;
        this.ideals = ideals;
        circle = !reduction.angles().isEmpty();
        List<String> names = circle
                ? List.of(
                        reduction.angles().get(0).cosine(),
                        reduction.angles().get(0).sine())
                : reduction.problem().variables();
        line = new Ring(Field.Q, names, MonomialOrder.GREVLEX);
    }

    private Found search(int digits) {
        List<Ideal> places = places();
        List<Candidate> all = places.isEmpty()
                ? List.of()
                : PointUnion.enclosed(places, digits).candidates();
        List<Candidate> points =
                new ArrayList<>(all.stream().filter(Candidate::isReal).toList());
        points.sort((a, b) -> a.equals(b)
                ? 0
                : isHalfTurn(a)
                        ? 1
                        : isHalfTurn(b) ? -1 : place(a).minus(place(b)).sign(Integer.MAX_VALUE));
        Set<Candidate> included = new HashSet<>();
        for (Ideal place : places) {
            solutions(place.basis()).forEach(values -> included.add(locate(values, points)));
        }
        List<Selection.Point> ends = new ArrayList<>();
        List<Boolean> labels = new ArrayList<>(List.of(holdsBefore(points, 0)));
        for (int k = 0; k < points.size(); k++) {
            Candidate point = points.get(k);
            boolean holds = included.contains(point);
            boolean after = !isHalfTurn(point) && holdsBefore(points, k + 1);
            if (isHalfTurn(point) || holds != after || holds != labels.get(labels.size() - 1)) {
                List<Value> values = IntStream.range(0, line.size())
                        .mapToObj(circle ? point::value : point::described)
                        .toList();
                ends.add(new Selection.Point(
                        1, holds, values, Verdicts.halfTurns(reduction, line.names(), point, all.size())));
                labels.addAll(List.of(holds, after));
            }
        }
        return new Found(new Selection(line.names(), ends, List.of(), false), labels);
    }

    /** Maximal ideals of the line that hold every end, and perhaps more. */
    private List<Ideal> places() {
        Ring ring = system.ring();
        List<Polynomial> critical = new ArrayList<>(
                system.equations().subList(0, reduction.equations().size()));
        system.conditions().forEach(condition -> critical.add(condition.polynomial()));
        ring.names().stream()
                .filter(name -> reduction.symbol(name).role() == Role.ROOT)
                .forEach(name -> critical.add(ring.variable(ring.names().indexOf(name))));
        if (circle) {
            critical.add(line.variable(0).add(line.one()).into(ring));
        }
        Set<Ideal> places = new LinkedHashSet<>();
        for (Polynomial h : critical.stream().distinct().toList()) {
            // Only the helpers that h needs are kept, since the others may have no value where it vanishes.
            List<Polynomial> needed = new ArrayList<>(List.of(h));
            List<String> names = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                int variable = i;
                Symbol symbol = reduction.symbol(ring.names().get(i));
                if (line.names().contains(symbol.name()) || needed.stream().anyMatch(f -> f.uses(variable))) {
                    names.add(symbol.name());
                    if (symbol.relation() != null) {
                        needed.add(relation(i));
                    }
                }
            }
            Ring own = new Ring(Field.Q, names, MonomialOrder.GREVLEX);
            for (Ideal prime : Decomposition.of(ideals, own, into(own, needed), List.of())) {
                if (prime.isFinite()) {
                    Ideal shadow = prime.eliminateAllBut(
                            line.names().stream().map(names::indexOf).toList());
                    places.add(ideals.of(line, into(line, shadow.basis())));
                }
            }
        }
        return List.copyOf(places);
    }

    /** A symbol's relation is the last equation in which no later symbol occurs. */
    private Polynomial relation(int variable) {
        return system.equations().stream()
                .filter(f -> f.uses(variable) && IntStream.range(0, variable).noneMatch(f::uses))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static List<Polynomial> into(Ring ring, List<Polynomial> polynomials) {
        return polynomials.stream().map(f -> f.into(ring)).toList();
    }

    /** The places on the line of the real solutions at which these polynomials of the line vanish. */
    private List<List<Value>> solutions(List<Polynomial> place) {
        List<Polynomial> equations = new ArrayList<>(system.equations());
        equations.addAll(into(system.ring(), place));
        List<Ideal> points = Decomposition.of(ideals, system.ring(), equations, List.of());
        if (points.isEmpty()) {
            return List.of();
        }
        Selection selection =
                Selection.of(reduction, system, PointUnion.enclosed(points, 1).candidates());
        return selection.kept().stream()
                .filter(point -> point.matches() && point.isReal())
                .map(point -> line.names().stream()
                        .map(name -> selection.value(point.values(), name))
                        .toList())
                .toList();
    }

    /** The one of the distinct points that has these values. */
    private static Candidate locate(List<Value> values, List<Candidate> points) {
        List<Candidate> left = new ArrayList<>(points);
        for (int bits = 32; left.size() > 1; bits *= 2) {
            int wanted = bits;
            left.removeIf(point -> IntStream.range(0, values.size())
                    .anyMatch(i -> !point.coordinate(i)
                            .at(wanted)
                            .meets(values.get(i).number().at(wanted))));
        }
        return left.get(0);
    }

    private boolean isHalfTurn(Candidate point) {
        return circle && point.value(1).isZero() && point.value(0).sign() < 0;
    }

    /** The variable, or the tangent of half the angle. */
    private Enclosure place(Candidate point) {
        return circle
                ? point.coordinate(1).over(point.coordinate(0).plus(Enclosure.of(Rational.ONE)))
                : point.coordinate(0);
    }

    private boolean holdsBefore(List<Candidate> points, int k) {
        Enclosure one = Enclosure.of(Rational.ONE);
        Enclosure to = k < points.size() && !isHalfTurn(points.get(k)) ? place(points.get(k)) : null;
        Enclosure from = k > 0 ? place(points.get(k - 1)) : to == null ? one : to.minus(one);
        Rational t = between(from, to == null ? from.plus(one) : to);
        Rational norm = Rational.ONE.add(t.pow(2));
        List<Rational> point = circle
                ? List.of(Rational.ONE.subtract(t.pow(2)).divide(norm), t.add(t).divide(norm))
                : List.of(t);
        return !solutions(IntStream.range(0, line.size())
                        .mapToObj(i -> line.variable(i).subtract(line.constant(point.get(i))))
                        .toList())
                .isEmpty();
    }

    private static Rational between(Enclosure from, Enclosure to) {
        int unit = to.minus(from).accurate(8).centre().logBelow() - 3;
        return from.plus(to)
                .times(Enclosure.of(Rational.of(1, 2)))
                .within(unit)
                .centre()
                .inUnits(unit)
                .rational();
    }
}

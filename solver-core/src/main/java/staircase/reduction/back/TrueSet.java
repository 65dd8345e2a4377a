package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Radius;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.real.RealSet;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;
import staircase.variety.Decomposition;

/** The real solutions of a reduced system that has infinitely many complex ones. */
public final class TrueSet {
    private TrueSet() {}

    /**
     * The true solutions that are real, and meet the conditions typed if {@code conditional}.
     *
     * @param system one of the reduction's, without parameters and without the imaginary unit
     * @param parts the set is the union of its parts on these arcs, whose conditions are in the system's ring
     * @param primes the components of its equations, if they are known
     */
    public static RealSet of(
            Reduction reduction,
            PolynomialSystem system,
            boolean conditional,
            List<List<Condition>> parts,
            Optional<List<Ideal>> primes,
            Ideals ideals) {
        List<Condition> conditions = new ArrayList<>(
                conditional
                        ? system.conditions()
                        : system.conditions().subList(0, reduction.guards().size()));
        conditions.addAll(embedding(reduction, system.ring()));
        List<Ideal> components = primes.map(
                        known -> known.stream().map(ideals::adopt).toList())
                .orElseGet(() ->
                        Decomposition.of(ideals, system.ring(), system.equations(), Condition.neverZero(conditions)));
        return RealSet.union(components, conditions, parts);
    }

    /**
     * Conditions that leave each real constant among a ring's variables its own value only: intervals on which its
     * relation rises or falls, wherever the constants before it lie in theirs.
     */
    public static List<Condition> embedding(Reduction reduction, Ring ring) {
        List<Symbol> symbols = reduction.symbols();
        int[] tower = IntStream.range(0, symbols.size())
                .filter(i -> symbols.get(i).level() == Level.ALGEBRAIC
                        && symbols.get(i).role() == Role.NUMBER)
                .toArray();
        List<Condition> conditions = new ArrayList<>();
        for (int bits = 2; conditions.size() < 2 * tower.length; bits *= 2) {
            List<Ball> box = new ArrayList<>(Collections.nCopies(symbols.size(), Ball.ZERO));
            for (int i : tower) {
                Complex centre = Objects.requireNonNull(symbols.get(i).value())
                        .accurate(bits + 4)
                        .centre();
                int unit = centre.logBelow() - bits;
                box.set(i, new Ball(centre.inUnits(unit - 1), Radius.ofLog(unit)));
            }
            conditions.clear();
            for (int i : tower) {
                Polynomial slope =
                        Objects.requireNonNull(symbols.get(i).relation()).derivative(i);
                if (!slope.evaluate(box, 4 * bits + 64).mayBeZero()) {
                    Polynomial x = reduction.ring().variable(i).into(ring);
                    Complex centre = box.get(i).centre();
                    for (int side : new int[] {-2, 2}) {
                        Complex end = new Complex(
                                centre.re().add(BigInteger.valueOf(side)), BigInteger.ZERO, centre.exponent());
                        conditions.add(new Condition(
                                x.subtract(ring.constant(end.rational())),
                                side < 0 ? Relation.GREATER : Relation.LESS));
                    }
                }
            }
        }
        symbols.stream()
                .filter(symbol -> symbol.level() == Level.NUMERIC && symbol.role() == Role.ROOT)
                .forEach(root -> conditions.add(
                        new Condition(ring.variable(ring.names().indexOf(root.name())), Relation.GREATER)));
        return conditions;
    }
}

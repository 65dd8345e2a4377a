package staircase.poly;

import java.util.List;
import java.util.function.UnaryOperator;
import staircase.number.Rational;

/**
 * Equations and conditions in one ring.
 *
 * @param ring the variables, largest first, then the parameters, in grevlex
 * @param parameterCount how many of the ring's last names are parameters
 * @param equations each is set to zero
 */
public record PolynomialSystem(Ring ring, int parameterCount, List<Polynomial> equations, List<Condition> conditions) {
    public int variableCount() {
        return ring.size() - parameterCount;
    }

    public List<String> variables() {
        return ring.names().subList(0, variableCount());
    }

    public List<String> parameters() {
        return ring.names().subList(variableCount(), ring.size());
    }

    /** The ring of the variables alone. */
    public Ring variableRing() {
        return new Ring(ring.field(), variables(), ring.order());
    }

    /** The ring of the parameters alone. */
    public Ring parameterRing() {
        return new Ring(ring.field(), parameters(), ring.order());
    }

    /** The polynomials of the conditions {@code !=}, which are the ones that complex solutions can meet. */
    public List<Polynomial> nonZero() {
        return conditions.stream()
                .filter(condition -> !condition.relation().isOrder())
                .map(Condition::polynomial)
                .toList();
    }

    /** Whether a condition compares sizes, so that only real solutions can meet them all. */
    public boolean isOrdered() {
        return conditions.stream().anyMatch(condition -> condition.relation().isOrder());
    }

    public PolynomialSystem withEquations(List<Polynomial> others) {
        return new PolynomialSystem(ring, parameterCount, others, conditions);
    }

    public PolynomialSystem withConditions(List<Condition> others) {
        return new PolynomialSystem(ring, parameterCount, equations, others);
    }

    /** The system of the images of its polynomials, which lie in {@code target}. */
    public PolynomialSystem map(Ring target, int targetParameters, UnaryOperator<Polynomial> mapping) {
        return new PolynomialSystem(
                target,
                targetParameters,
                equations.stream().map(mapping).toList(),
                conditions.stream()
                        .map(c -> new Condition(mapping.apply(c.polynomial()), c.relation()))
                        .toList());
    }

    /** The system without parameters that has these values in their places. */
    public PolynomialSystem at(List<Rational> values) {
        Ring target = variableRing();
        return map(target, 0, f -> f.at(variableCount(), values).in(target));
    }
}

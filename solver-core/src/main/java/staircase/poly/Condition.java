package staircase.poly;

import java.util.List;
import staircase.number.Rational;

/** The condition that {@code polynomial} stands in {@code relation} to zero. */
public record Condition(Polynomial polynomial, Relation relation) {
    /** Whether all the conditions hold at a point of their ring's field. */
    public static boolean holdAt(List<Condition> conditions, List<Rational> point) {
        return conditions.stream()
                .allMatch(c -> c.relation.holdsFor(c.polynomial.evaluate(point).signum()));
    }

    /** The polynomials of those conditions that fail where they vanish. */
    public static List<Polynomial> neverZero(List<Condition> conditions) {
        return conditions.stream()
                .filter(condition -> !condition.relation.holdsFor(0))
                .map(Condition::polynomial)
                .toList();
    }

    /** A comparison with zero. */
    public enum Relation {
        GREATER(">"),
        AT_LEAST(">="),
        LESS("<"),
        AT_MOST("<="),
        NOT_EQUAL("!=");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** Whether the relation compares sizes, so that only real solutions can meet it. */
        public boolean isOrder() {
            return this != NOT_EQUAL;
        }

        /** The relation with its sides exchanged. */
        public Relation mirrored() {
            return switch (this) {
                case GREATER -> LESS;
                case AT_LEAST -> AT_MOST;
                case LESS -> GREATER;
                case AT_MOST -> AT_LEAST;
                case NOT_EQUAL -> NOT_EQUAL;
            };
        }

        /** The order that holds where this order does not. */
        public Relation negated() {
            return switch (this) {
                case GREATER -> AT_MOST;
                case AT_LEAST -> LESS;
                case LESS -> AT_LEAST;
                case AT_MOST -> GREATER;
                case NOT_EQUAL -> throw new IllegalStateException("an equation is no condition");
            };
        }

        public boolean holdsFor(int sign) {
            return switch (this) {
                case GREATER -> sign > 0;
                case AT_LEAST -> sign >= 0;
                case LESS -> sign < 0;
                case AT_MOST -> sign <= 0;
                case NOT_EQUAL -> sign != 0;
            };
        }
    }
}

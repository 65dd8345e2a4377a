package staircase.web.math;

import java.util.List;

/** The shape of a formula in a report: enough to set it in type. */
public sealed interface Formula {
    /** Reads the plain syntax. What is not in that syntax comes back whole, as {@link Words}. */
    static Formula of(String text) {
        return FormulaReader.read(text);
    }

    /** Digits with perhaps a decimal point, and the power of ten that follows them, if any. */
    record Numeral(String digits, String exponent) implements Formula {}

    record Name(String name) implements Formula {}

    record Words(String text) implements Formula {}

    /**
     * Terms of a sum, sides of a relation or items of a list. Each part comes after its sign, which is empty or a minus
     * for the first.
     */
    record Chain(List<Part> parts) implements Formula {}

    record Part(String sign, Formula formula) {}

    record Product(List<Formula> factors) implements Formula {}

    record Fraction(Formula numerator, Formula denominator) implements Formula {}

    record Power(Formula base, Formula exponent) implements Formula {}

    record Root(Formula radicand) implements Formula {}

    record Brackets(Formula inside) implements Formula {}

    /** This formula without brackets around it, where a fraction bar or a raised position makes them needless. */
    default Formula bare() {
        return this instanceof Brackets brackets ? brackets.inside() : this;
    }

    /** The parts of a chain; anything else is its own one part. */
    default List<Part> asParts() {
        return this instanceof Chain chain ? chain.parts() : List.of(new Part("", this));
    }
}

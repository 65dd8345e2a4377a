package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expression;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.ideal.Ideal;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Symbol;
import staircase.reduction.Window;

/**
 * A {@link Family} in the variables that were typed.
 *
 * @param rows over a tower, one for each choice of signs, and of periods within bounds, that may be a true solution. Otherwise one for all the roots
 * @param conditional whether a row is a solution only where it is real and its provisos hold
 * @param unlessAtRoot polynomials in the generator and the parameters that must not vanish at any root
 */
public record SolvedFamily(
        Extension field, int multiplicity, List<Row> rows, boolean conditional, List<Polynomial> unlessAtRoot) {
    /**
     * A formula for each variable.
     *
     * @param signs over a tower, bit k from the top is set if square root k is the negative one
     */
    public record Row(int signs, List<Formula> formulas, List<Proviso> provided) {
        /** The same with a formula for the next variable. */
        Row with(Formula next) {
            return new Row(
                    signs, Stream.concat(formulas.stream(), Stream.of(next)).toList(), provided);
        }

        Row provided(List<Proviso> more) {
            return new Row(
                    signs,
                    formulas,
                    Stream.concat(provided.stream(), more.stream()).toList());
        }

        Stream<Polynomial> denominators() {
            return formulas.stream().flatMap(Row::fractions).map(Fraction::denominator);
        }

        private static Stream<Fraction> fractions(Formula formula) {
            if (formula instanceof Formula.Shifted shifted) {
                return fractions(shifted.angle());
            } else if (formula instanceof Formula.Direction direction) {
                return Stream.of(direction.y(), direction.x());
            } else if (formula instanceof Formula.Arccosine arc) {
                return Stream.of(arc.cosine());
            }
            return formula instanceof Formula.Element element ? Stream.of(element.value()) : Stream.empty();
        }
    }

    /** What a variable equals. Its fractions are elements of the family's field. */
    public sealed interface Formula {
        /** An element of the field. */
        record Element(Fraction value) implements Formula {}

        /** A polynomial in the free variables, over any field. */
        record Linear(Polynomial value) implements Formula {}

        /** The variable itself. */
        record Free(String name) implements Formula {}

        /** A rational multiple of pi. */
        record OfPi(Rational factor) implements Formula {}

        /** A rational multiple of an arccosine. */
        record Arccosine(Rational factor, Fraction cosine) implements Formula {}

        /** A rational multiple of the angle of the point (x, y). */
        record Direction(Rational factor, Fraction y, Fraction x) implements Formula {}

        /** An angle plus a rational multiple of pi. */
        record Shifted(Formula angle, Rational halfTurns) implements Formula {}
    }

    /** What must hold for a row to be a solution. */
    public sealed interface Proviso {
        /** An element of the field is real, and stands in an order to zero. */
        record Signed(Fraction value, Condition.Relation order) implements Proviso {}

        /** An angle meets one bound. */
        record Bounded(String angle, Window.Bound bound) implements Proviso {}

        /** An element of the field is the constant, or the function of the parameters, that it stands for. */
        record StandsFor(Fraction value, Symbol symbol) implements Proviso {}

        /** A condition holds as it was typed. */
        record AsTyped(Expression.Comparison condition) implements Proviso {}
    }

    /** A family of which every member is a solution. */
    public static SolvedFamily of(Family family) {
        List<Formula> formulas =
                family.coordinates().stream().<Formula>map(Formula.Element::new).toList();
        List<Row> rows = IntStream.range(0, family.field().isTower() ? family.count() : 1)
                .mapToObj(signs -> new Row(signs, formulas, List.of()))
                .toList();
        return new SolvedFamily(family.field(), family.multiplicity(), rows, false, family.provisos());
    }

    /** The one family of linear equations, read off their reduced basis. It serves over GF(p), and for the whole space. */
    public static SolvedFamily ofLinear(Ideal linear) {
        Ring ring = linear.ring();
        List<Formula> formulas = new ArrayList<>(
                ring.names().stream().<Formula>map(Formula.Free::new).toList());
        for (Polynomial g : linear.basis()) {
            formulas.set(
                    g.leadingMonomial().lastVariable(),
                    new Formula.Linear(g.monic().tail().negate()));
        }
        return new SolvedFamily(
                new Extension(ring, List.of(), true), 1, List.of(new Row(0, formulas, List.of())), false, List.of());
    }

    /** The same with further provisos on every row. */
    SolvedFamily provided(List<Proviso> more) {
        return new SolvedFamily(
                field,
                multiplicity,
                rows.stream().map(row -> row.provided(more)).toList(),
                conditional || !more.isEmpty(),
                unlessAtRoot);
    }

    /** How many solutions it gives at most. */
    public int count() {
        return field.isTower() || rows.isEmpty() ? rows.size() : field.degree();
    }
}

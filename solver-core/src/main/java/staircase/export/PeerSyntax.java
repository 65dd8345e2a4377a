package staircase.export;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import staircase.expression.Expression;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.read.syntax.Printed;

/**
 * How another system's formulas differ from the plain syntax.
 *
 * @param number spells each whole number or fraction, but no whole exponent
 * @param isPython whether powers are written {@code **}, and long sums as calls of SymPy's {@code Add}
 */
record PeerSyntax(UnaryOperator<String> number, boolean isPython) {
    static final PeerSyntax PLAIN = new PeerSyntax(number -> number, false);

    /** Python goes one level deeper for each plus sign, and runs out of stack. A call's arguments cost none. */
    private static final int MOST_TERMS = 100;

    /** A formula or a relation of a report in this syntax, with each name as {@code names} has it. */
    String write(String printed, UnaryOperator<String> names) {
        String text = TreeText.of(respelled(Printed.formula(printed), names));
        return isPython ? text.replace("^", "**") : text;
    }

    /** Finished text stands in the tree as a name, within a node that gets the brackets of the one it replaces. */
    private Expression respelled(Expression node, UnaryOperator<String> names) {
        if (node instanceof Name name) {
            return new Name(names.apply(name.name()));
        } else if (node instanceof Numeral numeral) {
            return new Name(number.apply(numeral.text()));
        } else if (node instanceof Quotient && node.parts().stream().allMatch(Numeral.class::isInstance)) {
            return new Product(List.of(new Name(number.apply(TreeText.of(node)))));
        } else if (node instanceof Power power && power.exponent() instanceof Numeral) {
            return new Power(respelled(power.base(), names), power.exponent());
        }
        Expression changed = Trees.mapParts(node, part -> respelled(part, names));
        if (isPython && changed instanceof Sum && changed.parts().size() > MOST_TERMS) {
            String call = changed.parts().stream().map(TreeText::of).collect(Collectors.joining(", ", "Add(", ")"));
            return new Sum(List.of(new Name(call)));
        }
        return changed;
    }
}

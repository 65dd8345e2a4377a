package staircase.export.notation;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.Binding;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.read.syntax.Printed;

/** A formula of a report, parsed, with the choices of layout that MathML and LaTeX share. It may hold ± and ∓. */
public final class FormulaLayout {
    private final String text;
    private final List<Expression> items;

    /**
     * A term of a sum, of a side of a relation or of an item of a list, after its sign.
     *
     * @param negation the term's own sign, if it has one after that of a relation or a comma
     */
    public record Part(String sign, String negation, Expression size) {
        public boolean isBracketed() {
            return Binding.PRODUCT.brackets(size);
        }
    }

    public FormulaLayout(String text) {
        // An S-polynomial is set as a letter before a pair.
        this.text = text.startsWith("S(") ? "S*" + text.substring(1) : text;
        items = Printed.formulas(this.text.replace('±', '-').replace('∓', '-'));
    }

    /** The parts of the whole; none if the text is not in the plain syntax. */
    public List<Part> parts() {
        return parts(items);
    }

    /** The numerator, with any sign, and the denominator, if the formula as a whole is a quotient; otherwise nothing. */
    public List<String> halves() {
        if (items.size() == 1
                && (items.get(0) instanceof Negation negation ? negation.operand() : items.get(0))
                        instanceof Quotient quotient) {
            int below = quotient.denominator().from();
            return List.of(text.substring(0, below - 1), text.substring(below));
        }
        return List.of();
    }

    /** The parts of trees that stand between commas, or in a chain of comparisons. */
    public List<Part> parts(List<Expression> trees) {
        List<Part> parts = new ArrayList<>();
        int chainEnd = Expression.NOWHERE;
        for (Expression tree : trees) {
            if (tree.from() >= chainEnd) {
                add(
                        parts,
                        parts.isEmpty() ? "" : ",",
                        tree instanceof Comparison comparison ? comparison.left() : tree);
            }
            if (tree instanceof Comparison comparison) {
                add(parts, comparison.sign(), comparison.right());
                chainEnd = tree.to();
            }
        }
        return parts;
    }

    private void add(List<Part> parts, String firstSign, Expression side) {
        String sign = firstSign;
        for (Expression term : side instanceof Sum ? side.parts() : List.of(side)) {
            if (term instanceof Negation negation) {
                boolean alone = sign.isEmpty() || sign.equals("+");
                parts.add(new Part(alone ? minus(negation) : sign, alone ? "" : minus(negation), negation.operand()));
            } else {
                parts.add(new Part(sign, "", term));
            }
            sign = "+";
        }
    }

    private String minus(Negation negation) {
        int at = negation.from();
        while ("-±∓".indexOf(text.charAt(at)) < 0 && at + 1 < negation.to()) {
            at++;
        }
        return text.charAt(at) == '±' ? "±" : text.charAt(at) == '∓' ? "∓" : "-";
    }

    /** The digits of a numeral, and the power of ten that follows them, which may be empty. */
    public static List<String> digitsAndExponent(Numeral numeral) {
        String digits = numeral.text();
        int mark = Math.max(digits.indexOf('e'), digits.indexOf('E'));
        return mark < 0
                ? List.of(digits, "")
                : List.of(digits.substring(0, mark), digits.substring(mark + 1).replace("+", ""));
    }

    /** Whether the base of a power needs brackets. */
    public static boolean isBracketed(Expression base) {
        return Binding.ATOM.brackets(base)
                || (base instanceof Numeral numeral
                        && !digitsAndExponent(numeral).get(1).isEmpty());
    }

    /** The name that a function has in print. */
    public static String name(Call call) {
        String name = call.function().spelling();
        return name.startsWith("a") && name.length() == 4 ? "arc" + name.substring(1) : name;
    }

    /** Whether two factors would run together if they were only set side by side. */
    public static boolean needsDot(Expression left, Expression right) {
        Expression next = base(right instanceof Product ? right.parts().get(0) : right);
        return (next instanceof Numeral || (next instanceof Quotient && !(right instanceof Power)))
                || (base(left) instanceof Name && next instanceof Name && (isWord(base(left)) || isWord(next)));
    }

    private static Expression base(Expression factor) {
        return factor instanceof Power power ? power.base() : factor;
    }

    private static boolean isWord(Expression factor) {
        return factor instanceof Name name
                && SubscriptedName.of(name.name()).base().length() > 1;
    }
}

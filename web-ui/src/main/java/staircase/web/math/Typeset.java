package staircase.web.math;

import java.util.List;
import staircase.export.notation.FormulaLayout;
import staircase.export.notation.SubscriptedName;
import staircase.expression.Binding;
import staircase.expression.Elementary;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Tuple;
import staircase.expression.NamedNumber;
import staircase.web.dom.Browser;
import staircase.web.dom.El;

/** Sets a formula in the plain syntax as MathML. Long sums wrap and fold, and long numbers lose their middles. */
public final class Typeset {
    private static final int LONGEST_UNBROKEN = 28;
    private static final int LONGEST_NUMERAL = 26;
    private static final int KEPT_DIGITS = 5;
    private static final int FIRST_TERMS = 24;
    private static final int MORE_TERMS = 200;
    private static final int LONGEST_SPOKEN = 200;
    private static final String LEANING = "fCFHIJKMNPTUVWXYZ";

    private final FormulaLayout formula;
    private boolean shortened;

    private Typeset(FormulaLayout formula) {
        this.formula = formula;
    }

    /** A polynomial, a relation such as {@code x - 1 >= 0}, or a tuple. The element keeps the text in data-plain. */
    public static El formula(String plain) {
        return draw(plain, plain, true);
    }

    /** As {@link #formula}, with no button in it however long it is, for use inside a button or a summary. */
    public static El label(String plain) {
        return draw(plain, plain, false);
    }

    /** A real or complex number, in which {@code I} is the imaginary unit. */
    public static El number(String plain) {
        return draw(plain, plain.replace('I', 'i'), false);
    }

    public static El equalsSign() {
        return math(token("mo", "=").attr("form", "infix"));
    }

    private static El draw(String plain, String text, boolean withButtons) {
        El formula = El.of("span", "formula");
        if (plain.length() < 1000) {
            formula.attr("data-plain", plain);
        }
        if (!withButtons) {
            // MathML adds nothing to the name of a button that holds it.
            formula.attr("role", "math").attr("aria-label", NumberText.shortened(text, LONGEST_SPOKEN));
        }
        Typeset typeset = new Typeset(new FormulaLayout(text));
        List<FormulaLayout.Part> parts = typeset.formula.parts();
        if (parts.isEmpty()) {
            typeset.shortened = text.length() > LONGEST_SPOKEN;
            formula.add(math(token("mtext", NumberText.shortened(text, LONGEST_SPOKEN))));
        } else if (text.length() <= LONGEST_UNBROKEN) {
            return formula.add(math(typeset.chain(parts)));
        } else {
            El terms = El.of("span");
            formula.add(terms);
            typeset.addParts(terms, parts, 0, FIRST_TERMS, withButtons);
        }
        if (withButtons && (typeset.shortened || parts.size() > FIRST_TERMS)) {
            formula.text(" ").add(Browser.copyButton("Copy in full", plain));
        }
        return formula;
    }

    /** MathML does not break lines, so each term is a formula of its own. */
    private void addParts(El line, List<FormulaLayout.Part> parts, int from, int count, boolean withButtons) {
        int end = Math.min(parts.size(), from + count);
        for (int k = from; k < end; k++) {
            line.add(math(part(El.math("mrow"), parts.get(k), k == 0)), El.of("wbr"));
        }
        if (end < parts.size() && !withButtons) {
            line.text(" …");
        } else if (end < parts.size()) {
            El more = El.of("button", "small more").attr("type", "button");
            line.add(more.text("… " + NumberText.counted(parts.size() - end, "more term"))
                    .on("click", () -> {
                        more.remove();
                        addParts(line, parts, end, MORE_TERMS, true);
                    }));
        }
    }

    private static El math(El content) {
        return El.math("math").add(content);
    }

    private El part(El row, FormulaLayout.Part part, boolean first) {
        sign(row, part.sign(), first);
        sign(row, part.negation(), true);
        return row.add(draw(part.size(), part.isBracketed()));
    }

    private static void sign(El row, String plain, boolean prefix) {
        if (!plain.isEmpty()) {
            String sign =
                    switch (plain) {
                        case "-" -> "−";
                        case ">=" -> "≥";
                        case "<=" -> "≤";
                        case "!=" -> "≠";
                        default -> plain;
                    };
            row.add(token("mo", sign).attr("form", prefix ? "prefix" : "infix"));
        }
    }

    private El draw(Expression node, boolean bracketed) {
        return bracketed ? between("(", draw(node), ")") : draw(node);
    }

    private El draw(Expression node) {
        if (node instanceof Numeral numeral) {
            List<String> pieces = FormulaLayout.digitsAndExponent(numeral);
            return numeral(pieces.get(0), pieces.get(1));
        } else if (node instanceof Name name) {
            SubscriptedName symbol = SubscriptedName.of(name.name());
            El base = token("mi", symbol.base());
            return symbol.subscript().isEmpty() ? base : El.math("msub").add(base, token("mn", symbol.subscript()));
        } else if (node instanceof Constant constant) {
            return constant.number() == NamedNumber.DEGREE
                    ? token("mn", "°")
                    : draw(new Name(constant.number().spelling()));
        } else if (node instanceof Product) {
            return product(node.parts());
        } else if (node instanceof Quotient quotient) {
            return El.math("mfrac").add(draw(quotient.numerator()), draw(quotient.denominator()));
        } else if (node instanceof Power power) {
            return power(power);
        } else if (node instanceof Call call) {
            El inside = chain(formula.parts(call.parts()));
            return switch (call.function()) {
                case SQRT -> El.math("msqrt").add(inside);
                case CBRT -> El.math("mroot").add(inside, token("mn", "3"));
                case ABS -> between("|", inside, "|");
                default -> El.math("mrow").add(token("mi", FormulaLayout.name(call)), between("(", inside, ")"));
            };
        }
        return node instanceof Tuple
                ? between("(", chain(formula.parts(node.parts())), ")")
                : chain(formula.parts(List.of(node)));
    }

    private El power(Power power) {
        if (power.base() instanceof Name name
                && !SubscriptedName.of(name.name()).subscript().isEmpty()) {
            SubscriptedName symbol = SubscriptedName.of(name.name());
            return El.math("msubsup")
                    .add(token("mi", symbol.base()), token("mn", symbol.subscript()), draw(power.exponent()));
        }
        El base = draw(power.base(), FormulaLayout.isBracketed(power.base()));
        // Chromium ignores how far an italic letter leans, and would set the exponent on top of these.
        if (power.base() instanceof Name name && name.name().length() == 1 && LEANING.contains(name.name())) {
            base.attr("class", "leaning");
        }
        return El.math("msup").add(base, draw(power.exponent()));
    }

    private static El between(String left, El inside, String right) {
        return El.math("mrow")
                .add(
                        token("mo", left).attr("stretchy", "false"),
                        inside,
                        token("mo", right).attr("stretchy", "false"));
    }

    private El chain(List<FormulaLayout.Part> parts) {
        if (parts.size() == 1 && parts.get(0).sign().isEmpty()) {
            return draw(parts.get(0).size());
        }
        El row = El.math("mrow");
        for (int k = 0; k < Math.min(parts.size(), FIRST_TERMS); k++) {
            part(row, parts.get(k), k == 0);
        }
        shortened |= parts.size() > FIRST_TERMS;
        return parts.size() > FIRST_TERMS ? row.add(token("mo", "+"), token("mi", "⋯")) : row;
    }

    private El product(List<Expression> factors) {
        El row = El.math("mrow");
        for (int k = 0; k < factors.size(); k++) {
            if (k > 0) {
                row.add(token("mo", FormulaLayout.needsDot(factors.get(k - 1), factors.get(k)) ? "⋅" : "\u2062"));
                if (factors.get(k) instanceof Call call && call.function().compareTo(Elementary.ABS) > 0) {
                    row.add(El.math("mspace").attr("width", "0.17em"));
                }
            }
            row.add(draw(factors.get(k), Binding.PRODUCT.brackets(factors.get(k))));
        }
        return row;
    }

    private El numeral(String digits, String power) {
        El number = token("mn", digits);
        if (digits.length() > LONGEST_NUMERAL) {
            shortened = true;
            String length = "⟨" + NumberText.counted(digits.length() - 2 * KEPT_DIGITS, "digit") + "⟩";
            number = El.math("mrow")
                    .add(
                            token("mn", digits.substring(0, KEPT_DIGITS)),
                            token("mtext", length).attr("class", "omitted"),
                            token("mn", digits.substring(digits.length() - KEPT_DIGITS)));
        }
        if (power.isEmpty()) {
            return number;
        }
        El exponent = token("mn", power.replace('-', '−'));
        return El.math("mrow").add(number, token("mo", "×"), El.math("msup").add(token("mn", "10"), exponent));
    }

    private static El token(String tag, String text) {
        return El.math(tag).text(text);
    }
}

package staircase.export.notation;

import java.util.List;
import java.util.stream.Collectors;
import staircase.expression.Binding;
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

/**
 * Formulas and words for pdfLaTeX. Whatever the text is, the result holds no command of the text's own. The document must
 * declare the characters that are not ASCII.
 */
public final class Latex {
    private static final int DIGITS_A_PIECE = 40;

    private final FormulaLayout formula;

    private Latex(FormulaLayout formula) {
        this.formula = formula;
    }

    /** A formula in the plain syntax, for maths mode. */
    public static String formula(String plain) {
        FormulaLayout formula = new FormulaLayout(plain);
        List<FormulaLayout.Part> parts = formula.parts();
        return parts.isEmpty() ? "\\mbox{" + words(plain) + "}" : new Latex(formula).chain(parts);
    }

    /** Words, for text mode. */
    public static String words(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints().forEach(c -> latex.append(character(c)));
        return latex.toString();
    }

    private static String character(int c) {
        if (c <= 0xA0) {
            if (Character.isLetterOrDigit(c) || " .,;:!?()+-*/='".indexOf(c) >= 0) {
                return String.valueOf((char) c);
            }
            return c < ' ' || c >= 127 ? " " : "\\texttt{\\char" + c + "}";
        }
        String greek = c > Character.MAX_VALUE ? "" : SubscriptedName.greekName((char) c);
        return switch (c) {
            case '≠' -> "$\\ne$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            default -> greek.isEmpty() ? new String(Character.toChars(c)) : "$\\" + greek + "$";
        };
    }

    private String chain(List<FormulaLayout.Part> parts) {
        return parts.stream()
                .map(part -> sign(part.sign()) + sign(part.negation()) + of(part.size(), part.isBracketed()))
                .collect(Collectors.joining(parts.size() > 8 ? "\n" : " "));
    }

    private String of(Expression node, boolean bracketed) {
        return bracketed ? "(" + of(node) + ")" : of(node);
    }

    private String of(Expression node) {
        if (node instanceof Numeral numeral) {
            List<String> pieces = FormulaLayout.digitsAndExponent(numeral);
            return breakable(pieces.get(0)) + (pieces.get(1).isEmpty() ? "" : " \\times 10^{" + pieces.get(1) + "}");
        } else if (node instanceof Name name) {
            SubscriptedName symbol = SubscriptedName.of(name.name());
            return letters(symbol.base())
                    + (symbol.subscript().isEmpty() ? "" : "_{" + letters(symbol.subscript()) + "}");
        } else if (node instanceof Constant constant) {
            return constant.number() == NamedNumber.DEGREE
                    ? "{}^\\circ"
                    : of(new Name(constant.number().spelling()));
        } else if (node instanceof Product) {
            return product(node.parts());
        } else if (node instanceof Quotient quotient) {
            String above = of(quotient.numerator());
            String below = of(quotient.denominator());
            // A built-up fraction cannot break across lines.
            return above.length() + below.length() > 3 * DIGITS_A_PIECE
                    ? "((" + above + ")/(" + below + "))"
                    : "\\frac{" + above + "}{" + below + "}";
        } else if (node instanceof Power power) {
            return of(power.base(), FormulaLayout.isBracketed(power.base())) + "^{" + of(power.exponent()) + "}";
        } else if (node instanceof Call call) {
            String inside = chain(formula.parts(call.parts()));
            return switch (call.function()) {
                case SQRT -> "\\sqrt{" + inside + "}";
                case CBRT -> "\\sqrt[3]{" + inside + "}";
                case ABS -> "|" + inside + "|";
                case ATAN2 -> "\\mathop{\\mathrm{atan2}}(" + inside + ")";
                default -> "\\" + FormulaLayout.name(call) + "(" + inside + ")";
            };
        }
        return node instanceof Tuple
                ? "(" + chain(formula.parts(node.parts())) + ")"
                : chain(formula.parts(List.of(node)));
    }

    private String product(List<Expression> factors) {
        StringBuilder latex = new StringBuilder();
        for (int k = 0; k < factors.size(); k++) {
            latex.append(k == 0 ? "" : FormulaLayout.needsDot(factors.get(k - 1), factors.get(k)) ? " \\cdot " : " ")
                    .append(of(factors.get(k), Binding.PRODUCT.brackets(factors.get(k))));
        }
        return latex.toString();
    }

    private static String sign(String sign) {
        return switch (sign) {
            case "" -> "";
            case ">=" -> "\\ge ";
            case "<=" -> "\\le ";
            case "!=" -> "\\ne ";
            case "±" -> "\\pm ";
            case "∓" -> "\\mp ";
            default -> sign + " ";
        };
    }

    private static String letters(String text) {
        String greek = text.length() == 1 ? SubscriptedName.greekName(text.charAt(0)) : "";
        if (!greek.isEmpty()) {
            return "\\" + greek;
        }
        String escaped = words(text);
        boolean plain =
                (escaped.length() == 1 && text.charAt(0) < 128) || text.chars().allMatch(c -> c >= '0' && c <= '9');
        return plain && !text.equals("'") ? escaped : "\\mbox{\\textit{" + escaped + "}}";
    }

    private static String breakable(String digits) {
        StringBuilder latex = new StringBuilder();
        for (int start = 0; start < digits.length(); start += DIGITS_A_PIECE) {
            latex.append(start == 0 ? "" : "\\allowbreak\n")
                    .append(digits, start, Math.min(digits.length(), start + DIGITS_A_PIECE));
        }
        return latex.toString();
    }
}

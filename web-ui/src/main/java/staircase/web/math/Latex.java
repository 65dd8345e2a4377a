package staircase.web.math;

import java.util.List;
import java.util.stream.Collectors;

/** Formulas and words for pdfLaTeX. Whatever the text is, the result is ASCII and holds no command of the text's own. */
public final class Latex {
    private static final int DIGITS_A_PIECE = 40;

    private Latex() {}

    /** A formula in the plain syntax, for maths mode. */
    public static String formula(String plain) {
        return of(Formula.of(plain));
    }

    /** Words, for text mode. */
    public static String words(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints().forEach(c -> latex.append(character(c)));
        return latex.toString();
    }

    private static String character(int c) {
        if (c < 128) {
            if (Character.isLetterOrDigit(c) || " .,;:!?()+-*/='".indexOf(c) >= 0) {
                return String.valueOf((char) c);
            }
            return c < ' ' || c == 127 ? " " : "\\texttt{\\char" + c + "}";
        }
        String greek = c > Character.MAX_VALUE ? "" : Symbol.greekName((char) c);
        return switch (c) {
            case 'ö' -> "\\\"o";
            case 'é' -> "\\'e";
            case '≠' -> "$\\ne$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            default -> greek.isEmpty() ? "(U+" + Integer.toHexString(c) + ")" : "$\\" + greek + "$";
        };
    }

    /** Whether two factors would run together if they were only set side by side. */
    static boolean needsDot(Formula left, Formula right) {
        Formula next = base(right);
        return next instanceof Formula.Numeral
                || next instanceof Formula.Fraction
                || (base(left) instanceof Formula.Name
                        && next instanceof Formula.Name
                        && (isWord(left) || isWord(right)));
    }

    private static Formula base(Formula factor) {
        return factor instanceof Formula.Power power ? power.base() : factor;
    }

    private static boolean isWord(Formula factor) {
        return base(factor) instanceof Formula.Name name
                && Symbol.of(name.name()).base().length() > 1;
    }

    private static String of(Formula formula) {
        if (formula instanceof Formula.Numeral numeral) {
            return breakable(numeral.digits())
                    + (numeral.exponent().isEmpty() ? "" : " \\times 10^{" + numeral.exponent() + "}");
        } else if (formula instanceof Formula.Name name) {
            Symbol symbol = Symbol.of(name.name());
            return letters(symbol.base())
                    + (symbol.subscript().isEmpty() ? "" : "_{" + letters(symbol.subscript()) + "}");
        } else if (formula instanceof Formula.Chain chain) {
            String between = chain.parts().size() > 8 ? "\n" : " ";
            return chain.parts().stream()
                    .map(part -> sign(part.sign()) + of(part.formula()))
                    .collect(Collectors.joining(between));
        } else if (formula instanceof Formula.Product product) {
            return product(product.factors());
        } else if (formula instanceof Formula.Fraction fraction) {
            String above = of(fraction.numerator());
            String below = of(fraction.denominator());
            // A built-up fraction cannot break across lines.
            return above.length() + below.length() > 3 * DIGITS_A_PIECE
                    ? "((" + above + ")/(" + below + "))"
                    : "\\frac{" + above + "}{" + below + "}";
        } else if (formula instanceof Formula.Power power) {
            return of(power.base()) + "^{" + of(power.exponent()) + "}";
        } else if (formula instanceof Formula.Root root) {
            return "\\sqrt{" + of(root.radicand()) + "}";
        } else if (formula instanceof Formula.Brackets brackets) {
            return "(" + of(brackets.inside()) + ")";
        }
        return "\\mbox{" + words(((Formula.Words) formula).text()) + "}";
    }

    private static String product(List<Formula> factors) {
        StringBuilder latex = new StringBuilder(of(factors.get(0)));
        for (int k = 1; k < factors.size(); k++) {
            latex.append(needsDot(factors.get(k - 1), factors.get(k)) ? " \\cdot " : " ")
                    .append(of(factors.get(k)));
        }
        return latex.toString();
    }

    private static String sign(String sign) {
        return switch (sign) {
            case "" -> "";
            case ">=" -> "\\ge ";
            case "<=" -> "\\le ";
            case "!=" -> "\\ne ";
            default -> sign + " ";
        };
    }

    private static String letters(String text) {
        String greek = text.length() == 1 ? Symbol.greekName(text.charAt(0)) : "";
        if (!greek.isEmpty()) {
            return "\\" + greek;
        }
        String escaped = words(text);
        boolean plain = escaped.length() == 1 || text.chars().allMatch(c -> c >= '0' && c <= '9');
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

package staircase.web.math;

import java.util.ArrayList;
import java.util.List;

/** Recursive descent over the formulas that the core prints. */
final class FormulaReader {
    private static final int DEEPEST = 50;
    private static final List<String> SIGNS = List.of("+", "-", ",", "=", ">=", "<=", "!=", ">", "<");

    private final String text;
    private int position;
    private int depth;
    private boolean failed;

    private FormulaReader(String text) {
        this.text = text;
    }

    static Formula read(String text) {
        FormulaReader reader = new FormulaReader(text);
        Formula formula = reader.chain();
        return reader.failed || reader.position < text.length() ? new Formula.Words(text) : formula;
    }

    private Formula chain() {
        List<Formula.Part> parts = new ArrayList<>();
        String sign = accept("-") ? "-" : "";
        do {
            boolean negative = !sign.isEmpty() && accept("-");
            Formula term = product();
            parts.add(
                    new Formula.Part(sign, negative ? new Formula.Chain(List.of(new Formula.Part("-", term))) : term));
            sign = sign();
        } while (!sign.isEmpty() && !failed);
        return parts.size() == 1 && parts.get(0).sign().isEmpty() ? parts.get(0).formula() : new Formula.Chain(parts);
    }

    private String sign() {
        for (String sign : SIGNS) {
            if (accept(sign)) {
                return sign;
            }
        }
        return "";
    }

    private Formula product() {
        List<Formula> factors = new ArrayList<>(List.of(power()));
        int divisions = 0;
        while (!failed) {
            if (accept("*")) {
                factors.add(power());
            } else if (accept("/")) {
                failed = ++divisions > DEEPEST;
                factors = new ArrayList<>(
                        List.of(new Formula.Fraction(joined(factors).bare(), power().bare())));
            } else {
                break;
            }
        }
        return joined(factors);
    }

    private static Formula joined(List<Formula> factors) {
        return factors.size() == 1 ? factors.get(0) : new Formula.Product(factors);
    }

    private Formula power() {
        Formula base = atom();
        return accept("^") ? new Formula.Power(base, atom().bare()) : base;
    }

    private Formula atom() {
        if (accept("(")) {
            return new Formula.Brackets(inside());
        }
        if (accept("sqrt(")) {
            return new Formula.Root(inside());
        }
        if (isDigit(position)) {
            return numeral();
        }
        int start = position;
        while (position < text.length() && isNamePart(text.charAt(position))) {
            position++;
        }
        failed |= start == position;
        return new Formula.Name(text.substring(start, position));
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
    }

    private Formula inside() {
        failed |= ++depth > DEEPEST;
        Formula inside = failed ? new Formula.Words("") : chain();
        failed |= !accept(")");
        depth--;
        return inside;
    }

    private Formula numeral() {
        int start = position;
        while (isDigit(position) || text.startsWith(".", position)) {
            position++;
        }
        String digits = text.substring(start, position);
        int exponent = position + 1;
        int firstDigit = text.startsWith("-", exponent) || text.startsWith("+", exponent) ? exponent + 1 : exponent;
        if (!(text.startsWith("e", position) || text.startsWith("E", position)) || !isDigit(firstDigit)) {
            return new Formula.Numeral(digits, "");
        }
        position = firstDigit;
        while (isDigit(position)) {
            position++;
        }
        return new Formula.Numeral(digits, text.substring(exponent, position).replace("+", ""));
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private boolean accept(String token) {
        while (text.startsWith(" ", position)) {
            position++;
        }
        boolean found = text.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }
}

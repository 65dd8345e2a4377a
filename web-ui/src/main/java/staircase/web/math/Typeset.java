package staircase.web.math;

import java.util.List;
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

    private boolean shortened;

    private Typeset() {}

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
            formula.attr("role", "math").attr("aria-label", Numerals.shortened(text, LONGEST_SPOKEN));
        }
        Typeset typeset = new Typeset();
        Formula read = Formula.of(text);
        if (text.length() <= LONGEST_UNBROKEN) {
            return formula.add(math(typeset.draw(read)));
        }
        List<Formula.Part> parts = read.asParts();
        El terms = El.of("span");
        formula.add(terms);
        typeset.addParts(terms, parts, 0, FIRST_TERMS, withButtons);
        if (withButtons && (typeset.shortened || parts.size() > FIRST_TERMS)) {
            formula.text(" ").add(Browser.copyButton("Copy in full", plain));
        }
        return formula;
    }

    /** MathML does not break lines, so each term is a formula of its own. */
    private void addParts(El line, List<Formula.Part> parts, int from, int count, boolean withButtons) {
        int end = Math.min(parts.size(), from + count);
        for (int k = from; k < end; k++) {
            line.add(math(part(El.math("mrow"), parts.get(k), k == 0)), El.of("wbr"));
        }
        if (end < parts.size() && !withButtons) {
            line.text(" …");
        } else if (end < parts.size()) {
            El more = El.of("button", "small more").attr("type", "button");
            line.add(more.text("… " + Numerals.counted(parts.size() - end, "more term"))
                    .on("click", () -> {
                        more.remove();
                        addParts(line, parts, end, MORE_TERMS, true);
                    }));
        }
    }

    private static El math(El content) {
        return El.math("math").add(content);
    }

    private El part(El row, Formula.Part part, boolean first) {
        if (!part.sign().isEmpty()) {
            String sign =
                    switch (part.sign()) {
                        case "-" -> "−";
                        case ">=" -> "≥";
                        case "<=" -> "≤";
                        case "!=" -> "≠";
                        default -> part.sign();
                    };
            row.add(token("mo", sign).attr("form", first ? "prefix" : "infix"));
        }
        return row.add(draw(part.formula()));
    }

    private El draw(Formula formula) {
        if (formula instanceof Formula.Numeral numeral) {
            return numeral(numeral);
        } else if (formula instanceof Formula.Name name) {
            Symbol symbol = Symbol.of(name.name());
            El base = token("mi", symbol.base());
            return symbol.subscript().isEmpty() ? base : El.math("msub").add(base, token("mn", symbol.subscript()));
        } else if (formula instanceof Formula.Chain chain) {
            return chain(chain.parts());
        } else if (formula instanceof Formula.Product product) {
            return product(product.factors());
        } else if (formula instanceof Formula.Fraction fraction) {
            return El.math("mfrac").add(draw(fraction.numerator()), draw(fraction.denominator()));
        } else if (formula instanceof Formula.Power power) {
            return power(power);
        } else if (formula instanceof Formula.Root root) {
            return El.math("msqrt").add(draw(root.radicand()));
        } else if (formula instanceof Formula.Brackets brackets) {
            return El.math("mrow").add(bracket("("), draw(brackets.inside()), bracket(")"));
        }
        String text = ((Formula.Words) formula).text();
        shortened |= text.length() > 200;
        return token("mtext", Numerals.shortened(text, 200));
    }

    private El power(Formula.Power power) {
        if (power.base() instanceof Formula.Name name
                && !Symbol.of(name.name()).subscript().isEmpty()) {
            Symbol symbol = Symbol.of(name.name());
            return El.math("msubsup")
                    .add(token("mi", symbol.base()), token("mn", symbol.subscript()), draw(power.exponent()));
        }
        El base = draw(power.base());
        // Chromium ignores how far an italic letter leans, and would set the exponent on top of these.
        if (power.base() instanceof Formula.Name name && name.name().length() == 1 && LEANING.contains(name.name())) {
            base.attr("class", "leaning");
        }
        return El.math("msup").add(base, draw(power.exponent()));
    }

    private static El bracket(String side) {
        return token("mo", side).attr("stretchy", "false");
    }

    private El chain(List<Formula.Part> parts) {
        El row = El.math("mrow");
        for (int k = 0; k < Math.min(parts.size(), FIRST_TERMS); k++) {
            part(row, parts.get(k), k == 0);
        }
        shortened |= parts.size() > FIRST_TERMS;
        return parts.size() > FIRST_TERMS ? row.add(token("mo", "+"), token("mi", "⋯")) : row;
    }

    private El product(List<Formula> factors) {
        El row = El.math("mrow");
        for (int k = 0; k < factors.size(); k++) {
            if (k > 0) {
                row.add(token("mo", Latex.needsDot(factors.get(k - 1), factors.get(k)) ? "⋅" : "\u2062"));
            }
            row.add(draw(factors.get(k)));
        }
        return row;
    }

    private El numeral(Formula.Numeral numeral) {
        String digits = numeral.digits();
        El number = token("mn", digits);
        if (digits.length() > LONGEST_NUMERAL) {
            shortened = true;
            String length = "⟨" + Numerals.counted(digits.length() - 2 * KEPT_DIGITS, "digit") + "⟩";
            number = El.math("mrow")
                    .add(
                            token("mn", digits.substring(0, KEPT_DIGITS)),
                            token("mtext", length).attr("class", "omitted"),
                            token("mn", digits.substring(digits.length() - KEPT_DIGITS)));
        }
        if (numeral.exponent().isEmpty()) {
            return number;
        }
        El exponent = token("mn", numeral.exponent().replace('-', '−'));
        return El.math("mrow").add(number, token("mo", "×"), El.math("msup").add(token("mn", "10"), exponent));
    }

    private static El token(String tag, String text) {
        return El.math(tag).text(text);
    }
}

package staircase.web.math;

import java.util.List;

/** A name as mathematicians write it: {@code x12} and {@code x_12} have a subscript, and {@code alpha} is one letter. */
public record Symbol(String base, String subscript) {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                            + "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));

    public static Symbol of(String name) {
        int end = name.length();
        while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        int underscore = name.indexOf('_');
        boolean marked = underscore > 0 && underscore < name.length() - 1;
        String base = name.substring(0, marked ? underscore : end);
        int greek = Math.max(GREEK_NAMES.indexOf(base), GREEK_NAMES.indexOf("var" + base));
        return new Symbol(
                greek < 0 ? base : GREEK.substring(greek, greek + 1), name.substring(marked ? underscore + 1 : end));
    }

    /** LaTeX's name for a Greek letter, or nothing for any other character. */
    static String greekName(char letter) {
        int index = GREEK.indexOf(letter);
        return index < 0 ? "" : GREEK_NAMES.get(index);
    }

    /** A name or a monomial in one line of Unicode, for pictures and menus: {@code x1^2*y} becomes x₁²y. */
    public static String inline(String monomial) {
        StringBuilder text = new StringBuilder();
        for (String factor : monomial.split("\\*", -1)) {
            int caret = factor.indexOf('^');
            Symbol symbol = of(caret < 0 ? factor : factor.substring(0, caret));
            boolean numbered = symbol.subscript().chars().allMatch(Character::isDigit);
            text.append(symbol.base())
                    .append(numbered ? shifted(symbol.subscript(), "₀₁₂₃₄₅₆₇₈₉") : "_" + symbol.subscript())
                    .append(caret < 0 ? "" : shifted(factor.substring(caret + 1), "⁰¹²³⁴⁵⁶⁷⁸⁹"));
        }
        return text.toString();
    }

    private static String shifted(String number, String digits) {
        StringBuilder text = new StringBuilder();
        number.chars().forEach(c -> text.append(c >= '0' && c <= '9' ? digits.charAt(c - '0') : (char) c));
        return text.toString();
    }
}

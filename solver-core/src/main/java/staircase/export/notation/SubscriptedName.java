package staircase.export.notation;

import java.util.List;

/** A name as mathematicians write it: {@code x12} and {@code x_12} have a subscript, and {@code alpha} is one letter. */
public record SubscriptedName(String base, String subscript) {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                            + "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));

    public static SubscriptedName of(String name) {
        int end = name.length();
        while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        int underscore = name.indexOf('_');
        boolean marked = underscore > 0 && underscore < name.length() - 1;
        String base = name.substring(0, marked ? underscore : end);
        int greek = Math.max(GREEK_NAMES.indexOf(base), GREEK_NAMES.indexOf("var" + base));
        return new SubscriptedName(
                greek < 0 ? base : GREEK.substring(greek, greek + 1), name.substring(marked ? underscore + 1 : end));
    }

    /** LaTeX's name for a Greek letter, or nothing for any other character. */
    static String greekName(char letter) {
        int index = GREEK.indexOf(letter);
        return index < 0 ? "" : GREEK_NAMES.get(index);
    }

    /** A name in one line of Unicode, for pictures and menus: {@code x1} becomes x₁. */
    public static String inline(String name) {
        SubscriptedName parts = of(name);
        boolean numbered = parts.subscript.chars().allMatch(Character::isDigit);
        return parts.base + (numbered ? shifted(parts.subscript, "₀₁₂₃₄₅₆₇₈₉") : "_" + parts.subscript);
    }

    /** A positive power of a name in one line of Unicode, such as x₁². */
    public static String inline(String name, int exponent) {
        return inline(name) + (exponent > 1 ? shifted(Integer.toString(exponent), "⁰¹²³⁴⁵⁶⁷⁸⁹") : "");
    }

    private static String shifted(String number, String digits) {
        StringBuilder text = new StringBuilder();
        number.chars().forEach(c -> text.append(c >= '0' && c <= '9' ? digits.charAt(c - '0') : (char) c));
        return text.toString();
    }
}

package staircase.export.notation;

import java.util.ArrayList;
import java.util.List;

/** Finds the formulas in a sentence of the working, so that they can be typeset. */
public final class Prose {
    private static final List<String> SIGNS = List.of("+", "-", "=", "±", ">", "<", ">=", "<=", "!=");

    private Prose() {}

    /** Words and formulas in turn, starting and ending with words, which may be empty. */
    public static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        String[] split = text.split(" ", -1);
        for (int k = 0; k < split.length; k++) {
            StringBuilder run = new StringBuilder(split[k]);
            while (k + 1 < split.length
                    && (SIGNS.contains(split[k]) || SIGNS.contains(split[k + 1]) || split[k].startsWith("S("))) {
                run.append(' ').append(split[++k]);
            }
            int end = run.length();
            while (end > 0 && ".,;:".indexOf(run.charAt(end - 1)) >= 0) {
                end--;
            }
            boolean isFormula = isFormula(run.substring(0, end));
            if (isFormula) {
                pieces.addAll(List.of(words.toString(), run.substring(0, end)));
                words.setLength(0);
            }
            words.append(run.substring(isFormula ? end : 0)).append(k + 1 < split.length ? " " : "");
        }
        pieces.add(words.toString());
        return pieces;
    }

    /** Whether it has a sign in it, or is a name such as f1, and can be read. */
    private static boolean isFormula(String run) {
        boolean isName = run.length() > 1
                && Character.isLetter(run.charAt(0))
                && run.chars().skip(1).allMatch(Character::isDigit);
        return (isName || run.chars().anyMatch(c -> " ^*".indexOf(c) >= 0))
                && !new FormulaLayout(run).parts().isEmpty();
    }
}

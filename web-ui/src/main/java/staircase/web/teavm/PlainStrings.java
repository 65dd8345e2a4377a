package staircase.web.teavm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What {@link Slimming} calls in place of methods that would bring regular expressions and locales along. */
public final class PlainStrings {
    private static final String SPECIAL = ".$|()[]{}^?*+\\";

    private PlainStrings() {}

    /** Whether a regular expression matches one fixed character and nothing else. */
    static boolean isOneCharacter(String regex) {
        return regex.length() == 1
                ? SPECIAL.indexOf(regex.charAt(0)) < 0
                : regex.length() == 2 && regex.charAt(0) == '\\' && SPECIAL.indexOf(regex.charAt(1)) >= 0;
    }

    /** {@link String#split(String)}, where the expression {@linkplain #isOneCharacter is one character}. */
    public static String[] split(String text, String regex) {
        return split(text, regex, 0);
    }

    /** The same for {@link String#split(String, int)}. */
    public static String[] split(String text, String regex, int limit) {
        char separator = regex.charAt(regex.length() - 1);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0 && pieces.size() + 1 != limit; ) {
            pieces.add(text.substring(start, end));
            start = end + 1;
            end = text.indexOf(separator, start);
        }
        pieces.add(text.substring(start));
        while (limit == 0
                && start > 0
                && !pieces.isEmpty()
                && pieces.get(pieces.size() - 1).isEmpty()) {
            pieces.remove(pieces.size() - 1);
        }
        return pieces.toArray(new String[0]);
    }

    /** Good enough for the message of an exception that stands for a bug. */
    public static String format(String template, Object[] arguments) {
        return template + " " + Arrays.toString(arguments);
    }
}

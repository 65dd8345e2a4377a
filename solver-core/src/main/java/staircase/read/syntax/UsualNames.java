package staircase.read.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.expression.NamedNumber;
import staircase.read.text.Characters;

/** Names that have a usual meaning. */
public final class UsualNames {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψω";
    private static final List<String> GREEK = words(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi"
                    + " chi psi omega varepsilon vartheta varrho varphi ell");
    private static final List<String> PHRASE_STARTS = words(
            "solve find determine given consider let where with subject such for over in mod modulo when if suppose assume assuming calculate maximize minimize maximise minimise");

    private UsualNames() {}

    public static List<String> words(String spaced) {
        return List.of(spaced.split(" ", -1));
    }

    public static boolean isGreek(String name) {
        return GREEK.contains(Characters.lowerCase(name));
    }

    /** The small Greek letter that has a name; the name itself if there is none. */
    public static String greekLetter(String name) {
        int index = GREEK.indexOf(Characters.lowerCase(name));
        return index < 0 || index >= GREEK_LETTERS.length() ? name : GREEK_LETTERS.substring(index, index + 1);
    }

    /** Whether a word may start the prose around equations. */
    public static boolean startsPhrase(String word) {
        return PHRASE_STARTS.contains(Characters.lowerCase(word));
    }

    /** The constant that is usually written with a name, if there is one. */
    public static @Nullable NamedNumber constant(String name) {
        return switch (name) {
            case "pi", "Pi", "PI", "π" -> NamedNumber.PI;
            case "I", "i" -> NamedNumber.I;
            case "e", "E" -> NamedNumber.E;
            default -> null;
        };
    }
}

package staircase.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.number.Field;
import staircase.number.Refusal;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** Reads systems, expressions and field names. Bad input is a {@link Refusal} with its position. */
@SuppressWarnings("DoNotCallSuggester")
public final class SystemReader {
    private SystemReader() {}

    /** Reads a system, over {@code field} if that is given. */
    public static PolynomialSystem read(String text, @Nullable Field field) {
        throw Refusal.badInput("Reading is not available yet.");
    }

    /** Reads one expression in the names of {@code ring}. */
    public static Polynomial expression(String text, Ring ring, Consumer<String> notes) {
        throw Refusal.badInput("Reading is not available yet.");
    }

    /** Reads the name of a field, such as {@code Q} or {@code GF(7)}. */
    public static Field field(String text) {
        throw Refusal.badInput("Reading is not available yet.");
    }
}

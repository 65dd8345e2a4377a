package staircase.report.reader;

import java.math.BigInteger;
import java.util.List;

/**
 * What the reader needs of a report or of an object in it. The report's own text form uses the reader, so the reader knows
 * a report by this interface alone. Asking for a key that is absent throws {@link IllegalArgumentException}.
 */
public interface NamedValues {
    boolean has(String key);

    String text(String key);

    BigInteger bigCount(String key);

    int count(String key);

    boolean flag(String key);

    NamedValues part(String key);

    List<String> texts(String key);

    List<Integer> counts(String key);

    List<? extends NamedValues> parts(String key);

    List<List<String>> rows(String key);
}

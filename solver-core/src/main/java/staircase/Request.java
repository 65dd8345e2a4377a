package staircase;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import staircase.number.Refusal;
import staircase.syntax.DecodedText;

/**
 * A task, its input and its options. Immutable.
 *
 * <p>Tasks and options have the names of the command line, options in camel case: {@code minimalPolynomials} for {@code
 * --minimal-polynomials}. They are checked when the request is run.
 */
public final class Request {
    private final String task;
    private final String input;
    private final List<String> notes;
    private final List<Map.Entry<String, String>> options;

    private Request(String task, String input, List<String> notes, List<Map.Entry<String, String>> options) {
        this.task = task;
        this.input = input;
        this.notes = notes;
        this.options = options;
    }

    public static Request of(String task, String input) {
        return new Request(task, input, List.of(), List.of());
    }

    /**
     * A request on the contents of a file, whose encoding is detected.
     *
     * @throws StaircaseException if the file is not text
     */
    public static Request ofFile(String task, byte[] contents) {
        try {
            DecodedText decoded = DecodedText.of(contents);
            return new Request(task, decoded.text(), decoded.notes(), List.of());
        } catch (Refusal refusal) {
            throw new StaircaseException(refusal);
        }
    }

    /** This request with an option set. Give a repeatable option once for each value. */
    public Request with(String option, String value) {
        List<Map.Entry<String, String>> more = new ArrayList<>(options);
        more.add(Map.entry(option, value));
        return new Request(task, input, notes, more);
    }

    /** This request with a flag switched on. */
    public Request with(String flag) {
        return with(flag, "true");
    }

    /** The input as text. */
    public String input() {
        return input;
    }

    String task() {
        return task;
    }

    /** What was assumed while decoding. */
    List<String> notes() {
        return notes;
    }

    List<Map.Entry<String, String>> options() {
        return options;
    }
}

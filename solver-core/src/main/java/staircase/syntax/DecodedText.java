package staircase.syntax;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The text of a file, with notes on anything assumed about its encoding. */
public record DecodedText(String text, List<String> notes) {
    public static DecodedText of(byte[] contents) {
        return new DecodedText(new String(contents, StandardCharsets.UTF_8), List.of());
    }
}

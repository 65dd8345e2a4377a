package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;

/**
 * The requests in the folder {@code corpus}. A case there is a line such as {@code === solve | digits=30 | real},
 * followed by its input.
 */
final class Corpus {
    /** A request, with the JSON of the report or the error object that the JVM gives for it. */
    record Case(String name, String task, Map<String, List<String>> options, String input, String onTheJvm) {}

    private Corpus() {}

    static List<Case> solved() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/corpus"))) {
            for (Path file : files.sorted().toList()) {
                String[] pieces = Files.readString(file).split("(?m)^=== ", -1);
                assertFalse(pieces.length < 2, file + " has no case");
                for (int k = 1; k < pieces.length; k++) {
                    cases.add(read(file.getFileName() + ", case " + k, pieces[k]));
                }
            }
        }
        return cases;
    }

    private static Case read(String name, String piece) {
        int lineEnd = piece.indexOf('\n');
        String[] words = piece.substring(0, lineEnd).split("\\|", -1);
        String task = words[0].trim();
        String input = piece.substring(lineEnd + 1);
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (int k = 1; k < words.length; k++) {
            String[] option = words[k].split("=", 2);
            options.computeIfAbsent(option[0].trim(), unused -> new ArrayList<>())
                    .add(option.length == 1 ? "true" : option[1].trim());
        }
        return new Case(name, task, options, input, solve(Request.of(task, input), options));
    }

    private static String solve(Request plain, Map<String, List<String>> options) {
        Request request = plain;
        for (Map.Entry<String, List<String>> option : options.entrySet()) {
            for (String value : option.getValue()) {
                request = request.with(option.getKey(), value);
            }
        }
        try {
            return Staircase.run(request).toJson();
        } catch (StaircaseException refused) {
            return refused.report().toJson();
        }
    }
}

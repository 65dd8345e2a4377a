package staircase.soak.property;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import staircase.export.Export;
import staircase.report.Report;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** The JSON, the text form and every export are made without a crash, and carry the solutions of the report. */
final class FormsAgree implements Property {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** A longer list may be cut short in the forms that people read. */
    private static final int SHORT_LIST = 20;
    /** A longer run of digits may be broken across lines. */
    private static final int UNBROKEN = 16;

    @Override
    public void check(SoakCase problem, Trial trial) {
        trial.answer(problem).ifPresent(report -> check(problem, report, trial));
    }

    static void check(SoakCase request, Report report, Trial trial) {
        Map<String, String> forms = Trial.withoutCrash(request, () -> forms(report));
        forms.forEach((label, text) -> trial.expect(
                !text.isBlank() && !text.contains("null") && !text.contains("Optional["),
                request,
                "The form %s is empty, or shows a missing value.",
                label));
        JsonNode json = Trial.withoutCrash(request, () -> parsed(forms.get("JSON")));
        List<Report> solutions = PointAnswer.parts(report, "solutions");
        trial.expect(json.path("solutions").size() == solutions.size(), request, "The JSON has other solutions.");
        if (request.parameters().isEmpty()) {
            trial.expect(forms.get("text").contains(report.text("summary")), request, "The text lacks the summary.");
        }
        if (report.has("solutions")) {
            long rows = forms.get("CSV").lines().count() - 1;
            trial.expect(
                    rows == solutions.size(), request, "The CSV has %s rows for %s solutions.", rows, solutions.size());
        }
        for (int k = 0; k < Math.min(solutions.size(), SHORT_LIST); k++) {
            String row = forms.get("CSV").lines().toList().get(k + 1);
            for (Report coordinate : solutions.get(k).parts("coordinates")) {
                Map.of("CSV", row, "text", forms.get("text"), "LaTeX", forms.get("LaTeX")).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(form -> trial.expect(
                                shows(form.getValue(), coordinate),
                                request,
                                "The form %s lacks the value %s.",
                                form.getKey(),
                                coordinate.text("text")));
            }
        }
    }

    private static Map<String, String> forms(Report report) {
        Map<String, String> forms = new TreeMap<>(Map.of("text", report.toString()));
        for (Export export : Export.of(report, report.toJson())) {
            forms.put(export.label(), export.text().get());
        }
        return forms;
    }

    private static JsonNode parsed(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    /** Whether a form has the leading digits of a value, as a decimal or as a formula, in whatever notation. */
    private static boolean shows(String form, Report coordinate) {
        return Stream.of("text", "exact", "closedForm")
                .filter(coordinate::has)
                .anyMatch(key -> Arrays.stream(coordinate.text(key).split("e[-+]?0*|[^0-9.]+", -1))
                        .map(digits -> digits.substring(0, Math.min(digits.length(), UNBROKEN)))
                        .allMatch(form::contains));
    }
}

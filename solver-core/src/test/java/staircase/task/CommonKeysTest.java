package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.StaircaseException;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.control.Version;
import staircase.report.Report;

/** The keys that every report and every error object has. */
class CommonKeysTest {
    private static Report error(String task, String input, String... options) {
        return assertThrows(StaircaseException.class, () -> ask(task, input, options))
                .report()
                .part("error");
    }

    @Test
    void everyTaskGivesTheVersionAndWhatItOmitted() {
        for (TaskName task : TaskName.values()) {
            String input = task == TaskName.POINTS
                    ? "1, 2\n3, 4"
                    : task == TaskName.CASES ? "parameters: a\nx^2 = a" : "x^2 = 2, y = x";
            Report report = task.options().contains(Option.POLY)
                    ? ask(task.toString(), input, "poly", "x")
                    : ask(task.toString(), input);
            assertEquals(Version.NUMBER, report.text("version"));
            assertEquals(List.of(), report.parts("omitted"), task.toString());
        }
    }

    @Test
    void anOmissionNamesAKeyThatIsMissing() {
        Report report = ask("solve", "parameters: a\nx^2 = cos(a)");
        assertEquals(
                List.of("regions", "branches"),
                report.parts("omitted").stream()
                        .map(entry -> entry.text("part"))
                        .toList());
        for (Report entry : report.parts("omitted")) {
            assertFalse(report.has(entry.text("part")) || entry.has("option"));
            assertTrue(report.texts("notes").contains(entry.text("reason")));
        }
    }

    @Test
    void aGuessedRelationAmongConstantsLeavesAnyTaskProbable() {
        String curve = "x = t + log(6) - log(2) - log(3), y = t^2";
        assertEquals("probable", ask("eliminate", curve, "keep", "x,y").text("certainty"));
        assertEquals("probable", ask("solve", curve).text("certainty"));
    }

    /** Two complex solutions meet this condition, so the summary must not say that infinitely many do. */
    @Test
    void aSummarySaysThatItsInfinitelyManyAreWithoutTheConditions() {
        assertTrue(ask("solve", "x*y = 0, x*(x^2 + sqrt(2)) = 0, x != 0")
                .text("summary")
                .contains("Without them"));
    }

    @Test
    void anErrorHasTheStatusThatItStandsFor() {
        assertEquals(2, error("solve", "x^2 = ").count("status"));
        assertEquals(3, error("solve", "x^2 = 2", "digits", "10001").count("status"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rur      | parameters: a; x = a | rur cases
            groebner | sqrt(x) = 2          | solve
            cases    | x = 1                | solve
            rur      | x > 0                | solve
            """)
    void anErrorSaysWhereItsMessageNamesTasks(String task, String input, String named) {
        Report error = error(task, input.replace(';', '\n'));
        assertEquals(
                named,
                error.parts("tasks").stream().map(one -> one.text("task")).collect(Collectors.joining(" ")));
        error.parts("tasks")
                .forEach(one -> assertTrue(error.text("message").startsWith(one.text("task"), one.count("offset"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = a", "x = a*sqrt(2)", "1/x = a", "sqrt(x) = a", "sin(x) = a"})
    void optionsAreCheckedWhateverTheEquationsHold(String equation) {
        String input = "parameters: a\n" + equation;
        for (List<String> option : List.of(
                List.of("algorithm", "7"),
                List.of("digits", "x"),
                List.of("separating", "a"),
                List.of("prove", "perhaps"))) {
            assertEquals(2, error("solve", input, option.get(0), option.get(1)).count("status"));
        }
    }
}

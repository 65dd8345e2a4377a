package staircase.web.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.control.Option;
import staircase.control.TaskName;

class TaskChoiceTest {
    private static List<Option> offered(TaskName task) {
        return OptionChoice.of(task).stream().map(OptionChoice::option).toList();
    }

    @Test
    void everyTaskIsOfferedOnce() {
        assertEquals(
                List.of(TaskName.values()),
                TaskChoice.ALL.stream().map(TaskChoice::task).sorted().toList());
    }

    /** Pairs are chosen with buttons in the working, and an algorithm only where the task is to find cases. */
    @Test
    void everyOptionOfEveryTaskHasOneControlOfItsKind() {
        for (TaskName task : TaskName.values()) {
            assertEquals(
                    task.options().stream()
                            .filter(option ->
                                    option != Option.PAIRS && !(option == Option.ALGORITHM && task == TaskName.SOLVE))
                            .sorted()
                            .toList(),
                    offered(task).stream().sorted().toList(),
                    task.toString());
            OptionChoice.of(task)
                    .forEach(choice -> assertEquals(
                            choice.option().isSwitch(), choice.kind() == OptionChoice.Kind.FLAG, choice.label()));
        }
    }

    @Test
    void theOptionsOnParametersComeFirstForCases() {
        assertEquals(
                List.of(Option.GENERIC, Option.ALGORITHM, Option.SEPARATING, Option.AT, Option.DIGITS),
                offered(TaskName.CASES).subList(0, 5));
        assertEquals(Option.DIGITS, offered(TaskName.SOLVE).get(0));
    }
}

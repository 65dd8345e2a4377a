package staircase.task;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.control.Schedule;
import staircase.control.TaskName;
import staircase.report.Report;
import staircase.task.run.Question;
import staircase.task.run.Run;

/** Hands each question to the class that answers its task. */
public final class Task {
    private Task() {}

    /**
     * Answers a question, or throws a {@link Refusal}.
     *
     * @param parts hears each finished part of the answer before the whole is ready
     */
    public static Report answer(Question question, Progress progress, Consumer<Report> parts, Schedule schedule) {
        TaskName task = TaskName.named(question.task())
                .orElseThrow(() -> Refusal.badInput("There is no task \"" + question.task() + "\". Choose from "
                        + Arrays.stream(TaskName.values())
                                .map(TaskName::toString)
                                .collect(Collectors.joining(", ")) + "."));
        return new Run(question, task, progress, parts, schedule).suggesting(run -> answer(task, run));
    }

    private static Report answer(TaskName task, Run run) {
        return switch (task) {
            case SOLVE, CASES -> SolveTask.answer(run);
            case RUR -> RurTask.answer(run);
            case GROEBNER -> GroebnerTask.answer(run);
            case DIVIDE -> DivisionTask.divide(run);
            case MEMBER -> DivisionTask.member(run);
            case ELIMINATE -> EliminateTask.answer(run);
            case PUR -> PurTask.answer(run);
            case HERMITE -> HermiteTask.answer(run);
            case POINTS -> PointsTask.answer(run);
            case FIBRES -> FibresTask.answer(run);
            case ELIMINANT -> EliminantTask.answer(run);
        };
    }
}

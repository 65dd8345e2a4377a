package staircase.web.page;

import java.util.Comparator;
import java.util.stream.Stream;
import staircase.control.TaskName;
import staircase.report.Report;
import staircase.report.reader.ErrorEntry;
import staircase.report.reader.ReportReader;
import staircase.web.engine.Query;

/** The solver names tasks and options as the command line does. This puts the page's own controls in their place. */
final class ControlNames {
    private ControlNames() {}

    /** A report or an error object, with its notes or its message in the page's words. */
    static Report in(Report keys, Query query) {
        ReportReader report = new ReportReader(keys);
        Report.Builder reworded = Report.builder().all(keys);
        report.error()
                .ifPresent(error -> reworded.part(
                        "error",
                        Report.builder()
                                .all(keys.part("error"))
                                .text("message", withOptions(withTasks(error), query))
                                .without("tasks")
                                .build()));
        if (!report.notes().isEmpty()) {
            reworded.texts(
                    "notes",
                    report.notes().stream()
                            .map(note -> note(note, report, query))
                            .toList());
        }
        return reworded.build();
    }

    /** A task that solves takes conditions, so its reason for leaving them out is not about the task, and stays. */
    private static String note(String note, ReportReader report, Query query) {
        boolean solves = query.isOf(TaskName.SOLVE) || query.isOf(TaskName.CASES);
        if (!solves
                && report.omittedConditions()
                        .filter(omission -> omission.reason().equals(note))
                        .isPresent()) {
            return "The conditions were not applied: " + label(query.task()) + " describes the equations alone.";
        }
        return withOptions(note, query);
    }

    private static String label(String task) {
        return TaskChoice.named(task).map(choice -> "“" + choice.label() + "”").orElse(task);
    }

    private static String withTasks(ErrorEntry error) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (ErrorEntry.TaskMention mention : error.tasks().stream()
                .sorted(Comparator.comparingInt(ErrorEntry.TaskMention::offset))
                .toList()) {
            text.append(error.message(), done, mention.offset()).append(label(mention.task()));
            done = mention.offset() + mention.task().length();
        }
        return text + error.message().substring(done);
    }

    /** The query's own task comes first, since tasks may label one option differently. */
    private static String withOptions(String sentence, Query query) {
        String text = sentence;
        for (TaskChoice task : Stream.concat(TaskChoice.named(query.task()).stream(), TaskChoice.ALL.stream())
                .toList()) {
            for (OptionChoice choice : task.options()) {
                text = withLabel(text, choice, query);
            }
        }
        return text;
    }

    /** A flag that the user typed may be a quotation, and stays. */
    private static String withLabel(String sentence, OptionChoice choice, Query query) {
        String flag = choice.option().flag();
        if (!sentence.contains(flag) || wasTyped(flag, query)) {
            return sentence;
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int at = sentence.indexOf(flag); at >= 0; at = sentence.indexOf(flag, at + 1)) {
            int end = at + flag.length();
            if (!isLetter(sentence, at - 1) && !isLetter(sentence, end)) {
                boolean opens = at < 2 || sentence.startsWith(". ", at - 2);
                text.append(sentence, done, at).append((opens ? "The" : "the") + " option “" + choice.label() + "”");
                done = end;
            }
        }
        return text + sentence.substring(done);
    }

    private static boolean isLetter(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }

    /** Spaces do not count, as a quotation may be printed with others. */
    private static boolean wasTyped(String flag, Query query) {
        return Stream.concat(Stream.of(query.input()), query.options().stream().map(Query.Setting::value))
                .anyMatch(typed -> typed.replace(" ", "").contains(flag));
    }
}

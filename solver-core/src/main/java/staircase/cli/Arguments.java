package staircase.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import staircase.Request;
import staircase.control.Option;
import staircase.control.TaskName;

/** The grammar of the command line. The solver itself checks each task's options and their values. */
final class Arguments {

    private Arguments() {}

    static CommandLine parser() {
        CommandSpec spec = CommandSpec.create().name("staircase");
        spec.usageMessage()
                .customSynopsis("staircase TASK FILE [OPTIONS]")
                .description(description())
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(28)
                .footer("%nExit status: 0 an answer, 2 bad input or usage, 3 a limit or the timeout, 1 a bug.");
        spec.addPositional(positional("0", "TASK", "One of the tasks above."));
        spec.addPositional(positional("1", "FILE", "The input, or - for standard input."));
        spec.addOption(option("--json", "", "Print the report as JSON.").build());
        spec.addOption(option("--verbose", "", "After the answer, print the rest of the report.")
                .build());
        spec.addOption(option("--threads", "N", "Threads to use (one for each core).")
                .type(int.class)
                .build());
        spec.addOption(option("--timeout", "SECONDS", "Give up after this long.")
                .type(double.class)
                .build());
        for (Option known : Option.values()) {
            OptionSpec.Builder option = option(known.flag(), known.valueLabel(), known.help() + " " + tasksOf(known));
            spec.addOption((known.isSwitch() ? option : option.type(String[].class)).build());
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        return new CommandLine(spec).setExpandAtFiles(false);
    }

    private static String[] description() {
        List<String> lines = new ArrayList<>(List.of(
                "Solves equations exactly: polynomial ones, and those with fractions, roots, angles and constants.",
                "The tasks are:"));
        for (TaskName task : TaskName.values()) {
            lines.add(String.format("  %-10s %s", task, task.help()));
        }
        lines.add("");
        return lines.toArray(String[]::new);
    }

    private static String tasksOf(Option option) {
        List<String> tasks = Arrays.stream(TaskName.values())
                .filter(task -> task.options().contains(option))
                .map(TaskName::toString)
                .toList();
        return tasks.size() == TaskName.values().length ? "All tasks." : "For " + String.join(", ", tasks) + ".";
    }

    private static PositionalParamSpec positional(String index, String label, String help) {
        return PositionalParamSpec.builder()
                .index(index)
                .arity("1")
                .required(true)
                .paramLabel(label)
                .description(help)
                .build();
    }

    private static OptionSpec.Builder option(String name, String label, String help) {
        OptionSpec.Builder option = OptionSpec.builder(name).description(help);
        return label.isEmpty() ? option : option.paramLabel(label).arity("1");
    }

    /** The request with the task's options from the command line. */
    static Request withOptions(Request bare, CommandLine.ParseResult parsed) {
        Request request = bare;
        for (Option option : Option.values()) {
            if (parsed.hasMatchedOption(option.flag())) {
                String[] values = option.isSwitch()
                        ? new String[] {String.valueOf(parsed.matchedOptionValue(option.flag(), false))}
                        : parsed.matchedOptionValue(option.flag(), new String[0]);
                for (String value : values) {
                    request = request.with(option.key(), value);
                }
            }
        }
        return request;
    }
}

package staircase.web.page;

import java.util.List;
import java.util.function.Consumer;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.web.dom.El;
import staircase.web.engine.Query;

/** The choice of task and its options. */
final class TaskForm {
    private final El tasks = El.byId("task");
    private final Consumer<Boolean> changed;
    private Query chosen = Query.of(TaskName.SOLVE, "");

    /** {@code changed} hears true after a click, and false while text is being typed. */
    TaskForm(Consumer<Boolean> changed) {
        this.changed = changed;
        for (TaskChoice task : TaskChoice.ALL) {
            if (task.task() != TaskName.POINTS) {
                tasks.add(El.of("option").attr("value", task.name()).text(task.label()));
            }
        }
        tasks.on("change", () -> {
            show(chosen.forTask(tasks.value()));
            changed.accept(true);
        });
    }

    Query query(String input) {
        return chosen.withInput(input);
    }

    void show(Query query) {
        chosen = query.withInput("");
        TaskChoice task = TaskChoice.named(query.task()).orElseThrow();
        tasks.value(task.name());
        El.byId("task-choice").flag("hidden", task.task() == TaskName.POINTS);
        El.byId("task-help").clear().text(task.help());
        List<OptionChoice> options = task.options();
        El list = El.byId("option-list")
                .clear()
                .add(options.stream().map(this::row).toList());
        query.options().stream()
                .map(Query.Setting::name)
                .distinct()
                .filter(name -> options.stream()
                        .noneMatch(choice -> choice.option().key().equals(name)))
                .forEach(name -> list.add(carried(name)));
        if (task.task().options().contains(Option.POLY)) {
            El.byId("options").flag("open", true);
        }
        countOptions();
    }

    private void countOptions() {
        long set = chosen.options().stream().map(Query.Setting::name).distinct().count();
        El.byId("options-set").clear().text(set == 0 ? "" : set + " set");
    }

    /** An option that came with a link or a button, and that its task does not otherwise offer. */
    private El carried(String name) {
        return row(name, name, "Empty this box to drop the option.", textBox(name, "", true), false);
    }

    private El row(OptionChoice choice) {
        return row(
                choice.option().key(),
                choice.label(),
                choice.help(),
                control(choice),
                choice.option().isSwitch());
    }

    private static El row(String name, String title, String explanation, El control, boolean isSwitch) {
        String id = "option-" + name;
        control.attr("id", id).attr("aria-describedby", id + "-help");
        El label = El.of("label").attr("for", id).text(title);
        El help = El.of("p", "help").attr("id", id + "-help").text(explanation);
        return isSwitch
                ? El.of("div", "option flag").add(control, label, help)
                : El.of("div", "option").add(label, control, help);
    }

    private El control(OptionChoice option) {
        String name = option.option().key();
        if (option.kind() == OptionChoice.Kind.FLAG) {
            El box = El.of("input").attr("type", "checkbox").checked(chosen.flag(option.option()));
            return box.on("change", () -> set(name, List.of(box.checked() ? "true" : ""), true));
        }
        if (option.kind() == OptionChoice.Kind.CHOICE) {
            El select = El.of("select");
            for (String choice : option.choices()) {
                boolean isDefault = choice.equals(option.choices().get(0));
                select.add(
                        El.of("option").attr("value", isDefault ? "" : choice).text(choice));
            }
            select.value(chosen.value(name)
                    .filter(value -> !value.equals(option.choices().get(0)))
                    .orElse(""));
            return select.on("change", () -> set(name, List.of(select.value()), true));
        }
        return textBox(name, option.choices().get(0), option.kind() == OptionChoice.Kind.TEXTS);
    }

    private El textBox(String name, String whenEmpty, boolean several) {
        El text = El.of("input")
                .attr("type", "text")
                .attr("spellcheck", "false")
                .attr("autocapitalize", "off")
                .attr("placeholder", whenEmpty)
                .value(String.join("; ", chosen.values(name)));

        return text.on(
                "input",
                () -> set(name, several ? List.of(text.value().split(";", -1)) : List.of(text.value()), false));
    }

    private void set(String name, List<String> values, boolean clicked) {
        chosen = chosen.without(name);
        for (String value : values) {
            if (!value.trim().isEmpty()) {
                chosen = chosen.plus(name, value.trim());
            }
        }
        countOptions();
        changed.accept(clicked);
    }
}

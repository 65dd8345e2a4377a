package staircase.web.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Option;
import staircase.control.TaskName;

/** A task, its input and its options: what the solver is asked, what a link holds, and what is kept on a reload. */
public record Query(String task, String input, List<Setting> options) {
    /** One value of an option, which is named in camel case. A flag that is on has the value {@code true}. */
    public record Setting(String name, String value) {}

    public Query {
        options = List.copyOf(options);
    }

    public static Query of(String task, String input) {
        return new Query(task, input, List.of());
    }

    public static Query of(TaskName task, String input) {
        return of(task.toString(), input);
    }

    public boolean isOf(TaskName other) {
        return task.equals(other.toString());
    }

    public Query with(Option option, String value) {
        return with(option.key(), value);
    }

    /** This query with {@code value} as the only value of an option. */
    public Query with(String name, String value) {
        return without(name).plus(name, value);
    }

    /** This query with a flag on. */
    public Query with(Option flag) {
        return with(flag, "true");
    }

    /** This query with one more value of a repeatable option. */
    public Query plus(String name, String value) {
        return new Query(
                task,
                input,
                Stream.concat(options.stream(), Stream.of(new Setting(name, value)))
                        .toList());
    }

    public Query without(Option option) {
        return without(option.key());
    }

    public Query without(String name) {
        return new Query(
                task,
                input,
                options.stream().filter(option -> !option.name().equals(name)).toList());
    }

    public Query withInput(String other) {
        return new Query(task, other, options);
    }

    public Query forTask(TaskName other) {
        return forTask(other.toString());
    }

    /** Another task on the same input. Only the field carries over, since tasks refuse each other's options. */
    public Query forTask(String other) {
        Query query = of(other, input);
        return value(Option.FIELD).map(field -> query.with(Option.FIELD, field)).orElse(query);
    }

    public List<String> values(String name) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .map(Setting::value)
                .toList();
    }

    public Optional<String> value(Option option) {
        return value(option.key());
    }

    public Optional<String> value(String name) {
        return values(name).stream().findFirst();
    }

    public boolean flag(Option option) {
        return values(option.key()).contains("true");
    }
}

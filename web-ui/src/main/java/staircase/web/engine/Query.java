package staircase.web.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** This query with {@code value} as the only value of an option. */
    public Query with(String name, String value) {
        return without(name).plus(name, value);
    }

    /** This query with a flag on. */
    public Query with(String flag) {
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

    public Query without(String name) {
        return new Query(
                task,
                input,
                options.stream().filter(option -> !option.name().equals(name)).toList());
    }

    public Query withInput(String other) {
        return new Query(task, other, options);
    }

    /** Another task on the same input. Only the field carries over, since tasks refuse each other's options. */
    public Query forTask(String other) {
        Query query = of(other, input);
        return value("field").map(field -> query.with("field", field)).orElse(query);
    }

    public List<String> values(String name) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .map(Setting::value)
                .toList();
    }

    public Optional<String> value(String name) {
        return values(name).stream().findFirst();
    }

    public boolean flag(String name) {
        return values(name).contains("true");
    }
}

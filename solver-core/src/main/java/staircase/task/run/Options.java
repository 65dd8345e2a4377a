package staircase.task.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.poly.MonomialOrder;

/** The options of one request, checked against its task. */
public final class Options {
    private final List<Option> allowed;
    private final Map<Option, List<String>> values = new HashMap<>();

    public Options(TaskName task, List<Map.Entry<String, String>> given) {
        allowed = task.options();
        for (Map.Entry<String, String> entry : given) {
            Option option = Option.withKey(entry.getKey()).orElseThrow(() -> notAnOption(task, entry.getKey()));
            if (!allowed.contains(option)) {
                throw notAnOption(task, option.flag());
            }
            values.computeIfAbsent(option, unused -> new ArrayList<>()).add(entry.getValue());
        }
        // A switch is checked now, whether or not the answer comes to depend on it.
        allowed.stream().filter(Option::isSwitch).forEach(this::flag);
    }

    private static Refusal notAnOption(TaskName task, String name) {
        return Refusal.badInput(name + " is not an option of ")
                .followedBy(
                        task,
                        ". Its options are "
                                + task.options().stream().map(Option::flag).collect(Collectors.joining(", ")) + ".");
    }

    /** Sets an option that the input names in passing, if the task has it and it was not given. Says whether it did. */
    public boolean imply(Option option, @Nullable String value) {
        return value != null && allowed.contains(option) && values.putIfAbsent(option, List.of(value)) == null;
    }

    /** Every value of a repeatable option. */
    public List<String> all(Option option) {
        return values.getOrDefault(option, List.of());
    }

    public Optional<String> text(Option option) {
        if (all(option).size() > 1) {
            throw Refusal.badInput(option.flag() + " is given more than once. Keep one.");
        }
        return all(option).stream().findFirst();
    }

    public boolean flag(Option option) {
        return choice(option, List.of(true, false), false);
    }

    /** The one of {@code choices} whose string form was given. */
    public <T> T choice(Option option, List<T> choices, T fallback) {
        return text(option)
                .map(value -> choices.stream()
                        .filter(choice -> choice.toString().equalsIgnoreCase(value.trim()))
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput(option.flag() + " cannot be \"" + value + "\". Choose from "
                                + choices.stream().map(Object::toString).collect(Collectors.joining(", ")) + ".")))
                .orElse(fallback);
    }

    public MonomialOrder order(MonomialOrder fallback) {
        return choice(Option.ORDER, List.of(MonomialOrder.GREVLEX, MonomialOrder.GRLEX, MonomialOrder.LEX), fallback);
    }

    /** The significant digits wanted of each coordinate. */
    public int digits() {
        String value = text(Option.DIGITS).orElse("15").trim();
        if (value.chars().anyMatch(c -> c < '0' || c > '9') || value.chars().allMatch(c -> c == '0')) {
            throw Refusal.badInput("--digits cannot be \"" + value + "\". Give a whole number from 1 to 10000.");
        }
        if (new BigInteger(value).compareTo(BigInteger.valueOf(10_000)) > 0) {
            throw Refusal.limit("--digits is past the limit of 10,000 digits. Ask for fewer.");
        }
        return Integer.parseInt(value);
    }
}

package staircase.report.reader;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One object of a report. Entries are equal when they hold the same values. */
public abstract class Entry {
    final NamedValues values;

    Entry(NamedValues values) {
        this.values = values;
    }

    final Optional<String> optionalText(String key) {
        return values.has(key) ? Optional.of(values.text(key)) : Optional.empty();
    }

    final OptionalInt optionalCount(String key) {
        return values.has(key) ? OptionalInt.of(values.count(key)) : OptionalInt.empty();
    }

    final boolean isSet(String key) {
        return values.has(key) && values.flag(key);
    }

    final List<String> texts(String key) {
        return values.has(key) ? values.texts(key) : List.of();
    }

    final List<List<String>> rows(String key) {
        return values.has(key) ? values.rows(key) : List.of();
    }

    final <T> Optional<T> part(String key, Function<NamedValues, T> reader) {
        return values.has(key) ? Optional.of(reader.apply(values.part(key))) : Optional.empty();
    }

    final <T> List<T> parts(String key, Function<NamedValues, T> reader) {
        return values.has(key) ? values.parts(key).stream().map(reader).toList() : List.of();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Entry that && values.equals(that.values);
    }

    @Override
    public final int hashCode() {
        return values.hashCode();
    }
}

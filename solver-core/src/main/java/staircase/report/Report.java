package staircase.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.report.reader.NamedValues;

/**
 * A report, or one of its nested objects: named values in a fixed order. The keys are those of the JSON form, so a
 * release can add to them without changing this class. Asking for a key that is absent, or as the wrong type, throws
 * {@link IllegalArgumentException}.
 */
public final class Report implements NamedValues {
    /** The version of the report's format, which every report gives under {@code format}. */
    public static final int FORMAT = 1;

    // A value is a String, BigInteger, Boolean, Report, or a list of these or of lists.
    private final Map<String, Object> values;

    private Report(Map<String, Object> values) {
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    @Override
    public boolean has(String key) {
        return values.containsKey(key);
    }

    @Override
    public String text(String key) {
        return as(String.class, key, values.get(key));
    }

    /** A count of any size. */
    @Override
    public BigInteger bigCount(String key) {
        return as(BigInteger.class, key, values.get(key));
    }

    /** A count that fits in an {@code int}, as all do but a {@code degree} past the limit. */
    @Override
    public int count(String key) {
        BigInteger count = bigCount(key);
        if (count.bitLength() > 31) {
            throw new IllegalArgumentException(key + " does not fit in an int; use bigCount");
        }
        return count.intValue();
    }

    @Override
    public boolean flag(String key) {
        return as(Boolean.class, key, values.get(key));
    }

    @Override
    public Report part(String key) {
        return as(Report.class, key, values.get(key));
    }

    @Override
    public List<String> texts(String key) {
        return listOf(String.class, key, values.get(key));
    }

    @Override
    public List<Integer> counts(String key) {
        return listOf(BigInteger.class, key, values.get(key)).stream()
                .map(BigInteger::intValue)
                .toList();
    }

    @Override
    public List<Report> parts(String key) {
        return listOf(Report.class, key, values.get(key));
    }

    /** A matrix, as rows of strings. */
    @Override
    public List<List<String>> rows(String key) {
        return listOf(Object.class, key, values.get(key)).stream()
                .map(row -> listOf(String.class, key, row))
                .toList();
    }

    /** The JSON form on one line: the same characters on every engine and every run. */
    public String toJson() {
        StringWriter json = new StringWriter();
        try {
            writeJson(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return json.toString();
    }

    /** Writes {@link #toJson} without holding it in memory, and leaves {@code out} open. */
    public void writeJson(Writer out) throws IOException {
        JsonForm.write(this, out);
    }

    Map<String, Object> values() {
        return values;
    }

    private static <T> List<T> listOf(Class<T> type, String key, @Nullable Object value) {
        List<?> items = as(List.class, key, value);
        return items.stream().map(item -> as(type, key, item)).toList();
    }

    private static <T> T as(Class<T> type, String key, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException(value == null ? "the report has no " + key : key + " has another type");
        }
        return type.cast(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Report that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** The answer as readable text, without the details. The layout may change between releases; programs should use the keys. */
    @Override
    public String toString() {
        return TextForm.of(this);
    }

    /** Collects values in order. Setting a key again replaces its value and keeps its place. */
    public static final class Builder {
        private final Map<String, Object> values = new LinkedHashMap<>();

        private Builder() {}

        public Builder text(String key, String value) {
            return put(key, value);
        }

        public Builder count(String key, long value) {
            return put(key, BigInteger.valueOf(value));
        }

        public Builder count(String key, BigInteger value) {
            return put(key, value);
        }

        public Builder flag(String key, boolean value) {
            return put(key, value);
        }

        public Builder part(String key, Report value) {
            return put(key, value);
        }

        public Builder texts(String key, List<String> items) {
            return put(key, List.copyOf(items));
        }

        public Builder counts(String key, List<Integer> items) {
            return put(key, items.stream().map(item -> BigInteger.valueOf(item)).toList());
        }

        public Builder parts(String key, List<Report> items) {
            return put(key, List.copyOf(items));
        }

        public Builder rows(String key, List<List<String>> rows) {
            return put(key, rows.stream().map(List::copyOf).toList());
        }

        /** Sets every key of {@code other}. */
        public Builder all(Report other) {
            values.putAll(other.values);
            return this;
        }

        public Builder without(String key) {
            values.remove(key);
            return this;
        }

        private Builder put(String key, Object value) {
            values.put(key, value);
            return this;
        }

        public Report build() {
            return new Report(new LinkedHashMap<>(values));
        }
    }
}

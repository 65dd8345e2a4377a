package staircase.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that cannot be answered, with a message for the person who made it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A task that a message names, and the index at which its name starts there. */
    public record Mention(TaskName task, int offset) {}

    private enum Kind {
        BAD_INPUT,
        NO_VALUE,
        GUESSED_NO_VALUE,
        LIMIT
    }

    private final Kind kind;
    private final int line;
    private final int column;

    /** With their offsets in the reason. */
    private final transient List<Mention> mentions;

    private transient @Nullable Edit cure;
    private transient List<Suggestion> suggestions = List.of();

    private Refusal(String message, Kind kind, int line, int column, List<Mention> mentions) {
        super(message);
        this.kind = kind;
        this.line = line;
        this.column = column;
        this.mentions = mentions;
    }

    /** Bad input or usage. The message says what is wrong and how to go on. */
    public static Refusal badInput(String message) {
        return new Refusal(message, Kind.BAD_INPUT, 0, 0, List.of());
    }

    /**
     * Bad input in which something has no value at all, as 1/0 has none, so that nothing can solve it.
     *
     * @param guessed whether that may rest on taking two constants for equal because their enclosures agree
     */
    public static Refusal noValue(String message, boolean guessed) {
        return new Refusal(message, guessed ? Kind.GUESSED_NO_VALUE : Kind.NO_VALUE, 0, 0, List.of());
    }

    /** Input past a limit. The message names the limit. */
    public static Refusal limit(String message) {
        return new Refusal(message, Kind.LIMIT, 0, 0, List.of());
    }

    /** The same refusal at a place in the input, counted from 1. Column 0 stands for the whole line. */
    public Refusal at(int line, int column) {
        return new Refusal(reason(), kind, line, column, mentions).curedBy(cure);
    }

    /** The same refusal with more words. */
    public Refusal followedBy(String words) {
        return new Refusal(reason() + words, kind, line, column, mentions);
    }

    /** The same refusal with the name of a task and then more words. The page puts its own name for the task there. */
    public Refusal followedBy(TaskName task, String words) {
        List<Mention> more = new ArrayList<>(mentions);
        more.add(new Mention(task, reason().length()));
        return new Refusal(reason() + task + words, kind, line, column, more);
    }

    /** This refusal, knowing of an edit that may cure it. */
    public Refusal curedBy(@Nullable Edit edit) {
        cure = edit;
        return this;
    }

    public @Nullable Edit cure() {
        return cure;
    }

    /** This refusal, with readings that were tried and are not refused. */
    public Refusal suggesting(List<Suggestion> others) {
        suggestions = others;
        return this;
    }

    public List<Suggestion> suggestions() {
        return suggestions;
    }

    /** The same refusal, said of an option's value instead of a place in the input. */
    public Refusal inOption(String option) {
        String before = "In " + option + ": ";
        return new Refusal(before + reason(), kind, 0, 0, mentionsAfter(before));
    }

    /** The message without its position. */
    public String reason() {
        return String.valueOf(super.getMessage());
    }

    @Override
    public String getMessage() {
        return position() + reason();
    }

    private String position() {
        return line == 0 ? "" : "Line " + line + (column == 0 ? "" : ", column " + column) + ": ";
    }

    /** The tasks that the whole message names. */
    public List<Mention> mentions() {
        return mentionsAfter(position());
    }

    private List<Mention> mentionsAfter(String before) {
        return mentions.stream()
                .map(mention -> new Mention(mention.task, before.length() + mention.offset))
                .toList();
    }

    public boolean isLimit() {
        return kind == Kind.LIMIT;
    }

    /** Whether it was made by {@link #noValue}. */
    public boolean isForNoValue() {
        return kind == Kind.NO_VALUE || isGuessed();
    }

    /** Whether it was made by {@link #noValue}, and may rest on a guess. */
    public boolean isGuessed() {
        return kind == Kind.GUESSED_NO_VALUE;
    }

    /** The line, or 0 if there is none. */
    public int line() {
        return line;
    }

    /** The column, or 0 if there is none. */
    public int column() {
        return column;
    }
}

package staircase.read.system;

import java.util.ArrayList;
import java.util.List;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/**
 * Finds the labels of numbered lines, such as {@code 1.}, {@code b)}, {@code (iii)} or {@code ... [2]}. One alone could
 * be a factor, so they count as labels when there are several, in order.
 */
final class Labels {
    private static final List<String> ROMAN = UsualNames.words("i ii iii iv v vi vii viii ix x");
    private static final int LONGEST = 8;

    private record Label(int from, int to, String mark) {}

    private Labels() {}

    /** The text with spaces in place of its labels. */
    static Source skipped(Source source, Notes notes) {
        List<Label> leading = new ArrayList<>();
        List<Label> trailing = new ArrayList<>();
        for (int line = 0; line < source.length(); ) {
            int end = source.lineEnd(line);
            if (source.plain(source.skipSpaces(line)) != '#') {
                addLeading(source, source.skipSpaces(line), leading);
                addTrailing(source, line, end, trailing);
            }
            line = end + 1;
        }
        List<Label> labels = new ArrayList<>(areInOrder(leading) ? leading : List.of());
        labels.addAll(areInOrder(trailing) ? trailing : List.of());
        if (labels.isEmpty()) {
            return source;
        }
        notes.add("Labels such as "
                + source.quote(labels.get(0).from(), labels.get(0).to()) + " were skipped.");
        StringBuilder text = new StringBuilder(source.text());
        labels.forEach(label -> Source.blank(text, label.from(), label.to()));
        return new Source(text.toString());
    }

    private static void addLeading(Source source, int from, List<Label> labels) {
        int first = source.plain(from);
        if (source.raw(from) == '•' && source.plain(from + 1) == ' ') {
            labels.add(new Label(from, from + 1, String.valueOf(labels.size() + 1)));
            return;
        }
        boolean bracketed = first == '(' || first == '[';
        int start = bracketed ? from + 1 : from;
        int end = start;
        while (end < start + LONGEST
                && (Characters.isWordPart(source.plain(end)) || (bracketed && source.raw(end) == '.'))) {
            end++;
        }
        int closing = source.plain(end);
        int after = closing == '.' && source.plain(end + 1) == ')'
                ? end + 2
                : bracketed && source.plain(end + 1) == ':' ? end + 2 : end + 1;
        String mark = source.quote(start, end);
        boolean closed = bracketed
                ? closing == ')' || closing == ']'
                : closing == ')' || closing == '.' || (closing == ':' && Characters.isDigits(mark));
        int next = source.skipSpaces(after);
        boolean operand = "*/^=+\n".indexOf(source.plain(next)) < 0
                && !(source.plain(next) == '-' && source.plain(next + 1) == ' ');
        if (closed && end > start && operand && (next > after || (closing == ')' && !bracketed))) {
            labels.add(new Label(from, after, mark));
        }
    }

    private static void addTrailing(Source source, int line, int lineEnd, List<Label> labels) {
        int close = lineEnd - 1;
        while (close > line && " ,.;\\".indexOf(source.plain(close)) >= 0) {
            close--;
        }
        int open = close - 1;
        while (open > Math.max(line, close - LONGEST)
                && (Characters.isWordPart(source.plain(open)) || source.raw(open) == '.')) {
            open--;
        }
        if (open <= line || ")]".indexOf(source.plain(close)) < 0 || "([".indexOf(source.plain(open)) < 0) {
            return;
        }
        int from = open;
        while (from > line && " .…-→>".indexOf(source.plain(from - 1)) >= 0) {
            from--;
        }
        String leader = Characters.plain(source.text().substring(from, open)).replace(" ", "");
        boolean sign = leader.equals("-") || leader.equals(">");
        if (from < open && from > line && !sign && "+*/^=<(".indexOf(source.plain(from - 1)) < 0) {
            labels.add(new Label(from, close + 1, source.quote(open + 1, close)));
        }
    }

    private static boolean areInOrder(List<Label> labels) {
        boolean inOrder = labels.size() > 1;
        for (int k = 0; k < labels.size() && inOrder; k++) {
            String mark = Characters.lowerCase(labels.get(k).mark());
            inOrder = ROMAN.indexOf(mark) == k
                    || mark.equals(String.valueOf((char) ('a' + k)))
                    || (number(mark) >= 0
                            && number(mark) == number(labels.get(0).mark()) + k)
                    || (mark.length() > 1
                            && Characters.isDigit(mark.charAt(0))
                            && mark.charAt(mark.length() - 1) == 'a' + k);
        }
        return inOrder;
    }

    /** The last number of {@code 3} or {@code 2.3}; -1 for any other mark. */
    private static int number(String mark) {
        String last = mark.substring(mark.lastIndexOf('.') + 1);
        return Characters.isDigits(last) ? Integer.parseInt(last) : -1;
    }
}

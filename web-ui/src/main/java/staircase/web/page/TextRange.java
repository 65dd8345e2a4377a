package staircase.web.page;

/** A stretch of a text, by the indices of its chars. */
record TextRange(int start, int end) {
    /** The word or sign at a line and column, which count from 1. Column 0 stands for the whole line. */
    static TextRange at(String text, int line, int column) {
        int start = 0;
        for (int k = 1; k < line; k++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return new TextRange(text.length(), text.length());
            }
        }
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        if (column == 0) {
            return new TextRange(start, lineEnd);
        }
        for (int k = 1; k < column && start < lineEnd; k++) {
            start += Character.charCount(text.codePointAt(start));
        }
        int end = start;
        while (end < lineEnd && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return new TextRange(
                start, end == start && end < lineEnd ? end + Character.charCount(text.codePointAt(end)) : end);
    }
}

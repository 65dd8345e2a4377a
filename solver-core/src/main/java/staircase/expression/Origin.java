package staircase.expression;

import staircase.control.Refusal;

/** The text that trees were read from, for messages about their nodes. */
public interface Origin {
    /** That of trees which were made, and not read. */
    Origin NONE = new Origin() {
        @Override
        public Refusal at(int offset, Refusal refusal) {
            return refusal;
        }

        @Override
        public String quote(int from, int to) {
            return "";
        }
    };

    /** The same refusal, at the line and column of an offset. */
    Refusal at(int offset, Refusal refusal);

    /** A stretch of the text, short enough for a message. */
    String quote(int from, int to);

    default Refusal at(Expression node, Refusal refusal) {
        return node.from() == Expression.NOWHERE ? refusal : at(node.from(), refusal);
    }

    default Refusal badInput(Expression node, String message) {
        return at(node, Refusal.badInput(message));
    }

    /** A node as it was typed, or as it prints if it was made. */
    default String quote(Expression node) {
        return node.from() == Expression.NOWHERE ? TreeText.of(node) : quote(node.from(), node.to());
    }
}

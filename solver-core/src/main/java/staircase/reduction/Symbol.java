package staircase.reduction;

import org.jspecify.annotations.Nullable;
import staircase.number.Enclosure;
import staircase.poly.Polynomial;

/**
 * One variable of a reduced system: a name that was typed, or a helper.
 *
 * @param meaning what it stands for, in the plain syntax
 * @param level the most that it depends on
 * @param relation the polynomial that ties it to the symbols before it
 * @param value of a constant
 */
public record Symbol(
        String name,
        String meaning,
        Role role,
        Level level,
        @Nullable Polynomial relation,
        @Nullable Enclosure value) {
    /** What a symbol is for. */
    public enum Role {
        TYPED,
        /** A typed name that gives way to a cosine and a sine. */
        ANGLE,
        COSINE,
        /** Always the next symbol after its cosine. */
        SINE,
        ROOT,
        /** The reciprocal of denominators. */
        INVERSE,
        NUMBER,
        PI,
        IMAGINARY_UNIT
    }

    /** What a value depends on. Each level includes those before it. */
    public enum Level {
        RATIONAL,
        /** Numbers of one field, in which zero is decided exactly. */
        ALGEBRAIC,
        /** Numbers that are known by their enclosures. */
        NUMERIC,
        PARAMETER,
        UNKNOWN;

        public boolean isConstant() {
            return compareTo(NUMERIC) <= 0;
        }
    }

    /** Whether it is a number that no equation defines, so that an approximation must take its place. */
    public boolean isApproximated() {
        return level == Level.NUMERIC && role != Role.ROOT;
    }

    public boolean isHelper() {
        return role != Role.TYPED && role != Role.ANGLE;
    }

    /** The meaning, in brackets unless it can be raised to a power as it stands. */
    public String factor() {
        return factor(meaning);
    }

    static String factor(String meaning) {
        int depth = 0;
        for (int k = 0; k < meaning.length(); k++) {
            char c = meaning.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && "+-*/^".indexOf(c) >= 0) {
                return "(" + meaning + ")";
            }
        }
        return meaning;
    }
}

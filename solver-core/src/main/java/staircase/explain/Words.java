package staircase.explain;

import java.math.BigInteger;
import java.util.List;

/** Phrases with numbers in them, for summaries and messages. */
public final class Words {
    private Words() {}

    /** "1 solution", "4 solutions". */
    public static String count(BigInteger number, String noun) {
        return number + " " + noun + (number.equals(BigInteger.ONE) ? "" : "s");
    }

    public static String count(int number, String noun) {
        return count(BigInteger.valueOf(number), noun);
    }

    /** "4 solutions", or "4 distinct solutions (9 with multiplicity)". */
    public static String solutions(int distinct, int degree) {
        return distinct == degree
                ? count(distinct, "solution")
                : count(distinct, "distinct solution") + " (" + degree + " with multiplicity)";
    }

    /** How many of {@code all} have a property: "all real", "2 real", "none real", or for one, "real" or "not real". */
    public static String share(int some, int all, String property) {
        if (all == 1) {
            return (some == 1 ? "" : "not ") + property;
        }
        return (some == 0 ? "none" : some < all ? String.valueOf(some) : all == 2 ? "both" : "all") + " " + property;
    }

    /** " meets the conditions", said of so many. */
    static String meet(int count) {
        return (count > 1 ? " meet" : " meets") + " the conditions";
    }

    /** ", in which x, y are free". */
    static String inWhichFree(List<String> free) {
        return ", in which " + String.join(", ", free) + (free.size() == 1 ? " is" : " are") + " free";
    }
}

package staircase.report.reader;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The keys of a report that sets a polynomial against the equations, by division or by a test of membership. */
public final class DivisionEntry extends Entry {
    /** One move of a long division. It takes away a multiple of a divisor, or carries a term to the remainder. */
    public static final class Move extends Entry {
        private Move(NamedValues values) {
            super(values);
        }

        public String term() {
            return values.text("term");
        }

        /** The number of the divisor, from 1; absent if the term goes to the remainder. */
        public OptionalInt divisor() {
            return optionalCount("divisor");
        }

        public String subtracted() {
            return values.text("subtracted");
        }

        public String rest() {
            return values.text("rest");
        }
    }

    DivisionEntry(NamedValues values) {
        super(values);
    }

    public boolean hasPolynomial() {
        return values.has("poly");
    }

    public String polynomial() {
        return values.text("poly");
    }

    public List<String> divisors() {
        return texts("divisors");
    }

    public boolean hasQuotients() {
        return values.has("quotients");
    }

    public List<String> quotients() {
        return texts("quotients");
    }

    public String remainder() {
        return values.text("remainder");
    }

    /** A long division with too many moves has none listed. */
    public boolean hasMoves() {
        return values.has("moves");
    }

    public List<Move> moves() {
        return parts("moves", Move::new);
    }

    public boolean hasCofactors() {
        return values.has("cofactors");
    }

    public List<String> cofactors() {
        return texts("cofactors");
    }

    public Optional<String> normalForm() {
        return optionalText("normalForm");
    }
}

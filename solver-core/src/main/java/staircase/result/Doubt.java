package staircase.result;

/** What keeps an answer from being proved. */
public enum Doubt {
    /** Something was lifted from primes and checked modulo another, but not proved. */
    UNPROVED,
    /** Fractions stood in for constants such as pi. */
    APPROXIMATED,
    /** Some box rests on the agreement of two such approximations alone. */
    ESTIMATED,
    /** Two constants were taken to be equal because their enclosures agree. */
    GUESSED,
    /** It is not known which of a reduced system's infinitely many solutions are true ones. */
    UNDECIDED
}

package staircase.control;

import java.util.List;

/**
 * The one table of the work allowed to what nobody asked for, in the units of a {@link Budget}. About 400,000,000 units
 * take a second. Work that runs out of its allowance is left out, or done in a plainer way.
 */
public enum Allowance {
    /** All the proofs of one answer. They also get half of the work that the answer took. */
    PROOFS(400_000_000, Option.PROVE),
    /** The cofactors that show a polynomial to be in an ideal. */
    COFACTORS(2_000_000_000, Option.PROVE),
    /** Exact elimination on Hermite's form. It grows steeply with the degree, and past this the solutions are cheaper. */
    INERTIA(1_000_000_000),
    /** The components of infinitely many solutions. */
    COMPONENTS(300_000_000, Option.DECOMPOSE, Option.REAL),
    /** Formulas in the free variables, or the saturation that shows the conditions to leave finitely many solutions. */
    FREE_FORMULAS(300_000_000, Option.DECOMPOSE),
    /** The real ones among infinitely many solutions. */
    REAL_SOLUTIONS(300_000_000, Option.REAL),
    /** The answer for general values of the parameters. */
    GENERAL_ANSWER(300_000_000, Option.GENERIC, Option.REAL),
    /** The numbers of real solutions over the parameters. */
    REGIONS(300_000_000, Option.REAL),
    /** The same for infinitely many complex solutions, whose projection is seldom worth waiting for. */
    PROJECTED_REGIONS(50_000_000, Option.REAL);

    private final long work;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
    private final List<Option> liftedBy;

    Allowance(long work, Option... liftedBy) {
        this.work = work;
        this.liftedBy = List.of(liftedBy);
    }

    public long work() {
        return work;
    }

    /** A fresh budget of this size. */
    public Budget budget() {
        return Budget.of(work);
    }

    /** The options that lift the limit. A report names the first. */
    public List<Option> liftedBy() {
        return liftedBy;
    }
}

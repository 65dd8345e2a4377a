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
    /** The same where the real solutions cannot be counted, so that asking for the counts is no reason to wait for it. */
    GENERAL_ANSWER_ALONE(300_000_000, Option.GENERIC),
    /** The numbers of real solutions over the parameters. */
    REGIONS(300_000_000, Option.REAL),
    /** The same for infinitely many complex solutions, whose projection is seldom worth waiting for. */
    PROJECTED_REGIONS(50_000_000, Option.REAL),
    /** Showing that a radicand of the parameters cannot have some sign, so that this needs no case of its own. */
    RADICAND_SIGN(5_000_000),

    /** Showing that no relation among constants that are known by enclosures bears on an answer. */
    RELATED_CONSTANTS(60_000_000, Option.PROVE),

    /** Buchberger's algorithm over Q in place of a lifted basis: about what lifting and checking a small basis costs. */
    DIRECT_BASIS(30_000_000),
    /** The same where no check follows: about what F4 costs to set up, which is all that can be saved then. */
    TINY_BASIS(1_000_000),
    /** Looking for a power of a polynomial in an ideal. */
    POWERS(30_000_000),
    /** One run of Buchberger's algorithm that is shown step by step: about what a reader will follow. */
    WORKED_BASIS(20_000_000),
    /** The closed forms of all the variables: about a tenth of a second. */
    CLOSED_FORMS(100_000_000),
    /** One norm. A costlier one, such as the discriminant of an octic in six parameters, would fill many pages. */
    NORM(150_000_000),
    /** Showing that one assumption of a general answer was not needed. */
    PRUNING(2_000_000),
    /** The same for all of them. */
    ALL_PRUNING(8_000_000),
    /** Trying another set of free variables on one fibre. */
    TRIAL_FIBRE(3_000_000),
    /** The formulas for one choice of free variables, before a simpler choice is taken. */
    TRIAL_PARAMETRISATION(20_000_000),
    /** Shortening a description of regions that is already proved. */
    SHORTENING(60_000_000),
    /** One discriminant of a wall, whose sign may shorten that description. */
    HINT_DISCRIMINANT(1_200_000),
    /** One sequence of minors whose signs may describe the regions. */
    HINT_MINORS(10_000_000),
    /** One search for segments that join sample points. */
    SEGMENTS(25_000_000),
    /** The formulas for the solutions on one branch. */
    BRANCH_FORMULAS(10_000_000),
    /** The same for all of them. */
    ALL_BRANCH_FORMULAS(200_000_000),
    /** Showing that two strata can be joined. */
    JOINING(2_000_000),
    /** Finding the redundant conditions of one branch. */
    TIDYING(20_000_000),
    /** Looking for the components of a cell. A reducible cell is just as true, and makes fewer branches. */
    CELL_COMPONENTS(3_000_000);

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
    public Budget budget(Progress progress) {
        return Budget.of(work, progress);
    }

    /** The options that lift the limit. A report names the first. */
    public List<Option> liftedBy() {
        return liftedBy;
    }
}

package staircase.solve;

import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.SolvedBranch;
import staircase.result.Answer;
import staircase.result.RealCounts;

/** Hears the parts of an answer that are finished before the whole is. By default it does nothing. */
public interface EarlyResults {
    EarlyResults NONE = new EarlyResults() {};

    /** All that is known so far. Its proofs may still be to come. */
    default void soFar(Answer answer) {}

    /** The formulas, which lie in the windows of this reduction. */
    default void general(GeneralSolution general, Reduction reduction) {}

    /** The regions, and again once the counts on their boundary are known. */
    default void counts(RealCounts counts) {}

    /** A branch that is true, but may yet be joined to another. Its indices refer to the variables of {@code system}. */
    default void branch(PolynomialSystem system, SolvedBranch branch) {}
}

package staircase.solve.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.ideal.ModularIdeal;
import staircase.parametric.Split;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.real.Regions;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SolutionList;
import staircase.result.Components;
import staircase.result.RealSolutions;
import staircase.rur.Representation;
import staircase.rur.Rur;

/** Hears what is done, in order, so that the working can be shown. By default it does nothing. */
public interface StepListener {
    /** The listener of a request that does not ask for the working. */
    StepListener NONE = new StepListener() {};

    /** Gives a way to forget what is heard from now on. */
    default Runnable checkpoint() {
        return () -> {};
    }

    /** One of a reduction's systems is about to be solved. */
    default void reduced(Reduction reduction, PolynomialSystem system) {}

    /** The staircase shows that there are no solutions, or infinitely many. */
    default void notFinite(ModularIdeal ideal) {}

    /**
     * The solutions were counted, and their RUR found if the field allows one.
     *
     * @param essential whether the RUR matters to the answer, so that a simpler method should not be shown in its place
     */
    default void represented(ModularIdeal ideal, Optional<Representation> rur, Rur.Method method, boolean essential) {}

    /** The solutions of a polynomial problem were enclosed. */
    default void enclosed(SolutionList solutions) {}

    /** The true solutions of a rewritten problem were chosen, among these candidates if they were finitely many. */
    default void chosen(Reduction reduction, Optional<Selection> candidates) {}

    default void decomposed(List<Polynomial> equations, Components components) {}

    /** The real ones among infinitely many solutions of a polynomial problem in several variables were found. */
    default void sampled(RealSolutions real) {}

    /** The same in one variable, from the signs of the conditions around so many roots. */
    default void signed(int roots) {}

    default void solvedInGeneral(GeneralSolution general) {}

    default void counted(Regions regions, boolean projected) {}

    default void countedOnBoundary() {}

    /** A listener to the splits by which the branches of a system are found. */
    default Consumer<Split> splits(PolynomialSystem system) {
        return split -> {};
    }
}

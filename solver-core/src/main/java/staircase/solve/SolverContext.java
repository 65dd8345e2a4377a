package staircase.solve;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.number.Rational;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.Approximation;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SolutionList;
import staircase.reduction.back.WayBack;
import staircase.result.Doubt;
import staircase.result.Omission;
import staircase.roots.Solutions;
import staircase.solve.proof.Workspace;

/**
 * One reduction being solved, with what every part of the solver needs to list its solutions.
 *
 * @param digits the significant digits wanted of each coordinate
 */
record SolverContext(Reduction reduction, int digits, Workspace work) {
    /** The same request's work on another reduction of its problem. */
    SolverContext on(Reduction other) {
        return new SolverContext(other, digits, work);
    }

    WayBack back() {
        return new WayBack(reduction, digits, work.progress());
    }

    Field field() {
        return reduction.ring().field();
    }

    /** Whether only the real solutions were asked for. */
    boolean realOnly() {
        return work.isOn(Option.REAL);
    }

    /** The true ones among all the solutions of a system whose constants are exact. */
    SolutionList list(PolynomialSystem system, Solutions solutions, boolean realOnly) {
        SolutionList list = back().of(system, prepared(solutions), realOnly);
        if (solutions.mayLackClosedForms()) {
            work.omit(Omission.CLOSED_FORMS_OVER_BUDGET);
        }
        return doubted(list);
    }

    /** The same for a system in which fractions stand for constants. It is listed once two approximations agree. */
    Selection select(PolynomialSystem system, Solutions solutions) {
        return back().select(system, prepared(solutions));
    }

    SolutionList list(Selection selection, boolean realOnly) {
        return doubted(back().of(selection, realOnly));
    }

    /** What a solver selects, for a system whose parameters are numbers such as pi. It is given fractions for those. */
    Selection approximated(PolynomialSystem system, Function<List<Rational>, Selection> solver) {
        work.approximate(
                reduction.symbols().stream().filter(Symbol::isApproximated).toList());
        Selection selection = new Approximation(reduction, system, solver).selection(digits);
        if (selection.estimated()) {
            work.doubt(Doubt.ESTIMATED);
        }
        return selection;
    }

    /** Checks exactly the coordinates and minimal polynomials that were lifted from primes. */
    static Consumer<Budget> exactValues(Solutions solutions) {
        return budget -> Unlucky.unless(solutions.verify(budget), "an exact coordinate is wrong");
    }

    private Solutions prepared(Solutions solutions) {
        if (work.isOn(Option.MINIMAL_POLYNOMIALS)) {
            solutions.findMinimalPolynomials();
        }
        return solutions;
    }

    private SolutionList doubted(SolutionList list) {
        if (list.guessed()) {
            work.doubt(Doubt.GUESSED);
        }
        return list;
    }
}

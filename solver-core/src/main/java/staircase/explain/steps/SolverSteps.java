package staircase.explain.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Progress;
import staircase.explain.GenericKeys;
import staircase.explain.Rejections;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.ideal.ModularIdeal;
import staircase.parametric.Split;
import staircase.poly.MonomialOrder;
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
import staircase.solve.proof.StepListener;

/** Turns what the solver does into the steps of the working. */
public final class SolverSteps implements StepListener {
    private final Steps out;

    /** Whether the working went by way of the RUR, and not by a school method. */
    private boolean byRur;

    public SolverSteps(Steps out) {
        this.out = out;
    }

    @Override
    public Runnable checkpoint() {
        int count = out.count();
        return () -> out.dropFrom(count);
    }

    @Override
    public void reduced(Reduction reduction, PolynomialSystem system) {
        if (reduction.rewritten()) {
            ReductionSteps.addSubstitution(out, reduction, system);
        }
    }

    @Override
    public void notFinite(ModularIdeal ideal) {
        if (!SchoolSteps.add(out, ideal.ring(), ideal.equations())) {
            BasisSteps.add(out, ideal, MonomialOrder.GREVLEX);
        }
    }

    @Override
    public void represented(ModularIdeal ideal, Optional<Representation> rur, Rur.Method method, boolean essential) {
        byRur = essential || !SchoolSteps.add(out, ideal.ring(), ideal.equations());
        if (byRur) {
            QuotientSteps.addRur(out, ideal, rur.orElse(null), method);
        }
    }

    @Override
    public void enclosed(SolutionList solutions) {
        if (byRur) {
            out.add(Steps.step(
                    "From roots to solutions",
                    "Each root of the RUR's polynomial is enclosed in a disc that holds no other, and the coordinates are evaluated there. A solution is real exactly when its root is: here "
                            + Words.share(solutions.real(), solutions.distinct(), "real") + ".",
                    List.of(),
                    "Rouillier, Section 5.1"));
        }
    }

    @Override
    public void chosen(Reduction reduction, Optional<Selection> candidates) {
        if (reduction.rewritten()) {
            ReductionSteps.addChoice(
                    out,
                    reduction,
                    candidates
                            .map(all -> Rejections.of(reduction, all, Progress.NONE))
                            .orElse(List.of()));
        }
    }

    @Override
    public void decomposed(List<Polynomial> equations, Components components) {
        ComponentSteps.add(out, equations, components.list());
    }

    @Override
    public void sampled(RealSolutions real) {
        int points = real.points().listed().size();
        out.add(Steps.step(
                "The real solutions",
                "On each component, discriminants and the conditions cut the space of the free variables into "
                        + "open cells. Over a cell the real solutions form sheets that never meet, so one simple point of the "
                        + "cell shows them all. Singular points, and points where a condition only touches, lie on smaller "
                        + "varieties, which are treated in the same way. "
                        + (real.dimension() > 0
                                ? "The varieties below have real sheets, so the real dimension is " + real.dimension()
                                        + ". Of points that a segment of solutions joins, the simplest is kept."
                                : "No sheet is real and meets the conditions, and the smaller varieties leave "
                                        + (points == 0 ? "no point" : Words.count(points, "point")) + "."),
                real.parts().stream()
                        .filter(part -> !part.basis().isEmpty())
                        .map(part -> String.join(", ", PlainText.of(part.basis())))
                        .toList(),
                "Strzeboński, Solving systems of strict polynomial inequalities"));
    }

    @Override
    public void signed(int roots) {
        out.add(Steps.step(
                "Signs along the line",
                "The conditions have " + Words.count(roots, "real root")
                        + ". Between neighbouring roots no sign changes, so one rational number decides each gap. At a root the signs are found exactly.",
                List.of(),
                "Descartes' rule of signs"));
    }

    @Override
    public void solvedInGeneral(GeneralSolution general) {
        out.add(Steps.step(
                "For general values",
                "The parameters are treated as numbers that are not special. Equations that factor are split, linear ones are solved by "
                        + "elimination, and the rest by a Gröbner basis whose coefficients are polynomials in the parameters. "
                        + (general.unless().isEmpty()
                                ? "That needed no polynomial in the parameters to differ from zero."
                                : "That holds wherever none of these is zero: they were divided by, or they keep the solutions apart."),
                GenericKeys.texts(general.unless()),
                "Gianni, Trager and Zacharias, Gröbner bases and primary decomposition of polynomial ideals"));
    }

    @Override
    public void counted(Regions regions, boolean projected) {
        RegionSteps.add(out, regions, projected);
    }

    @Override
    public void countedOnBoundary() {
        RegionSteps.addEnds(out);
    }

    @Override
    public Consumer<Split> splits(PolynomialSystem system) {
        return new CasesSteps(out, system)::add;
    }
}

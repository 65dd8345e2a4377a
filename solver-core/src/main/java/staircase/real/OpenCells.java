package staircase.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;

/** A rational point in every open cell of a cylindrical decomposition, each coordinate the simplest that will do. */
public final class OpenCells {
    private final Projection projection;
    private final Budget budget;
    private final Progress progress;
    private final List<Rational> point;
    private final List<List<Rational>> samples = new ArrayList<>();

    private OpenCells(Projection projection, Budget budget, Progress progress) {
        this.projection = projection;
        this.budget = budget;
        this.progress = progress;
        point = new ArrayList<>(Collections.nCopies(projection.ring().size(), Rational.ZERO));
    }

    /**
     * At least one point in every connected piece of the set where none of the polynomials vanishes, and no point
     * outside it. Constants are ignored.
     */
    public static List<List<Rational>> samples(
            Ring ring, List<Polynomial> polynomials, Budget budget, Progress progress) {
        return samples(Projection.of(ring, polynomials, budget, progress), List.of(), budget, progress);
    }

    /** One point in each cell, at which no polynomial to {@code avoid} vanishes, although those cut nothing. */
    static List<List<Rational>> samples(
            Projection projection, List<Polynomial> avoid, Budget budget, Progress progress) {
        OpenCells cells = new OpenCells(projection, budget, progress);
        List<List<Polynomial>> levels = new ArrayList<>(List.of(avoid));
        for (int level = 0; level < projection.ring().size(); level++) {
            levels.add(projection.level(level));
        }
        cells.lift(levels);
        return cells.samples;
    }

    /** Goes on from the coordinates chosen so far, which are put into the polynomials to avoid and the levels left. */
    private void lift(List<List<Polynomial>> levels) {
        int top = levels.size() - 1;
        if (top == 0) {
            budget.spend(2000);
            samples.add(List.copyOf(point));
            return;
        }
        progress.report("Sampling the regions", samples.size(), 0);
        int variable = projection.variable(top - 1);
        RealLine line = RealLine.ofCoprime(
                levels.get(top).stream()
                        .map(f -> Univariate.of(f, variable).numerator())
                        .toList(),
                budget);
        for (int gap = 0; gap <= line.roots().size(); gap++) {
            Rational value = line.sample(
                    gap, tried -> at(levels.get(0), variable, tried).stream().noneMatch(Polynomial::isZero));
            point.set(variable, value);
            lift(levels.subList(0, top).stream()
                    .map(level -> at(level, variable, value))
                    .toList());
        }
    }

    private List<Polynomial> at(List<Polynomial> polynomials, int variable, Rational value) {
        return polynomials.stream()
                .map(f -> Arithmetic.within(budget).at(f, variable, List.of(value)))
                .toList();
    }
}

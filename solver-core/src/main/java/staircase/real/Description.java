package staircase.real;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.number.Rational;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Resultant;

/**
 * Finds inequalities that tell the counts apart. A description is guessed from the points counted so far, and is proved
 * when it is right in every open cell of the walls and of its own polynomials. A cell where it is wrong is one more point
 * for the next guess.
 */
final class Description {
    /** Small numbers first, and of those the positive ones. */
    private static final Comparator<List<Rational>> SIMPLEST_FIRST = Comparator.comparingInt(point -> point.stream()
            .mapToInt(value -> 2 * value.bits() + 4 * value.denominator().bitLength() + (value.signum() < 0 ? 1 : 0))
            .sum());

    private final FibreCount fibreCount;
    private final Progress progress;
    private final Projection walls;

    private final Map<List<Rational>, Integer> counts = new LinkedHashMap<>();
    private final int cells;
    private final List<Region> regions;

    Description(Ring parameters, FibreCount fibreCount, Budget budget, Progress progress) {
        this.fibreCount = fibreCount;
        this.progress = progress;
        walls = Projection.of(parameters, fibreCount.walls(), budget, progress);
        // The projection keeps its signs on the cells, so a description in it needs no further proof.
        SignPolynomials projected = new SignPolynomials(fibreCount.walls(), fibreCount.boundary());
        projected.addIrreducible(walls.all());
        cells = survey(walls, projected, budget).size();
        regions = shortened(
                projected.describe(counts, budget).orElseGet(() -> search(hinted(budget), budget)), projected);
    }

    /** The number of open cells of the walls. */
    int cells() {
        return cells;
    }

    /** The walls, and the other polynomials of the descriptions, simplest first. */
    List<Polynomial> boundary() {
        return Stream.concat(fibreCount.boundary().stream(), polynomials(regions).stream())
                .distinct()
                .sorted(Factors.SIMPLEST_FIRST)
                .toList();
    }

    /** By falling count, each with the simplest point met in it. */
    List<Region> regions() {
        List<Polynomial> used = polynomials(regions);
        return regions.stream()
                .map(region -> new Region(
                        region.count(),
                        region.when(),
                        counts.entrySet().stream()
                                .filter(cell -> cell.getValue() == region.count())
                                .map(Map.Entry::getKey)
                                .sorted(SIMPLEST_FIRST)
                                .filter(point -> used.stream()
                                        .noneMatch(f -> f.evaluate(point).isZero()))
                                .findFirst()
                                .orElse(region.sample())))
                .toList();
    }

    private static List<Polynomial> polynomials(List<Region> regions) {
        return regions.stream()
                .flatMap(region -> region.polynomials().stream())
                .distinct()
                .toList();
    }

    /** Counts at a point of each cell, where none of the sign polynomials is zero. */
    private List<List<Rational>> survey(Projection projection, SignPolynomials signs, Budget budget) {
        List<Polynomial> cutting = projection.all();
        List<List<Rational>> samples = OpenCells.samples(
                projection,
                Stream.concat(fibreCount.boundary().stream(), signs.polynomials().stream())
                        .filter(f -> !cutting.contains(f))
                        .distinct()
                        .toList(),
                budget,
                progress);
        for (int k = 0; k < samples.size(); k++) {
            progress.report("Counting real solutions", k, samples.size());
            counts.computeIfAbsent(samples.get(k), point -> fibreCount.at(point, budget));
        }
        return samples;
    }

    /** Looks further, on an allowance of its own, unless each region already takes only a few walls. */
    private List<Region> shortened(List<Region> proved, SignPolynomials measure) {
        boolean brief = fibreCount.walls().containsAll(polynomials(proved))
                && proved.stream().allMatch(region -> region.when().size() <= 2);
        return (brief
                        ? Optional.<List<Region>>empty()
                        : Budget.unlimited(progress)
                                .attempt(Allowance.SHORTENING.work(), budget -> search(widest(budget), budget)))
                .filter(other -> measure.length(other) < measure.length(proved))
                .orElse(proved);
    }

    private SignPolynomials hinted(Budget budget) {
        SignPolynomials signs = new SignPolynomials(fibreCount.walls(), fibreCount.boundary());
        fibreCount.hints(budget).forEach(hint -> signs.add(hint, budget));
        return signs;
    }

    /** The hints, the projection, the parameters, and the walls' discriminants in every parameter. */
    private SignPolynomials widest(Budget budget) {
        SignPolynomials signs = hinted(budget);
        signs.addIrreducible(walls.all());
        for (Polynomial wall : fibreCount.walls()) {
            for (int i = 0; i < wall.ring().size(); i++) {
                int variable = i;
                if (wall.uses(variable)) {
                    signs.add(wall.ring().variable(variable), budget);
                    budget.attempt(
                                    Allowance.HINT_DISCRIMINANT.work(),
                                    little -> Resultant.discriminant(wall, variable, little))
                            .ifPresent(discriminant -> signs.add(discriminant, budget));
                }
            }
        }
        return signs;
    }

    private List<Region> search(SignPolynomials signs, Budget budget) {
        survey(walls, signs, budget);
        Projection closure = walls;
        while (true) {
            progress.begin("Describing the regions");
            Optional<List<Region>> guess = signs.describe(counts, budget);
            if (guess.isEmpty()) {
                closure = enlarge(signs, closure, budget);
                survey(walls, signs, budget);
            } else if (holdsEverywhere(guess.get(), signs, budget)) {
                return guess.get();
            }
        }
    }

    private boolean holdsEverywhere(List<Region> guess, SignPolynomials signs, Budget budget) {
        return survey(walls.with(polynomials(guess), budget), signs, budget).stream()
                .allMatch(point -> guess.stream()
                        .allMatch(
                                region -> region.contains(point) == Objects.equals(counts.get(point), region.count())));
    }

    /**
     * Adds a projection to the sign polynomials, or else their derivatives, or else projects those in turn. Signs of polynomials
     * closed under both define connected sets (Thom's lemma), so this comes to an end.
     */
    private static Projection enlarge(SignPolynomials signs, Projection closure, Budget budget) {
        int before = signs.polynomials().size();
        signs.addIrreducible(closure.all());
        if (signs.polynomials().size() == before) {
            closure.derivatives().forEach(f -> signs.add(f, budget));
        }
        return signs.polynomials().size() == before ? closure.with(closure.derivatives(), budget) : closure;
    }
}

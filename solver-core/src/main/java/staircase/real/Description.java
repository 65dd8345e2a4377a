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
import staircase.poly.Resultant;
import staircase.poly.Ring;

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

    private final FibreCount fibres;
    private final Progress progress;
    private final Projection walls;

    private final Map<List<Rational>, Integer> counts = new LinkedHashMap<>();
    private final int cells;
    private final List<Region> regions;

    Description(Ring parameters, FibreCount fibres, Budget budget, Progress progress) {
        this.fibres = fibres;
        this.progress = progress;
        walls = Projection.of(parameters, fibres.walls(), budget, progress);
        // The projection keeps its signs on the cells, so a description in it needs no further proof.
        SignPolynomials projected = new SignPolynomials(fibres.walls(), fibres.boundary());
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
        return Stream.concat(fibres.boundary().stream(), polynomials(regions).stream())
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

    /** Counts at a point of each cell, where the vocabulary has no zero. */
    private List<List<Rational>> survey(Projection projection, SignPolynomials vocabulary, Budget budget) {
        List<Polynomial> cutting = projection.all();
        List<List<Rational>> samples = OpenCells.samples(
                projection,
                Stream.concat(fibres.boundary().stream(), vocabulary.polynomials().stream())
                        .filter(f -> !cutting.contains(f))
                        .distinct()
                        .toList(),
                budget,
                progress);
        for (int k = 0; k < samples.size(); k++) {
            progress.report("Counting real solutions", k, samples.size());
            counts.computeIfAbsent(samples.get(k), point -> fibres.at(point, budget));
        }
        return samples;
    }

    /** Looks further, on an allowance of its own, unless each region already takes only a few walls. */
    private List<Region> shortened(List<Region> proved, SignPolynomials measure) {
        boolean brief = fibres.walls().containsAll(polynomials(proved))
                && proved.stream().allMatch(region -> region.when().size() <= 2);
        return (brief
                        ? Optional.<List<Region>>empty()
                        : Budget.UNLIMITED.attempt(Allowance.SHORTENING.work(), budget -> search(widest(budget), budget)))
                .filter(other -> measure.length(other) < measure.length(proved))
                .orElse(proved);
    }

    private SignPolynomials hinted(Budget budget) {
        SignPolynomials vocabulary = new SignPolynomials(fibres.walls(), fibres.boundary());
        fibres.hints(budget).forEach(hint -> vocabulary.add(hint, budget));
        return vocabulary;
    }

    /** The hints, the projection, the parameters, and the walls' discriminants in every parameter. */
    private SignPolynomials widest(Budget budget) {
        SignPolynomials vocabulary = hinted(budget);
        vocabulary.addIrreducible(walls.all());
        for (Polynomial wall : fibres.walls()) {
            for (int i = 0; i < wall.ring().size(); i++) {
                int variable = i;
                if (wall.uses(variable)) {
                    vocabulary.add(wall.ring().variable(variable), budget);
                    budget.attempt(Allowance.HINT_DISCRIMINANT.work(), little -> Resultant.discriminant(wall, variable, little))
                            .ifPresent(discriminant -> vocabulary.add(discriminant, budget));
                }
            }
        }
        return vocabulary;
    }

    private List<Region> search(SignPolynomials vocabulary, Budget budget) {
        survey(walls, vocabulary, budget);
        Projection closure = walls;
        while (true) {
            progress.begin("Describing the regions");
            Optional<List<Region>> guess = vocabulary.describe(counts, budget);
            if (guess.isEmpty()) {
                closure = enlarge(vocabulary, closure, budget);
                survey(walls, vocabulary, budget);
            } else if (holdsEverywhere(guess.get(), vocabulary, budget)) {
                return guess.get();
            }
        }
    }

    private boolean holdsEverywhere(List<Region> guess, SignPolynomials vocabulary, Budget budget) {
        return survey(walls.with(polynomials(guess), budget), vocabulary, budget).stream()
                .allMatch(point -> guess.stream()
                        .allMatch(
                                region -> region.contains(point) == Objects.equals(counts.get(point), region.count())));
    }

    /**
     * Adds to the vocabulary a projection, or else its derivatives, or else projects those in turn. Signs of polynomials
     * closed under both define connected sets (Thom's lemma), so this comes to an end.
     */
    private static Projection enlarge(SignPolynomials vocabulary, Projection closure, Budget budget) {
        int before = vocabulary.polynomials().size();
        vocabulary.addIrreducible(closure.all());
        if (vocabulary.polynomials().size() == before) {
            closure.derivatives().forEach(f -> vocabulary.add(f, budget));
        }
        return vocabulary.polynomials().size() == before ? closure.with(closure.derivatives(), budget) : closure;
    }
}

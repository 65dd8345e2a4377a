package staircase.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/** Gathers the families of a system: each once, without those that fail a condition, and with their exceptional values. */
final class FamilyCollector {
    private final Ring ring;
    private final List<Polynomial> nonZero;
    private final ExceptionalValues exceptional;
    private final Arithmetic exact;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Presentation.Presented presented;
        final Family family;
        final Set<Polynomial> provisos = new LinkedHashSet<>();
        int multiplicity;

        Entry(Presentation.Presented presented) {
            this.presented = presented;
            family = presented.family();
            multiplicity = family.multiplicity();
        }
    }

    FamilyCollector(Ring ring, List<Polynomial> nonZero, ExceptionalValues exceptional, Arithmetic exact) {
        this.ring = ring;
        this.nonZero = nonZero;
        this.exceptional = exceptional;
        this.exact = exact;
    }

    /** Adds a family that meets the conditions, or its multiplicity if another subsystem gave it before. */
    void add(Presentation.Presented presented) {
        Entry next = new Entry(presented);
        List<Polynomial> conditions = values(nonZero, next.family);
        if (conditions.size() < nonZero.size()) {
            return;
        }
        for (Entry old : entries) {
            if (old.family.count() == next.family.count()
                    && values(presented.members(), old.family).isEmpty()) {
                old.multiplicity += next.multiplicity;
                return;
            }
        }
        Extension field = next.family.field();
        Stream.of(
                        conditions.stream(),
                        next.family.coordinates().stream().map(Fraction::denominator),
                        field.relations().stream()
                                .limit(1)
                                .map(f -> f.coefficientsIn(0).get(f.degree(0))))
                .flatMap(each -> each)
                .distinct()
                .forEach(f -> zeros(f, next).forEach(exceptional::fail));
        for (int k = 0; k < presented.gaps().size(); k++) {
            keepConjugatesApart(next, k);
        }
        for (Entry old : entries) {
            Entry smaller = old.family.count() < next.family.count() ? old : next;
            List<Polynomial> gaps = values((smaller.equals(old) ? next : old).presented.members(), smaller.family);
            exceptional.collide(
                    zeros(Collections.min(gaps, Factors.SIMPLEST_FIRST), smaller), inParameters(gaps, smaller));
        }
        entries.add(next);
    }

    private void keepConjugatesApart(Entry entry, int k) {
        Extension field = entry.family.field();
        Polynomial gap = entry.presented.gaps().get(k);
        if (!field.isTower()) {
            exceptional.collide(zeros(gap, entry), List.of());
            return;
        }
        // Where the root is not zero, two conjugates meet only if every coordinate is the same for both signs.
        exceptional.collide(zeros(field.radicand(k), entry), List.of());
        List<Polynomial> differences = new ArrayList<>();
        for (Fraction x : entry.family.coordinates()) {
            if (IntStream.range(k + 1, field.relations().size())
                    .noneMatch(j -> x.numerator().uses(j) || x.denominator().uses(j))) {
                Fraction even = x.map(f -> f.at(k, List.of(Rational.ZERO)));
                Fraction odd = x.map(f -> f.derivative(k));
                differences.add(exact.cross(odd.numerator(), even.denominator(), even.numerator(), odd.denominator()));
            }
        }
        List<Polynomial> vanishing = zeros(gap.derivative(k), entry);
        exceptional.collide(vanishing, inParameters(differences, entry));
        if (!isSumOfSquares(field.radicand(k))) {
            exceptional.hide(vanishing, inParameters(differences, entry));
        }
    }

    private static boolean isSumOfSquares(Polynomial f) {
        return f.coefficients().stream().allMatch(c -> c.signum() > 0)
                && f.monomials().stream()
                        .allMatch(m -> IntStream.of(m.exponents()).allMatch(e -> e % 2 == 0));
    }

    private static List<Polynomial> inParameters(List<Polynomial> elements, Entry entry) {
        int generators = entry.family.field().relations().size();
        return elements.stream()
                .filter(f -> IntStream.range(0, generators).noneMatch(f::uses))
                .toList();
    }

    /** The numerators of the values on a family of those polynomials that do not vanish on it. */
    private List<Polynomial> values(List<Polynomial> polynomials, Family family) {
        return polynomials.stream()
                .map(f -> family.value(f.into(ring), exact))
                .filter(value -> !value.isZero())
                .map(value -> value.cancelled(exact).numerator())
                .toList();
    }

    /** The factors of an element's norm; or none if that is too long, and then the element becomes a proviso. */
    private List<Polynomial> zeros(Polynomial f, Entry entry) {
        Extension field = entry.family.field();
        if (field.isTower() || !f.uses(0)) {
            return field.zeros(f, exact);
        }
        Optional<List<Polynomial>> zeros = entry.provisos.isEmpty()
                ? exact.budget()
                        .attempt(
                                Allowance.NORM.work(),
                                budget -> field.zeros(f, new Arithmetic(budget, exact.progress())))
                : Optional.empty();
        if (zeros.isEmpty()) {
            entry.provisos.add(f.primitive());
        }
        return zeros.orElse(List.of());
    }

    /** The families, smallest and shortest first. */
    List<Family> families() {
        return entries.stream()
                .map(entry -> new Family(
                        entry.family.field(),
                        entry.family.coordinates(),
                        entry.multiplicity,
                        List.copyOf(entry.provisos)))
                .sorted(Comparator.comparingInt(Family::count)
                        .thenComparingInt(family -> family.coordinates().stream()
                                .mapToInt(Fraction::size)
                                .sum()))
                .toList();
    }
}

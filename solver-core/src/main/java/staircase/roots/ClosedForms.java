package staircase.roots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.number.ClosedForm;
import staircase.poly.IntFactoring;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.rur.CoordinateValues;
import staircase.rur.Representation;
import staircase.rur.Substitution;

/**
 * Formulas for the coordinates that are nested square roots of degree 4, or n-th roots of rationals.
 *
 * <p>Two cheap tests show that most large systems have none. For the others, the polynomial of a variable's values is
 * factored within a budget. Exact substitution decides where a factor vanishes, so no formula rests on a prime.
 */
final class ClosedForms {
    /** A way to write the roots of one polynomial. */
    interface Shape {
        /** The formula for a coordinate that is such a root. */
        ClosedForm formula(Enclosures.Point point, int variable);
    }

    private record Known(IntPolynomial polynomial, Shape shape) {}

    private final Representation rur;
    private final List<Enclosures.Point> points;
    private final ExactValues exact;
    private final Budget budget;
    private final Lifter lifter;
    private final Map<Integer, Map<Enclosures.Point, Shape>> shapes = new HashMap<>();
    private final Map<IntPolynomial, List<Known>> factored = new HashMap<>();
    private final Map<IntPolynomial, Boolean> quartics = new HashMap<>();
    private boolean complete = true;

    ClosedForms(Representation rur, List<Enclosures.Point> points, ExactValues exact, Lifter lifter) {
        this.rur = rur;
        this.points = points;
        this.exact = exact;
        budget = Allowance.CLOSED_FORMS.budget(lifter.progress());
        this.lifter = lifter.within(budget);
    }

    /** The formula for a coordinate, unless it has none, is rational or quadratic, or the budget has run out. */
    @Nullable
    ClosedForm of(Enclosures.Point point, int variable) {
        if (exact.of(point)[variable] != null) {
            return null;
        }
        Shape shape = shapes.computeIfAbsent(variable, this::search).get(point);
        return shape == null ? null : shape.formula(point, variable);
    }

    /** Whether the budget has been enough so far. It always is once the minimal polynomials are known. */
    boolean isComplete() {
        return complete;
    }

    private Map<Enclosures.Point, Shape> search(int variable) {
        Map<Enclosures.Point, Shape> found = new HashMap<>();
        List<Enclosures.Point> open = points.stream()
                .filter(point -> exact.of(point)[variable] == null)
                .toList();
        if (exact.minimalPolynomials(open.get(0))[variable] == null) {
            try {
                place(variable, open, found);
            } catch (Budget.Exhausted tooMuch) {
                complete = false;
            }
            return found;
        }
        for (Enclosures.Point point : open) {
            factored.computeIfAbsent(
                            Objects.requireNonNull(exact.minimalPolynomials(point)[variable]),
                            f -> ofIrreducible(f, Budget.unlimited(lifter.progress())).stream()
                                    .toList())
                    .forEach(known -> found.put(point, known.shape));
        }
        return found;
    }

    private void place(int variable, List<Enclosures.Point> open, Map<Enclosures.Point, Shape> found) {
        List<IntPolynomial> factors =
                open.stream().map(point -> point.factor.polynomial()).distinct().toList();
        boolean binomials = Binomial.mayBeAmong(open, variable);
        if (rur.form().equals(rur.form().ring().variable(variable))) {
            for (IntPolynomial factor : factors) {
                for (Known known : recognised(factor, binomials)) {
                    boolean all = known.polynomial.divideExactly(factor).isPresent();
                    (all ? open : zeros(known.polynomial, variable))
                            .stream()
                                    .filter(point -> point.factor.polynomial().equals(factor))
                                    .forEach(point -> found.put(point, known.shape));
                }
            }
            return;
        }
        Consumer<Factor<IntPolynomial>> place = part -> recognised(
                        part.polynomial().primitive(), binomials)
                .forEach(known -> zeros(known.polynomial, variable).forEach(point -> found.put(point, known.shape)));
        long size = rur.distinct();
        long single = size;
        for (Factor<IntPolynomial> part : exact.repeated(variable)) {
            place.accept(part);
            single -= (long) part.multiplicity() * part.polynomial().degree();
        }
        // A value that is taken once has the degree of its solution.
        if (single > 2 && (binomials || factors.stream().anyMatch(this::mayHaveQuartic))) {
            budget.spend((factors.stream().mapToLong(IntPolynomial::bits).sum() / 27 + 3) * size * size * 60);
            new CoordinateValues(rur, lifter)
                    .taken(variable, 1).stream()
                            .filter(part -> part.multiplicity() == 1)
                            .forEach(place);
        }
    }

    private List<Known> recognised(IntPolynomial part, boolean binomials) {
        return part.degree() > 2 && (binomials || mayHaveQuartic(part))
                ? factored.computeIfAbsent(part, this::ofSquareFree)
                : List.of();
    }

    private boolean mayHaveQuartic(IntPolynomial f) {
        return quartics.computeIfAbsent(f, Quartic::mayDivide);
    }

    private List<Enclosures.Point> zeros(IntPolynomial f, int variable) {
        Polynomial h = f.in(rur.form().ring(), variable);
        long size = rur.distinct();
        budget.spend(size * (20_000 + size * f.degree() * f.degree()));
        return Enclosures.zeros(h, new Substitution(rur, lifter).zeroCount(h, budget), points);
    }

    private List<Known> ofSquareFree(IntPolynomial f) {
        Optional<Known> whole = binomial(f, budget);
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        long degree = f.degree();
        budget.spend(20 * degree * degree * (degree + f.bits()));
        List<Known> known = new ArrayList<>();
        IntFactoring.ofSquareFree(f, lifter.progress()).stream()
                .filter(factor -> factor.degree() > 2)
                .forEach(factor -> ofIrreducible(factor, budget).ifPresent(known::add));
        return known;
    }

    private Optional<Known> ofIrreducible(IntPolynomial f, Budget allowance) {
        return binomial(f, allowance).or(() -> Quartic.of(f).map(shape -> new Known(f, shape)));
    }

    private Optional<Known> binomial(IntPolynomial f, Budget allowance) {
        return f.coefficient(0).signum() == 0
                ? Optional.empty()
                : Binomial.dividedBy(
                                f, lifter.primes().nextNotDividing(f.leading().multiply(f.coefficient(0))), allowance)
                        .map(shape -> new Known(shape.polynomial(), shape));
    }
}

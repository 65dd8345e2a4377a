package staircase.roots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.IntFactoring;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.rur.Representation;
import staircase.rur.Substitution;

/** All the complex solutions of an RUR over Q, in certified and disjoint boxes. */
public final class Solutions {
    /** Enough bits beyond the digits asked for that ordinary coordinates need no second pass. */
    private static final int SPARE_BITS = 48;

    private final Representation rur;
    private final int digits;
    private final Substitution substitution;
    private final List<Enclosures.Point> points;
    private final ExactValues exact;
    private final ClosedForms closedForms;
    private final Progress progress;
    private final Map<Polynomial, Set<Enclosures.Point>> zeros = new HashMap<>();

    /** Encloses the solutions to {@code digits} significant digits of each coordinate. */
    public Solutions(Representation rur, int digits, Lifter lifter) {
        this.rur = rur;
        this.digits = digits;
        progress = lifter.progress();
        progress.begin("Finding the roots");
        substitution = new Substitution(rur, lifter);
        points = new Enclosures(
                        rur, withSmallFactorsApart(rur, progress), Decimal.logBelow(digits) + SPARE_BITS, progress)
                .points();
        exact = new ExactValues(rur, points, substitution, lifter);
        closedForms = new ClosedForms(rur, points, exact, lifter);
    }

    private static List<Factor<IntPolynomial>> withSmallFactorsApart(Representation rur, Progress progress) {
        List<Factor<IntPolynomial>> factors = new ArrayList<>();
        for (Factor<IntPolynomial> part : rur.parts()) {
            IntPolynomial rest = part.polynomial();
            for (IntPolynomial small : IntFactoring.linearAndQuadratic(rest, progress)) {
                factors.add(new Factor<>(small, part.multiplicity()));
                rest = rest.divideExactly(small).orElseThrow();
            }
            if (rest.degree() > 0) {
                factors.add(new Factor<>(rest, part.multiplicity()));
            }
        }
        return factors;
    }

    /** The number of distinct solutions. */
    public int distinct() {
        return rur.distinct();
    }

    /** The number of solutions, with multiplicity. */
    public int degree() {
        return rur.degree();
    }

    /** The number of distinct real solutions. */
    public int realCount() {
        return (int) points.stream().filter(Enclosures.Point::isReal).count();
    }

    /** Makes {@link #list} give each coordinate's minimal polynomial. */
    public void findMinimalPolynomials() {
        exact.findMinimalPolynomials();
    }

    /** Whether the search for closed forms of what was listed ran out of budget. Minimal polynomials lift that. */
    public boolean mayLackClosedForms() {
        return !closedForms.isComplete();
    }

    /** Whether the exact coordinates and minimal polynomials that were lifted from primes pass an exact check. */
    public boolean verify(Budget budget) {
        return exact.verify(budget);
    }

    /** The number of distinct solutions that meet the conditions, and are real if {@code realOnly}. */
    public int count(List<Condition> conditions, boolean realOnly) {
        return meeting(conditions, realOnly).size();
    }

    /** Those solutions, real ones first, then by their printed coordinates. */
    public List<Solution> list(List<Condition> conditions, boolean realOnly) {
        List<Printed> printed = new ArrayList<>();
        List<Enclosures.Point> listed = meeting(conditions, realOnly);
        for (Enclosures.Point point : listed) {
            progress.report("Printing the solutions", printed.size(), listed.size());
            printed.add(new Printed(point, boxes(point)));
        }
        printed.sort(Solutions::compare);
        return printed.stream().map(this::solution).toList();
    }

    /** Every solution, in no particular order. */
    public List<Candidate> candidates() {
        return points.stream().map(point -> new Candidate(this, point)).toList();
    }

    Value value(Enclosures.Point point, int variable, Enclosure number, boolean withClosedForm) {
        return new Value(
                number,
                point.isReal(),
                exact.of(point)[variable],
                exact.minimalPolynomials(point)[variable],
                withClosedForm ? closedForms.of(point, variable) : null);
    }

    /** The points at which h vanishes, decided exactly. */
    Set<Enclosures.Point> zeros(Polynomial h) {
        return zeros.computeIfAbsent(
                h,
                unused -> new HashSet<>(
                        Enclosures.zeros(h, substitution.zeroCount(h, Budget.unlimited(progress)), points)));
    }

    private record Printed(Enclosures.Point point, List<Box> boxes) {}

    private static int compare(Printed a, Printed b) {
        int order = Boolean.compare(b.point().isReal(), a.point().isReal());
        for (int i = 0; order == 0 && i < a.boxes().size(); i++) {
            order = a.boxes().get(i).compareText(b.boxes().get(i));
        }
        if (order != 0) {
            return order;
        }
        Complex apart = a.point().root().centre().subtract(b.point().root().centre());
        return apart.re().signum() != 0 ? apart.re().signum() : apart.im().signum();
    }

    private Solution solution(Printed printed) {
        Enclosures.Point point = printed.point();
        return new Solution(
                point.factor.multiplicity(),
                point.isReal(),
                IntStream.range(0, printed.boxes().size())
                        .mapToObj(i -> printed.boxes()
                                .get(i)
                                .coordinate(exact.minimalPolynomials(point)[i], closedForms.of(point, i)))
                        .toList());
    }

    /** Boxes on which the separating form stays near this point's root, so that they meet no other point's. */
    private List<Box> boxes(Enclosures.Point point) {
        // The boxes shrink to the solution, where the form has been checked to equal the root.
        for (int extra = 0; ; extra = 2 * extra + 4) {
            List<Box> boxes = new ArrayList<>();
            for (int i = 0; i < rur.numerators().size(); i++) {
                QuadraticNumber value = exact.of(point)[i];
                if (value == null || !value.equals(QuadraticNumber.of(Rational.ZERO))) {
                    // Zeros were decided exactly, and this is none.
                    point.refineTo(i, Box.radiusNeeded(point.apartFromZero(i), digits + extra + 2));
                }
                boxes.add(new Box(point.coordinate(i), value, point.isReal(), digits, extra));
            }
            List<Ball> hulls = boxes.stream().map(Box::hull).toList();
            if (point.owns(rur.form().evaluate(hulls, point.bits()))) {
                return boxes;
            }
        }
    }

    private List<Enclosures.Point> meeting(List<Condition> conditions, boolean realOnly) {
        boolean real =
                realOnly || conditions.stream().anyMatch(c -> c.relation().isOrder());
        List<Enclosures.Point> kept =
                points.stream().filter(point -> !real || point.isReal()).toList();
        for (Condition condition : conditions) {
            Polynomial h = condition.polynomial();
            Set<Enclosures.Point> zeros =
                    kept.stream().anyMatch(point -> point.evaluate(h).mayBeZero()) ? zeros(h) : Set.of();
            // Only the condition != meets a point that is not real, and any sign but 0 serves it.
            kept = kept.stream()
                    .filter(point -> condition
                            .relation()
                            .holdsFor(zeros.contains(point) ? 0 : point.isReal() ? point.sign(h) : 1))
                    .toList();
        }
        return kept;
    }
}

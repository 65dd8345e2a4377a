package staircase.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.modular.Unlucky;
import staircase.number.Ball;
import staircase.number.Rational;
import staircase.poly.IntFactoring;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.rur.CoordinateValues;
import staircase.rur.Representation;
import staircase.rur.Substitution;

/**
 * Finds every coordinate that is rational or quadratic, and on request the minimal polynomials of the rest.
 *
 * <p>If a solution's root has degree 1 or 2, its coordinates follow by exact division. Otherwise such a coordinate has
 * fewer conjugates than the solution, so its value is repeated, and the polynomial of repeated values has it as a root.
 */
final class ExactValues {

    private final Ring ring;
    private final List<Enclosures.Point> points;
    private final Substitution substitution;
    private final CoordinateValues values;
    private final Progress progress;
    private final Map<Enclosures.Point, @Nullable QuadraticNumber[]> exact = new HashMap<>();
    private final Map<Enclosures.Point, @Nullable IntPolynomial[]> minimal = new HashMap<>();

    private final Map<Integer, List<Factor<IntPolynomial>>> repeated = new HashMap<>();

    /** Exact checks of what was lifted from primes. */
    private final List<Predicate<Budget>> claims = new ArrayList<>();

    ExactValues(Representation rur, List<Enclosures.Point> points, Substitution substitution, Lifter lifter) {

        this.points = points;
        this.substitution = substitution;
        ring = rur.form().ring();
        progress = lifter.progress();
        values = new CoordinateValues(rur, lifter);
        Map<IntPolynomial, List<QuadraticNumber>> atUpperRoot = new HashMap<>();
        for (Enclosures.Point point : points) {
            exact.put(point, new @Nullable QuadraticNumber[ring.size()]);
            minimal.put(point, new @Nullable IntPolynomial[ring.size()]);
            if (point.factor.polynomial().degree() <= 2) {
                QuadraticNumber root = which(point.factor.polynomial(), point, Enclosures.Point::root);
                List<QuadraticNumber> upper = atUpperRoot.computeIfAbsent(
                        point.factor.polynomial(),
                        q -> QuadraticNumber.quotients(q, rur.numerators(), rur.denominator()));
                Arrays.setAll(of(point), i -> root.sign() < 0 ? upper.get(i).conjugate() : upper.get(i));
            }
        }
        List<Enclosures.Point> rest = points.stream()
                .filter(point -> point.factor.polynomial().degree() > 2)
                .toList();
        for (int i = 0; i < ring.size(); i++) {
            findZeros(i, rest);
            findRepeated(i, rest);
        }
    }

    /** For each variable, its value at this point if that is rational or quadratic. */
    @Nullable
    QuadraticNumber[] of(Enclosures.Point point) {
        return Objects.requireNonNull(exact.get(point));
    }

    /** For each variable, its minimal polynomial at this point, once those have been found. */
    @Nullable
    IntPolynomial[] minimalPolynomials(Enclosures.Point point) {
        return Objects.requireNonNull(minimal.get(point));
    }

    /** The polynomials of a variable's repeated values, unless all of those are known exactly. They are lifted from primes. */
    List<Factor<IntPolynomial>> repeated(int variable) {
        return repeated.getOrDefault(variable, List.of());
    }

    /** Zero is decided exactly, proof or not, since a box's width depends on it. */
    private void findZeros(int variable, List<Enclosures.Point> rest) {
        if (rest.stream().anyMatch(point -> point.coordinate(variable).mayBeZero())) {
            Polynomial x = ring.variable(variable);
            for (Enclosures.Point point :
                    Enclosures.zeros(x, substitution.zeroCount(x, Budget.unlimited(progress)), points)) {
                of(point)[variable] = QuadraticNumber.of(Rational.ZERO);
            }
        }
    }

    private void findRepeated(int variable, List<Enclosures.Point> rest) {
        List<Ball> open = rest.stream()
                .filter(point -> of(point)[variable] == null)
                .map(point -> point.coordinate(variable))
                .toList();
        int[] nearest = new Distances(open.stream().map(Ball::centre).toList()).nearest();
        if (IntStream.range(0, nearest.length)
                .allMatch(k -> nearest[k] > open.get(k).radius().logAbove() + 1)) {
            return;
        }
        repeated.put(variable, values.taken(variable, 2));
        for (Factor<IntPolynomial> part : repeated(variable)) {
            for (IntPolynomial q : IntFactoring.linearAndQuadratic(part.polynomial(), progress)) {
                Polynomial h = q.in(ring, variable);
                int count = part.multiplicity() * q.degree();
                List<Enclosures.Point> found = Enclosures.zeros(h, count, points).stream()
                        .filter(point -> of(point)[variable] == null)
                        .toList();
                found.forEach(point -> of(point)[variable] = which(q, point, p -> p.coordinate(variable)));
                if (!found.isEmpty()) {
                    claims.add(budget -> substitution.zeroCount(h, budget) == count);
                }
            }
        }
    }

    /** Which root of an irreducible q, of degree 1 or 2, some ball of a point holds. */
    private static QuadraticNumber which(
            IntPolynomial q, Enclosures.Point point, Function<Enclosures.Point, Ball> ball) {
        QuadraticNumber upper = QuadraticNumber.root(q, 1);
        if (upper.isRational()) {
            return upper;
        }
        // An irrational root is not the rational midpoint, so its offset from that has a sign.
        return QuadraticNumber.root(q, point.sign(() -> {
            Ball offset = ball.apply(point).add(Ball.of(upper.rational().negate(), point.bits()), point.bits());
            return upper.isReal() ? offset.realPart() : offset.imaginaryPart();
        }));
    }

    void findMinimalPolynomials() {
        for (int i = 0; i < ring.size(); i++) {
            int variable = i;
            List<Enclosures.Point> open = new ArrayList<>();
            for (Enclosures.Point point : points) {
                QuadraticNumber value = of(point)[variable];
                minimalPolynomials(point)[variable] = value == null ? null : value.minimalPolynomial();
                if (value == null) {
                    open.add(point);
                }
            }
            if (!open.isEmpty()) {
                assignFactors(variable, open);
            }
        }
    }

    /** The smaller factors claim their points by their known counts, and the largest takes the rest. */
    private void assignFactors(int variable, List<Enclosures.Point> open) {
        List<Factor<IntPolynomial>> parts = values.taken(variable, 1);
        claims.add(budget -> values.areAll(variable, parts, budget));
        List<Factor<IntPolynomial>> factors = parts.stream()
                .flatMap(part -> IntFactoring.ofSquareFree(part.polynomial(), progress).stream()
                        .map(q -> new Factor<>(q, part.multiplicity())))
                .filter(factor -> factor.polynomial().degree() > 2)
                .sorted(Comparator.comparingInt(factor -> factor.polynomial().degree()))
                .toList();
        Unlucky.unless(
                open.size()
                        == factors.stream()
                                .mapToInt(q -> q.multiplicity() * q.polynomial().degree())
                                .sum(),
                "the minimal polynomials do not account for every solution");
        for (Factor<IntPolynomial> factor : factors) {
            int count = factor.multiplicity() * factor.polynomial().degree();
            List<Enclosures.Point> found = count == open.size()
                    ? List.copyOf(open)
                    : Enclosures.zeros(factor.polynomial().in(ring, variable), count, open);
            found.forEach(point -> minimalPolynomials(point)[variable] = factor.polynomial());
            open.removeIf(new HashSet<>(found)::contains);
        }
    }

    /** Whether everything that was lifted from primes holds exactly. */
    boolean verify(Budget budget) {
        return claims.stream().allMatch(claim -> claim.test(budget));
    }
}

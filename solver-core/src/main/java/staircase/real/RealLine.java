package staircase.real;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.BigIntegers;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.IntFactoring;
import staircase.poly.IntPolynomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.poly.algebraic.RealRoot;
import staircase.roots.Coordinate;
import staircase.roots.Solution;
import staircase.roots.Solutions;
import staircase.rur.Representation;

/**
 * The line cut at the real roots of some polynomials. Gap k lies just before root k, and the last gap after them all.
 *
 * @param roots distinct and rising
 */
public record RealLine(List<RealRoot> roots) {
    /** The line of any polynomials that are not zero. Each root has its minimal polynomial. */
    public static RealLine of(List<IntPolynomial> polynomials, Budget budget) {
        return ofCoprime(
                polynomials.stream()
                        .filter(f -> f.degree() > 0)
                        .flatMap(f -> IntFactoring.factors(f, budget.progress()).stream())
                        .map(Factor::polynomial)
                        .map(IntPolynomial::primitive)
                        .distinct()
                        .toList(),
                budget);
    }

    /** The line of polynomials whose product is square-free. */
    static RealLine ofCoprime(List<IntPolynomial> polynomials, Budget budget) {
        List<RealRoot> roots = new ArrayList<>();
        for (IntPolynomial f : polynomials) {
            int place = 0;
            for (RealRoot root : RealRoot.of(f, budget)) {
                while (place < roots.size() && roots.get(place).compareTo(root) < 0) {
                    place++;
                }
                roots.add(place++, root);
            }
        }
        return new RealLine(roots);
    }

    /** The roots to so many digits, in disjoint boxes. Those beyond degree 2 come with their minimal polynomials. */
    public List<Coordinate> coordinates(int digits, Progress progress) {
        if (roots.isEmpty()) {
            return List.of();
        }
        IntPolynomial product = IntPolynomial.product(
                roots.stream().map(RealRoot::polynomial).distinct().toList());
        Representation line = new Representation(
                new Ring(Field.Q, List.of("x"), MonomialOrder.GREVLEX).variable(0),
                List.of(new Factor<>(product, 1)),
                IntPolynomial.ONE,
                List.of(IntPolynomial.of(0, 1)));
        Lifter lifter = new Lifter(new Primes(product.seed()), progress, Schedule.ALONE);
        List<Coordinate> coordinates = new ArrayList<>();
        for (Solution solution : new Solutions(line, digits, lifter).list(List.of(), true)) {
            IntPolynomial minimal = roots.get(coordinates.size()).polynomial();
            Coordinate found = solution.coordinates().get(0);
            coordinates.add(
                    minimal.degree() <= 2
                            ? found
                            : new Coordinate(found.text(), found.re(), found.im(), null, minimal, found.closedForm()));
        }
        return coordinates;
    }

    /** The root nearest to a number; or two, if their distances agree to 200 bits; or none, if there is no root. */
    public List<RealRoot> nearest(Rational value) {
        int gap = (int) roots.stream().filter(root -> root.compareTo(value) < 0).count();
        List<RealRoot> beside = roots.subList(Math.max(0, gap - 1), Math.min(roots.size(), gap + 1));
        if (beside.size() < 2) {
            return beside;
        }
        int side = beside.get(0)
                .plus(beside.get(1))
                .minus(Enclosure.of(value.add(value)))
                .sign(200);
        return side == 0 ? beside : List.of(beside.get(side > 0 ? 0 : 1));
    }

    /** The simplest rational in a gap: of least denominator, and then nearest to 0. */
    public Rational sample(int gap) {
        return sample(gap, value -> true);
    }

    /** A simple rational in a gap that is {@code allowed}, as all but finitely many must be. */
    public Rational sample(int gap, Predicate<Rational> allowed) {
        RealRoot left = gap == 0 ? null : roots.get(gap - 1);
        RealRoot right = gap == roots.size() ? null : roots.get(gap);
        Rational value = between(left, right);
        while (!allowed.test(value)) {
            RealRoot taken = RealRoot.of(value);
            value = value.signum() < 0 ? between(left, taken) : between(taken, right);
        }
        return value;
    }

    /** The simplest rational between the outer ends of the two intervals is the answer once it is between the roots. */
    private static Rational between(@Nullable RealRoot left, @Nullable RealRoot right) {
        while (true) {
            Rational value = simplest(left == null ? null : left.low(), right == null ? null : right.high());
            if (left != null && left.compareTo(value) >= 0) {
                left.halve();
            } else if (right != null && right.compareTo(value) <= 0) {
                right.halve();
            } else {
                return value;
            }
        }
    }

    /** The simplest rational strictly between two others, by continued fractions. A missing end is infinite. */
    public static Rational simplest(@Nullable Rational low, @Nullable Rational high) {
        if (low == null || low.signum() < 0) {
            return high == null || high.signum() > 0
                    ? Rational.ZERO
                    : simplest(high.negate(), low == null ? null : low.negate()).negate();
        }
        List<Rational> quotients = new ArrayList<>();
        Rational from = low;
        Rational to = high;
        while (true) {
            Rational floor = Rational.of(BigIntegers.floorDivide(from.numerator(), from.denominator()));
            Rational value = floor.add(Rational.ONE);
            if (to == null || value.compareTo(to) < 0) {
                for (int k = quotients.size() - 1; k >= 0; k--) {
                    value = quotients.get(k).add(value.inverse());
                }
                return value;
            }
            quotients.add(floor);
            Rational rest = from.subtract(floor);
            from = to.subtract(floor).inverse();
            to = rest.isZero() ? null : rest.inverse();
        }
    }
}

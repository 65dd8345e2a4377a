package staircase.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Unlucky;
import staircase.number.Ball;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Radius;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.rur.Representation;

/**
 * Balls around the coordinates of all the solutions of an RUR, each of which can be refined.
 *
 * <p>A coordinate is evaluated as g(x) / g(1) at the centre z of a root's disc. That quotient is the mean of the
 * coordinate over all solutions, weighted by multiplicity / (z - root). The other roots' share of the weight bounds the
 * error, so z needs hardly more bits than the result, however badly conditioned the polynomials are.
 */
final class Enclosures {
    private final List<Horner> numerators;
    private final Horner denominator;
    private final int degreeBits;
    private final List<Point> points = new ArrayList<>();

    /** For each variable, the logarithm of a bound on its modulus over all solutions. */
    private final int[] largest;

    /** Encloses the solutions at the roots of {@code factors}, which make up the RUR's polynomial. */
    Enclosures(Representation rur, List<Factor<IntPolynomial>> factors, int bits, Progress progress) {
        numerators = rur.numerators().stream().map(g -> new Horner(g, progress)).toList();
        denominator = new Horner(rur.denominator(), progress);
        degreeBits = BigIntegers.ceilLog2(rur.degree());
        for (Factor<IntPolynomial> factor : factors) {
            RootFinder.roots(factor.polynomial(), progress)
                    .forEach(root -> points.add(new Point(factor, new Disc(root), false)));
        }
        List<Disc> discs = points.stream().map(point -> point.disc).toList();
        List.copyOf(points).stream()
                .filter(point -> !point.isReal())
                .forEach(point -> points.add(new Point(point.factor, point.disc, true)));
        separate(discs, rur.denominator().leading());
        largest = new int[numerators.size()];
        for (int k = 0; k < discs.size(); k++) {
            progress.report("Enclosing the solutions", k, discs.size());
            discs.get(k).evaluate(bits);
        }
        // With the others' share below 1/4, no coordinate is as much as twice the largest quotient.
        Arrays.setAll(
                largest,
                i -> discs.stream()
                                .mapToInt(disc -> Math.max(disc.quotients[i].logAbove(), -disc.bits))
                                .max()
                                .orElseThrow()
                        + 2);
    }

    /** Shrinks the discs until each is far smaller than its distance from the rest, those of other factors included. */
    private void separate(List<Disc> discs, BigInteger leading) {
        // The factors are square-free and coprime, so the roots are distinct, and each pass shrinks a disc.
        for (boolean apart = false; !apart; ) {
            Distances distances = new Distances(
                    Root.withConjugates(discs.stream().map(d -> d.root.centre()).toList()));
            int[] nearest = distances.nearest();
            apart = true;
            for (int k = 0; k < discs.size(); k++) {
                Disc disc = discs.get(k);
                disc.clearance = (points.size() == 1 ? 0 : nearest[k]) - 1;
                if (disc.root.radius() > disc.clearance - 3) {
                    apart = false;
                    int known = Math.max(32, disc.root.centre().logAbove() - disc.root.radius());
                    disc.root.shrink(disc.root.radius() - known);
                }
                long estimate = (long) leading.bitLength() - degreeBits;
                for (int j = 0; apart && j < points.size(); j++) {
                    estimate += j == k ? 0 : distances.logBelow(k, j);
                }
                disc.denominatorLog = (int) estimate;
            }
        }
    }

    List<Point> points() {
        return points;
    }

    /** A root on or above the real axis, and the quotients at its centre. */
    private final class Disc {
        final Root root;
        final Complex[] quotients = new Complex[numerators.size()];

        /** The other roots are at least 2^clearance from any centre that this disc will have. */
        int clearance;

        /** About the logarithm of g(1) here, and not above it once that is known. */
        int denominatorLog;

        /** The other roots' share is at most 2^-bits, and so is the quotients' error, absolute or relative. */
        int bits;

        Disc(Root root) {
            this.root = root;
        }

        void evaluate(int wanted) {
            bits = wanted;
            root.shrink(clearance - degreeBits - bits);
            Complex z = root.centre();
            int error = denominatorLog - bits - 4;
            Complex bottom = denominator.evaluate(z, error);
            // This root's own weight outweighs all the others, so g(1) is not zero here.
            while (bottom.logBelow() < error + bits + 4) {
                error -= bits + 32;
                bottom = denominator.evaluate(z, error);
            }
            denominatorLog = bottom.logBelow() - 1;
            for (int i = 0; i < quotients.length; i++) {
                quotients[i] =
                        numerators.get(i).evaluate(z, denominatorLog - bits - 2).divide(bottom, -bits - 2);
            }
        }

        Ball coordinate(int i) {
            // The quotient is off by 2^-bits (1 + its size); the others' share adds 2^-bits (its size + the largest).
            return new Ball(quotients[i], Radius.ofLog(Math.max(0, largest[i]) + 3 - bits));
        }
    }

    /** One solution. */
    static final class Point {
        final Factor<IntPolynomial> factor;
        private final Disc disc;
        private final boolean mirrored;

        private Point(Factor<IntPolynomial> factor, Disc disc, boolean mirrored) {
            this.factor = factor;
            this.disc = disc;
            this.mirrored = mirrored;
        }

        boolean isReal() {
            return disc.root.centre().isReal();
        }

        Ball coordinate(int variable) {
            return mirrored ? disc.coordinate(variable).conjugate() : disc.coordinate(variable);
        }

        List<Ball> coordinates() {
            return IntStream.range(0, disc.quotients.length)
                    .mapToObj(this::coordinate)
                    .toList();
        }

        /** The value of the separating form. */
        Ball root() {
            Ball ball = new Ball(disc.root.centre(), Radius.ofLog(disc.root.radius()));
            return mirrored ? ball.conjugate() : ball;
        }

        /** Whether a ball lies so near this root that no ball as near another root can meet it. */
        boolean owns(Ball value) {
            Complex offset = value.centre().subtract(root().centre());
            return Radius.of(offset).add(value.radius()).logAbove() <= disc.clearance - 2;
        }

        /** The working precision that suits the present balls. */
        int bits() {
            return disc.bits + 32;
        }

        /** Refines the balls to at least twice the precision that they had when {@link #bits} was {@code seen}. */
        void refine(int seen) {
            if (bits() == seen) {
                disc.evaluate(2 * disc.bits);
            }
        }

        void refine() {
            refine(bits());
        }

        /** Refines the balls until one coordinate's has a radius of at most 2^target. */
        void refineTo(int variable, int target) {
            int excess = coordinate(variable).radius().logAbove() - target;
            if (excess > 0) {
                disc.evaluate(disc.bits + excess + 16);
            }
        }

        /** A polynomial's value here. */
        Ball evaluate(Polynomial h) {
            return h.evaluate(coordinates(), bits());
        }

        /** The sign of a real number that is not zero, whose ball {@code value} computes from this point's balls. */
        int sign(Supplier<Ball> value) {
            // The present balls serve the first try, and their precision doubles whenever the working precision does.
            long first = disc.bits;
            Enclosure number = bits -> {
                while ((long) disc.bits * Enclosure.FIRST_BITS < first * bits) {
                    refine();
                }
                return value.get();
            };
            return number.sign();
        }

        /** The sign of a polynomial whose value here is real and not zero. */
        int sign(Polynomial h) {
            return sign(() -> evaluate(h));
        }

        /** Refines the balls until that of a coordinate which is not zero shows it, and then returns that ball. */
        Ball apartFromZero(int variable) {
            while (coordinate(variable).mayBeZero()) {
                refine();
            }
            return coordinate(variable);
        }
    }

    /**
     * The points among {@code candidates} at which h vanishes, given that there are {@code count}.
     *
     * @throws Unlucky if there are fewer
     */
    static List<Point> zeros(Polynomial h, int count, List<Point> candidates) {
        List<Point> possible = candidates;
        // Refining excludes each point where h is not zero. The count is exact, or was found modulo a prime, where it
        // can only grow; so no more than that many remain.
        while (true) {
            possible = possible.stream()
                    .filter(point -> point.evaluate(h).mayBeZero())
                    .toList();
            Unlucky.unless(possible.size() >= count, "a polynomial has fewer zeros than modulo a prime");
            if (possible.size() == count) {
                return possible;
            }
            // Conjugate points share a disc, which should be refined only once.
            int[] seen = possible.stream().mapToInt(Point::bits).toArray();
            for (int k = 0; k < seen.length; k++) {
                possible.get(k).refine(seen[k]);
            }
        }
    }
}

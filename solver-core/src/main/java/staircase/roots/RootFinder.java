package staircase.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.SeededRandom;
import staircase.poly.IntPolynomial;

/**
 * Isolates all the complex roots of a square-free integer polynomial: approximates them by {@link Cluster}s, zooming in
 * where they are close, and then proves the result with discs.
 */
final class RootFinder {
    /** Doubles hold roots whose moduli are within this many bits of each other. */
    private static final int RANGE_BITS = 200;

    /** Aberth's iteration has no proof of convergence, so passes that bring the nodes no nearer are counted. */
    private static final int IDLE_PASSES = 100;

    private final IntPolynomial polynomial;
    private final Horner f;
    private final Horner slope;
    private final int degreeBits;
    private final Progress progress;
    private final SeededRandom random = new SeededRandom(1);

    private RootFinder(IntPolynomial polynomial, Progress progress) {
        this.polynomial = polynomial;
        this.progress = progress;
        f = new Horner(polynomial, progress);
        slope = new Horner(polynomial.derivative(), progress);
        degreeBits = BigIntegers.ceilLog2(polynomial.degree());
    }

    /** The real roots, and those above the real axis. A polynomial that vanishes at 0 must be linear. */
    static List<Root> roots(IntPolynomial polynomial, Progress progress) {
        RootFinder finder = new RootFinder(polynomial, progress);
        return polynomial.degree() == 1 ? List.of(finder.linear()) : finder.isolate();
    }

    private Root linear() {
        Complex top = Complex.of(polynomial.coefficient(0).negate());
        Complex bottom = Complex.of(polynomial.leading());
        int size = top.isZero() ? 0 : top.logAbove() - bottom.logAbove();
        return new Root(f, slope, 0, top.divide(bottom, size - 64), size - 64, size, bottom.logBelow());
    }

    private List<Root> isolate() {
        Complex[] nodes = StartingPoints.of(polynomial);
        int[] errors = new int[nodes.length];
        for (int[] members : byModulus(nodes)) {
            int unit = (nodes[members[0]].logAbove() + nodes[members[members.length - 1]].logAbove()) / 2;
            new Cluster(f, polynomial.leading(), nodes, members, Complex.ZERO, unit, progress)
                    .settle(errors, random, done -> progress.report("Finding the roots", done, members.length));
        }
        // The errors cannot fall for ever: once they are far below the gaps between the roots, the proof succeeds.
        long least = Long.MAX_VALUE;
        for (int margin = 2 * degreeBits + 14, idle = 0; idle < IDLE_PASSES; ) {
            long total = Arrays.stream(errors).asLongStream().sum();
            idle = total < least ? 0 : idle + 1;
            least = Math.min(least, total);
            Distances distances = new Distances(Arrays.asList(nodes.clone()));
            int[] nearest = distances.nearest();
            boolean resolved = true;
            for (int[] members : overlapping(distances, errors)) {
                if (members.length > 1 || errors[members[0]] + margin > nearest[members[0]]) {
                    resolved = false;
                    zoom(nodes, members, errors);
                }
            }
            if (resolved) {
                List<Root> roots = certify(nodes, nearest);
                if (!roots.isEmpty()) {
                    return roots;
                }
                margin *= 2;
            }
        }
        throw new IllegalStateException("the approximations to the roots do not converge");
    }

    /** Runs of the rising starting points that fit the range of doubles, cut at their widest gaps. */
    private static List<int[]> byModulus(Complex[] nodes) {
        List<int[]> runs = new ArrayList<>();
        for (int from = 0, to; from < nodes.length; from = to) {
            to = nodes.length;
            if (nodes[to - 1].logAbove() - nodes[from].logAbove() > RANGE_BITS) {
                IntUnaryOperator gap = k -> nodes[k].logAbove() - nodes[k - 1].logAbove();
                to = from + 1;
                for (int k = to; nodes[k - 1].logAbove() - nodes[from].logAbove() <= RANGE_BITS; k++) {
                    to = gap.applyAsInt(k) >= gap.applyAsInt(to) ? k : to;
                }
            }
            runs.add(IntStream.range(from, to).toArray());
        }
        return runs;
    }

    /** The connected components of Weierstrass's discs, each of which holds as many roots as nodes. */
    private List<int[]> overlapping(Distances distances, int[] errors) {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[errors.length];
        for (int start = 0; start < errors.length; start++) {
            List<Integer> members = new ArrayList<>(seen[start] ? List.of() : List.of(start));
            seen[start] = true;
            for (int next = 0; next < members.size(); next++) {
                int i = members.get(next);
                for (int j = start + 1; j < errors.length; j++) {
                    if (!seen[j] && distances.logBelow(i, j) <= Math.max(errors[i], errors[j]) + degreeBits + 2) {
                        seen[j] = true;
                        members.add(j);
                    }
                }
            }
            if (!members.isEmpty()) {
                components.add(
                        members.stream().mapToInt(Integer::intValue).sorted().toArray());
            }
        }
        return components;
    }

    private void zoom(Complex[] nodes, int[] members, int[] errors) {
        int unit = Complex.LOG_ZERO;
        for (int member : members) {
            unit = Math.max(
                    unit,
                    Math.max(
                            errors[member],
                            nodes[member].subtract(nodes[members[0]]).logAbove()));
        }
        new Cluster(f, polynomial.leading(), nodes, members, nodes[members[0]].within(unit - 4), unit, progress)
                .settle(errors, random, done -> progress.begin("Separating close roots"));
    }

    /**
     * Makes the nodes symmetric about the real axis and proves them; gives no roots if that fails. Within d |f/f'| of any
     * point lies a root, so d such discs that are disjoint hold one each, and a disc centred on the axis a real one.
     */
    private List<Root> certify(Complex[] nodes, int[] nearest) {
        List<Complex> centres = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i].imaginaryPart().logAbove() < nearest[i] - 2) {
                centres.add(nodes[i].realPart());
            } else if (nodes[i].im().signum() > 0) {
                centres.add(nodes[i]);
            }
        }
        List<Complex> all = Root.withConjugates(centres);
        if (all.size() != nodes.length) {
            return List.of();
        }
        Distances distances = new Distances(all);
        int[] apart = distances.nearest();
        List<Root> roots = new ArrayList<>();
        for (int i = 0; i < centres.size(); i++) {
            long estimate = polynomial.leading().bitLength();
            for (int j = 0; j < all.size(); j++) {
                estimate += j == i ? 0 : distances.logBelow(i, j);
            }
            if (apart[i] <= Complex.LOG_ZERO) {
                return List.of();
            }
            // The estimate is a little below the slope, by a bit or two for each root.
            Complex derivative = slope.evaluate(centres.get(i), (int) estimate - 16);
            int slopeLog = derivative.logBelow() - 1;
            if (slopeLog < estimate - 16) {
                return List.of();
            }
            int error = slopeLog + apart[i] - 2 * degreeBits - 60;
            int valueLog = Math.max(f.evaluate(centres.get(i), error).logAbove(), error) + 1;
            int radius = valueLog - slopeLog + degreeBits;
            if (radius > apart[i] - degreeBits - Root.ISOLATION_BITS) {
                return List.of();
            }
            roots.add(new Root(f, slope, degreeBits, centres.get(i), radius, apart[i] - 1, slopeLog - 1));
        }
        return roots;
    }
}

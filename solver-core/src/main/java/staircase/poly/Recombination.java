package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.number.BigIntegers;

/**
 * Decides which p-adic factors multiply to factors over Z, in polynomial time (van Hoeij, Factoring polynomials and the
 * knapsack problem, 2002). The map g to f g'/g turns products into sums and is small on true factors, so their 0-1
 * vectors are short in a lattice that gains one coefficient of that map at a time.
 */
final class Recombination {
    private final IntPolynomial f;
    private final List<IntPolynomial> local;
    private final BigInteger modulus;
    private final int count;
    private final Progress progress;
    private final List<IntPolynomial> logDerivatives = new ArrayList<>();
    private List<BigInteger[]> basis = new ArrayList<>();

    /** Prepares for f and all its monic factors modulo {@code modulus}. */
    Recombination(IntPolynomial f, List<IntPolynomial> local, BigInteger modulus, Progress progress) {
        this.progress = progress;
        this.f = f;
        this.local = local;
        this.modulus = modulus;
        count = local.size();
        for (IntPolynomial g : local) {
            BigInteger[] unit = BigIntegers.zeros(count);
            unit[basis.size()] = BigInteger.valueOf(count);
            basis.add(unit);
            logDerivatives.add(
                    HenselLifting.divide(f, g, modulus, progress).quotient().multiply(g.derivative()));
        }
    }

    /** The irreducible factors, or nothing if {@code columnBits} bits of each coefficient do not tell them apart. */
    Optional<List<IntPolynomial>> factors(int columnBits) {
        int[] bounds = IntStream.range(0, f.degree() - 1).map(this::boundBits).toArray();
        List<Integer> smallestFirst = IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparingInt(j -> bounds[j]))
                .toList();
        Optional<List<IntPolynomial>> factors = tryClasses();
        for (int j : smallestFirst) {
            int shift = Math.max(bounds[j], modulus.bitLength() - columnBits);
            if (factors.isEmpty() && shift < modulus.bitLength() - 1 && addColumn(j, shift)) {
                factors = tryClasses();
            }
        }
        return factors;
    }

    /**
     * Bounds the bits of coefficient j of f g'/g, a sum of f / (x - root). Such a coefficient is a sum over the terms of
     * f above j, and also over the rest; one is small for roots inside any radius 2^e, the other for those outside.
     */
    private int boundBits(int j) {
        progress.worked(100L * f.degree());
        long best = Integer.MAX_VALUE / 2;
        for (int size = 0; size <= f.bits(); size += 1 + size / 4) {
            for (int e : new int[] {size, -size}) {
                long largest = 0;
                for (int k = 0; k <= f.degree(); k++) {
                    largest = Math.max(largest, f.coefficient(k).bitLength() + 1 + (long) e * (k - j - 1));
                }
                best = Math.min(best, largest);
            }
        }
        return (int) best + 2 * BigIntegers.ceilLog2(f.degree() + 1);
    }

    /** Appends the top bits of coefficient j and reduces, unless the present vectors are short there already. */
    private boolean addColumn(int j, int shift) {
        List<BigInteger> data = logDerivatives.stream()
                .map(image ->
                        BigIntegers.balanced(image.coefficient(j), modulus).shiftRight(shift))
                .toList();
        int width = basis.get(0).length;
        BigInteger[] wrap = BigIntegers.zeros(width + 1);
        wrap[width] = modulus.shiftRight(shift);
        List<BigInteger[]> vectors = new ArrayList<>();
        vectors.add(wrap);
        int largestBits = 0;
        for (BigInteger[] vector : basis) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < count; i++) {
                sum = sum.add(vector[i].multiply(data.get(i)));
            }
            BigInteger[] longer = Arrays.copyOf(vector, width + 1);
            longer[width] = BigIntegers.balanced(sum.divide(BigInteger.valueOf(count)), wrap[width]);
            largestBits = Math.max(largestBits, longer[width].bitLength());
            vectors.add(longer);
        }
        if (largestBits <= BigIntegers.ceilLog2(count) + 3) {
            return false;
        }
        // In a true factor's vector, each of the first entries is 0 or count, and truncation keeps the rest within 2
        // count + 2.
        long error = 2L * count + 2;
        basis = Lattice.shortPart(
                vectors,
                BigInteger.valueOf((long) count * count * count + (width + 1 - count) * error * error),
                progress);
        return true;
    }

    /** Local factors that no vector tells apart lie in one true factor. If these classes divide f, they are all. */
    private Optional<List<IntPolynomial>> tryClasses() {
        Map<List<BigInteger>, List<IntPolynomial>> classes = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            int column = i;
            classes.computeIfAbsent(basis.stream().map(vector -> vector[column]).toList(), unused -> new ArrayList<>())
                    .add(local.get(i));
        }
        if (classes.size() > basis.size()) {
            return Optional.empty();
        }
        List<IntPolynomial> factors = new ArrayList<>();
        IntPolynomial rest = f;
        for (List<IntPolynomial> members : classes.values()) {
            IntPolynomial candidate = IntFactoring.candidate(f, members, modulus);
            Optional<IntPolynomial> quotient = rest.divideExactly(candidate);
            if (quotient.isEmpty()) {
                return Optional.empty();
            }
            factors.add(candidate);
            rest = quotient.get();
        }
        return Optional.of(factors);
    }
}

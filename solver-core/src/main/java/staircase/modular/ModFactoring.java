package staircase.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import staircase.control.Progress;
import staircase.number.SeededRandom;

/** Factoring over GF(p): by distinct degrees, then by Cantor and Zassenhaus's equal-degree splitting. */
public final class ModFactoring {
    private static final Comparator<ModPolynomial> BY_DEGREE_THEN_COEFFICIENTS = (a, b) -> {
        int order = a.degree() - b.degree();
        for (int k = a.degree(); order == 0 && k >= 0; k--) {
            order = Integer.compare(a.coefficient(k), b.coefficient(k));
        }
        return order;
    };

    private ModFactoring() {}

    /** The monic irreducible factors of a polynomial that is not zero, by multiplicity and then degree. */
    public static List<Factor<ModPolynomial>> factors(ModPolynomial f, Progress progress) {
        List<Factor<ModPolynomial>> factors = new ArrayList<>();
        for (Factor<ModPolynomial> part : f.squareFreeParts()) {
            for (ModPolynomial factor : smallFactors(part.polynomial(), f.degree(), progress)) {
                factors.add(new Factor<>(factor, part.multiplicity()));
            }
        }
        return factors;
    }

    /** The distinct roots in GF(p), rising. */
    public static List<Integer> roots(ModPolynomial f, Progress progress) {
        return smallFactors(f.squareFreePart(), 1, progress).stream()
                .map(linear -> f.field().negate(linear.coefficient(0)))
                .sorted()
                .toList();
    }

    /** The irreducible factors of degree at most {@code maxDegree} of a monic square-free polynomial. */
    public static List<ModPolynomial> smallFactors(ModPolynomial f, int maxDegree, Progress progress) {
        List<ModPolynomial> factors = new ArrayList<>();
        SeededRandom random = new SeededRandom(f.hashCode());
        Frobenius frobenius = new Frobenius(f, progress);
        ModPolynomial x = ModPolynomial.variable(f.field());
        ModPolynomial power = x;
        ModPolynomial rest = f;
        for (int degree = 1; degree <= maxDegree && 2 * degree <= rest.degree(); degree++) {
            progress.worked(f.productCost());
            power = frobenius.apply(power);
            ModPolynomial found = rest.gcd(power.subtract(x));
            if (found.degree() > 0) {
                splitEqualDegrees(found, degree, random, factors, progress);
                rest = rest.divide(found);
            }
        }
        if (rest.degree() > 0 && rest.degree() <= maxDegree) {
            factors.add(rest);
        }
        factors.sort(BY_DEGREE_THEN_COEFFICIENTS);
        return factors;
    }

    private static void splitEqualDegrees(
            ModPolynomial f, int degree, SeededRandom random, List<ModPolynomial> out, Progress progress) {
        if (f.degree() == degree) {
            out.add(f);
            return;
        }
        ModPolynomial part = f;
        // Each element splits f with a chance of at least 4/9.
        while (part.degree() == 0 || part.degree() == f.degree()) {
            ModPolynomial element = new ModPolynomial(f.field(), f.field().randomVector(f.degree(), random));
            part = f.gcd(zeroOnHalfTheFactors(element, degree, f, progress));
        }
        splitEqualDegrees(part, degree, random, out, progress);
        splitEqualDegrees(f.divide(part), degree, random, out, progress);
    }

    /** The quadratic character less 1, or in characteristic 2 the trace. */
    private static ModPolynomial zeroOnHalfTheFactors(
            ModPolynomial element, int degree, ModPolynomial f, Progress progress) {
        if (f.field().p() != 2) {
            BigInteger half = BigInteger.valueOf(f.field().p()).pow(degree).shiftRight(1);
            return element.powModulo(half, f, progress).subtract(ModPolynomial.one(f.field()));
        }
        ModPolynomial trace = element;
        for (int k = 1; k < degree; k++) {
            progress.worked(f.productCost());
            trace = trace.multiplyModulo(trace, f).add(element);
        }
        return trace;
    }

    /** Raising to the p-th power modulo f: by squaring, until that has cost as much as the map's matrix would. */
    private static final class Frobenius {
        private final ModPolynomial f;
        private final BigInteger p;
        private final Progress progress;
        private final List<int[]> rows = new ArrayList<>();
        private int products;

        Frobenius(ModPolynomial f, Progress progress) {
            this.progress = progress;
            this.f = f;
            p = BigInteger.valueOf(f.field().p());
        }

        ModPolynomial apply(ModPolynomial element) {
            if (products < f.degree()) {
                products += p.bitLength() + p.bitCount();
                return element.powModulo(p, f, progress);
            }
            if (rows.isEmpty()) {
                ModPolynomial step = ModPolynomial.variable(f.field()).powModulo(p, f, progress);
                for (ModPolynomial row = ModPolynomial.one(f.field());
                        rows.size() < f.degree();
                        row = row.multiplyModulo(step, f)) {
                    progress.worked(f.productCost());
                    rows.add(row.coefficients(f.degree()));
                }
            }
            Accumulator image = new Accumulator(f.field(), f.degree());
            for (int k = 0; k <= element.degree(); k++) {
                image.add(0, rows.get(k), element.coefficient(k));
            }
            return new ModPolynomial(f.field(), image.result());
        }
    }
}

package staircase.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.number.SeededRandom;

/**
 * Gcds of polynomials in many variables over Q, from their images modulo primes. The result is proved: it divides both
 * polynomials, and in each variable it has the degree of a univariate image of the gcd, which no common divisor exceeds.
 */
public final class MultivariateGcd {
    private final Polynomial f;
    private final Polynomial g;
    private final Primes primes;
    private final SeededRandom random;
    private final Progress progress;

    private MultivariateGcd(Polynomial f, Polynomial g, Progress progress) {
        this.progress = progress;
        this.f = f;
        this.g = g;
        // The result does not depend on the seed, and a bad prime costs only one attempt.
        long seed = SeededRandom.mix(f.size(), g.size());
        primes = new Primes(seed);
        random = new SeededRandom(seed);
    }

    /** The primitive gcd of one or more polynomials; zero if all are zero. */
    public static Polynomial of(List<Polynomial> polynomials) {
        return of(polynomials, Progress.NONE);
    }

    static Polynomial of(List<Polynomial> polynomials, Progress progress) {
        List<Polynomial> sorted = new ArrayList<>(polynomials);
        sorted.sort(Comparator.comparingInt(Polynomial::size));
        Polynomial gcd = sorted.get(0).primitive();
        for (int k = 1; k < sorted.size() && gcd.degree() != 0; k++) {
            gcd = of(gcd, sorted.get(k), progress);
        }
        return gcd;
    }

    /** The primitive gcd; zero if both are zero. */
    public static Polynomial of(Polynomial f, Polynomial g) {
        return of(f, g, Progress.NONE);
    }

    static Polynomial of(Polynomial f, Polynomial g, Progress progress) {
        progress.worked(1000L * (f.size() + g.size()));
        if (f.isZero() || g.isZero()) {
            return f.add(g).primitive();
        }
        Ring ring = f.ring();
        Monomial inF = monomialContent(f);
        Monomial inG = monomialContent(g);
        Polynomial common = ring.monomial(inF.multiply(inG).divide(inF.lcm(inG)));
        if (f.size() == 1 || g.size() == 1) {
            return common;
        }
        Polynomial a = ExactDivision.of(f, ring.monomial(inF)).primitive();
        Polynomial b = ExactDivision.of(g, ring.monomial(inG)).primitive();
        if (a.equals(b)) {
            return a.multiply(common);
        }
        return (a.size() <= b.size() ? new MultivariateGcd(a, b, progress) : new MultivariateGcd(b, a, progress))
                .gcd()
                .multiply(common);
    }

    /** The largest monomial that divides {@code f}, which is not zero. */
    static Monomial monomialContent(Polynomial f) {
        int[] least = f.leadingMonomial().exponents();
        for (Monomial monomial : f.monomials()) {
            for (int i = 0; i < least.length; i++) {
                least[i] = Math.min(least[i], monomial.exponent(i));
            }
        }
        return Monomial.of(least);
    }

    /** Ends because only finitely many primes, and few points modulo each other prime, are unlucky for an attempt. */
    private Polynomial gcd() {
        for (int attempt = 0; ; attempt++) {
            int[] bounds = degreeBounds();
            if (IntStream.of(bounds).allMatch(bound -> bound == 0)) {
                return f.ring().one();
            }
            Polynomial candidate = candidate(bounds, attempt);
            if (candidate != null
                    && Arrays.equals(candidate.degrees(), bounds)
                    && divides(candidate, f)
                    && divides(candidate, g)) {
                return candidate;
            }
        }
    }

    private boolean divides(Polynomial divisor, Polynomial h) {
        return divisor.equals(h) || ExactDivision.attempt(h, divisor, progress) != null;
    }

    /** For each variable, a degree that the gcd does not exceed, and nearly always has. */
    private int[] degreeBounds() {
        PrimeField field = primes.next();
        int[] point = Images.randomPoint(f.ring().size(), field, random);
        Images ofF = new Images(f, field, point);
        Images ofG = new Images(g, field, point);
        int[] bounds = f.degrees();
        int[] inG = g.degrees();
        for (int i = 0; i < bounds.length; i++) {
            if (bounds[i] == 0 || inG[i] == 0) {
                bounds[i] = 0;
            } else {
                ModPolynomial image = ofF.in(i);
                bounds[i] = image.degree() == bounds[i] ? image.gcd(ofG.in(i)).degree() : bounds[i];
            }
        }
        return bounds;
    }

    private @Nullable Polynomial candidate(int[] bounds, int attempt) {
        List<Polynomial> parts = new ArrayList<>();
        for (Polynomial h : List.of(f, g)) {
            if (Arrays.equals(h.degrees(), bounds)) {
                return h;
            }
            parts.addAll(coefficientsInAbsent(h, bounds));
        }
        if (parts.size() == 2) {
            return new SparseGcd(f, g, primes, random, progress).candidate(attempt);
        }
        parts.sort(Comparator.comparingInt(Polynomial::size));
        Polynomial gcd = parts.get(0).primitive();
        for (int k = 1; k < parts.size() && !Arrays.equals(gcd.degrees(), bounds); k++) {
            gcd = of(gcd, parts.get(k), progress);
        }
        return gcd;
    }

    /** The coefficients of {@code h} in the variables that the gcd lacks. It divides each of them. */
    private static List<Polynomial> coefficientsInAbsent(Polynomial h, int[] bounds) {
        List<Polynomial> parts = List.of(h);
        int[] degrees = h.degrees();
        for (int i = 0; i < bounds.length; i++) {
            int variable = i;
            if (bounds[i] == 0 && degrees[i] > 0) {
                parts = parts.stream()
                        .flatMap(part -> part.coefficientsIn(variable).stream())
                        .filter(part -> !part.isZero())
                        .toList();
            }
        }
        return parts;
    }
}

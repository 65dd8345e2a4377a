package staircase.poly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;

/**
 * Factors a polynomial that is square-free and primitive in one variable x. The other variables get small values, the
 * image is factored by the modular method, and Hensel's lemma lifts its factors back, one total degree at a time.
 */
final class FactorLifting {
    /** So many images are factored, since one with fewer factors saves lifts that would fail. */
    private static final int IMAGES = 3;

    private final Polynomial f;
    private final Ring ring;
    private final int x;
    private final Progress progress;
    private final List<Polynomial> coefficients;

    FactorLifting(Polynomial f, int x, Progress progress) {
        this.progress = progress;
        this.f = f;
        this.x = x;
        ring = f.ring();
        coefficients = f.coefficientsIn(x);
    }

    List<Polynomial> factors() {
        SeededRandom random = new SeededRandom(Polynomial.seed(List.of(f)));
        boolean univariate = IntStream.range(0, ring.size()).allMatch(i -> i == x || f.degree(i) == 0);
        List<Univariate> best = List.of();
        int[] bestPoint = {};
        // Only zeros of the leading coefficient and the discriminant are passed over. As f is square-free,
        // neither is the zero polynomial, and the range outgrows them.
        for (int attempt = 0, found = 0; found < (univariate ? 1 : IMAGES) && best.size() != 1; attempt++) {
            int range = 2 + 2 * attempt;
            int[] point = IntStream.range(0, ring.size())
                    .map(i -> i == x ? 0 : random.between(-range, range))
                    .toArray();
            List<Univariate> factors = imageFactors(point);
            if (!factors.isEmpty() && (found++ == 0 || factors.size() < best.size())) {
                best = factors;
                bestPoint = point;
            }
        }
        if (univariate) {
            return best.stream().map(factor -> factor.in(ring, x).primitive()).toList();
        }
        // A variable that is set to 0 needs no shift, and a shift makes a sparse polynomial dense.
        for (int i = 0; i < bestPoint.length && best.size() > 1; i++) {
            int[] point = bestPoint.clone();
            point[i] = 0;
            List<Univariate> factors = bestPoint[i] == 0 || !f.uses(i) ? best : imageFactors(point);
            if (!factors.isEmpty() && factors.size() <= best.size()) {
                best = factors;
                bestPoint = point;
            }
        }
        return recombined(new ArrayList<>(best), bestPoint);
    }

    /** The factors of the image at a point; none if it loses its degree or has a square. */
    private List<Univariate> imageFactors(int[] point) {
        List<Rational> values = IntStream.of(point).mapToObj(Rational::of).toList();
        Univariate image = Univariate.of(
                Field.Q, coefficients.stream().map(c -> c.evaluate(values)).toList());
        return image.degree() == coefficients.size() - 1
                        && image.gcd(image.derivative()).degree() == 0
                ? IntFactoring.ofSquareFree(image.numerator().primitive(), progress).stream()
                        .map(factor -> Univariate.of(Field.Q, factor).monic())
                        .toList()
                : List.of();
    }

    /** Tries the products of 1, 2, ... of the image's factors, so that what lifts is irreducible. */
    private List<Polynomial> recombined(List<Univariate> images, int[] point) {
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = f;
        Polynomial centred = images.size() == 1 ? f : shifted(f, point, 1);
        int[] subset = {0};
        while (2 * subset.length <= images.size()) {
            Univariate product = IntStream.of(subset)
                    .mapToObj(images::get)
                    .reduce(Univariate::multiply)
                    .orElseThrow();
            Optional<Polynomial> lifted = lift(centred, product);
            if (lifted.isPresent()) {
                Polynomial factor = shifted(lifted.get(), point, -1).primitive();
                factors.add(factor);
                rest = ExactDivision.of(rest, factor, progress);
                centred = ExactDivision.of(centred, lifted.get(), progress);
                for (int k = subset.length - 1; k >= 0; k--) {
                    images.remove(subset[k]);
                }
                subset = IntStream.range(0, subset.length).toArray();
            } else {
                subset = following(subset, images.size());
            }
        }
        factors.add(rest.primitive());
        return factors;
    }

    /** The next subset of the same size in lex order, or after the last, the first of the next size. */
    private static int[] following(int[] subset, int count) {
        int k = subset.length - 1;
        while (k >= 0 && subset[k] == count - subset.length + k) {
            k--;
        }
        int moved = k;
        return moved < 0
                ? IntStream.rangeClosed(0, subset.length).toArray()
                : IntStream.range(0, subset.length)
                        .map(i -> i < moved ? subset[i] : subset[moved] + 1 + i - moved)
                        .toArray();
    }

    /** {@code h} with {@code sign * point} added to its variables, by Horner's rule. */
    private Polynomial shifted(Polynomial h, int[] point, int sign) {
        Polynomial result = h;
        for (int i = 0; i < point.length; i++) {
            if (point[i] != 0) {
                Polynomial moved = ring.variable(i).add(ring.constant(Rational.of((long) sign * point[i])));
                result = Arithmetic.within(Budget.unlimited(progress)).substitute(result, i, moved);
            }
        }
        return result;
    }

    /**
     * The factor of {@code h} that is the monic {@code image} where the other variables are 0, if there is one. With l
     * the leading coefficient of h, this finds l h = a b where a and b both have the leading coefficient l.
     */
    private Optional<Polynomial> lift(Polynomial h, Univariate image) {
        Polynomial lead = Factors.leadingCoefficient(h, x);
        List<Polynomial> target = graded(h.multiply(lead, progress));
        List<Polynomial> leads = graded(lead);
        Univariate a0 = image.scale(lead.constantTerm());
        Univariate b0 = Univariate.of(target.get(0), x).divide(a0);
        Univariate inverse = b0.bezout(a0).first();
        List<Polynomial> a = new ArrayList<>(List.of(a0.in(ring, x)));
        List<Polynomial> b = new ArrayList<>(List.of(b0.in(ring, x)));
        int degreeA = 0;
        int degreeB = 0;
        for (int k = 1; k < target.size(); k++) {
            Polynomial top = k < leads.size() ? leads.get(k) : ring.zero();
            a.add(top.multiply(ring.variable(x).pow(a0.degree())));
            b.add(top.multiply(ring.variable(x).pow(b0.degree())));
            List<Polynomial> reversed = new ArrayList<>(b);
            Collections.reverse(reversed);
            Polynomial error = target.get(k).subtract(ring.sumOfProducts(a, reversed, progress));
            TermSum nextA = ring.sum().add(a.get(k));
            TermSum nextB = ring.sum().add(b.get(k));
            byOtherVariables(error).forEach((monomial, e) -> {
                progress.worked(1000L * coefficients.size() * coefficients.size());
                Univariate forA = e.multiply(inverse).remainder(a0);
                Univariate forB = e.subtract(forA.multiply(b0)).divide(a0);
                nextA.add(forA.in(ring, x).multiply(Rational.ONE, monomial));
                nextB.add(forB.in(ring, x).multiply(Rational.ONE, monomial));
            });
            a.set(k, nextA.build());
            b.set(k, nextB.build());
            degreeA = a.get(k).isZero() ? degreeA : k;
            degreeB = b.get(k).isZero() ? degreeB : k;
            if (degreeA + degreeB >= target.size()) {
                return Optional.empty();
            }
        }
        Polynomial whole = a.stream().reduce(ring.zero(), Polynomial::add);
        return Optional.of(ExactDivision.of(whole, MultivariateGcd.of(whole.coefficientsIn(x), progress), progress));
    }

    /** The parts of {@code h} by their total degree in the variables other than x. */
    private List<Polynomial> graded(Polynomial h) {
        List<TermSum> parts = new ArrayList<>();
        for (int k = 0; k < h.size(); k++) {
            int degree = h.monomial(k).degree() - h.monomial(k).exponent(x);
            while (parts.size() <= degree) {
                parts.add(ring.sum());
            }
            parts.get(degree).add(h.coefficient(k), h.monomial(k));
        }
        return parts.stream().map(TermSum::build).toList();
    }

    private Map<Monomial, Univariate> byOtherVariables(Polynomial h) {
        Map<Monomial, TermSum> sums = new LinkedHashMap<>();
        for (int k = 0; k < h.size(); k++) {
            Monomial outer = h.monomial(k).with(x, 0);
            sums.computeIfAbsent(outer, unused -> ring.sum())
                    .add(h.coefficient(k), h.monomial(k).divide(outer));
        }
        Map<Monomial, Univariate> parts = new LinkedHashMap<>();
        sums.forEach((outer, sum) -> parts.put(outer, Univariate.of(sum.build(), x)));
        return parts;
    }
}

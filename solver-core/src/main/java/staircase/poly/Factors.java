package staircase.poly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.number.BigIntegers;
import staircase.number.Rational;

/** Square-free parts and irreducible factors of polynomials in many variables over Q. All are primitive. */
public final class Factors {
    /** A total order that puts first what is easiest to read: low degree, few terms, early variables. */
    public static final Comparator<Polynomial> SIMPLEST_FIRST = Comparator.<Polynomial>comparingInt(Polynomial::degree)
            .thenComparingInt(Polynomial::size)
            .thenComparing(Factors::compareTerms);

    private Factors() {}

    private static int compareTerms(Polynomial f, Polynomial g) {
        int order = 0;
        for (int k = 0; k < f.size() && order == 0; k++) {
            order = f.ring().order().compare(g.monomial(k), f.monomial(k));
            order = order != 0 ? order : f.coefficient(k).compareTo(g.coefficient(k));
        }
        return order;
    }

    /** The irreducible factors of a polynomial that is not zero, with their multiplicities, simplest first. */
    public static List<Factor<Polynomial>> of(Polynomial f) {
        return of(f, Progress.NONE);
    }

    /** The same for a polynomial that may take long. */
    public static List<Factor<Polynomial>> of(Polynomial f, Progress progress) {
        List<Polynomial> distinct = distinct(f, progress);
        boolean isSquareFree = distinct.stream().mapToInt(Polynomial::degree).sum() == f.degree();
        List<Factor<Polynomial>> factors = new ArrayList<>();
        Polynomial rest = f;
        for (Polynomial p : distinct) {
            int before = rest.degree();
            rest = isSquareFree ? rest : ExactDivision.withoutPowers(rest, p, progress);
            factors.add(new Factor<>(p, isSquareFree ? 1 : (before - rest.degree()) / p.degree()));
        }
        return List.copyOf(factors);
    }

    /** Whether {@code f}, which is not zero, has exactly one irreducible factor, and only once. */
    public static boolean isIrreducible(Polynomial f) {
        List<Polynomial> factors = distinct(f);
        return factors.size() == 1 && factors.get(0).degree() == f.degree();
    }

    /** The product of the distinct irreducible factors of a polynomial that is not zero. */
    public static Polynomial squareFreePart(Polynomial f) {
        List<Polynomial> derivatives = new ArrayList<>(List.of(f));
        IntStream.range(0, f.ring().size()).forEach(i -> derivatives.add(f.derivative(i)));
        return ExactDivision.of(f, MultivariateGcd.of(derivatives)).primitive();
    }

    /** The distinct irreducible factors of a polynomial that is not zero, simplest first. */
    public static List<Polynomial> distinct(Polynomial f) {
        return distinct(f, Progress.NONE);
    }

    /** The same for a polynomial that may take long. */
    public static List<Polynomial> distinct(Polynomial f, Progress progress) {
        Ring ring = f.ring();
        Monomial monomial = MultivariateGcd.monomialContent(f);
        List<Polynomial> factors = new ArrayList<>();
        IntStream.range(0, ring.size())
                .filter(i -> monomial.exponent(i) > 0)
                .forEach(i -> factors.add(ring.variable(i)));
        split(ExactDivision.of(f, ring.monomial(monomial)).primitive(), factors, progress);
        factors.sort(SIMPLEST_FIRST);
        return factors;
    }

    /** Adds the factors of a primitive polynomial that no variable divides. Gcds find all that they can before any lifting. */
    private static void split(Polynomial f, List<Polynomial> factors, Progress progress) {
        int[] degrees = f.degrees();
        List<Integer> variables = IntStream.range(0, degrees.length)
                .filter(i -> degrees[i] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> degrees[i]))
                .toList();
        for (int variable : variables) {
            Polynomial content = MultivariateGcd.of(f.coefficientsIn(variable), progress);
            if (!content.isConstant()) {
                split(content, factors, progress);
                split(ExactDivision.of(f, content, progress), factors, progress);
                return;
            }
            if (degrees[variable] == 1) {
                factors.add(f);
                return;
            }
        }
        if (variables.isEmpty()) {
            return;
        }
        if (Images.showIrreducible(f, variables.get(0))) {
            factors.add(f);
            return;
        }
        if (degrees[variables.get(0)] == 2 && variables.size() > 1) {
            factors.addAll(ofQuadratic(f, variables.get(0), progress));
            return;
        }
        Polynomial repeated = MultivariateGcd.of(f, f.derivative(variables.get(0)), progress);
        if (repeated.isConstant()) {
            int main = Collections.min(
                    variables,
                    Comparator.comparingInt(i -> leadingCoefficient(f, i).degree()));
            factors.addAll(new FactorLifting(f, main, progress).factors());
        } else {
            // The simple factors are thus kept apart from the others, which spares lifting their product.
            List<Polynomial> multiple = new ArrayList<>();
            split(repeated, multiple, progress);
            factors.addAll(multiple);
            split(
                    multiple.stream().reduce(f, (rest, p) -> ExactDivision.withoutPowers(rest, p, progress)),
                    factors,
                    progress);
        }
    }

    /** The factors of a polynomial that is primitive and of degree 2 in one variable, by the quadratic formula. */
    private static List<Polynomial> ofQuadratic(Polynomial f, int variable, Progress progress) {
        List<Polynomial> c = f.coefficientsIn(variable);
        Polynomial discriminant = f.ring()
                .sumOfProducts(
                        List.of(c.get(1), c.get(0)), List.of(c.get(1), c.get(2).scale(Rational.of(-4))), progress);
        Polynomial root = discriminant;
        if (!discriminant.isZero()) {
            root = f.ring()
                    .constant(Rational.of(BigIntegers.sqrt(
                            discriminant.leadingCoefficient().numerator().abs())));
            for (Factor<Polynomial> factor : of(discriminant, progress)) {
                root = root.multiply(factor.polynomial().monic().pow(factor.multiplicity() / 2));
            }
            if (!root.multiply(root, progress).equals(discriminant)) {
                return List.of(f);
            }
        }
        Polynomial first = MultivariateGcd.of(f, f.derivative(variable).add(root), progress);
        return root.isZero() ? List.of(first) : List.of(first, ExactDivision.of(f, first, progress));
    }

    static Polynomial leadingCoefficient(Polynomial f, int variable) {
        return f.coefficientsIn(variable).get(f.degree(variable));
    }
}

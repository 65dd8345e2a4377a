package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.number.Ball;
import staircase.number.BigIntegers;
import staircase.number.Digest;
import staircase.number.Rational;
import staircase.number.SeededRandom;

/** An immutable sparse polynomial over Q or GF(p). Its terms are not zero, and descend in its ring's order. */
public final class Polynomial {
    private final Ring ring;
    private final Monomial[] monomials;
    private final Rational[] coefficients;

    Polynomial(Ring ring, Monomial[] monomials, Rational[] coefficients) {
        this.ring = ring;
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    /** The polynomial with these terms, which must already descend. Zero coefficients are dropped. */
    public static Polynomial ofSorted(Ring ring, List<Monomial> monomials, IntFunction<Rational> coefficient) {
        Monomial[] kept = new Monomial[monomials.size()];
        Rational[] values = new Rational[kept.length];
        int size = 0;
        for (int k = 0; k < kept.length; k++) {
            values[size] = coefficient.apply(k);
            if (!values[size].isZero()) {
                kept[size++] = monomials.get(k);
            }
        }
        return new Polynomial(ring, Arrays.copyOf(kept, size), Arrays.copyOf(values, size));
    }

    public Ring ring() {
        return ring;
    }

    /** The number of terms. */
    public int size() {
        return monomials.length;
    }

    public Monomial monomial(int term) {
        return monomials[term];
    }

    public Rational coefficient(int term) {
        return coefficients[term];
    }

    public List<Monomial> monomials() {
        return Collections.unmodifiableList(Arrays.asList(monomials));
    }

    public List<Rational> coefficients() {
        return Collections.unmodifiableList(Arrays.asList(coefficients));
    }

    public Monomial leadingMonomial() {
        return monomials[0];
    }

    public Rational leadingCoefficient() {
        return coefficients[0];
    }

    public boolean isZero() {
        return size() == 0;
    }

    /** Whether no variable occurs; zero is constant. */
    public boolean isConstant() {
        return isZero() || monomials[0].isOne();
    }

    public Rational constantTerm() {
        return isZero() || !monomials[size() - 1].isOne() ? Rational.ZERO : coefficients[size() - 1];
    }

    /** The total degree; -1 for zero. */
    public int degree() {
        int degree = -1;
        for (Monomial monomial : monomials) {
            degree = Math.max(degree, monomial.degree());
        }
        return degree;
    }

    /** The degree in one variable; -1 for zero. */
    public int degree(int variable) {
        int degree = -1;
        for (Monomial monomial : monomials) {
            degree = Math.max(degree, monomial.exponent(variable));
        }
        return degree;
    }

    /** The degree in each variable; 0 for zero. */
    public int[] degrees() {
        int[] degrees = new int[ring.size()];
        for (Monomial monomial : monomials) {
            for (int i = 0; i < degrees.length; i++) {
                degrees[i] = Math.max(degrees[i], monomial.exponent(i));
            }
        }
        return degrees;
    }

    public boolean isHomogeneous() {
        return monomials().stream().allMatch(m -> m.degree() == monomial(0).degree());
    }

    /** Whether a variable occurs. */
    public boolean uses(int variable) {
        return degree(variable) > 0;
    }

    /** The coefficients as a polynomial in one variable, from the constant term up; none for zero. */
    public List<Polynomial> coefficientsIn(int variable) {
        List<List<Integer>> terms = new ArrayList<>();
        for (int power = degree(variable); power >= 0; power--) {
            terms.add(new ArrayList<>());
        }
        for (int k = 0; k < size(); k++) {
            terms.get(monomials[k].exponent(variable)).add(k);
        }
        return terms.stream()
                .map(own -> ofSorted(
                        ring,
                        own.stream().map(k -> monomials[k].with(variable, 0)).toList(),
                        k -> coefficients[own.get(k)]))
                .toList();
    }

    /** This polynomial with {@code value} in place of a variable. */
    public Polynomial substitute(int variable, Polynomial value) {
        return Arithmetic.within(Budget.UNLIMITED).substitute(this, variable, value);
    }

    /** This polynomial with numbers in place of the variables from {@code first} on. */
    public Polynomial at(int first, List<Rational> values) {
        return at(IntStream.range(first, first + values.size()).boxed().toList(), values);
    }

    /** This polynomial with numbers in place of some distinct variables. It takes one pass over the terms. */
    public Polynomial at(List<Integer> variables, List<Rational> values) {
        return Evaluation.at(this, variables, values);
    }

    /** The bits of the largest numerator or denominator. */
    public int bits() {
        int bits = 0;
        for (Rational coefficient : coefficients) {
            bits = Math.max(bits, coefficient.bits());
        }
        return bits;
    }

    /** This polynomial without its leading term. */
    public Polynomial tail() {
        return new Polynomial(
                ring, Arrays.copyOfRange(monomials, 1, size()), Arrays.copyOfRange(coefficients, 1, size()));
    }

    public Polynomial add(Polynomial other) {
        Monomial[] merged = new Monomial[size() + other.size()];
        Rational[] sums = new Rational[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int side = i == size() ? -1 : j == other.size() ? 1 : ring.order().compare(monomials[i], other.monomial(j));
            merged[size] = side >= 0 ? monomials[i] : other.monomials[j];
            if (side == 0) {
                sums[size] = ring.field().add(coefficients[i++], other.coefficients[j++]);
            } else {
                sums[size] = side > 0 ? coefficients[i++] : other.coefficients[j++];
            }
            size += sums[size].isZero() ? 0 : 1;
        }
        return new Polynomial(ring, Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
    }

    public Polynomial negate() {
        return ofSorted(ring, monomials(), k -> ring.field().negate(coefficients[k]));
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    /** This times an element of the field. */
    public Polynomial scale(Rational factor) {
        return factor.isOne()
                ? this
                : ofSorted(ring, monomials(), k -> ring.field().multiply(coefficients[k], factor));
    }

    /** This times one term, whose coefficient is an element of the field. */
    public Polynomial multiply(Rational factor, Monomial monomial) {
        Polynomial scaled = scale(factor);
        Monomial[] shifted = new Monomial[scaled.size()];
        for (int k = 0; k < shifted.length; k++) {
            shifted[k] = monomials[k].multiply(monomial);
        }
        return new Polynomial(ring, shifted, scaled.coefficients);
    }

    public Polynomial multiply(Polynomial other) {
        return multiply(other, Progress.NONE);
    }

    /** The same for a product that may take long. */
    public Polynomial multiply(Polynomial other, Progress progress) {
        progress.worked(100L * (size() + other.size()));
        if (other.size() == 1) {
            return multiply(other.coefficients[0], other.monomials[0]);
        }
        if (size() == 1) {
            return other.multiply(this);
        }
        return ring.sumOfProducts(List.of(this), List.of(other), progress);
    }

    public Polynomial pow(int exponent) {
        if (exponent == 0) {
            return ring.one();
        }
        Polynomial half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** The multiple with leading coefficient 1; zero stays zero. */
    public Polynomial monic() {
        return isZero() ? this : scale(ring.field().inverse(coefficients[0]));
    }

    /** Over Q, the multiple with coprime integer coefficients, the leading one positive. Over GF(p), the monic one. */
    public Polynomial primitive() {
        if (isZero() || ring.field().isFinite()) {
            return monic();
        }
        BigInteger denominator = Rational.commonDenominator(coefficients());
        BigInteger content = BigInteger.ZERO;
        for (int k = 0; k < size() && !content.equals(BigInteger.ONE); k++) {
            content = BigIntegers.gcd(content, coefficients[k].numerator());
        }
        BigInteger divisor = coefficients[0].signum() < 0 ? content.negate() : content;
        return divisor.equals(BigInteger.ONE) && denominator.equals(BigInteger.ONE)
                ? this
                : ofSorted(
                        ring,
                        monomials(),
                        k -> Rational.of(coefficients[k].scaledBy(denominator).divide(divisor)));
    }

    public Polynomial derivative(int variable) {
        TermSum sum = ring.sum();
        for (int k = 0; k < size(); k++) {
            int exponent = monomials[k].exponent(variable);
            if (exponent > 0) {
                Rational factor = ring.field().of(Rational.of(exponent));
                sum.add(ring.field().multiply(coefficients[k], factor), monomials[k].overVariable(variable));
            }
        }
        return sum.build();
    }

    /** The value at a point of the field, given largest variable first. */
    public Rational evaluate(List<Rational> point) {
        return Evaluation.at(this, IntStream.range(0, ring.size()).boxed().toList(), point)
                .constantTerm();
    }

    /** A ball that holds the value at every point of some balls, one for each variable up to the last that occurs. */
    public Ball evaluate(List<Ball> point, int bits) {
        return Evaluation.onBalls(this, point, bits);
    }

    /** The image in another ring, with coefficients reduced into its field and each monomial mapped. */
    public Polynomial map(Ring target, UnaryOperator<Monomial> mapping) {
        TermSum sum = target.sum();
        for (int k = 0; k < size(); k++) {
            sum.add(target.field().of(coefficients[k]), mapping.apply(monomials[k]));
        }
        return sum.build();
    }

    /** The image in a ring with another order or field, or with variables added or set to 1 at the small end. */
    public Polynomial in(Ring target) {
        return target.equals(ring) ? this : map(target, monomial -> monomial.resized(target.size()));
    }

    /** The same polynomial in any ring that has the names which occur in it. */
    public Polynomial into(Ring target) {
        int[] sources = target.names().stream().mapToInt(ring.names()::indexOf).toArray();
        return map(target, monomial -> {
            int[] exponents = new int[sources.length];
            Arrays.setAll(exponents, i -> sources[i] < 0 ? 0 : monomial.exponent(sources[i]));
            Monomial image = Monomial.of(exponents);
            if (image.degree() != monomial.degree()) {
                throw new IllegalArgumentException("the ring lacks a name that occurs");
            }
            return image;
        });
    }

    /** The homogenisation by the last variable of {@code target}, which has one variable more. */
    public Polynomial homogenised(Ring target) {
        int degree = degree();
        return map(target, monomial -> monomial.resized(target.size()).with(ring.size(), degree - monomial.degree()));
    }

    /** A cheap seed from every coefficient and exponent. It can be steered, so verify whatever it leads to. */
    public static long seed(List<Polynomial> polynomials) {
        long hash = 0;
        for (Polynomial f : polynomials) {
            hash = SeededRandom.mix(hash, f.size());
            for (int k = 0; k < f.size(); k++) {
                hash = SeededRandom.mix(hash, f.monomials[k].hashCode());
                hash = SeededRandom.mix(hash, f.coefficients[k].numerator());
                hash = SeededRandom.mix(hash, f.coefficients[k].denominator());
            }
        }
        return hash;
    }

    /** A hash of the same that cannot be steered, for the primes of a result that may stay unproved. */
    public static Digest digest(List<Polynomial> polynomials) {
        Digest digest = new Digest();
        for (Polynomial f : polynomials) {
            digest.add(f.size()).add(f.ring.size());
            for (int k = 0; k < f.size(); k++) {
                digest.add(f.coefficients[k].numerator()).add(f.coefficients[k].denominator());
                Arrays.stream(f.monomials[k].exponents()).forEach(digest::add);
            }
        }
        return digest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that
                && Arrays.equals(monomials, that.monomials)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
    }

    /** For debugging; reports use the printer of the expression package. */
    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(k -> coefficients[k] + " " + monomials[k])
                .collect(Collectors.joining(" + ", "(", ")"));
    }
}

package staircase.rur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Lifting;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Unlucky;
import staircase.number.RationalVector;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;

/**
 * A univariate representation modulo a prime, without its denominator.
 *
 * @param parts the monic square-free parts of the characteristic polynomial
 */
record RepresentationImage(List<Factor<ModPolynomial>> parts, List<ModPolynomial> numerators) {

    /** Rouillier's g(1) for these parts: the derivative of the characteristic polynomial over its repeated part. */
    static ModPolynomial rouillierDenominator(List<Factor<ModPolynomial>> parts) {
        ModPolynomial f = squareFree(parts);
        ModPolynomial sum = new ModPolynomial(f.field());
        for (Factor<ModPolynomial> part : parts) {
            ModPolynomial slope = part.polynomial().derivative().scale(f.field().reduce(part.multiplicity()));
            sum = sum.add(slope.multiply(f.divide(part.polynomial())));
        }
        return sum;
    }

    static ModPolynomial squareFree(List<Factor<ModPolynomial>> parts) {
        return parts.stream()
                .map(Factor::polynomial)
                .reduce(ModPolynomial::multiply)
                .orElseThrow();
    }

    /** The RUR in which the coordinates are {@code tops} times {@code factor} at the roots. */
    static RepresentationImage rur(List<Factor<ModPolynomial>> parts, List<ModPolynomial> tops, ModPolynomial factor) {
        ModPolynomial f = squareFree(parts);
        ModPolynomial weight = rouillierDenominator(parts).multiplyModulo(factor, f);
        return new RepresentationImage(
                parts, tops.stream().map(top -> top.multiplyModulo(weight, f)).toList());
    }

    int distinct() {
        return parts.stream().mapToInt(part -> part.polynomial().degree()).sum();
    }

    /** Each part's degree and multiplicity. Images of one representation have the same shape. */
    static List<Factor<Integer>> shape(List<Factor<ModPolynomial>> parts) {
        return parts.stream()
                .map(part -> new Factor<>(part.polynomial().degree(), part.multiplicity()))
                .toList();
    }

    /** The coefficients from the top down, where their denominators are smallest. */
    static int[] descending(ModPolynomial f, int length) {
        int[] coefficients = new int[length];
        Arrays.setAll(coefficients, k -> f.coefficient(length - 1 - k));
        return coefficients;
    }

    static Univariate fromDescending(RationalVector lifted) {
        return Univariate.of(
                Field.Q,
                IntPolynomial.of(lifted.length(), k -> lifted.numerator(lifted.length() - 1 - k)),
                lifted.denominator());
    }

    private List<int[]> vectors() {
        List<int[]> vectors = new ArrayList<>();
        parts.forEach(part ->
                vectors.add(descending(part.polynomial(), part.polynomial().degree() + 1)));
        numerators.forEach(g -> vectors.add(descending(g, distinct())));
        return vectors;
    }

    /** Images for other primes. */
    @FunctionalInterface
    interface Source {
        @Nullable
        RepresentationImage at(PrimeField field);
    }

    /**
     * The representation of which this is an image: itself over GF(p), and over Q its lift.
     *
     * @param rational whether the denominator is Rouillier's, as opposed to 1
     */
    Representation lift(Polynomial form, boolean rational, Lifter lifter, Source source) {
        List<Univariate> all = new ArrayList<>();
        if (form.ring().field().isFinite()) {
            parts.forEach(part -> all.add(Univariate.of(part.polynomial())));
            numerators.forEach(g -> all.add(Univariate.of(g)));
        } else {
            Lifting lifting =
                    new Lifting(vectors().stream().mapToInt(v -> v.length).toArray(), true);
            lifting.accept(parts.get(0).polynomial().field(), Lifting.image(vectors()), lifter.progress());
            lifter.lift("Solving modulo primes", lifting, field -> {
                        RepresentationImage image = source.at(field);
                        return image != null && shape(image.parts).equals(shape(parts))
                                ? Lifting.image(image.vectors())
                                : null;
                    })
                    .orElseThrow(() -> new Unlucky("the solutions have another pattern modulo other primes"))
                    .forEach(vector -> all.add(fromDescending(vector)));
        }
        List<Factor<IntPolynomial>> exact = IntStream.range(0, parts.size())
                .mapToObj(k -> new Factor<>(all.get(k).numerator(), parts.get(k).multiplicity()))
                .toList();
        Field field = form.ring().field();
        Univariate denominator =
                rational ? rouillierDenominator(field, exact) : Univariate.of(field, IntPolynomial.ONE);
        return Representation.of(form, exact, denominator, all.subList(parts.size(), all.size()));
    }

    private static Univariate rouillierDenominator(Field field, List<Factor<IntPolynomial>> parts) {
        IntPolynomial product = IntPolynomial.ONE;
        IntPolynomial sum = IntPolynomial.ZERO;
        for (Factor<IntPolynomial> part : parts) {
            IntPolynomial slope = part.polynomial().derivative().scale(BigInteger.valueOf(part.multiplicity()));
            sum = sum.multiply(part.polynomial()).add(slope.multiply(product));
            product = product.multiply(part.polynomial());
        }
        return Univariate.of(field, sum, product.leading());
    }
}

package staircase.rur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.number.BigIntegers;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;

/**
 * A univariate representation: the solutions are the points {@code numerators / denominator} at the roots of the parts,
 * and {@code form} takes that root as its value there. Over GF(p) the coefficients are residues.
 *
 * @param parts the primitive square-free parts of the form's characteristic polynomial, by rising multiplicity
 * @param denominator Rouillier's g(1) for an RUR, and a constant for a PUR
 */
public record Representation(
        Polynomial form, List<Factor<IntPolynomial>> parts, IntPolynomial denominator, List<IntPolynomial> numerators) {

    public Field field() {
        return form.ring().field();
    }

    /** The number of solutions, with multiplicity. */
    public int degree() {
        return parts.stream()
                .mapToInt(part -> part.polynomial().degree() * part.multiplicity())
                .sum();
    }

    /** The number of distinct solutions. */
    public int distinct() {
        return parts.stream().mapToInt(part -> part.polynomial().degree()).sum();
    }

    /** The polynomial with one simple root for each solution. */
    public IntPolynomial squareFree() {
        return IntPolynomial.product(parts.stream().map(Factor::polynomial).toList());
    }

    /** The form's characteristic polynomial, up to a constant. */
    public Univariate characteristic() {
        return parts.stream()
                .map(part -> Univariate.of(field(), part.polynomial()).pow(part.multiplicity()))
                .reduce(Univariate::multiply)
                .orElseThrow();
    }

    /** Clears the denominators of a representation over its field, and cancels what the coordinates share. */
    public static Representation of(
            Polynomial form, List<Factor<IntPolynomial>> parts, Univariate denominator, List<Univariate> numerators) {
        List<Univariate> all = new ArrayList<>(List.of(denominator));
        all.addAll(numerators);
        // Each is in lowest terms, so only the contents of the numerators can cancel after scaling.
        BigInteger common = all.stream().map(Univariate::denominator).reduce(BigInteger.ONE, BigIntegers::lcm);
        BigInteger content = denominator.field().isFinite() ? BigInteger.ONE : BigInteger.ZERO;
        for (Univariate g : all) {
            content = content.equals(BigInteger.ONE)
                    ? content
                    : BigIntegers.gcd(content, g.numerator().content());
        }
        BigInteger divisor = denominator.numerator().leading().signum() < 0 ? content.negate() : content;
        List<IntPolynomial> scaled = all.stream()
                .map(g -> (divisor.equals(BigInteger.ONE)
                                ? g.numerator()
                                : g.numerator().map(c -> c.divide(divisor)))
                        .scale(common.divide(g.denominator())))
                .toList();
        return new Representation(form, parts, scaled.get(0), scaled.subList(1, scaled.size()));
    }

    /** One representation for each irreducible factor, with its multiplicity (Rouillier, Section 5.3). */
    public List<Representation> split(Progress progress) {
        List<Representation> components = new ArrayList<>();
        for (Factor<IntPolynomial> part : parts) {
            for (Factor<Univariate> factor :
                    Univariate.of(field(), part.polynomial()).factors(progress)) {
                Univariate modulus = factor.polynomial();
                components.add(of(
                        form,
                        List.of(new Factor<>(modulus.primitive().numerator(), part.multiplicity())),
                        Univariate.of(field(), denominator).remainder(modulus),
                        numerators.stream()
                                .map(g -> Univariate.of(field(), g).remainder(modulus))
                                .toList()));
            }
        }
        return components;
    }
}

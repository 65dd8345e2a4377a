package staircase.expression;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.expression.UnexpandedTerm.Bracket;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Upper bounds on what an expression expands to, so that a limit is met before the work is done. The doubles are only
 * added, multiplied and divided, which every engine does alike.
 */
final class Size {
    /** The degree in each variable. */
    private final double[] degrees;

    private double terms;
    private double lowestDegree;
    private double highestDegree;

    /** About the binary logarithm of the largest coefficient. */
    private double bits;

    private Size(int variables) {
        degrees = new double[variables];
    }

    /** A bound on the number of terms of a sum. Refuses one that may pass a limit, at the bracket where it does. */
    static double terms(List<UnexpandedTerm> sum, Ring ring, Origin origin) {
        return ofSum(sum, ring, origin, false).terms;
    }

    /** Refuses a power of a product of polynomials that may pass a limit. */
    static void checkProduct(List<Polynomial> factors, int exponent) {
        Ring ring = factors.get(0).ring();
        Size size = new Size(ring.size());
        size.terms = 1;
        for (Polynomial f : factors) {
            Size base = new Size(ring.size());
            base.lowestDegree = f.degree();
            for (int k = 0; k < f.size(); k++) {
                base.include(
                        1,
                        f.monomial(k).degree(),
                        f.monomial(k).degree(),
                        f.coefficient(k).abs().isOne() ? 0 : f.coefficient(k).bits());
            }
            for (int i = 0; i < ring.size(); i++) {
                base.degrees[i] = f.degree(i);
            }
            base.bits += Numerals.log2(BigInteger.valueOf(Math.max(1, f.size())));
            size.multiply(base, exponent);
        }
        Refusal refusal = size.excess(ring);
        if (refusal != null) {
            throw refusal;
        }
    }

    private static Size ofSum(List<UnexpandedTerm> sum, Ring ring, Origin origin, boolean inBracket) {
        Size size = new Size(ring.size());
        size.lowestDegree = Double.MAX_VALUE;
        for (UnexpandedTerm term : sum) {
            if (term.brackets().isEmpty()) {
                double degree = 0;
                for (int k = 0; k < term.powers().length; k += 2) {
                    size.degrees[term.powers()[k]] = Math.max(size.degrees[term.powers()[k]], term.powers()[k + 1]);
                    degree += term.powers()[k + 1];
                }
                size.include(1, degree, degree, inBracket ? Numerals.log2(term.coefficient()) : 0);
            } else {
                Size product = ofProduct(term, ring, origin);
                for (int i = 0; i < ring.size(); i++) {
                    size.degrees[i] = Math.max(size.degrees[i], product.degrees[i]);
                }
                size.include(product.terms, product.lowestDegree, product.highestDegree, product.bits);
            }
        }
        size.bits += Numerals.log2(BigInteger.valueOf(sum.size()));
        size.terms = Math.min(size.terms, size.possibleMonomials());
        return size;
    }

    private void include(double moreTerms, double lowest, double highest, double coefficientBits) {
        terms += moreTerms;
        lowestDegree = Math.min(lowestDegree, lowest);
        highestDegree = Math.max(highestDegree, highest);
        bits = Math.max(bits, coefficientBits);
    }

    private static Size ofProduct(UnexpandedTerm term, Ring ring, Origin origin) {
        Size size = new Size(ring.size());
        size.terms = 1;
        size.bits = Numerals.log2(term.coefficient());
        int position = 0;
        for (Bracket bracket : term.brackets()) {
            size.multiply(ofSum(bracket.sum(), ring, origin, true), bracket.exponent());
            position = bracket.position();
            size.check(ring, origin, position);
        }
        for (int k = 0; k < term.powers().length; k += 2) {
            size.degrees[term.powers()[k]] += term.powers()[k + 1];
            size.lowestDegree += term.powers()[k + 1];
            size.highestDegree += term.powers()[k + 1];
        }
        size.check(ring, origin, position);
        return size;
    }

    private void multiply(Size base, int exponent) {
        for (int i = 0; i < degrees.length; i++) {
            degrees[i] += exponent * base.degrees[i];
        }
        lowestDegree += exponent * base.lowestDegree;
        highestDegree += exponent * base.highestDegree;
        bits += exponent * base.bits;
        terms = Math.min(terms * multisets(base.terms, exponent), possibleMonomials());
    }

    private void check(Ring ring, Origin origin, int position) {
        Refusal refusal = excess(ring);
        if (refusal != null) {
            throw position == Expression.NOWHERE ? refusal : origin.at(position, refusal);
        }
    }

    private @Nullable Refusal excess(Ring ring) {
        Refusal refusal = terms > Limits.TERMS
                ? Limits.terms()
                : bits >= Limits.BITS && !ring.field().isFinite() ? Limits.digits() : null;
        for (double degree : degrees) {
            refusal = degree > Limits.EXPONENT ? Limits.exponent() : refusal;
        }
        return refusal;
    }

    /** How many monomials the degrees allow. */
    private double possibleMonomials() {
        double box = 1;
        int variables = 0;
        for (double degree : degrees) {
            box *= degree + 1;
            variables += degree > 0 ? 1 : 0;
        }
        double band = (highestDegree - lowestDegree + 1) * multisets(variables, highestDegree);
        return Math.min(box, Math.min(band, multisets(variables + 1, highestDegree)));
    }

    /** The ways to choose {@code count} things of so many kinds; or, if that is far past the limit, a number that is. */
    private static double multisets(double kinds, double count) {
        double ways = 1;
        for (int k = 1; k <= Math.min(kinds - 1, count) && ways < 1e12; k++) {
            ways = ways * (Math.max(kinds - 1, count) + k) / k;
        }
        return ways;
    }
}

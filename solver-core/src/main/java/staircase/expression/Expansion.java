package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Limits;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Expression.Comparison;
import staircase.expression.UnexpandedTerm.Bracket;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.poly.TermSum;

/**
 * Multiplies trees out to polynomials, and refuses at its position whatever is not one. Nothing is expanded until the
 * {@link Size} of everything is known to be within the limits.
 */
public final class Expansion {
    private Expansion() {}

    public static PolynomialSystem of(Problem problem) {
        return of(problem, Progress.NONE);
    }

    /** The same for a problem that may take long. */
    public static PolynomialSystem of(Problem problem, Progress progress) {
        return system(problem, new Terms(problem.ring(), problem.origin()), Limits.TERMS, progress);
    }

    /** Expands under a lower limit on terms, which keeps a fuzzer from spending its time on expansions. */
    public static PolynomialSystem of(Problem problem, int mostTerms) {
        return system(problem, new Terms(problem.ring(), problem.origin()), mostTerms, Progress.NONE);
    }

    /** The system, or nothing if a function, a constant, a denominator or an exponent keeps it from being polynomial. */
    public static Optional<PolynomialSystem> ifPolynomial(Problem problem) {
        return ifPolynomial(problem, Progress.NONE);
    }

    /** The same for a problem that may take long. */
    public static Optional<PolynomialSystem> ifPolynomial(Problem problem, Progress progress) {
        Terms terms = new Terms(problem.ring(), problem.origin());
        try {
            return Optional.of(system(problem, terms, Limits.TERMS, progress));
        } catch (Refusal refusal) {
            if (terms.metOtherThanPolynomial()) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** A tree in names of {@code ring}. A comparison gives its left side minus its right. */
    public static Polynomial of(Expression tree, Ring ring, Origin origin) {
        List<UnexpandedTerm> sum = new Terms(ring, origin).of(tree);
        if (Size.terms(sum, ring, origin) > Limits.TERMS) {
            throw origin.at(tree, Limits.terms());
        }
        return of(sum, ring, Progress.NONE);
    }

    /** A product, refused without a position if it could pass a limit. */
    public static Polynomial product(Polynomial f, Polynomial g) {
        Size.checkProduct(List.of(f, g), 1);
        return f.multiply(g);
    }

    /** A power that is not negative, refused without a position if it could pass a limit. */
    public static Polynomial power(Polynomial base, int exponent) {
        Size.checkProduct(List.of(base), exponent);
        return exponent == 0 ? base.ring().one() : binomialPower(base, exponent, Progress.NONE);
    }

    private static PolynomialSystem system(Problem problem, Terms terms, int mostTerms, Progress progress) {
        Ring ring = problem.ring();
        List<List<UnexpandedTerm>> differences = new ArrayList<>();
        double size = 0;
        for (Comparison comparison : problem.comparisons()) {
            List<UnexpandedTerm> difference = terms.of(comparison);
            size += Size.terms(difference, ring, problem.origin());
            if (size > mostTerms) {
                throw problem.origin().at(comparison, Limits.terms());
            }
            differences.add(difference);
        }
        List<Polynomial> equations = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        for (int k = 0; k < differences.size(); k++) {
            Polynomial difference = of(differences.set(k, List.of()), ring, progress);
            Relation relation = problem.comparisons().get(k).relation();
            if (relation == null) {
                equations.add(difference);
            } else {
                conditions.add(new Condition(difference, relation));
            }
        }
        return new PolynomialSystem(ring, problem.parameters().size(), equations, conditions);
    }

    private static Polynomial of(List<UnexpandedTerm> sum, Ring ring, Progress progress) {
        TermSum expanded = ring.sum();
        for (UnexpandedTerm term : sum) {
            progress.worked(100L + ring.size());
            int[] exponents = new int[ring.size()];
            for (int k = 0; k < term.powers().length; k += 2) {
                exponents[term.powers()[k]] = term.powers()[k + 1];
            }
            if (term.brackets().isEmpty()) {
                expanded.add(ring.field().of(term.coefficient()), Monomial.of(exponents));
            } else {
                Polynomial product = ring.term(term.coefficient(), Monomial.of(exponents));
                for (Bracket bracket : term.brackets()) {
                    product = binomialPower(of(bracket.sum(), ring, progress), bracket.exponent(), progress)
                            .multiply(product, progress);
                }
                expanded.add(product);
            }
        }
        return expanded.build();
    }

    /**
     * A positive power by the binomial theorem on the leading term and the rest. Squaring would multiply two large
     * polynomials, which costs far more in several variables.
     */
    private static Polynomial binomialPower(Polynomial base, int exponent, Progress progress) {
        if (exponent == 1 || base.isZero()) {
            return base;
        }
        Field field = base.ring().field();
        Polynomial rest = base.tail();
        Polynomial restPower = base.ring().one();
        BigInteger binomial = BigInteger.ONE;
        TermSum power = base.ring().sum();
        for (int k = exponent; k >= 0 && !restPower.isZero(); k--) {
            int[] exponents = base.leadingMonomial().exponents();
            for (int i = 0; i < exponents.length; i++) {
                exponents[i] *= k;
            }
            Rational factor = field.multiply(field.of(Rational.of(binomial)), field.pow(base.leadingCoefficient(), k));
            power.add(restPower.multiply(factor, Monomial.of(exponents)));
            binomial = binomial.multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(exponent - k + 1));
            restPower = k > 0 ? rest.multiply(restPower, progress) : restPower;
        }
        return power.build();
    }
}

package staircase.web.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.read.syntax.Printed;

/** A term of an expanded polynomial, as a picture needs it: a rough coefficient and the exponents. */
public record FloatTerm(double coefficient, List<Integer> exponents) {
    /** The terms of a polynomial that the core printed, with an exponent for each of {@code names}. */
    public static List<FloatTerm> of(String polynomial, List<String> names) {
        return of(Printed.formula(polynomial), names);
    }

    /** The terms of an expanded polynomial, or of the left side minus the right of a comparison of two. */
    public static List<FloatTerm> of(Expression polynomial, List<String> names) {
        List<FloatTerm> terms = new ArrayList<>();
        if (polynomial instanceof Comparison comparison) {
            add(terms, 1, comparison.left(), names);
            add(terms, -1, comparison.right(), names);
        } else {
            add(terms, 1, polynomial, names);
        }
        return terms;
    }

    /** Whether a printed formula is a sum of monomials in some names, so that its terms can be taken. */
    static boolean isExpanded(String formula) {
        Expression tree = Printed.formula(formula);
        return summands(tree).stream()
                .noneMatch(term -> Trees.any(term, node -> node instanceof Sum || node instanceof Call));
    }

    private static List<Expression> summands(Expression tree) {
        return tree instanceof Sum ? tree.parts() : List.of(tree);
    }

    private static void add(List<FloatTerm> terms, int sign, Expression sum, List<String> names) {
        for (Expression term : summands(sum)) {
            int[] exponents = new int[names.size()];
            double coefficient = sign * coefficient(term, names, exponents);
            terms.add(
                    new FloatTerm(coefficient, Arrays.stream(exponents).boxed().toList()));
        }
    }

    /** The coefficient of a term, whose powers of the names are added to {@code exponents}. */
    private static double coefficient(Expression term, List<String> names, int[] exponents) {
        if (term instanceof Negation negation) {
            return -coefficient(negation.operand(), names, exponents);
        } else if (term instanceof Product) {
            double product = 1;
            for (Expression factor : term.parts()) {
                product *= coefficient(factor, names, exponents);
            }
            return product;
        } else if (term instanceof Numeral
                || (term instanceof Quotient && term.parts().stream().allMatch(Numeral.class::isInstance))) {
            // A fraction is taken whole, since its two halves may each be too large for a double.
            return NumberText.approximate(TreeText.of(term));
        } else if (term instanceof Name name && names.contains(name.name())) {
            exponents[names.indexOf(name.name())]++;
            return 1;
        } else if (term instanceof Power power
                && power.base() instanceof Name name
                && names.contains(name.name())
                && power.exponent() instanceof Numeral exponent) {
            exponents[names.indexOf(name.name())] += Integer.parseInt(exponent.text());
            return 1;
        }
        // A constant such as pi leaves the term without a value, so that nothing wrong is drawn.
        return Double.NaN;
    }
}

package staircase.poly.elimination;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Polynomial;

/**
 * Resultants in one variable of polynomials in many over Q, by the {@link Subresultant} sequence.
 * Results lie in the same ring, and have their true signs and scale.
 */
public final class Resultant {
    private Resultant() {}

    /** The determinant of Sylvester's matrix; zero if either polynomial is. */
    public static Polynomial of(Polynomial f, Polynomial g, int variable, Budget budget) {
        return f.isZero() || g.isZero()
                ? f.ring().zero()
                : principalCoefficients(f, g, variable, budget).get(0);
    }

    /** The discriminant, such as b^2 - 4ac, of a polynomial in which the variable occurs. */
    public static Polynomial discriminant(Polynomial f, int variable, Budget budget) {
        int degree = f.degree(variable);
        Polynomial lead = f.coefficientsIn(variable).get(degree);
        Polynomial quotient = ExactDivision.of(of(f, f.derivative(variable), variable, budget), lead);
        return degree % 4 < 2 ? quotient : quotient.negate();
    }

    /**
     * The resultant of two polynomials that are not zero, and then, up to sign, the other principal subresultant
     * coefficients that are not zero, by rising index.
     */
    public static List<Polynomial> principalCoefficients(Polynomial f, Polynomial g, int variable, Budget budget) {
        boolean swapped = f.degree(variable) < g.degree(variable);
        ParametricUnivariate larger = ParametricUnivariate.of(swapped ? g : f, variable);
        ParametricUnivariate smaller = ParametricUnivariate.of(swapped ? f : g, variable);
        // Exchanging two polynomials of odd degrees changes the resultant's sign, and each division exchanges two.
        boolean negative = swapped && bothOdd(larger.degree(), smaller.degree());
        List<Polynomial> found = new ArrayList<>();
        int index = larger.degree();
        for (Subresultant next : Subresultant.sequence(larger, smaller, 0, Units.NONE, Arithmetic.within(budget))) {
            negative ^= bothOdd(index, next.index());
            index = next.index();
            found.add(0, index == 0 && negative ? next.principal().negate() : next.principal());
        }
        if (index > 0) {
            found.add(0, f.ring().zero());
        }
        return found;
    }

    private static boolean bothOdd(int a, int b) {
        return a % 2 == 1 && b % 2 == 1;
    }
}

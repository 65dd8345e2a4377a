package staircase.points;

import java.util.Comparator;
import java.util.List;
import staircase.poly.Monomial;

/**
 * Reads fibre sizes from the leading monomials of a finite radical ideal's lex basis (Gao, Rodrigues and Stroomer,
 * Theorems 6 and 7). The polynomials without the larger variables are a basis of the projection, so the theorems apply
 * to each variable in turn.
 */
public final class FibreSizes {
    private FibreSizes() {}

    /** The sizes, descending, of the fibres of a variable over the smaller ones: its positive degrees. */
    public static List<Integer> of(List<Monomial> leading, int variable) {
        return leading.stream()
                .filter(monomial -> mainVariable(monomial) == variable)
                .map(monomial -> monomial.exponent(variable))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The smallest variable whose fibres differ in size, or -1. */
    public static int firstUneven(List<Monomial> leading) {
        int variable = leading.get(0).size() - 1;
        while (variable >= 0 && of(leading, variable).size() <= 1) {
            variable--;
        }
        return variable;
    }

    /** The largest variable that occurs; for 1, the number of variables. */
    public static int mainVariable(Monomial monomial) {
        int variable = 0;
        while (variable < monomial.size() && monomial.exponent(variable) == 0) {
            variable++;
        }
        return variable;
    }

    /** The monomials of the leading coefficient in the main variable. They have the polynomial's first coefficients. */
    public static List<Monomial> leadingCoefficientSupport(List<Monomial> support, int variable) {
        return support.stream()
                .filter(monomial ->
                        monomial.exponent(variable) == support.get(0).exponent(variable))
                .map(monomial -> monomial.with(variable, 0))
                .toList();
    }
}

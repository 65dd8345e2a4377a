package staircase.variety;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.poly.Arithmetic;
import staircase.poly.Factors;
import staircase.poly.Polynomial;

/**
 * Equations of which some give a variable as a polynomial in the others. Their zeros are a graph over those of the rest,
 * so the two have the same components.
 *
 * @param definitions each is linear in its variable, with a constant coefficient, and is free of the earlier variables
 * @param base the other equations, free of all those variables
 */
record Graph(List<Integer> variables, List<Polynomial> definitions, List<Polynomial> base) {
    /** Takes the shortest definitions first, and none that would raise the degree of another equation much. */
    static Graph of(List<Polynomial> equations, Budget budget) {
        List<Integer> variables = new ArrayList<>();
        List<Polynomial> definitions = new ArrayList<>();
        List<Polynomial> base = cleaned(equations.stream());
        for (int k = 0; k < base.size(); k++) {
            Polynomial f = base.get(k);
            int variable = definedBy(f, base);
            if (variable >= 0) {
                variables.add(variable);
                definitions.add(f);
                base = cleaned(base.stream().map(g -> substituted(g, variable, f, budget)));
                k = -1;
            }
        }
        return new Graph(variables, definitions, base);
    }

    private static List<Polynomial> cleaned(Stream<Polynomial> equations) {
        return equations
                .filter(f -> !f.isZero())
                .map(Polynomial::primitive)
                .distinct()
                .sorted(Factors.SIMPLEST_FIRST)
                .toList();
    }

    /** A variable that f gives, or -1. Linear equations are left to the basis, which removes their variables anyway. */
    private static int definedBy(Polynomial f, List<Polynomial> all) {
        int highest = all.get(all.size() - 1).degree();
        for (int k = 0; k < f.size() && f.degree() > 1; k++) {
            int variable = f.monomial(k).lastVariable();
            if (f.monomial(k).degree() == 1
                    && f.monomials().stream()
                                    .filter(m -> m.exponent(variable) > 0)
                                    .count()
                            == 1
                    && all.stream()
                            .flatMap(g -> g.monomials().stream())
                            .allMatch(m -> m.degree() + m.exponent(variable) * (f.degree() - 1) <= highest + 1)) {
                return variable;
            }
        }
        return -1;
    }

    private static Polynomial substituted(Polynomial g, int variable, Polynomial definition, Budget budget) {
        List<Polynomial> parts = definition.coefficientsIn(variable);
        Polynomial value = parts.get(0)
                .scale(g.ring().field().inverse(parts.get(1).negate().constantTerm()));
        return Arithmetic.within(budget).substitute(g, variable, value);
    }

    /** The component that lies over one of the base. */
    Ideal over(Ideal prime) {
        return definitions.isEmpty() ? prime : prime.plus(definitions);
    }
}

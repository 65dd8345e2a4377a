package staircase.explain.steps;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.result.Components;

/** The working of a decomposition: where the solutions split, why each part splits no further, and why none is missing. */
final class ComponentSteps {
    private static final String SOURCE =
            "Gianni, Trager and Zacharias, Gröbner bases and primary decomposition of polynomial ideals";
    private static final int MOST_SHOWN = 8;
    private static final int MOST_TERMS = 24;

    private ComponentSteps() {}

    /** Adds the steps, given the equations and their components. */
    static void add(Steps out, List<Polynomial> equations, List<Components.Component> components) {
        List<String> products = equations.stream()
                .filter(f -> !f.ring().field().isFinite()
                        && f.degree() > 1
                        && f.size() <= MOST_TERMS
                        && f.degree() <= MOST_TERMS)
                .limit(MOST_SHOWN)
                .filter(f -> !Factors.isIrreducible(f))
                .map(f -> Factors.of(f).stream()
                        .map(p -> (p.polynomial().size() == 1
                                        ? PlainText.of(p.polynomial())
                                        : "(" + PlainText.of(p.polynomial()) + ")")
                                + (p.multiplicity() > 1 ? "^" + p.multiplicity() : ""))
                        .collect(Collectors.joining("*")))
                .toList();
        if (!products.isEmpty() || components.size() > 1) {
            out.add(Steps.step(
                    "Splitting the solutions",
                    "A product is zero only where a factor is. So whenever a polynomial of the basis factors, each factor is "
                            + "added to the equations in turn, and the basis is found again. Where none factors, variables "
                            + "are eliminated until one does, or until the part is shown to be irreducible."
                            + (products.isEmpty() ? "" : " Here some of the equations factor already:"),
                    products,
                    SOURCE));
        }
        for (int k = 0; k < Math.min(components.size(), MOST_SHOWN); k++) {
            Components.Component component = components.get(k);
            out.add(Steps.step("Component " + (k + 1), whyPrime(component), PlainText.of(component.basis()), SOURCE));
        }
        if (components.size() > 1) {
            out.add(Steps.step(
                    "Nothing is missing",
                    "No split loses a solution, and the equations reduce to zero by each component's basis. Parts that lie "
                            + "within another were dropped, which leaves " + Words.count(components.size(), "component")
                            + ".",
                    List.of(),
                    "Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, Section 4.6"));
        }
    }

    private static String whyPrime(Components.Component component) {
        List<String> free = component.free();
        String given = free.isEmpty() ? "" : " It is solved in terms of " + String.join(", ", free) + ".";
        if (component.degree().equals(BigInteger.ONE)) {
            return "Its equations are linear, so it splits no further." + given;
        }
        if (free.isEmpty()) {
            return "A linear form has a minimal polynomial of degree " + component.degree()
                    + " here, which does not factor over Q. So these points are conjugate.";
        }
        return (component.basis().size() == 1
                        ? "Its equation does not factor over Q, so it splits no further."
                        : "Over the rational functions in its free variables it has finitely many solutions, and they are "
                                + "the roots of one polynomial that does not factor. So it splits no further.")
                + given;
    }
}

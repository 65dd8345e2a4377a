package staircase.explain.steps;

import java.util.List;
import java.util.stream.Stream;
import staircase.explain.RepresentationKeys;
import staircase.explain.Steps;
import staircase.expression.PlainText;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.rur.BivariateBasis;
import staircase.rur.Pur;
import staircase.rur.Representation;

/** The working behind a polynomial univariate representation. */
public final class PurSteps {
    /** Past this degree the bivariate bases run to pages, so the working only describes them. */
    private static final int LARGEST_SHOWN = 40;

    private static final String PAPER = "Ma, Sun and Wang, ";

    private PurSteps() {}

    public static void add(Steps out, Pur method, Representation pur) {
        Ring ring = pur.form().ring();
        String r = RepresentationKeys.variable(pur.form().ring());
        out.add(Steps.step(
                "The form and its characteristic polynomial",
                "Set " + r + " = " + PlainText.of(pur.form())
                        + ". The characteristic polynomial of multiplication by it "
                        + "has its values as roots, with the multiplicities of the solutions.",
                List.of(RepresentationKeys.polynomial(pur)),
                PAPER + "Theorem 3.1"));
        if (pur.degree() > LARGEST_SHOWN) {
            out.add(Steps.step(
                    "The bivariate bases",
                    "With more than " + LARGEST_SHOWN
                            + " solutions the bases are too large to show. For each variable, "
                            + "a change of order gave the lex basis of its relations with " + r
                            + "; every level passed "
                            + "the test of Remark 3.3, and the Chinese remainder theorem joined their values.",
                    List.of(),
                    PAPER + "Proposition 3.2"));
            return;
        }
        List<String> coordinates = RepresentationKeys.coordinates(pur);
        for (int i = 0; i < ring.size(); i++) {
            String x = ring.names().get(i);
            Ring plane = new Ring(ring.field(), List.of(x, r), MonomialOrder.LEX);
            BivariateBasis basis = method.basis(i, plane);
            out.add(Steps.step(
                    "The lex basis in " + x + " and " + r,
                    "The first polynomial, p0, is the minimal polynomial of " + r
                            + ". Each later one is p_k q_k, " + "with q_k monic in " + x
                            + " and p_k dividing the p before it.",
                    PlainText.of(basis.polynomials()),
                    PAPER + "Lemma 2.2"));
            addLevels(out, basis, plane);
            out.add(Steps.step(
                    x + " as a polynomial in " + r,
                    "The Chinese remainder theorem joins the levels. At every solution " + x + " equals this.",
                    List.of(coordinates.get(i)),
                    PAPER + "Theorem 3.1"));
        }
    }

    private static void addLevels(Steps out, BivariateBasis basis, Ring plane) {
        int k = 0;
        String x = plane.names().get(0);
        for (BivariateBasis.Level level : basis.levels()) {
            k++;
            out.add(Steps.step(
                    "Level " + k + " for " + x,
                    "Below are p" + k + ", the square-free part Q of p" + (k - 1) + "/p" + k + ", and d" + k
                            + ". Modulo Q, q"
                            + k + " is (" + x + " - d" + k + ")^" + level.power()
                            + ", so the form passes the test, and "
                            + x + " = d" + k + " at the roots of Q.",
                    Stream.of(level.factor(), level.modulus(), level.value())
                            .map(f -> PlainText.of(f.in(plane, 1)))
                            .toList(),
                    PAPER + "Proposition 3.2 and Remark 3.3"));
        }
    }
}

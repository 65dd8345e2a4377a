package staircase.explain;

import java.util.List;
import staircase.expression.PlainText;
import staircase.modular.Factor;
import staircase.poly.IntPolynomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.report.Report;
import staircase.rur.Representation;

/** Prints univariate representations, in a variable whose name is not one of the input's. */
public final class RepresentationKeys {
    private final Representation representation;
    private final Ring line;

    private RepresentationKeys(Representation representation) {
        this.representation = representation;
        line = new Ring(
                representation.field(), List.of(variable(representation.form().ring())), MonomialOrder.LEX);
    }

    /** The name of the representations' variable. */
    public static String variable(Ring ring) {
        return ring.freshName("T");
    }

    public static Report rur(Representation rur) {
        RepresentationKeys keys = new RepresentationKeys(rur);
        return keys.rational(rur.characteristic()).build();
    }

    /** A component of a split RUR, whose polynomial is its irreducible factor. */
    public static Report component(Representation component) {
        Factor<IntPolynomial> factor = component.parts().get(0);
        return new RepresentationKeys(component)
                .rational(Univariate.of(component.field(), factor.polynomial()))
                .count("multiplicity", factor.multiplicity())
                .build();
    }

    public static Report pur(Representation pur) {
        RepresentationKeys keys = new RepresentationKeys(pur);
        return keys.common(pur.characteristic())
                .texts("coordinates", coordinates(pur))
                .build();
    }

    /** Each variable of a PUR, as a polynomial. */
    public static List<String> coordinates(Representation pur) {
        RepresentationKeys keys = new RepresentationKeys(pur);
        return pur.numerators().stream()
                .map(g -> keys.print(
                        Univariate.of(pur.field(), g, pur.denominator().leading())))
                .toList();
    }

    /** The characteristic polynomial of the form. */
    public static String polynomial(Representation representation) {
        return new RepresentationKeys(representation).print(representation.characteristic());
    }

    private Report.Builder rational(Univariate polynomial) {
        return common(polynomial)
                .text("denominator", PlainText.of(representation.denominator().in(line, 0)))
                .texts(
                        "numerators",
                        representation.numerators().stream()
                                .map(g -> PlainText.of(g.in(line, 0)))
                                .toList());
    }

    private Report.Builder common(Univariate polynomial) {
        return Report.builder()
                .text("separating", PlainText.of(representation.form()))
                .text("variable", line.names().get(0))
                .text("polynomial", print(polynomial));
    }

    private String print(Univariate f) {
        return PlainText.of(f.in(line, 0));
    }
}

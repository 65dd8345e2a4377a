package staircase.family;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;

/**
 * Solutions that are conjugate over the rational functions in the parameters: one for each embedding of a field.
 *
 * @param coordinates one for each unknown, in the field's ring
 * @param provisos polynomials in the generator and the parameters that must not vanish at any root, and whose norms were
 *     too long to list among the exceptional values. A tower has none
 */
public record Family(Extension field, List<Fraction> coordinates, int multiplicity, List<Polynomial> provisos) {
    public Family(Extension field, List<Fraction> coordinates, int multiplicity) {
        this(field, coordinates, multiplicity, List.of());
    }

    public int count() {
        return field.degree();
    }

    /** The value of a polynomial whose ring starts with the unknowns. It is not cancelled. */
    public Fraction value(Polynomial f, Arithmetic exact) {
        Map<Integer, Fraction> values = new TreeMap<>();
        coordinates.forEach(coordinate -> values.put(values.size(), coordinate));
        return field.value(f, values, exact);
    }
}

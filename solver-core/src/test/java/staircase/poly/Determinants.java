package staircase.poly;

import java.util.ArrayList;
import java.util.List;

/** Determinants by their definitions, as slow references. */
public final class Determinants {
    private Determinants() {}

    /** By expansion along the last column. */
    public static Polynomial of(List<List<Polynomial>> rows, Ring ring) {
        int last = rows.size() - 1;
        Polynomial sum = rows.isEmpty() ? ring.one() : ring.zero();
        for (int k = 0; k <= last; k++) {
            List<List<Polynomial>> others = new ArrayList<>(rows);
            Polynomial entry = others.remove(k).get(last);
            if (!entry.isZero()) {
                Polynomial term = entry.multiply(of(others, ring));
                sum = (k + last) % 2 == 0 ? sum.add(term) : sum.subtract(term);
            }
        }
        return sum;
    }

    /** The subresultant of an index in the first variable, from Sylvester's matrix. Index 0 gives the resultant. */
    static Polynomial subresultant(Polynomial f, Polynomial g, int index) {
        Polynomial x = f.ring().variable(0);
        List<Polynomial> shifts = new ArrayList<>();
        for (int power = g.degree(0) - index - 1; power >= 0; power--) {
            shifts.add(f.multiply(x.pow(power)));
        }
        for (int power = f.degree(0) - index - 1; power >= 0; power--) {
            shifts.add(g.multiply(x.pow(power)));
        }
        Polynomial sum = f.ring().zero();
        for (int power = 0; power <= index; power++) {
            List<List<Polynomial>> rows = new ArrayList<>();
            for (Polynomial shift : shifts) {
                List<Polynomial> row = new ArrayList<>();
                for (int column = 0; column + 1 < shifts.size(); column++) {
                    row.add(coefficient(shift, shifts.size() + index - 1 - column));
                }
                row.add(coefficient(shift, power));
                rows.add(row);
            }
            sum = sum.add(of(rows, f.ring()).multiply(x.pow(power)));
        }
        return sum;
    }

    private static Polynomial coefficient(Polynomial f, int power) {
        return power > f.degree(0) ? f.ring().zero() : f.coefficientsIn(0).get(power);
    }
}

package staircase.parametric;

import java.util.List;
import staircase.poly.Polynomial;
import staircase.poly.elimination.RowReduction;

/**
 * The generic rank of a matrix on a cell: it is the rank wherever {@code minor} is not zero, which is somewhere.
 *
 * <p>The paper reads ranks from a comprehensive Gröbner system of linear forms. Bareiss's elimination does the same
 * for less: its entries are minors, and a non-zero minor all of whose bordering minors vanish has the size of the rank.
 * Factors that vanish nowhere on the cell are dropped as they appear.
 */
record Rank(int value, Polynomial minor) {
    static Rank of(List<List<Polynomial>> matrix, Cell cell) {
        RowReduction reduction =
                RowReduction.triangular(cell.ring(), matrix, entry -> !cell.vanishes(entry), cell, cell.arithmetic());
        return new Rank(reduction.rank(), reduction.determinant());
    }
}

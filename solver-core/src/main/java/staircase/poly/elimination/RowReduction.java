package staircase.poly.elimination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Elimination on a matrix of polynomials, without fractions (Bareiss, Sylvester's identity and multistep
 * integer-preserving Gaussian elimination, 1968). Every entry is a minor, so nothing swells, and the result holds
 * wherever the one {@link #determinant} is not zero.
 */
public final class RowReduction {
    private record Place(int row, int column, Polynomial entry) {}

    private static final Comparator<Place> SHORTEST_FIRST = Comparator.comparingInt((Place place) -> place.entry.size())
            .thenComparingInt(place -> place.entry.degree());

    /** The rows that have pivots come first. */
    private final List<List<Polynomial>> rows = new ArrayList<>();

    private final List<Integer> pivots = new ArrayList<>();
    private final Units units;
    private final Arithmetic exact;
    private Polynomial determinant;

    private RowReduction(Ring ring, List<List<Polynomial>> matrix, Units units, Arithmetic exact) {
        this.units = units;
        this.exact = exact;
        matrix.forEach(row -> rows.add(units.withoutCommonUnits(row)));
        determinant = ring.one();
    }

    /**
     * Gauss and Jordan's reduced form, with pivots from the first {@code columns} columns, left to right.
     *
     * @param usable whether an entry may be a pivot; zero never is
     */
    public static RowReduction reduced(
            Ring ring, List<List<Polynomial>> matrix, int columns, Predicate<Polynomial> usable, Arithmetic exact) {
        RowReduction reduction = new RowReduction(ring, matrix, Units.NONE, exact);
        for (int column = 0; column < columns; column++) {
            reduction.pivot(column, column + 1, usable).ifPresent(pivot -> reduction.clear(pivot, 0));
        }
        return reduction;
    }

    /**
     * Clears below the pivots only, which is enough for the rank and the determinant, and takes each pivot from any
     * column. It stops when no entry is {@code usable}, and those left are the minors that border the determinant.
     */
    public static RowReduction triangular(
            Ring ring, List<List<Polynomial>> matrix, Predicate<Polynomial> usable, Units units, Arithmetic exact) {
        RowReduction reduction = new RowReduction(ring, matrix, units, exact);
        int columns = matrix.isEmpty() ? 0 : matrix.get(0).size();
        for (Optional<Place> pivot = reduction.pivot(0, columns, usable);
                pivot.isPresent();
                pivot = reduction.pivot(0, columns, usable)) {
            reduction.clear(pivot.get(), reduction.rank());
        }
        return reduction;
    }

    /** The shortest usable entry of some columns, in a row that has no pivot yet. */
    private Optional<Place> pivot(int from, int to, Predicate<Polynomial> usable) {
        List<Place> places = new ArrayList<>();
        for (int i = rank(); i < rows.size(); i++) {
            for (int j = from; j < to; j++) {
                if (!entry(i, j).isZero()) {
                    places.add(new Place(i, j, entry(i, j)));
                }
            }
        }
        places.sort(SHORTEST_FIRST);
        return places.stream().filter(place -> usable.test(place.entry)).findFirst();
    }

    /** Clears a pivot's column in the other rows from {@code first} on. */
    private void clear(Place pivot, int first) {
        List<Polynomial> pivotRow = rows.remove(pivot.row);
        for (int i = first; i < rows.size(); i++) {
            List<Polynomial> row = new ArrayList<>(rows.get(i));
            Polynomial factor = row.set(pivot.column, pivot.entry.ring().zero());
            for (int j = 0; j < row.size(); j++) {
                if (j != pivot.column && !pivots.contains(j)) {
                    row.set(j, exact.over(exact.cross(row.get(j), pivot.entry, factor, pivotRow.get(j)), determinant));
                }
            }
            rows.set(i, units.withoutCommonUnits(row));
        }
        rows.add(rank(), pivotRow);
        pivots.add(pivot.column);
        determinant = units.withoutUnits(pivot.entry);
    }

    public int rank() {
        return pivots.size();
    }

    /** The column of each of the first rows' pivots. */
    public List<Integer> pivots() {
        return pivots;
    }

    /** The minor of the pivots' rows and columns, up to sign and units. In a reduced form, every pivot has this value. */
    public Polynomial determinant() {
        return determinant;
    }

    /** An entry in a column without a pivot. */
    public Polynomial entry(int row, int column) {
        return rows.get(row).get(column);
    }
}

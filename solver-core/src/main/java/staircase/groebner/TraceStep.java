package staircase.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.PrimeField;

/** One matrix of a trace, cut down to the rows that mattered, with the columns that its results must have. */
final class TraceStep {
    private final Matrix matrix;
    private final int[][] results;

    /**
     * Records a matrix of useful rows alone. Its reduction {@code lean} shows which reducers they need, and
     * {@code reference} gives the columns of the results.
     */
    TraceStep(Matrix original, Echelon lean, Echelon reference) {
        List<Matrix.Row> rows = original.rows;
        List<Matrix.Row> reducers =
                original.reducers.stream().filter(lean::wasUsed).toList();
        int[] renumbering = new int[original.width];
        for (List<Matrix.Row> group : List.of(reducers, rows)) {
            for (Matrix.Row row : group) {
                for (int column : row.columns) {
                    renumbering[column] = 1;
                }
            }
        }
        int width = 0;
        for (int column = 0; column < renumbering.length; column++) {
            int present = renumbering[column];
            renumbering[column] = width;
            width += present;
        }
        matrix = new Matrix(
                width,
                renumber(reducers, renumbering),
                renumber(rows, renumbering),
                renumber(original.wanted, renumbering));
        results = results(reference);
        Arrays.setAll(results, k -> renumber(results[k], renumbering));
    }

    /** Records the reduction {@code full} of {@code original}. */
    static TraceStep of(Matrix original, Echelon full, List<int[]> store, PrimeField field, Progress progress) {
        Matrix useful = original.withRows(full.usefulRows());
        return new TraceStep(
                useful,
                full.vanishedRows().isEmpty() ? full : new Echelon(useful, store, field, Budget.unlimited(progress)),
                full);
    }

    /** The columns of each result. */
    static int[][] results(Echelon echelon) {
        return Arrays.stream(echelon.outputs()).mapToObj(echelon::columns).toArray(int[][]::new);
    }

    private static List<Matrix.Row> renumber(List<Matrix.Row> rows, int[] renumbering) {
        return rows.stream()
                .map(row -> new Matrix.Row(row.source, renumber(row.columns, renumbering)))
                .toList();
    }

    private static int[] renumber(int[] columns, int[] renumbering) {
        int[] renumbered = new int[columns.length];
        for (int k = 0; k < columns.length; k++) {
            renumbered[k] = renumbering[columns[k]];
        }
        return renumbered;
    }

    /** Appends this step's results modulo another prime to {@code store}. False if they do not fit the pattern. */
    boolean replay(List<int[]> store, PrimeField field) {
        return append(new Echelon(matrix, store, field, Budget.UNLIMITED), results, store);
    }

    /** Appends the results of a reduction to {@code store}, laid out on the expected columns. False if they do not fit. */
    static boolean append(Echelon echelon, int[][] results, List<int[]> store) {
        if (echelon.outputs().length != results.length) {
            return false;
        }
        for (int k = 0; k < results.length; k++) {
            int lead = echelon.outputs()[k];
            int[] values = spread(echelon.columns(lead), echelon.values(lead), results[k]);
            if (lead != results[k][0] || values == null) {
                return false;
            }
            store.add(values);
        }
        return true;
    }

    /** The values laid out on the expected columns, with zeros between; null if one has no place there. */
    private static int @Nullable [] spread(int[] columns, int[] values, int[] expected) {
        int[] spread = new int[expected.length];
        int next = 0;
        for (int k = 0; k < expected.length && next < columns.length; k++) {
            if (expected[k] == columns[next]) {
                spread[k] = values[next++];
            }
        }
        return next == columns.length ? spread : null;
    }

    int resultCount() {
        return results.length;
    }

    /** The number of terms of each result. */
    IntStream resultLengths() {
        return Arrays.stream(results).mapToInt(columns -> columns.length);
    }

    /**
     * Whether the results, which stand in the store from {@code first} on, are combinations of the rows and reducers over Q.
     * They are if the rows are combinations of them and the reducers, and span as much.
     */
    boolean holds(ExactReduction exact, int first) {
        List<Matrix.Row> pivots = new ArrayList<>(matrix.reducers);
        for (int k = 0; k < results.length; k++) {
            pivots.add(new Matrix.Row(first + k, results[k]));
        }
        return exact.rank(matrix) == results.length
                && exact.reducesToZero(new Matrix(matrix.width, pivots, matrix.rows, matrix.wanted));
    }

    /** The number of entries of the reducers and the results. */
    long entries() {
        return matrix.reducers.stream().mapToLong(row -> row.columns.length).sum()
                + resultLengths().asLongStream().sum();
    }

    /** About how many word operations a replay takes. */
    long cost() {
        return 2000 + (10L * matrix.width + entries()) * (3 + results.length / 4);
    }
}

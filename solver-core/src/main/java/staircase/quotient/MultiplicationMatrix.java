package staircase.quotient;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.groebner.Span;
import staircase.modular.Accumulator;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.RowProducts;

/**
 * Multiplication by one element of a quotient algebra over GF(p). Row k is the element times basis monomial k. For a
 * variable most rows are again basis monomials, and only the others are stored.
 */
public final class MultiplicationMatrix {
    private static final int PRODUCTS_BEFORE_TRANSPOSING = 32;

    private final PrimeField field;

    /** For each row the index of the basis monomial that it is, or -1. */
    private final int[] units;

    private final Progress progress;

    // The other rows, without their trailing zeros, and their places.
    private final int[][] dense;
    private final int[] places;

    private @Nullable RowProducts products;
    private @Nullable RowProducts transposed;

    MultiplicationMatrix(PrimeField field, int[] units, int[][] dense, Progress progress) {
        this.field = field;
        this.units = units;
        this.dense = dense;
        this.progress = progress;
        places = IntStream.range(0, units.length).filter(k -> units[k] < 0).toArray();
    }

    /** The product with the element that has these coordinates. */
    public int[] multiply(int[] element) {
        countProduct();
        Accumulator product = new Accumulator(field, units.length);
        int[] shifted = new int[units.length];
        for (int k = 0; k < element.length; k++) {
            if (units[k] >= 0) {
                shifted[units[k]] = element[k];
            }
        }
        product.add(0, shifted, 1);
        for (int k = 0; k < places.length && places[k] < element.length; k++) {
            product.add(0, dense[k], element[places[k]]);
        }
        return product.result();
    }

    /** The same for one of many products, which pay for a copy of the rows as columns. */
    private int[] multiplyAgain(int[] element) {
        countProduct();
        if (transposed == null) {
            int[][] columns = new int[units.length][places.length];
            for (int k = 0; k < places.length; k++) {
                for (int j = 0; j < dense[k].length; j++) {
                    columns[j][k] = dense[k][j];
                }
            }
            transposed = new RowProducts(field, columns);
        }
        int[] product =
                transposed.times(Arrays.stream(places).map(k -> element[k]).toArray());
        for (int k = 0; k < units.length; k++) {
            if (units[k] >= 0) {
                product[units[k]] = field.add(product[units[k]], element[k]);
            }
        }
        return product;
    }

    /** The linear form that first multiplies, then applies {@code form}. Forms are given by their values on the basis. */
    public int[] pullBack(int[] form) {
        countProduct();
        int[] pulled = new int[units.length];
        for (int k = 0; k < units.length; k++) {
            if (units[k] >= 0) {
                pulled[k] = form[units[k]];
            }
        }
        int[] values = products().times(form);
        for (int k = 0; k < values.length; k++) {
            pulled[places[k]] = values[k];
        }
        return pulled;
    }

    /** The cost of {@link #pullBack}, as a number of full rows. */
    public int weight() {
        return (int) (products().cost() / units.length);
    }

    /** The margin is for the row reduction that a product is usually followed by. */
    private void countProduct() {
        progress.worked(units.length * (places.length + 100L));
    }

    private RowProducts products() {
        if (products == null) {
            products = new RowProducts(field, dense);
        }
        return products;
    }

    /** The minimal polynomial of the element. */
    public ModPolynomial minimalPolynomial() {
        return nextFactor(new Span(field, units.length), 0);
    }

    /** The characteristic polynomial, in any characteristic: each chain of multiples adds a companion block. */
    public ModPolynomial characteristicPolynomial() {
        Span span = new Span(field, units.length);
        ModPolynomial product = ModPolynomial.one(field);
        for (int k = 0; span.dimension() < units.length; k++) {
            product = product.multiply(nextFactor(span, k));
        }
        return product;
    }

    /** Adds the multiples of one basis monomial to {@code span} until they repeat, and returns their relation. */
    public ModPolynomial nextFactor(Span span, int monomial) {
        int before = span.dimension();
        int[] vector = new int[units.length];
        vector[monomial] = 1;
        int[] combination = span.addOrExpress(vector);
        while (combination == null) {
            vector = span.dimension() < PRODUCTS_BEFORE_TRANSPOSING ? multiply(vector) : multiplyAgain(vector);
            combination = span.addOrExpress(vector);
        }
        int[] relation = field.scale(Arrays.copyOfRange(combination, before, span.dimension() + 1), field.p() - 1);
        relation[relation.length - 1] = 1;
        return new ModPolynomial(field, relation);
    }
}

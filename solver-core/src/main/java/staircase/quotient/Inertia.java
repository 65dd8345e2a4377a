package staircase.quotient;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.groebner.Span;
import staircase.modular.Field;
import staircase.modular.PrimeField;
import staircase.number.BigIntegers;
import staircase.number.RationalVector;

/** The rank and signature of a symmetric matrix over Q. */
public record Inertia(int rank, int signature) {

    /** By symmetric elimination, each Schur complement scaled to coprime integers; Sylvester's law gives the signs. */
    public static Inertia of(List<RationalVector> matrix, Budget budget) {
        BigInteger common = matrix.stream().map(RationalVector::denominator).reduce(BigInteger.ONE, BigIntegers::lcm);
        BigInteger[][] a = new BigInteger[matrix.size()][];
        for (int i = 0; i < a.length; i++) {
            BigInteger factor = common.divide(matrix.get(i).denominator());
            a[i] = Arrays.stream(matrix.get(i).numerators())
                    .map(factor::multiply)
                    .toArray(BigInteger[]::new);
        }
        int rank = 0;
        int signature = 0;
        for (int pivot = pivot(a); pivot >= 0; pivot = pivot(a)) {
            rank++;
            signature += a[pivot][pivot].signum();
            a = complement(a, pivot, budget);
        }
        return new Inertia(rank, signature);
    }

    /** The rank alone, which a symmetric matrix has over any field. */
    public static int rank(List<RationalVector> matrix, Field field, Progress progress) {
        if (!field.isFinite()) {
            return of(matrix, Budget.unlimited(progress)).rank();
        }
        PrimeField prime = field.prime();
        Span span = new Span(prime, matrix.size());
        for (RationalVector row : matrix) {
            progress.worked((long) matrix.size() * span.dimension());
            span.addOrExpress(
                    Arrays.stream(row.numerators()).mapToInt(prime::residue).toArray());
        }
        return span.dimension();
    }

    /** The index of a diagonal entry that is not zero, made by a congruence if need be; -1 for the zero matrix. */
    private static int pivot(BigInteger[][] a) {
        for (int i = 0; i < a.length; i++) {
            if (a[i][i].signum() != 0) {
                return i;
            }
        }
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                if (a[i][j].signum() != 0) {
                    BigInteger twice = a[i][j].shiftLeft(1);
                    for (int k = 0; k < a.length; k++) {
                        a[i][k] = a[i][k].add(a[j][k]);
                        a[k][i] = a[i][k];
                    }
                    a[i][i] = twice;
                    return i;
                }
            }
        }
        return -1;
    }

    private static BigInteger[][] complement(BigInteger[][] a, int pivot, Budget budget) {
        BigInteger[][] rest = new BigInteger[a.length - 1][a.length - 1];
        BigInteger content = BigInteger.ZERO;
        for (int i = 0; i < rest.length; i++) {
            BigInteger[] row = a[i < pivot ? i : i + 1];
            for (int j = 0; j <= i; j++) {
                int column = j < pivot ? j : j + 1;
                budget.spendProduct(a[pivot][pivot].shiftLeft(2 * a[pivot][pivot].bitLength()), row[column]);
                rest[i][j] = a[pivot][pivot].multiply(row[column]).subtract(row[pivot].multiply(a[pivot][column]));
                content = BigIntegers.gcd(content, rest[i][j]);
            }
        }
        BigInteger divisor = content.max(BigInteger.ONE).multiply(BigInteger.valueOf(a[pivot][pivot].signum()));
        for (int i = 0; i < rest.length; i++) {
            for (int j = 0; j <= i; j++) {
                rest[i][j] = rest[i][j].divide(divisor);
                rest[j][i] = rest[i][j];
            }
        }
        return rest;
    }
}

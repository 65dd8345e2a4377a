package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import staircase.control.Progress;
import staircase.number.BigIntegers;

/** Lattice reduction in exact integers (Cohen, A Course in Computational Algebraic Number Theory, Algorithm 2.6.7). */
public final class Lattice {
    private final List<BigInteger[]> basis;

    // gram[k] is the Gram determinant of the first k vectors; lambda[k][j] is gram[j + 1] times the coefficient mu.
    private final BigInteger[] gram;
    private final BigInteger[][] lambda;

    private Lattice(List<BigInteger[]> vectors) {
        basis = new ArrayList<>(vectors);
        gram = BigIntegers.zeros(vectors.size() + 1);
        gram[0] = BigInteger.ONE;
        lambda = new BigInteger[vectors.size()][vectors.size()];
    }

    /**
     * A reduced basis of a sublattice that holds every vector whose squared length is at most {@code bound}: trailing
     * vectors whose Gram-Schmidt length is larger cannot take part in one. The vectors must be independent.
     */
    public static List<BigInteger[]> shortPart(List<BigInteger[]> vectors, BigInteger bound, Progress progress) {
        Lattice lattice = new Lattice(vectors);
        lattice.reduce(progress);
        int kept = vectors.size();
        while (kept > 0 && lattice.gram[kept].compareTo(lattice.gram[kept - 1].multiply(bound)) > 0) {
            kept--;
        }
        return lattice.basis.subList(0, kept);
    }

    private void reduce(Progress progress) {
        orthogonalise(0);
        int known = 0;
        for (int k = 1; k < basis.size(); ) {
            long words = gram[k].bitLength() / 32 + 1L;
            progress.worked(4L * basis.size() * (40 + words * words));
            if (k > known) {
                known = k;
                orthogonalise(k);
            }
            shorten(k, k - 1);
            BigInteger swapped = gram[k - 1].multiply(gram[k + 1]).add(lambda[k][k - 1].pow(2));
            if (swapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
                swap(k, swapped.divide(gram[k]), known);
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    shorten(k, j);
                }
                k++;
            }
        }
    }

    private void orthogonalise(int k) {
        for (int j = 0; j <= k; j++) {
            BigInteger u = BigInteger.ZERO;
            for (int i = 0; i < basis.get(k).length; i++) {
                u = u.add(basis.get(k)[i].multiply(basis.get(j)[i]));
            }
            for (int i = 0; i < j; i++) {
                u = gram[i + 1]
                        .multiply(u)
                        .subtract(lambda[k][i].multiply(lambda[j][i]))
                        .divide(gram[i]);
            }
            lambda[k][j] = u;
        }
        gram[k + 1] = lambda[k][k];
    }

    private void shorten(int k, int j) {
        if (lambda[k][j].abs().shiftLeft(1).compareTo(gram[j + 1]) <= 0) {
            return;
        }
        BigInteger q = BigIntegers.roundDivide(lambda[k][j], gram[j + 1]);
        BigInteger[] vector = basis.get(k).clone();
        for (int i = 0; i < vector.length; i++) {
            vector[i] = vector[i].subtract(q.multiply(basis.get(j)[i]));
        }
        basis.set(k, vector);
        lambda[k][j] = lambda[k][j].subtract(q.multiply(gram[j + 1]));
        for (int i = 0; i < j; i++) {
            lambda[k][i] = lambda[k][i].subtract(q.multiply(lambda[j][i]));
        }
    }

    private void swap(int k, BigInteger newGram, int known) {
        Collections.swap(basis, k, k - 1);
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = lambda[k][j];
            lambda[k][j] = lambda[k - 1][j];
            lambda[k - 1][j] = held;
        }
        BigInteger link = lambda[k][k - 1];
        for (int i = k + 1; i <= known; i++) {
            BigInteger old = lambda[i][k];
            lambda[i][k] = gram[k + 1]
                    .multiply(lambda[i][k - 1])
                    .subtract(link.multiply(old))
                    .divide(gram[k]);
            lambda[i][k - 1] =
                    newGram.multiply(old).add(link.multiply(lambda[i][k])).divide(gram[k + 1]);
        }
        gram[k] = newGram;
    }
}

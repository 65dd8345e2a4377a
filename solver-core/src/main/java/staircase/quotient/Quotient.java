package staircase.quotient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.groebner.BasisImage;
import staircase.groebner.ChangeOfOrder;
import staircase.groebner.ModularBasis;
import staircase.modular.Accumulator;
import staircase.modular.Field;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** A finite quotient algebra over GF(p), with elements as coordinates on its monomial basis. */
public final class Quotient {
    private final PrimeField field;
    private final MonomialBasis basis;
    private final List<int[]> variables;
    private final Map<Integer, MultiplicationMatrix> matrices;
    private final Progress progress;

    Quotient(
            PrimeField field,
            MonomialBasis basis,
            List<int[]> variables,
            Map<Integer, MultiplicationMatrix> matrices,
            Progress progress) {
        this.field = field;
        this.basis = basis;
        this.variables = variables;
        this.matrices = matrices;
        this.progress = progress;
    }

    /** The algebra of a finite grevlex basis, with the matrices of all variables. */
    public static Quotient of(ModularBasis basis) {
        return new QuotientPlan(basis, variable -> true).reference();
    }

    /** The algebra of that basis's radical. */
    public static Quotient ofRadical(ModularBasis basis) {
        return of(of(basis).radical(basis));
    }

    public PrimeField field() {
        return field;
    }

    public int dimension() {
        return basis.size();
    }

    public int[] one() {
        return unit(0);
    }

    private int[] unit(int index) {
        int[] unit = new int[dimension()];
        unit[index] = 1;
        return unit;
    }

    /** The normal form of each variable, without trailing zeros. */
    public List<int[]> variables() {
        return variables;
    }

    /** Multiplication by a variable that the plan asked for. */
    public MultiplicationMatrix matrix(int variable) {
        return Objects.requireNonNull(matrices.get(variable));
    }

    /** Multiplication by a polynomial, whose denominators the prime must not divide. */
    public MultiplicationMatrix matrix(Polynomial f) {
        int[][] rows = new int[dimension()][];
        for (int k = 0; k < rows.length; k++) {
            Accumulator row = new Accumulator(field, dimension());
            for (int term = 0; term < f.size(); term++) {
                row.add(0, multiply(f.monomial(term), unit(k)), field.residue(f.coefficient(term)));
            }
            rows[k] = row.result();
        }
        int[] noUnits = new int[dimension()];
        Arrays.fill(noUnits, -1);
        return new MultiplicationMatrix(field, noUnits, rows, progress);
    }

    private int[] multiply(Monomial monomial, int[] element) {
        int[] product = element;
        for (int i = 0; i < monomial.size(); i++) {
            for (int e = 0; e < monomial.exponent(i); e++) {
                product = matrix(i).multiply(product);
            }
        }
        return product;
    }

    /**
     * The trace form, by its values on the basis. The trace of f sums the b-coordinates of f b over the basis, and
     * Horner's rule down the tree of monomials does that with one sparse product for each b.
     */
    public int[] trace() {
        int[][] partial = new int[dimension()][];
        for (int k = dimension() - 1; ; k--) {
            int[] form = partial[k] == null ? new int[dimension()] : partial[k];
            form[k] = field.add(form[k], 1);
            if (k == 0) {
                return form;
            }
            int[] pulled = matrix(basis.variable(k)).pullBack(form);
            int[] siblings = partial[basis.parent(k)];
            for (int j = 0; siblings != null && j < pulled.length; j++) {
                pulled[j] = field.add(pulled[j], siblings[j]);
            }
            partial[basis.parent(k)] = pulled;
            partial[k] = new int[0];
        }
    }

    /** The reduced basis of the ideal for another order. */
    public BasisImage basis(MonomialOrder order) {
        List<UnaryOperator<int[]>> multipliers = IntStream.range(0, variables.size())
                .<UnaryOperator<int[]>>mapToObj(i -> matrix(i)::multiply)
                .toList();
        return ChangeOfOrder.basis(field, one(), multipliers, order);
    }

    /**
     * The basis of the radical, given this algebra's own. Adding the square-free part of each variable's minimal
     * polynomial gives the radical over any perfect field (Seidenberg's lemma).
     */
    public ModularBasis radical(ModularBasis own) {
        Ring ring = own.ring().withField(new Field(field.p()));
        List<Monomial> descending = new ArrayList<>(basis.monomials());
        Collections.reverse(descending);
        List<Polynomial> generators = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            ModPolynomial part = matrix(i).minimalPolynomial().squareFreePart();
            int[] value = new int[dimension()];
            for (int k = part.degree(); k >= 0; k--) {
                value = matrix(i).multiply(value);
                value[0] = field.add(value[0], part.coefficient(k));
            }
            int[] normalForm = value;
            generators.add(Polynomial.ofSorted(ring, descending, k -> Rational.of(normalForm[dimension() - 1 - k])));
        }
        if (generators.stream().allMatch(Polynomial::isZero)) {
            return own;
        }
        generators.addAll(own.reduced().image().in(ring));
        return ModularBasis.of(ring, generators, field, progress);
    }
}

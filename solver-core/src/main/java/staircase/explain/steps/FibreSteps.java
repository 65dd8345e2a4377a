package staircase.explain.steps;

import static staircase.explain.steps.PointSteps.PAPER;

import java.util.List;
import java.util.stream.Collectors;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.groebner.LeadingIdeal;
import staircase.points.FibreDecomposition;
import staircase.points.FibreDecomposition.SplitIdeal;
import staircase.points.FibreSizes;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** The working of {@code fibres}: the lex basis, and each split with the sets G_i that cause it. */
public final class FibreSteps {
    private static final int MOST_SOLUTIONS = 64;
    private static final int MOST_BITS = 1000;

    private final Steps out;
    private final List<SplitIdeal> pieces;
    private final Ring ring;

    private FibreSteps(Steps out, List<SplitIdeal> pieces) {
        this.out = out;
        this.pieces = pieces;
        ring = pieces.get(0).basis().get(0).ring();
    }

    public static boolean isSmall(List<Polynomial> basis) {
        return degree(basis) <= MOST_SOLUTIONS && basis.stream().allMatch(g -> g.bits() <= MOST_BITS);
    }

    public static void add(Steps out, FibreDecomposition decomposition, boolean inFull) {
        if (!inFull) {
            out.add(Steps.step(
                    "Outline",
                    "This system is too large to show in full. In the lex basis of its radical, a variable's positive"
                            + " degrees are the sizes of its fibres. At the smallest variable that has several, ideal"
                            + " quotients by the leading coefficients split the solutions by size. Each piece is"
                            + " treated alike, which leaves "
                            + Words.count(decomposition.components().size(), "component") + ".",
                    List.of(),
                    PAPER + "Theorems 7 and 12"));
            return;
        }
        FibreSteps steps = new FibreSteps(out, decomposition.pieces());
        for (int k = 0; k < steps.pieces.size(); k++) {
            steps.describe(k);
        }
    }

    private void describe(int index) {
        SplitIdeal piece = pieces.get(index);
        int variable = piece.unevenVariable();
        String solutions = Words.count(degree(piece.basis()), "solution");
        String end = variable < 0 ? " Each variable leads one polynomial, so this is a component." : "";
        if (index == 0) {
            out.add(Steps.step(
                    "The lex basis of the radical",
                    "It has " + solutions
                            + ". Among the polynomials in which a variable is the largest, its degrees are"
                            + " the sizes of its fibres over the smaller variables." + end,
                    PlainText.of(piece.basis()),
                    PAPER + "Theorem 7"));
        } else {
            int splitAt = pieces.get(piece.parent()).unevenVariable();
            out.add(Steps.step(
                    "Piece " + index + ": fibres of size "
                            + piece.sizes(splitAt).get(0) + " in "
                            + ring.names().get(splitAt),
                    "An ideal quotient keeps the points of " + name(piece.parent()) + " whose fibres have exactly this"
                            + " size: " + solutions + "." + end,
                    PlainText.of(piece.basis()),
                    PAPER + "Theorem 12"));
        }
        if (variable >= 0) {
            split(index, variable);
        }
    }

    private static String name(int index) {
        return index == 0 ? "the system" : "piece " + index;
    }

    private void split(int index, int variable) {
        SplitIdeal piece = pieces.get(index);
        List<Integer> sizes = piece.sizes(variable);
        String name = ring.names().get(variable);
        for (int size : sizes.subList(0, sizes.size() - 1)) {
            List<Polynomial> coefficients = piece.basis().stream()
                    .filter(g -> FibreSizes.mainVariable(g.leadingMonomial()) >= variable && g.degree(variable) < size)
                    .map(g -> Polynomial.ofSorted(
                            ring, FibreSizes.leadingCoefficientSupport(g.monomials(), variable), g::coefficient))
                    .toList();
            out.add(Steps.step(
                    "Where " + name + " has fibres of size " + size + " or more",
                    "In " + name(index) + ", " + name + " is the smallest variable with several degrees: "
                            + sizes.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + ". The leading coefficients of the polynomials of degree below " + size
                            + " are a Gröbner basis of the points under those fibres.",
                    PlainText.of(coefficients),
                    PAPER + "Theorem 6"));
        }
    }

    /** The number of solutions of a basis. */
    public static int degree(List<Polynomial> basis) {
        return LeadingIdeal.of(basis.get(0).ring(), basis).degree().intValue();
    }
}

package staircase.soak.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;

/** The complex roots of a printed polynomial, by the iteration of Durand and Kerner. */
final class PolynomialRoots {
    private static final int ROUNDS = 300;

    private PolynomialRoots() {}

    /** Empty if the leading coefficient may vanish. A multiple root comes with a large error. */
    static Optional<List<Numeric>> of(Tree polynomial, String variable, Map<String, Numeric> at) {
        List<Numeric> coefficients = coefficients(polynomial, variable, at);
        int degree = coefficients.size() - 1;
        Numeric leading = coefficients.get(degree);
        if (leading.isZero() != Truth.NO || !coefficients.stream().allMatch(Numeric::hasValue)) {
            return Optional.empty();
        }
        List<Numeric> roots = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            roots.add(new Numeric(0.4, 0.9).power(i + 1));
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < degree; i++) {
                Numeric next = roots.get(i).minus(correction(coefficients, roots, i));
                roots.set(i, next.hasValue() ? new Numeric(next.re(), next.im()) : roots.get(i));
            }
        }
        // Each root lies within the degree times its correction (Smith's bound).
        return Optional.of(IntStream.range(0, degree)
                .mapToObj(i -> {
                    Numeric step = correction(coefficients, roots, i);
                    return roots.get(i).widened(degree * (step.size() + step.error()));
                })
                .toList());
    }

    private static Numeric correction(List<Numeric> coefficients, List<Numeric> roots, int i) {
        Numeric value = coefficients.get(roots.size());
        Numeric slope = value;
        for (int k = roots.size() - 1; k >= 0; k--) {
            value = value.times(roots.get(i)).plus(coefficients.get(k));
            slope = k == i ? slope : slope.times(roots.get(i).minus(roots.get(k)));
        }
        return value.over(slope);
    }

    /** By rising degree. */
    private static List<Numeric> coefficients(Tree tree, String variable, Map<String, Numeric> at) {
        if (!tree.names(List.of(variable))) {
            return List.of(tree.value(at, Set.of()));
        } else if (tree.parts().isEmpty()) {
            return List.of(Numeric.of(0), Numeric.of(1));
        }
        List<Numeric> u = coefficients(tree.part(0), variable, at);
        List<Numeric> minusOne = List.of(Numeric.of(-1));
        if (tree.head().equals("-") && tree.parts().size() == 1) {
            return product(u, minusOne);
        }
        List<Numeric> v = coefficients(tree.part(1), variable, at);
        return switch (tree.head()) {
            case "+" -> sum(u, v);
            case "-" -> sum(u, product(v, minusOne));
            case "*" -> product(u, v);
            case "/" -> product(u, List.of(Numeric.of(1).over(v.get(0))));
            case "^" ->
                Collections.nCopies((int) v.get(0).re(), u).stream()
                        .reduce(List.of(Numeric.of(1)), PolynomialRoots::product);
            default -> throw new IllegalArgumentException("not a polynomial: " + tree);
        };
    }

    private static List<Numeric> sum(List<Numeric> u, List<Numeric> v) {
        if (u.size() < v.size()) {
            return sum(v, u);
        }
        return IntStream.range(0, u.size())
                .mapToObj(k -> k < v.size() ? u.get(k).plus(v.get(k)) : u.get(k))
                .toList();
    }

    private static List<Numeric> product(List<Numeric> u, List<Numeric> v) {
        List<Numeric> product = new ArrayList<>(Collections.nCopies(u.size() + v.size() - 1, Numeric.of(0)));
        for (int i = 0; i < u.size(); i++) {
            for (int j = 0; j < v.size(); j++) {
                product.set(i + j, product.get(i + j).plus(u.get(i).times(v.get(j))));
            }
        }
        return product;
    }
}

package staircase.rur;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;

/**
 * Chooses a separating form with few and small coefficients, which keeps the RUR small. Rouillier's family in Lemma 2.1
 * has coefficients that grow like i^(n-1).
 */
final class SeparatingForm {
    private static final int ROUNDS = 24;

    private SeparatingForm() {}

    /** A variable if one separates, else a sparse linear form. Nothing if the field is too small to find one. */
    static Optional<Polynomial> choose(Ring ring, PointAlgebra points, Progress progress) {
        int[] counts = new int[ring.size()];
        for (int i = ring.size() - 1; i >= 0; i--) {
            counts[i] = points.valueCount(points.coordinates().get(i), progress);
            if (counts[i] == points.size()) {
                return Optional.of(ring.variable(i));
            }
        }
        List<Integer> mostTellingFirst = IntStream.range(0, ring.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> -counts[i]).thenComparingInt(i -> -i))
                .toList();
        SeededRandom random = new SeededRandom(points.field().p());
        int[] coefficients = greedy(points, mostTellingFirst, counts[mostTellingFirst.get(0)], random, progress);
        for (int round = 0; round < ROUNDS; round++) {
            Polynomial form = linear(ring, coefficients).primitive();
            if (points.valueCount(points.evaluate(form), progress) == points.size()) {
                return Optional.of(form);
            }
            Arrays.setAll(coefficients, i -> random.nextInt(points.field().p()));
        }
        return Optional.empty();
    }

    /**
     * Takes in one variable at a time, with the first of the coefficients 1, -1, 2, -2, ... that tells as many
     * solutions apart as a random one does. The form then determines every variable taken so far.
     */
    private static int[] greedy(
            PointAlgebra points, List<Integer> order, int firstCount, SeededRandom random, Progress progress) {
        PrimeField field = points.field();
        int[] coefficients = new int[order.size()];
        coefficients[order.get(0)] = 1;
        ModPolynomial form = points.coordinates().get(order.get(0));
        int count = firstCount;
        for (int k = 1; k < order.size() && count < points.size(); k++) {
            ModPolynomial x = points.coordinates().get(order.get(k));
            int attainable = points.valueCount(form.add(x.scale(random.between(1, field.p() - 1))), progress);
            ModPolynomial before = form;
            // At the latest, c reaches the random coefficient itself.
            for (int c = 1; count < attainable; c = c > 0 ? -c : 1 - c) {
                coefficients[order.get(k)] = c;
                form = before.add(x.scale(field.residue(c)));
                count = points.valueCount(form, progress);
            }
        }
        return coefficients;
    }

    static Polynomial linear(Ring ring, int[] coefficients) {
        TermSum form = ring.sum();
        for (int i = 0; i < coefficients.length; i++) {
            form.add(ring.variable(i).scale(ring.field().of(Rational.of(coefficients[i]))));
        }
        return form.build();
    }
}

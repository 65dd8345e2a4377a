package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import staircase.poly.Polynomial;

/**
 * A cell cut by the factors p_1, ..., p_s of a polynomial, as in Section 5 of the paper: the part where none vanishes,
 * and for each j the part where p_j is the first that does.
 *
 * @param generic the part on which the generic answer stands, unless that is empty
 * @param special the answers on the other parts
 */
record Partition<T>(Optional<Cell> generic, List<T> special) {
    /**
     * @param answers gives the answers on a special part
     * @param likeGeneric whether an answer is the generic one after all; a factor with only such answers cuts nothing
     */
    static <T> Partition<T> of(
            Cell cell, List<Polynomial> factors, Function<Cell, List<T>> answers, Predicate<T> likeGeneric) {
        List<T> special = new ArrayList<>();
        Optional<Cell> generic = Optional.of(cell);
        for (int k = 0; k < factors.size() && generic.isPresent(); k++) {
            Polynomial factor = factors.get(k);
            List<T> found = new ArrayList<>();
            generic.get().whereZero(List.of(factor)).forEach(part -> found.addAll(answers.apply(part)));
            if (found.isEmpty()) {
                generic.get().noteUnit(factor);
            } else if (!found.stream().allMatch(likeGeneric)) {
                special.addAll(found);
                generic = generic.get().whereNonZero(factor);
            }
        }
        return new Partition<>(generic, special);
    }

    /** The plain cut, whose special answers are the parts themselves. */
    static Partition<Cell> of(Cell cell, List<Polynomial> factors) {
        return of(cell, factors, List::of, part -> false);
    }

    /** All the answers, the generic one first. */
    List<T> with(Function<Cell, T> genericAnswer) {
        List<T> all = new ArrayList<>(special);
        generic.ifPresent(cell -> all.add(0, genericAnswer.apply(cell)));
        return all;
    }
}

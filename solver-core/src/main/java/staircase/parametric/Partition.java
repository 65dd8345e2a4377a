package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import staircase.poly.Polynomial;
import staircase.poly.elimination.ParametricUnivariate;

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
        return of(cell, factors, List.of(), answers, likeGeneric);
    }

    private static <T> Partition<T> of(
            Cell cell,
            List<Polynomial> factors,
            List<Polynomial> companions,
            Function<Cell, List<T>> answers,
            Predicate<T> likeGeneric) {
        List<T> special = new ArrayList<>();
        Optional<Cell> generic = Optional.of(cell);
        for (int k = 0; k < factors.size() && generic.isPresent(); k++) {
            Polynomial factor = factors.get(k);
            List<T> found = new ArrayList<>();
            Zeros.in(generic.get(), Cell.with(companions, factor)).forEach(part -> found.addAll(answers.apply(part)));
            if (found.isEmpty()) {
                generic.get().noteUnit(factor);
            } else if (!found.stream().allMatch(likeGeneric)) {
                special.addAll(found);
                generic = generic.get().whereNonZero(factor);
            }
        }
        return new Partition<>(generic, special);
    }

    /**
     * The cut by the factors of a subresultant's leading coefficient, when the earlier subresultants vanish on the cell.
     * Where that coefficient vanishes, so do the others (Theorem 8). On a curved cell they are added to the equations,
     * which without them have multiple components, and cost far more.
     */
    static Partition<Cell> bySubresultant(Cell cell, List<Polynomial> factors, ParametricUnivariate subresultant) {
        return of(
                cell,
                factors,
                cell.ideal().isLinear() ? List.of() : subresultant.coefficients(),
                List::of,
                part -> false);
    }

    /** All the answers, the generic one first. */
    List<T> with(Function<Cell, T> genericAnswer) {
        List<T> all = new ArrayList<>(special);
        generic.ifPresent(cell -> all.add(0, genericAnswer.apply(cell)));
        return all;
    }
}

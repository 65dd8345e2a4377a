package staircase.variety;

import java.util.ArrayList;
import java.util.List;
import staircase.ideal.Ideal;
import staircase.modular.Lifter;

/** Chooses the variables in terms of which a component is solved. */
public final class FreeVariables {
    private FreeVariables() {}

    /**
     * The last variables, rising, that are independent on a prime's zeros, as many as its dimension. Going up from the
     * last, a variable is taken if the staircase allows it, or else if zeros remain when it and those taken have random
     * values modulo a prime. Solving for the other variables confirms the choice.
     */
    public static List<Integer> of(Ideal prime) {
        int size = prime.ring().size();
        int dimension = prime.dimension();
        Lifter lifter = prime.maker().lifter(prime.basis());
        List<Integer> free = new ArrayList<>();
        for (int i = size - 1; free.size() < dimension && i >= 0; i--) {
            free.add(0, i);
            boolean plainly = prime.leading().corners().stream()
                    .noneMatch(
                            corner -> free.stream().mapToInt(corner::exponent).sum() == corner.degree());
            if (!plainly
                    && (prime.isLinear()
                            || ProjectionFibres.general(prime, free, lifter).isUnit())) {
                free.remove(0);
            }
        }
        return free.size() == dimension ? free : prime.freeVariables();
    }
}

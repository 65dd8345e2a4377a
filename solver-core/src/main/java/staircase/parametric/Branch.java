package staircase.parametric;

import java.util.List;

/** A non-empty set of parameter values on which a system's solutions have one description. */
public sealed interface Branch {
    Conditions conditions();

    /** There is no solution. */
    record Inconsistent(Conditions conditions) implements Branch {}

    /** There are infinitely many, in which the variables with these indices are a largest independent set. */
    record Infinite(Conditions conditions, List<Integer> freeVariables) implements Branch {}

    /** There are {@code distinct} solutions, or {@code degree} counted with multiplicity. */
    record Finite(Conditions conditions, int degree, int distinct, ParametricRur rur) implements Branch {}
}

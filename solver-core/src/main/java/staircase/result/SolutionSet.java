package staircase.result;

/** The solutions of a problem, in the variables that were typed. */
public sealed interface SolutionSet permits Empty, Points, Variety, Parametric {}

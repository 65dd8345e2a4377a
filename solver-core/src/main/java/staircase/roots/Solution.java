package staircase.roots;

import java.util.List;

/** One distinct solution, with its coordinates in the order of the variables. */
public record Solution(int multiplicity, boolean real, List<Coordinate> coordinates) {}

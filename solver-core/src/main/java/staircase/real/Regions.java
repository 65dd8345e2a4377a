package staircase.real;

import java.util.List;
import staircase.control.Budget;
import staircase.family.GenericSolution;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * How many distinct real solutions meet the conditions, for all values of the parameters off a boundary. The count is
 * constant on each open cell of a cylindrical decomposition, and is found at a rational point of each (Le and Safey El
 * Din, "Solving parametric systems of polynomial equations over the reals through Hermite matrices"). All is exact.
 */
public final class Regions {
    private final RealCounter counter;
    private final FibreCount count;
    private final Description description;

    /**
     * Finds the regions.
     *
     * @param generic the system's solution under its conditions {@code !=}
     * @throws Budget.Exhausted if the budget runs out
     */
    public Regions(RealCounter counter, GenericSolution generic, Budget budget) {
        this.counter = counter;
        counter.progress().begin("Finding the boundary");
        count = generic instanceof GenericSolution.Infinite
                ? ProjectedCount.of(counter, budget)
                : FamilyCount.of(
                        counter,
                        generic instanceof GenericSolution.Finite finite ? finite.families() : List.of(),
                        generic.unless(),
                        budget);
        description = new Description(parameters(), count, budget, counter.progress());
    }

    /** The ring of all polynomials here. */
    public Ring parameters() {
        return counter.system().parameterRing();
    }

    /** One region for each count that occurs, the largest first. */
    public List<Region> list() {
        return description.regions();
    }

    /** Irreducible polynomials, simplest first. Where none vanishes, exactly one region holds. */
    public List<Polynomial> boundary() {
        return description.boundary();
    }

    /** Those of the boundary that the count may change across. */
    public List<Polynomial> walls() {
        return count.walls();
    }

    /** The number of open cells into which the walls were decomposed. */
    public int cells() {
        return description.cells();
    }

    /** For one parameter, the counts on the boundary too, with its points to so many digits. */
    public ParameterLine line(int digits, Budget budget) {
        return ParameterLine.of(counter, count, digits, budget);
    }
}

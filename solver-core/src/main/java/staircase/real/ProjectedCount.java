package staircase.real;

import java.util.List;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;

/**
 * The count for any system, even one with infinitely many complex solutions. The equations and conditions are projected
 * along all unknowns. Over a connected piece off the result, every fibre is cut into cells in the same way.
 */
record ProjectedCount(RealCounter counter, List<Polynomial> boundary) implements FibreCount {
    static ProjectedCount of(RealCounter counter, Budget budget) {
        List<Polynomial> all = Stream.concat(
                        counter.system().equations().stream(),
                        counter.system().conditions().stream().map(Condition::polynomial))
                .toList();
        Projection projection = new Projection(
                counter.system().ring(),
                Projection.cheapestFirst(counter.system().variableCount(), all),
                true,
                budget,
                counter.progress());
        all.forEach(projection::add);
        return new ProjectedCount(
                counter,
                projection.level(counter.system().variableCount()).stream()
                        .map(f -> f.into(counter.system().parameterRing()))
                        .toList());
    }

    @Override
    public List<Polynomial> walls() {
        return boundary;
    }

    @Override
    public List<Polynomial> hints(Budget budget) {
        return List.of();
    }

    @Override
    public int at(List<Rational> point, Budget budget) {
        return counter.countAt(point, budget);
    }
}

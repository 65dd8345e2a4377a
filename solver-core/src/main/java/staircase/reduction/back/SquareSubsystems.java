package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import staircase.number.Ball;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;

/**
 * More equations than unknowns, with numbers such as cos(1). Fractions for those numbers break any relation among them
 * that was not recognised, and with it the solutions. So some equations are solved, and the others tested by enclosures.
 */
public final class SquareSubsystems {
    private static final int BITS = 512;

    private SquareSubsystems() {}

    /** Systems with as many typed equations as unknowns; none unless there are more. */
    public static List<PolynomialSystem> squareParts(Reduction reduction, PolynomialSystem system) {
        int typed = reduction.equations().size();
        int surplus = typed - reduction.problem().variables().size();
        List<PolynomialSystem> parts = new ArrayList<>();
        for (int shift = 0; surplus > 0 && shift < typed; shift++) {
            List<Polynomial> equations = new ArrayList<>();
            for (int k = 0; k < system.equations().size(); k++) {
                if (k >= typed || (k + shift) % typed < typed - surplus) {
                    equations.add(system.equations().get(k));
                }
            }
            parts.add(system.withEquations(equations));
        }
        return parts;
    }

    /** The solutions of a part at which no enclosure tells any equation of the whole system from zero. */
    public static Selection meeting(Reduction reduction, PolynomialSystem system, Selection ofPart) {
        List<Selection.Point> kept = new ArrayList<>(ofPart.kept());
        for (int bits : new int[] {64, BITS + 4 * reduction.bits()}) {
            kept.removeIf(point -> {
                List<Ball> box = new ArrayList<>();
                point.values().forEach(value -> box.add(value.number().at(bits)));
                system.parameters()
                        .forEach(name -> box.add(
                                Objects.requireNonNull(reduction.symbol(name).value())
                                        .at(bits)));
                return !system.equations().stream()
                        .allMatch(f -> f.evaluate(box, bits).mayBeZero());
            });
        }
        return new Selection(ofPart.names(), kept, List.of(), ofPart.estimated());
    }
}

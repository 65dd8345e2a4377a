package staircase.rur;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.modular.Lifting;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.poly.IntPolynomial;
import staircase.poly.PackedPolynomial;

/** The values that single variables take on the solutions over Q, as roots of polynomials. */
public final class CoordinateValues {
    private final PackedRepresentation packed;
    private final Lifter lifter;

    public CoordinateValues(Representation representation, Lifter lifter) {
        packed = new PackedRepresentation(representation);
        this.lifter = lifter;
    }

    /**
     * For each k from {@code leastTimes} on, the polynomial of the values that a variable takes on exactly k distinct
     * solutions. These are lifted from primes, and the repeated ones are usually far smaller than the RUR.
     */
    public List<Factor<IntPolynomial>> taken(int variable, int leastTimes) {
        return Lifter.untilLucky(() -> {
            List<Factor<ModPolynomial>> first =
                    image(variable, leastTimes, lifter.primes().next());
            if (first == null || first.isEmpty()) {
                return Optional.ofNullable(first).map(none -> List.of());
            }
            int[] lengths = first.stream()
                    .mapToInt(part -> part.polynomial().degree() + 1)
                    .toArray();
            Lifting lifting = new Lifting(lengths, true);
            lifting.accept(first.get(0).polynomial().field(), coefficients(first), lifter.progress());
            return lifter.lift("Finding exact coordinates", lifting, field -> {
                        List<Factor<ModPolynomial>> parts = image(variable, leastTimes, field);
                        return parts != null
                                        && RepresentationImage.shape(parts).equals(RepresentationImage.shape(first))
                                ? coefficients(parts)
                                : null;
                    })
                    .map(lifted -> IntStream.range(0, lengths.length)
                            .mapToObj(k -> new Factor<>(
                                    RepresentationImage.fromDescending(lifted.get(k))
                                            .numerator(),
                                    first.get(k).multiplicity()))
                            .toList());
        });
    }

    private static int[] coefficients(List<Factor<ModPolynomial>> parts) {
        return Lifting.image(parts.stream()
                .map(part -> RepresentationImage.descending(
                        part.polynomial(), part.polynomial().degree() + 1))
                .toList());
    }

    private @Nullable List<Factor<ModPolynomial>> image(int variable, int leastTimes, PrimeField field) {
        ModPolynomial characteristic = characteristic(variable, field);
        return characteristic == null
                ? null
                : characteristic.squareFreeParts().stream()
                        .filter(part -> part.multiplicity() >= leastTimes)
                        .toList();
    }

    private @Nullable ModPolynomial characteristic(int variable, PrimeField field) {
        PointAlgebra points = packed.modulo(field, List.of(variable));
        return points == null
                ? null
                : points.characteristicPolynomial(points.coordinates().get(0), Progress.NONE);
    }

    /**
     * Proves that {@code factors}, with their multiplicities, list all the values of a variable. Their product m must be
     * proportional to the resultant R of f and g(1) X - g(x); lc(m) R - lc(R) m is checked modulo primes up to
     * Hadamard's bound.
     */
    public boolean areAll(int variable, List<Factor<IntPolynomial>> factors, Budget budget) {
        IntPolynomial f = packed.squareFree().polynomial();
        PackedPolynomial claimed = new PackedPolynomial(IntPolynomial.product(factors.stream()
                .map(factor -> factor.polynomial().pow(factor.multiplicity()))
                .toList()));
        long bits = (long) f.degree() * (f.normBits() + packed.normBits() + 1)
                + claimed.polynomial().bits()
                + 2;
        budget.spend(bits / 27 * 60 * f.degree() * f.degree());
        for (long checked = 0; checked < bits; ) {
            lifter.progress().report("Checking the minimal polynomials", (int) (checked / 27), (int) (bits / 27));
            PrimeField field =
                    lifter.primes().nextNotDividing(claimed.polynomial().leading());
            ModPolynomial characteristic = characteristic(variable, field);
            if (characteristic != null
                    && !characteristic.equals(claimed.modulo(field).monic())) {
                return false;
            }
            checked += characteristic == null ? 0 : 27;
        }
        return true;
    }
}

package staircase.variety;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.family.GenericBasis;
import staircase.family.PrimeSplitting;
import staircase.ideal.Ideal;
import staircase.modular.Factor;
import staircase.poly.Arithmetic;
import staircase.poly.Factors;
import staircase.poly.Polynomial;

/**
 * The primes of an ideal on which a largest independent set of variables u stays independent. They are the maximal ideals
 * over Q(u), where the solutions are finitely many, contracted by saturation.
 */
final class LargestPrimes {
    private LargestPrimes() {}

    /** At least one prime of the dimension of {@code ideal}, which is positive. */
    static List<Ideal> of(Ideal ideal, Factoring factoring) {
        List<Integer> free = ProjectionFibres.smallest(ideal);
        List<Ideal> primes = over(
                ideal,
                ProjectionFibres.fewest(
                        ideal.ring(), ideal.basis(), free, ideal.maker().lifter(ideal.basis())),
                free,
                factoring);
        // Those choices rest on random fibres, whereas the staircase cannot mislead.
        return primes.isEmpty() ? over(ideal, ideal.basis(), ideal.freeVariables(), factoring) : primes;
    }

    private static List<Ideal> over(Ideal ideal, List<Polynomial> members, List<Integer> free, Factoring factoring) {
        GenericBasis generic = GenericBasis.of(
                ideal.ring(),
                IntStream.range(0, ideal.ring().size())
                        .filter(i -> !free.contains(i))
                        .boxed()
                        .toList(),
                members,
                new Arithmetic(ideal.maker().budget(), ideal.maker().progress()));
        if (!generic.leading().isFinite()) {
            return List.of();
        }
        MaximalIdeals.payForMatrices(generic.leading().degree(), ideal.maker().budget());
        List<Ideal> primes = new ArrayList<>();
        for (Factor<GenericBasis> maximal : PrimeSplitting.of(generic)) {
            Ideal prime = ideal.plus(maximal.polynomial().polynomials());
            for (Polynomial h : maximal.polynomial().leadingCoefficients().stream()
                    .flatMap(c -> factoring.distinct(c).stream())
                    .distinct()
                    .sorted(Factors.SIMPLEST_FIRST)
                    .toList()) {
                prime = prime.saturate(h);
            }
            // It contains the contraction, which is prime, so with the same dimension it is no larger.
            if (prime.dimension() == free.size()) {
                primes.add(prime);
            }
        }
        return primes;
    }
}

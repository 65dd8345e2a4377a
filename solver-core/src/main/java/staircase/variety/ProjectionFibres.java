package staircase.variety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import staircase.control.Allowance;
import staircase.groebner.LeadingIdeal;
import staircase.groebner.ModularBasis;
import staircase.ideal.Ideal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** The fibres of the projection to some free variables: what is left of polynomials when those have values. */
final class ProjectionFibres {
    private static final int MOST_TRIALS = 40;

    private ProjectionFibres() {}

    /** The ring of the other variables, in grevlex. */
    private static Ring ring(Ring ring, List<Integer> free) {
        return new Ring(
                ring.field(),
                IntStream.range(0, ring.size())
                        .filter(i -> !free.contains(i))
                        .mapToObj(ring.names()::get)
                        .toList(),
                MonomialOrder.GREVLEX);
    }

    /** The staircase of a random fibre modulo a prime. Only by a chance of about its degree in 2^27 is it not the general one. */
    static LeadingIdeal general(Ideal ideal, List<Integer> free, Lifter lifter) {
        return general(ideal.ring(), ideal.basis(), free, lifter);
    }

    private static LeadingIdeal general(Ring ring, List<Polynomial> generators, List<Integer> free, Lifter lifter) {
        PrimeField field = lifter.primes().next();
        SeededRandom random = new SeededRandom(field.p());
        List<Rational> point = IntStream.of(field.randomVector(ring.size(), random))
                .mapToObj(Rational::of)
                .toList();
        Ring target = ring(ring, free).withField(new Field(field.p()));
        lifter.budget()
                .spend(100L * generators.stream().mapToInt(Polynomial::size).sum());
        List<Rational> values = free.stream().map(point::get).toList();
        List<Polynomial> fibre = generators.stream()
                .map(f -> f.in(ring.withField(target.field())).at(free, values).into(target))
                .toList();
        return ModularBasis.of(target, fibre, field, lifter).leading();
    }

    /** The shortest few of some generators that have the general fibre of all. Work over Q(u) grows fast with their number. */
    static List<Polynomial> fewest(Ring ring, List<Polynomial> generators, List<Integer> free, Lifter lifter) {
        List<Polynomial> rising = generators.stream()
                .filter(f -> !f.isZero())
                .map(Polynomial::primitive)
                .distinct()
                .sorted(Comparator.comparingInt(Polynomial::size))
                .toList();
        int least = ring.size() - free.size();
        if (rising.size() > least) {
            LeadingIdeal whole = general(ring, rising, free, lifter);
            for (int count = least; count < rising.size(); count += 1 + (count - least) / 2) {
                List<Polynomial> some = rising.subList(0, count);
                if (lifter.budget()
                        .attempt(
                                Allowance.TRIAL_FIBRE.work(),
                                budget -> general(ring, some, free, lifter.within(budget)))
                        .filter(whole::equals)
                        .isPresent()) {
                    return some;
                }
            }
        }
        return rising;
    }

    /** A largest independent set, rising, improved by exchanges for as long as they lower the number of points in a fibre. */
    static List<Integer> smallest(Ideal ideal) {
        Lifter lifter = ideal.maker().lifter(ideal.basis());
        List<Integer> best = ideal.freeVariables();
        int size = ideal.ring().size();
        long least = best.isEmpty() ? 0 : degree(ideal, best, lifter);
        for (int k = 0, trials = 0; k < best.size() * size && least > 2 && trials < MOST_TRIALS; k++) {
            int entering = size - 1 - k / best.size();
            if (!best.contains(entering)) {
                List<Integer> other = new ArrayList<>(best);
                other.set(k % best.size(), entering);
                other.sort(null);
                long degree = degree(ideal, other, lifter);
                trials++;
                if (degree < least) {
                    best = other;
                    least = degree;
                }
            }
        }
        return best;
    }

    /** The number of points in a general fibre, or the largest long if it is empty, infinite or costly to find. */
    static long degree(Ideal ideal, List<Integer> free, Lifter lifter) {
        return lifter.budget()
                .attempt(Allowance.TRIAL_FIBRE.work(), budget -> general(ideal, free, lifter.within(budget)))
                .filter(fibre -> fibre.isFinite() && fibre.isWithinLimit())
                .map(fibre -> fibre.degree().longValue())
                .orElse(Long.MAX_VALUE);
    }
}

package staircase.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LiftingTest {
    @Property(seed = "1", tries = 150)
    void fractionsComeBackFromTheirResidues(@ForAll long seed, @ForAll boolean shared) {
        SeededRandom random = new SeededRandom(seed);
        int bits = random.nextInt(8) == 0 ? 4000 : 200;
        List<Rational> values = IntStream.range(0, 5)
                .mapToObj(k -> Rational.of(RandomNumbers.integer(random, bits), RandomNumbers.positive(random, bits)))
                .toList();
        List<RationalVector> lifted = new Lifter(new Primes(seed))
                .lift("", new Lifting(new int[] {2, 0, 3}, shared), field -> images(values, field))
                .orElseThrow();
        assertEquals(
                values,
                lifted.stream()
                        .flatMap(vector -> IntStream.range(0, vector.length()).mapToObj(vector::get))
                        .toList());
    }

    @Test
    void aValueThatLooksSmallOnTheFirstPrimesIsCaughtByTheNext() {
        Primes preview = new Primes(7);
        List<Rational> values =
                List.of(Rational.of((long) preview.next().p() * preview.next().p() + 5));
        Optional<List<RationalVector>> lifted =
                new Lifter(new Primes(7)).lift("", new Lifting(new int[] {1}, true), field -> images(values, field));
        assertEquals(values.get(0), lifted.orElseThrow().get(0).get(0));
    }

    @Test
    void drawingAheadForThreadsLeavesTheStreamOfPrimesAsItWas() {
        List<Rational> values = List.of(Rational.of(BigInteger.TEN.pow(500)));
        Set<PrimeField> following = new HashSet<>();
        for (int threads = 1; threads <= 5; threads++) {
            Lifter lifter = new Lifter(new Primes(1), Progress.NONE, threads, jobs -> jobs.forEach(Runnable::run));
            lifter.lift("", new Lifting(new int[] {1}, true), field -> images(values, field));
            following.add(lifter.primes().next());
        }
        assertEquals(1, following.size());
    }

    @Test
    void imagesThatKeepFailingEndTheAttempt() {
        assertEquals(
                Optional.empty(), new Lifter(new Primes(1)).lift("", new Lifting(new int[] {1}, true), field -> null));
    }

    private static int[] images(List<Rational> values, PrimeField field) {
        return values.stream().mapToInt(field::residue).toArray();
    }
}

package staircase.groebner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;

class ModularBasisTest {
    @Property(seed = "1", tries = 400)
    void everyOrderAgreesWithTheTextbook(@ForAll long seed, @ForAll MonomialOrder.Named order) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(RandomSystems.field(random), random.between(1, 3));
        List<Polynomial> system = RandomSystems.any(random, ring);
        Ring target = ring.withOrder(order);
        List<Polynomial> expected = TextbookBasis.of(target, system);
        assertEquals(
                expected, ModularIdeal.study(ring, system, new Lifter(new Primes(seed)), ideal -> ideal.basis(order)));
        assertEquals(
                expected,
                Buchberger.reducedBasis(system.stream().map(f -> f.in(target)).toList(), Budget.UNLIMITED));
    }

    @Property(seed = "1", tries = 200)
    void aReplayGivesWhatAFullRunDoes(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(Field.Q, 4);
        List<Polynomial> system = IntStream.range(0, 4)
                .mapToObj(k -> RandomSystems.polynomial(random, ring, 3, 7))
                .toList();
        Primes primes = new Primes(seed);
        RewritingRules learnt = ModularBasis.learn(ring, system, primes.next(), new Lifter(primes))
                .reduced();
        PrimeField other = seed % 2 == 0 ? primes.next() : new PrimeField(Integer.MAX_VALUE);
        assertEquals(
                ModularBasis.of(ring, system, other, Progress.NONE)
                        .reduced()
                        .image()
                        .in(ring),
                new BasisImage(learnt.image().supports(), learnt.trace().replay(other)).in(ring));
    }

    /** Many variables take several words, and a high degree makes the table repack on the way. */
    @Property(seed = "1", tries = 60)
    void packedMonomialsOfAnyWidthAgreeWithTheTextbook(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring small = RandomSystems.ring(new Field(32003), 3);
        Ring wide = new Ring(
                small.field(),
                IntStream.range(0, random.between(3, 70)).mapToObj(i -> "v" + i).toList(),
                MonomialOrder.GREVLEX);
        int middle = random.between(1, wide.size() - 2);
        int stretch = random.between(1, 70);
        List<Polynomial> system = RandomSystems.any(random, small).stream()
                .map(f -> f.map(
                        wide,
                        m -> Monomial.one(wide.size())
                                .with(0, stretch * m.exponent(0))
                                .with(middle, stretch * m.exponent(1))
                                .with(wide.size() - 1, stretch * m.exponent(2))))
                .toList();
        assertEquals(
                TextbookBasis.of(wide, system),
                ModularBasis.of(wide, system, small.field().prime(), Progress.NONE)
                        .reduced()
                        .image()
                        .in(wide));
    }

    @Test
    void aSecondPrimeNoticesRowsThatVanishOnlyForTheFirst() {
        Ring ring = RandomSystems.ring(Field.Q, 2);
        Polynomial f = ring.variable(0).pow(2).add(ring.variable(1));
        List<Polynomial> system = List.of(f, f.add(ring.variable(1).scale(Rational.of(101))));
        PrimeField bad = new PrimeField(101);
        PrimeField good = new PrimeField(268435399);
        Lifter lifter = new Lifter(new Primes(1));
        assertThrows(Unlucky.class, () -> ModularBasis.learn(ring, system, bad, good, lifter));
        assertThrows(Unlucky.class, () -> ModularBasis.learn(ring, system, good, bad, lifter));
        assertTrue(ModularBasis.learn(ring, system, good, new PrimeField(103), lifter)
                .leading()
                .isFinite());
    }

    @Test
    void longChainsOfPivotsDoNotOverflow() {
        for (int p : new int[] {268435399, 536870909, Integer.MAX_VALUE}) {
            // Every pivot adds its largest product to the constant column.
            int pivots = 3000;
            List<Matrix.Row> reducers = IntStream.range(0, pivots)
                    .mapToObj(k -> new Matrix.Row(0, new int[] {k, pivots + 1}))
                    .toList();
            int[] halves = new int[pivots + 1];
            Arrays.fill(halves, p / 2);
            halves[pivots] = 1;
            Matrix.Row row = new Matrix.Row(1, IntStream.range(0, halves.length).toArray());
            PrimeField field = new PrimeField(p);
            Echelon echelon = new Echelon(
                    new Matrix(pivots + 2, reducers, List.of(row), new int[0]),
                    List.of(new int[] {1, p - 1}, halves),
                    field,
                    Budget.UNLIMITED);
            assertArrayEquals(new int[] {1, field.multiply(pivots, p / 2)}, echelon.values(pivots));
        }
    }

    @Test
    void aPrimeThatKillsALeadingCoefficientDoesNotReplay() {
        Ring ring = RandomSystems.ring(Field.Q, 1);
        Polynomial x = ring.variable(0);
        List<Polynomial> system =
                List.of(x.pow(2).scale(Rational.of(101)).add(x).add(ring.one()));
        Trace trace = ModularBasis.learn(ring, system, new PrimeField(103), new Lifter(new Primes(1)))
                .reduced()
                .trace();
        assertNull(trace.replay(new PrimeField(101)));
        assertNotNull(trace.replay(new PrimeField(107)));
    }

    @Property(seed = "1", tries = 150)
    void verificationAcceptsTheBasisAndNoCorruptionOfIt(@ForAll long seed, @ForAll MonomialOrder.Named order) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(Field.Q, random.between(2, 3));
        List<Polynomial> system = RandomSystems.any(random, ring);
        Ring target = ring.withOrder(order);
        List<Polynomial> basis = new ArrayList<>(TextbookBasis.of(target, system));
        VerifiedBasis verified = ModularIdeal.study(
                ring, system, new Lifter(new Primes(seed)), ideal -> ideal.verified(Budget.UNLIMITED));
        assertTrue(verified.agreesWith(target, basis));
        if (!basis.isEmpty()) {
            Polynomial dropped = basis.remove(random.nextInt(basis.size()));
            assertFalse(verified.agreesWith(target, basis));
            basis.add(dropped.add(target.one()));
            assertEquals(dropped.isConstant(), verified.agreesWith(target, basis));
        }
    }

    @Property(seed = "1", tries = 300)
    void staircasesAreCountedAndMeasuredAsBySearch(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        int n = random.between(1, 7);
        List<Monomial> corners = new ArrayList<>();
        for (int k = random.between(1, 10); k > 0; k--) {
            Monomial corner = Monomial.one(n);
            for (int e = random.between(1, 4); e > 0; e--) {
                corner = corner.timesVariable(random.nextInt(n));
            }
            corners.add(corner);
        }
        LeadingIdeal open = new LeadingIdeal(n, corners, MonomialOrder.GREVLEX);
        IntPredicate independent = set -> !open.contains(
                Monomial.of(IntStream.range(0, n).map(i -> (set >> i & 1) * 9).toArray()));
        List<Integer> free = open.freeVariables();
        assertTrue(independent.test(free.stream().mapToInt(i -> 1 << i).sum()));
        assertEquals(
                IntStream.range(0, 1 << n)
                        .filter(independent)
                        .map(Integer::bitCount)
                        .max()
                        .orElseThrow(),
                free.size());
        IntStream.range(0, n).forEach(i -> corners.add(Monomial.one(n).with(i, random.between(1, 4))));
        LeadingIdeal closed = new LeadingIdeal(n, corners, MonomialOrder.GREVLEX);
        assertEquals(
                closed.standardMonomials(MonomialOrder.LEX).size(),
                closed.degree().intValue());
    }
}

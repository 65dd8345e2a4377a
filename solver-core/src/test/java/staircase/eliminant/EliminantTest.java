package staircase.eliminant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.groebner.Division;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.ModularIdeal;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;
import staircase.poly.Univariate;
import staircase.read.system.SystemReader;

/** Ma's method against reduced Gröbner bases, on random systems. */
class EliminantTest {
    @Property(seed = "1", tries = 500)
    void agreesWithGroebnerBasesModuloSeven(@ForAll long seed) {
        check(new Field(7), new SeededRandom(seed));
    }

    @Property(seed = "1", tries = 500)
    void agreesWithGroebnerBasesOverTheRationals(@ForAll long seed) {
        check(Field.Q, new SeededRandom(seed));
    }

    private static void check(Field field, SeededRandom random) {
        int size = List.of(1, 2, 2, 2, 3, 3, 3, 4).get(random.nextInt(8));
        Ring ring = new Ring(field, List.of("w", "x", "y", "z").subList(4 - size, 4), MonomialOrder.GREVLEX);
        List<Polynomial> system = system(ring, random);
        List<Polynomial> basis = basis(system, ring);
        Eliminant found = Eliminant.of(ring, system, Progress.NONE, null);
        Ring own = found.polynomial().ring();
        Polynomial least = basis(basis, ring.withOrder(MonomialOrder.LEX)).stream()
                .findFirst()
                .orElse(own.zero());
        boolean exists =
                !least.isZero() && least.leadingMonomial().resized(size - 1).isOne();
        assertEquals(exists ? least.in(own).primitive() : own.zero(), found.polynomial());
        assertEquals(basis, basis(with(found.pseudoBasis(), found.pseudoEliminant()), ring));
        boolean repeated =
                exists && univariate(least).squareFreeParts().stream().anyMatch(part -> part.multiplicity() > 1);
        boolean dropped = !found.pseudoEliminant().equals(found.polynomial());
        Statistics.label("not radical")
                .collect(repeated)
                .coverage(c -> c.check(true).percentage(p -> p >= 20));
        Statistics.label("a factor dropped")
                .collect(dropped)
                .coverage(c -> c.check(true).percentage(p -> p >= 10));
        if (!exists || least.isConstant()) {
            assertEquals(List.of(), found.components());
            return;
        }
        LeadingIdeal leading = LeadingIdeal.of(ring, basis);
        assertEquals(leading.freeVariables().size(), found.freeVariables().size());
        if (leading.isFinite()) {
            assertEquals(leading.degree(), found.degree());
        }
        assertEquals(
                found.polynomial(),
                found.components().stream().map(Component::modulus).reduce(own.one(), Polynomial::multiply));
        for (Component component : found.components()) {
            checkComponent(component, basis, ring, random);
        }
        checkCanonical(found, system, basis, random);
        Polynomial f = any(ring, 4, random).in(own);
        assertEquals(new Division(basis(basis, own), Budget.UNLIMITED).remainder(f), found.normalForm(f));
    }

    private static void checkComponent(Component component, List<Polynomial> basis, Ring ring, SeededRandom random) {
        List<Polynomial> expected = basis(with(basis, component.modulus()), ring);
        assertEquals(expected, basis(with(component.basis(), component.modulus()), ring));
        Division division = new Division(expected, Budget.UNLIMITED);
        Polynomial member = combination(basis, random);
        assertTrue(component.reduce(member).remainder().isZero());
        for (Polynomial f : List.of(
                member.add(any(ring, 3, random)), ring.variable(ring.size() - 1).multiply(any(ring, 2, random)))) {
            Component.Reduction reduction = component.reduce(f);
            assertEquals(division.reducesToZero(f), reduction.remainder().isZero());
            assertTrue(division.reducesToZero(f.multiply(reduction.multiplier().in(ring))
                    .subtract(reduction.remainder().in(ring))));
            assertEquals(
                    0,
                    univariate(reduction.multiplier())
                            .gcd(univariate(component.modulus()))
                            .degree());
        }
        checkReduced(component);
    }

    /** Definitions 6.21, 6.24 and 6.27. */
    private static void checkReduced(Component component) {
        Univariate modulus = univariate(component.modulus());
        List<Element> elements = component.basis().stream().map(Element::of).toList();
        for (Element f : elements) {
            for (Element.Term term : f.terms()) {
                Univariate gcd = elements.stream()
                        .filter(g -> !g.equals(f) && g.monomial().divides(term.monomial()))
                        .map(Element::coefficient)
                        .reduce(modulus, Univariate::gcd);
                assertFalse(term.coefficient().remainder(gcd).isZero());
                if (term.monomial().equals(f.monomial())) {
                    assertTrue(gcd.remainder(f.coefficient().gcd(modulus)).isZero());
                }
            }
        }
    }

    /** Over a prime power, the canonical basis is the reduced Gröbner basis of the component less its modulus. */
    private static void checkCanonical(
            Eliminant found, List<Polynomial> system, List<Polynomial> basis, SeededRandom random) {
        Ring ring = system.get(0).ring();
        Ring own = found.polynomial().ring();
        List<Polynomial> others = with(basis, combination(system, random));
        List<List<Polynomial>> canonical = printed(found);
        assertEquals(canonical, printed(Eliminant.of(ring, others, Progress.NONE, null)));
        assertEquals(univariate(found.polynomial()).factors().size(), canonical.size());
        for (List<Polynomial> component : canonical) {
            assertEquals(
                    basis(with(basis, component.get(0)), own),
                    component.stream().map(Polynomial::monic).toList());
        }
    }

    private static List<List<Polynomial>> printed(Eliminant eliminant) {
        return eliminant.canonicalComponents().stream()
                .map(c -> Stream.concat(Stream.of(c.modulus()), c.basis().stream())
                        .toList())
                .toList();
    }

    @Test
    void aMinimalBasisCombinesLeadingCoefficients() {
        Ring ring = new Ring(Field.Q, List.of("x", "z"), MonomialOrder.LEX);
        Working working = new Working(ring, Progress.NONE, null);
        List<Element> basis = Stream.of("z*x", "(z - 1)*x^2")
                .map(f -> Element.of(read(f, ring)))
                .toList();
        assertEquals(
                List.of(read("z*x", ring), read("x^2", ring)),
                Component.reduced(univariate(read("z^2 - z", ring)), basis, working)
                        .basis());
    }

    @Test
    void compositeDivisorsAreCoprimeAndNeverConstant() {
        Ring ring = new Ring(new Field(7), List.of("z"), MonomialOrder.LEX);
        List<Univariate> multipliers = Stream.of("z*(z + 1)", "z", "z^2", "z + 3")
                .map(f -> univariate(read(f, ring)))
                .toList();
        Parts parts = Parts.of(univariate(read("z^9*(z + 1)^9*(z + 2)^7", ring)), multipliers);
        assertEquals(univariate(read("(z + 2)^7", ring)), parts.compatible());
        assertEquals(
                Stream.of("z", "z + 1")
                        .map(f -> new Factor<>(univariate(read(f, ring)), 9))
                        .toList(),
                parts.composite());
    }

    @Test
    void aSolutionThatEscapesModuloThePrimeIsNotTakenForSpurious() {
        Ring ring = new Ring(Field.Q, List.of("x", "z"), MonomialOrder.LEX);
        Univariate omega = univariate(read("z^5 - 2", ring));
        int p = new Primes(omega.numerator().seed()).next().p();
        Working working = new Working(ring, Progress.NONE, null);
        assertEquals(omega, Spurious.removedFrom(omega, List.of(Element.of(read(p + "*x - 1", ring))), working));
        List<Element> contradictory = Stream.of("x^2 - 3", "(z^5 - 2)*x - 1")
                .map(f -> Element.of(read(f, ring)))
                .toList();
        assertEquals(0, Spurious.removedFrom(omega, contradictory, working).degree());
    }

    /** Sparse equations with squares and common factors in z, so that zero divisors are frequent. */
    private static List<Polynomial> system(Ring ring, SeededRandom random) {
        List<Polynomial> system = new ArrayList<>();
        Polynomial z = ring.variable(ring.size() - 1);
        int degree = ring.size() > 2 ? 2 : 3;
        for (int k = ring.size() + (random.nextInt(5) == 0 ? 1 : 0); k > 0; k--) {
            Polynomial lead = ring.variable(k % ring.size()).pow(random.between(1, 2));
            Polynomial inZ = z.add(ring.constant(Rational.of(random.between(0, 1))))
                    .pow(random.between(0, ring.size() > 3 ? 1 : 2));
            Polynomial f = any(ring, degree, random);
            system.add(
                    switch (random.nextInt(6)) {
                        case 0 -> lead.multiply(inZ).add(f);
                        case 1 -> lead.add(any(ring, 1, random)).multiply(inZ);
                        case 2 -> any(ring, 1, random).pow(2);
                        case 3 -> lead.add(f);
                        default ->
                            ring.variable(0)
                                    .multiply(inZ.multiply(z))
                                    .add(any(ring, 1, random))
                                    .add(ring.one());
                    });
        }
        return system;
    }

    private static Polynomial any(Ring ring, int degree, SeededRandom random) {
        TermSum sum = ring.sum();
        for (int terms = random.between(1, 3); terms > 0; terms--) {
            Monomial monomial = Monomial.one(ring.size());
            for (int k = random.nextInt(5) == 0 ? 0 : random.between(1, degree); k > 0; k--) {
                monomial = monomial.timesVariable(random.nextInt(ring.size()));
            }
            sum.add(ring.term(Rational.of(List.of(-3, -2, -1, 1, 2, 3).get(random.nextInt(6))), monomial));
        }
        return sum.build();
    }

    private static Polynomial combination(List<Polynomial> generators, SeededRandom random) {
        return IntStream.range(0, 2)
                .mapToObj(k -> generators.get(random.nextInt(generators.size())))
                .map(g -> g.multiply(any(g.ring(), 1, random)))
                .reduce(Polynomial::add)
                .orElseThrow();
    }

    private static List<Polynomial> basis(List<Polynomial> generators, Ring ring) {
        Lifter lifter = new Lifter(new Primes(1), Progress.NONE, Schedule.ALONE);
        return ModularIdeal.study(ring, generators, lifter, ideal -> ideal.basis(ring.order()));
    }

    private static List<Polynomial> with(List<Polynomial> polynomials, Polynomial last) {
        return Stream.concat(polynomials.stream(), Stream.of(last)).toList();
    }

    private static Univariate univariate(Polynomial f) {
        return Univariate.of(f, f.ring().size() - 1);
    }

    private static Polynomial read(String text, Ring ring) {
        return SystemReader.expression(text, ring, note -> {});
    }
}

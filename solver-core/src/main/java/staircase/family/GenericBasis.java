package staircase.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.groebner.LeadingIdeal;
import staircase.groebner.PairSet;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/**
 * A reduced Gröbner basis over the rational functions in the parameters, which are a ring's other variables. It is found
 * by Buchberger's algorithm without fractions, for the order that the ring induces on the unknowns.
 */
public final class GenericBasis {
    private final Ring ring;
    private final List<Integer> unknowns;
    private final Arithmetic exact;
    private final List<Nested> elements = new ArrayList<>();
    private final List<Nested> met = new ArrayList<>();
    private final List<Polynomial> assumed = new ArrayList<>();

    private GenericBasis(Ring ring, List<Integer> unknowns, Arithmetic exact) {
        this.ring = ring;
        this.unknowns = unknowns;
        this.exact = exact;
    }

    /** The basis of polynomials over Q in the variables with the indices {@code unknowns}, which rise. */
    public static GenericBasis of(Ring ring, List<Integer> unknowns, List<Polynomial> generators, Arithmetic exact) {
        GenericBasis basis = new GenericBasis(ring, unknowns, exact);
        basis.complete(
                generators.stream()
                        .map(f -> Nested.of(f, unknowns))
                        .filter(f -> !f.isZero())
                        .toList(),
                0);
        return basis;
    }

    /** The basis of a larger ideal. It is {@linkplain #assumed valid} only where this one is, too. */
    GenericBasis plus(Polynomial f) {
        GenericBasis larger = new GenericBasis(ring, unknowns, exact);
        larger.elements.addAll(elements);
        larger.met.addAll(met);
        larger.complete(List.of(Nested.of(f, unknowns)), elements.size());
        return larger;
    }

    private void complete(List<Nested> generators, int settled) {
        PairSet pairs = new PairSet(exact.budget().progress());
        for (int k = 0; k < settled; k++) {
            pairs.add(k, elements.get(k).corner());
        }
        pairs.pending().clear();
        List<Nested> waiting = new ArrayList<>(generators);
        // What two equations give at once may be much shorter than what they give after each has been reduced.
        for (int k = 0; k < generators.size(); k++) {
            for (Nested other : generators.subList(0, k)) {
                if (!other.corner().isCoprimeTo(generators.get(k).corner())) {
                    waiting.add(sPolynomial(generators.get(k), other));
                }
            }
        }
        waiting.removeIf(Nested::isZero);
        while (!waiting.isEmpty() || !pairs.pending().isEmpty()) {
            Optional<Nested> shortest = waiting.stream().min(Comparator.comparingLong(f -> cost(f.degree(), f.size())));
            Optional<PairSet.Pair> pair = pairs.pending().stream().min(Comparator.comparingLong(this::cost));
            Nested next;
            if (pair.isEmpty()
                    || (shortest.isPresent()
                            && cost(shortest.get().degree(), shortest.get().size()) <= cost(pair.get()))) {
                next = waiting.remove(waiting.indexOf(shortest.orElseThrow()));
            } else {
                pairs.pending().remove(pair.get());
                next = sPolynomial(
                        elements.get(pair.get().first()),
                        elements.get(pair.get().second()));
            }
            Nested rest = divide(next).rest;
            if (!rest.isZero()) {
                Polynomial content = rest.content(exact);
                assumed.add(content);
                Nested primitive = rest.map(c -> exact.over(c, content));
                if (primitive.size() > next.size()) {
                    waiting.add(primitive);
                } else {
                    pairs.add(elements.size(), rest.corner());
                    elements.add(primitive);
                }
            }
        }
        met.addAll(elements);
        interreduce();
    }

    private long cost(PairSet.Pair pair) {
        Nested f = elements.get(pair.first());
        Nested g = elements.get(pair.second());
        return cost(pair.lcm().degree(), f.size() + g.size());
    }

    /** Short polynomials of low degree go first, since a long pivot makes everything after it long. */
    private static long cost(int degree, long size) {
        return size << Math.min(40, degree);
    }

    private Nested sPolynomial(Nested f, Nested g) {
        Monomial lcm = f.corner().lcm(g.corner());
        return cancel(f.shifted(lcm.divide(f.corner())), lcm, g).rest;
    }

    private void interreduce() {
        List<Nested> rising = elements.stream()
                .sorted(Comparator.comparing(Nested::corner, ring.order()))
                .toList();
        elements.clear();
        for (Nested element : rising) {
            if (divisorOf(element.corner()) == null) {
                assumed.add(element.lead());
                Nested rest = divide(element).rest;
                Polynomial content = rest.content(exact);
                elements.add(rest.map(c -> exact.over(c, content)));
            }
        }
    }

    /** What is left of {@code factor} times a polynomial. */
    private record Scaled(Nested rest, Polynomial factor) {}

    private Scaled cancel(Nested f, Monomial term, Nested divisor) {
        Fraction ratio = new Fraction(Objects.requireNonNull(f.terms().get(term)), divisor.lead()).cancelled(exact);
        return new Scaled(f.less(ratio, divisor.shifted(term.divide(divisor.corner())), exact), ratio.denominator());
    }

    private Scaled divide(Nested f) {
        Scaled scaled = new Scaled(f, ring.one());
        for (Monomial term = f.isZero() ? null : f.corner();
                term != null;
                term = scaled.rest.terms().lowerKey(term)) {
            Nested divisor = divisorOf(term);
            if (divisor != null) {
                Scaled step = cancel(scaled.rest, term, divisor);
                scaled = new Scaled(step.rest, exact.times(scaled.factor, step.factor));
            }
        }
        return scaled;
    }

    private @Nullable Nested divisorOf(Monomial term) {
        return elements.stream()
                .filter(element -> element.corner().divides(term))
                .min(Comparator.comparingInt(
                        element -> element.size() * element.lead().size()))
                .orElse(null);
    }

    /** The normal form of a fraction whose denominator is free of the unknowns, in lowest terms. */
    Fraction normalForm(Fraction f) {
        Scaled scaled = divide(Nested.of(f.numerator(), unknowns));
        Polynomial below = exact.times(f.denominator(), scaled.factor);
        Polynomial common = exact.gcd(Stream.concat(Stream.of(below), scaled.rest.terms().values().stream())
                .toList());
        return new Fraction(scaled.rest.map(c -> exact.over(c, common)).in(ring), exact.over(below, common));
    }

    public boolean contains(Polynomial f) {
        return divide(Nested.of(f, unknowns)).rest.isZero();
    }

    /** The basis with numbers for the parameters, or nothing if a leading coefficient vanishes there. */
    Optional<GenericBasis> at(List<Rational> point) {
        GenericBasis image = new GenericBasis(ring, unknowns, exact);
        elements.forEach(element -> image.elements.add(element.map(c -> ring.constant(c.evaluate(point)))));
        return elements.stream()
                        .anyMatch(element -> element.lead().evaluate(point).isZero())
                ? Optional.empty()
                : Optional.of(image);
    }

    public Ring ring() {
        return ring;
    }

    public List<Integer> unknowns() {
        return unknowns;
    }

    Arithmetic exact() {
        return exact;
    }

    /** The elements, rising, without denominators or common factors in the parameters. */
    public List<Polynomial> polynomials() {
        return elements.stream().map(element -> element.in(ring)).toList();
    }

    /** Members of the ideal: the elements, and those met on the way, which are often shorter. */
    List<Polynomial> members() {
        return Stream.concat(elements.stream(), met.stream())
                .map(element -> element.in(ring))
                .toList();
    }

    /** The elements' leading coefficients. Saturating by these contracts the ideal to the polynomials in all variables. */
    public List<Polynomial> leadingCoefficients() {
        return elements.stream().map(Nested::lead).toList();
    }

    /**
     * Polynomials in the parameters: the contents that were divided out, and leading coefficients. Wherever none of them
     * vanishes, the generators have this staircase, and their solutions vary continuously with the parameters.
     */
    public List<Polynomial> assumed() {
        return List.copyOf(assumed);
    }

    /** The staircase, in the unknowns alone. */
    public LeadingIdeal leading() {
        List<Monomial> corners = elements.stream()
                .map(element -> Monomial.of(
                        unknowns.stream().mapToInt(element.corner()::exponent).toArray()))
                .toList();
        return new LeadingIdeal(unknowns.size(), corners, MonomialOrder.GREVLEX);
    }

    /** The number of solutions with multiplicity, when it is finite. Refused past the limit. */
    public int degree() {
        return leading().standardMonomials(MonomialOrder.GREVLEX).size();
    }
}

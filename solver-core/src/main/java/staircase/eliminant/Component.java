package staircase.eliminant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import staircase.control.Progress;
import staircase.groebner.LeadingIdeal;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;

/** The ideal I + (q), as a basis over K[z]/(q) whose leading terms generate those of the ideal (Section 6). */
public final class Component {
    /** The outcome of a GCD-division: a unit {@code multiplier} times the dividend is congruent to the remainder. */
    public record Reduction(Polynomial multiplier, Polynomial remainder) {}

    /** The same, with polynomials in z as coefficients. */
    record Remainder(Univariate multiplier, Element element) {}

    private final ResidueRing ring;
    private final List<Element> basis;
    private final Working working;

    private Component(ResidueRing ring, List<Element> basis, Working working) {
        this.ring = ring;
        this.basis = basis;
        this.working = working;
    }

    /** The component with a reduced basis, from any basis whose leading terms generate those of the ideal. */
    static Component reduced(Univariate modulus, List<Element> basis, Working working) {
        return irredundant(new ResidueRing(modulus), basis, working)
                .recorded(Step.Kind.IRREDUNDANT)
                .minimal()
                .recorded(Step.Kind.MINIMAL)
                .withReducedTails(false)
                .recorded(Step.Kind.REDUCED);
    }

    /** The modulus q; over Q, with coprime integer coefficients. */
    public Polynomial modulus() {
        return working.polynomial(ring.modulus().primitive());
    }

    /** The basis, smallest leading term first. With the modulus it generates I + (q). */
    public List<Polynomial> basis() {
        return basis.stream().map(f -> f.in(working.ring())).toList();
    }

    /** GCD-division (Theorem 6.12), whose remainder is zero exactly for the members of I + (q). */
    public Reduction reduce(Polynomial f) {
        Remainder remainder = remainder(f);
        return new Reduction(working.polynomial(remainder.multiplier), remainder.element.in(working.ring()));
    }

    Remainder remainder(Polynomial f) {
        return remainder(ring.reduce(Element.of(f)), 0, false);
    }

    /** The remainder of a polynomial less {@code term}, from that of the polynomial. */
    Remainder less(Remainder known, Element term) {
        Remainder next = remainder(ring.reduce(known.element.add(term.times(known.multiplier.negate()))), 0, false);
        return new Remainder(known.multiplier.multiply(next.multiplier).remainder(ring.modulus()), next.element);
    }

    Progress progress() {
        return working.progress();
    }

    private Component recorded(Step.Kind kind) {
        working.record(kind, ring.modulus(), basis);
        return this;
    }

    /** Definition 6.21: no leading term is GCD-reducible by the other elements. */
    private static Component irredundant(ResidueRing ring, List<Element> elements, Working working) {
        List<Element> kept = new ArrayList<>(elements.stream()
                .map(ring::simplest)
                .filter(f -> !f.isZero())
                .sorted(Pairs.SMALLEST_FIRST)
                .toList());
        for (int k = kept.size() - 1; k >= 0; k--) {
            Element f = kept.remove(k);
            Univariate divisor = new Component(ring, kept, working).divisorAt(f.monomial());
            if (!f.coefficient().remainder(divisor).isZero()) {
                kept.add(k, f);
            }
        }
        return new Component(ring, kept, working);
    }

    /** Lemma 6.25: each leading coefficient is, up to a unit, the gcd of all that can reduce its monomial. */
    private Component minimal() {
        List<Element> combined = basis.stream()
                .map(Element::monomial)
                .distinct()
                .map(this::reducerAt)
                .toList();
        return irredundant(ring, combined, working);
    }

    /** Definition 6.27; with {@code remainders}, what cannot be removed is reduced modulo the gcd as well. */
    private Component withReducedTails(boolean remainders) {
        List<Element> reduced = new ArrayList<>();
        for (Element f : basis) {
            // Only smaller leading monomials can divide a term of the tail.
            Element rest = new Component(ring, reduced, working).remainder(f, 1, remainders).element;
            reduced.add(remainders ? rest.primitive() : ring.simplest(rest));
        }
        return new Component(ring, reduced, working);
    }

    /**
     * One component for each prime power in q, in a form that depends on the ideal alone. Reduced bases do not, against
     * Lemma 6.28; so leading coefficients become divisors of the modulus, and other coefficients are remainders.
     */
    List<Component> canonical() {
        List<Component> components = new ArrayList<>();
        for (Factor<Univariate> prime : ring.modulus().factors(working.progress())) {
            ResidueRing local = new ResidueRing(prime.polynomial().pow(prime.multiplicity()));
            List<Element> standard = new ArrayList<>();
            for (Element f : irredundant(local, basis, working).basis) {
                working.progress().begin("Finding the canonical form");
                standard.add(local.withStandardLead(f));
            }
            components.add(new Component(local, standard, working)
                    .withReducedTails(true)
                    .recorded(Step.Kind.CANONICAL));
        }
        return components;
    }

    private Stream<Element> dividing(Monomial monomial) {
        return basis.stream().filter(f -> f.monomial().divides(monomial));
    }

    /** The gcd of q and the leading coefficients of the elements whose leading monomials divide {@code monomial}. */
    Univariate divisorAt(Monomial monomial) {
        return dividing(monomial)
                .map(Element::coefficient)
                .reduce(ring.modulus(), (gcd, lead) -> gcd.degree() == 0 ? gcd : gcd.gcd(lead));
    }

    /** A member of the ideal with this leading monomial, and a unit times {@link #divisorAt} as its coefficient. */
    private Element reducerAt(Monomial monomial) {
        Univariate divisor = divisorAt(monomial);
        List<Element> raised = dividing(monomial).map(f -> f.raisedTo(monomial)).toList();
        // Bézout coefficients are large, so they are the last resort.
        return raised.stream()
                .filter(f -> ring.standard(f.coefficient()).equals(divisor))
                .findFirst()
                .orElseGet(() -> raised.stream().reduce(this::withLeadingGcd).orElseThrow());
    }

    private Element withLeadingGcd(Element f, Element g) {
        Univariate.Bezout bezout = f.coefficient().bezout(g.coefficient());
        return ring.reduce(f.times(bezout.first()).add(g.times(bezout.second())))
                .primitive();
    }

    /** GCD-reduces the terms of {@code f} from position {@code from} on. */
    private Remainder remainder(Element f, int from, boolean remainders) {
        Univariate multiplier = ring.modulus().pow(0);
        Element rest = f;
        for (int k = from; k < rest.terms().size(); ) {
            working.progress().begin("GCD-reducing");
            Element.Term term = rest.terms().get(k);
            Univariate left = term.coefficient().remainder(divisorAt(term.monomial()));
            Univariate removable = term.coefficient().subtract(left);
            if (removable.isZero() || !(remainders || left.isZero())) {
                k++;
                continue;
            }
            Element reducer = reducerAt(term.monomial());
            Multipliers step = ring.cancelling(removable, reducer.coefficient());
            rest = ring.reduce(rest.cancel(term.monomial(), step, reducer));
            multiplier = multiplier.multiply(step.own()).remainder(ring.modulus());
            Rational scale = rest.normaliser();
            multiplier = multiplier.scale(scale);
            rest = rest.map(coefficient -> coefficient.scale(scale));
        }
        Rational scale = multiplier.field().divide(multiplier.primitive().leading(), multiplier.leading());
        return new Remainder(multiplier.scale(scale), rest.map(coefficient -> coefficient.scale(scale)));
    }

    /**
     * Leading monomials in all the variables, over each root of a part of the modulus.
     *
     * @param roots the degree of that part
     */
    record Fibre(int roots, LeadingIdeal leading) {}

    /** The leading terms, over parts of q on which each leading coefficient vanishes to one order. */
    List<Fibre> fibres() {
        List<Univariate> divisors = new ArrayList<>(
                basis.stream().map(f -> ring.standard(f.coefficient())).toList());
        divisors.add(ring.modulus());
        int size = working.ring().size();
        List<Fibre> fibres = new ArrayList<>();
        for (Univariate part : Parts.coprimeBase(divisors)) {
            List<Monomial> corners = new ArrayList<>();
            for (int k = 0; k < divisors.size(); k++) {
                int order = 0;
                for (Univariate rest = divisors.get(k); rest.remainder(part).isZero(); rest = rest.divide(part)) {
                    order++;
                }
                Monomial monomial = k < basis.size() ? basis.get(k).monomial().resized(size) : Monomial.one(size);
                corners.add(monomial.with(size - 1, order));
            }
            fibres.add(new Fibre(
                    part.degree(),
                    new LeadingIdeal(size, corners, working.ring().order())));
        }
        return fibres;
    }
}

package staircase.groebner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** Buchberger's algorithm as first taught, sharing no code with the fast ones: every pair, plain division. */
public final class TextbookBasis {
    private TextbookBasis() {}

    public static List<Polynomial> of(Ring ring, List<Polynomial> generators) {
        List<Polynomial> basis = new ArrayList<>();
        PriorityQueue<Polynomial> waiting =
                new PriorityQueue<>(Comparator.comparing(Polynomial::leadingMonomial, ring.order()));
        generators.stream().map(f -> f.in(ring)).filter(f -> !f.isZero()).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            Polynomial f = remainder(waiting.remove(), basis).monic();
            for (int k = 0; !f.isZero() && k < basis.size(); k++) {
                Polynomial g = basis.get(k);
                Monomial lcm = f.leadingMonomial().lcm(g.leadingMonomial());
                Polynomial s = f.multiply(Rational.ONE, lcm.divide(f.leadingMonomial()))
                        .subtract(g.multiply(Rational.ONE, lcm.divide(g.leadingMonomial())));
                if (!s.isZero()) {
                    waiting.add(s);
                }
            }
            if (!f.isZero()) {
                basis.add(f);
            }
        }
        basis.sort(Comparator.comparing(Polynomial::leadingMonomial, ring.order()));
        List<Polynomial> reduced = new ArrayList<>();
        for (Polynomial g : basis) {
            if (reduced.stream().noneMatch(kept -> kept.leadingMonomial().divides(g.leadingMonomial()))) {
                reduced.add(remainder(g, reduced));
            }
        }
        return reduced;
    }

    /** The remainder by monic polynomials. */
    public static Polynomial remainder(Polynomial f, List<Polynomial> divisors) {
        Polynomial rest = f;
        Polynomial remainder = f.ring().zero();
        while (!rest.isZero()) {
            Monomial lead = rest.leadingMonomial();
            Optional<Polynomial> divisor = divisors.stream()
                    .filter(g -> g.leadingMonomial().divides(lead))
                    .findFirst();
            if (divisor.isPresent()) {
                Polynomial g = divisor.get();
                rest = rest.subtract(g.multiply(rest.leadingCoefficient(), lead.divide(g.leadingMonomial())));
            } else {
                remainder = remainder.add(f.ring().term(rest.leadingCoefficient(), lead));
                rest = rest.tail();
            }
        }
        return remainder;
    }
}

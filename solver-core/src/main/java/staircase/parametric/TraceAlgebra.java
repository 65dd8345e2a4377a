package staircase.parametric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import staircase.number.Rational;
import staircase.parametric.RegularFunctions.Regular;
import staircase.poly.Factors;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;

/**
 * The quotient algebra on a finite segment. Its traces are rational functions that specialise to the traces at each
 * point (Lemma 13). An element is its list of coordinates in the monomial basis.
 */
final class TraceAlgebra {
    /** A basis element, as the rule that {@code corner} equals the sum of the coefficients times the monomials. */
    private record Rule(Monomial corner, List<Monomial> monomials, List<Regular> coefficients) {}

    private final Cell cell;
    private final Layers layers;
    private final List<Polynomial> basis;
    private final RegularFunctions functions;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Monomial> monomials;
    private final Map<Monomial, List<Regular>> normalForms = new HashMap<>();
    private final Map<Monomial, Regular> traces = new HashMap<>();
    private final List<Regular> basisTraces = new ArrayList<>();

    /** @param basis a minimal Gröbner basis with a finite staircase at every point of the cell */
    TraceAlgebra(Layers layers, List<Polynomial> basis, Cell cell) {
        this.cell = cell;
        this.layers = layers;
        this.basis = basis;
        List<Polynomial> leads = basis.stream()
                .map(g -> cell.reduce(layers.leadingCoefficient(g)))
                .toList();
        List<Polynomial> denominators = leads.stream()
                .flatMap(lead -> Factors.distinct(lead, cell.progress()).stream())
                .distinct()
                .toList();
        denominators.forEach(cell::noteUnit);
        functions = new RegularFunctions(cell, denominators);
        for (int k = 0; k < basis.size(); k++) {
            List<Layers.Term> tail = layers.terms(basis.get(k));
            Monomial corner = tail.remove(0).monomial();
            Polynomial divisor = leads.get(k).negate();
            rules.add(new Rule(
                    corner,
                    tail.stream().map(Layers.Term::monomial).toList(),
                    tail.stream()
                            .map(term -> functions.quotient(term.coefficient(), divisor))
                            .toList()));
        }
        monomials = layers.leading(basis).standardMonomials(layers.variables().order());
        for (int k = 0; k < degree(); k++) {
            List<Regular> unit = new ArrayList<>(Collections.nCopies(degree(), functions.constant(Rational.ZERO)));
            unit.set(k, functions.constant(Rational.ONE));
            normalForms.put(monomials.get(k), unit);
        }
        List<Regular> ones = Collections.nCopies(degree(), functions.constant(Rational.ONE));
        for (Monomial monomial : monomials) {
            List<Regular> diagonal = IntStream.range(0, degree())
                    .mapToObj(
                            j -> normalForm(monomial.multiply(monomials.get(j))).get(j))
                    .toList();
            basisTraces.add(functions.dot(diagonal, ones));
        }
    }

    /**
     * The algebra on a part of the cell, with everything reduced by the part's equations from the start. Unless those
     * are linear or leave finitely many points, this one is offered too: reducing can hide factors that would cancel.
     */
    List<TraceAlgebra> versionsOn(Cell part) {
        if (part.ideal().basis().equals(cell.ideal().basis())) {
            return List.of(this);
        }
        TraceAlgebra reduced = new TraceAlgebra(layers, basis, part);
        return part.ideal().isLinear() || part.ideal().isFinite() ? List.of(reduced) : List.of(reduced, this);
    }

    /** The version with the shortest traces. */
    TraceAlgebra on(Cell part) {
        return Collections.min(versionsOn(part), Comparator.comparingLong(TraceAlgebra::size));
    }

    private long size() {
        return hermiteRows().stream()
                .flatMap(List::stream)
                .mapToLong(Polynomial::size)
                .sum();
    }

    RegularFunctions functions() {
        return functions;
    }

    /** The number of solutions, counted with multiplicity. */
    int degree() {
        return monomials.size();
    }

    /** The monomial basis, which starts with 1. */
    List<Monomial> monomials() {
        return monomials;
    }

    /** Hermite's form Tr(b_i b_j), each row times its common denominator. */
    List<List<Polynomial>> hermiteRows() {
        return monomials.stream().map(m -> functions.cleared(tracesTimes(m))).toList();
    }

    /** Tr(m b_j) for each basis monomial b_j: the linear map that takes an element v to Tr(m v). */
    List<Regular> tracesTimes(Monomial m) {
        return monomials.stream()
                .map(b -> traces.computeIfAbsent(m.multiply(b), key -> functions.dot(normalForm(key), basisTraces)))
                .toList();
    }

    /** Hermite's form Tr(h b_i b_j), likewise, whose rank counts the solutions at which h is not zero. */
    List<List<Polynomial>> hermiteRows(Polynomial h) {
        return times(h, this::tracesTimes).stream().map(functions::cleared).toList();
    }

    /** For each basis monomial b, the value at f b of a linear map that is given on monomials. */
    private List<List<Regular>> times(Polynomial f, Function<Monomial, List<Regular>> map) {
        List<Layers.Term> terms = layers.terms(f.in(layers.whole()));
        List<Regular> coefficients = terms.stream()
                .map(term -> functions.quotient(term.coefficient(), cell.ring().one()))
                .toList();
        return monomials.stream()
                .map(b -> combination(
                        coefficients,
                        terms.stream()
                                .map(term -> map.apply(term.monomial().multiply(b)))
                                .toList()))
                .toList();
    }

    /** The elements 1, t, ..., t^last, for a polynomial t in the variables and perhaps the parameters. */
    List<List<Regular>> powers(Polynomial t, int last) {
        List<List<Regular>> columns = times(t, this::normalForm);
        List<List<Regular>> powers = new ArrayList<>(List.of(normalForm(monomials.get(0))));
        for (int i = 0; i < last; i++) {
            cell.heartbeat();
            powers.add(combination(powers.get(i), columns));
        }
        return powers;
    }

    private List<Regular> combination(List<Regular> coefficients, List<List<Regular>> elements) {
        return IntStream.range(0, degree())
                .mapToObj(j -> functions.dot(
                        coefficients,
                        elements.stream().map(element -> element.get(j)).toList()))
                .toList();
    }

    private List<Regular> normalForm(Monomial wanted) {
        Deque<Monomial> pending = new ArrayDeque<>(List.of(wanted));
        // Only smaller monomials are put in front, and a monomial order has no endless descent.
        while (!normalForms.containsKey(wanted)) {
            Monomial m = pending.getFirst();
            Rule rule =
                    rules.stream().filter(r -> r.corner.divides(m)).findFirst().orElseThrow();
            List<Monomial> smaller =
                    rule.monomials.stream().map(m.divide(rule.corner)::multiply).toList();
            Monomial unknown = smaller.stream()
                    .filter(s -> !normalForms.containsKey(s))
                    .findFirst()
                    .orElse(null);
            if (unknown == null) {
                cell.heartbeat();
                normalForms.put(
                        m,
                        combination(
                                rule.coefficients,
                                smaller.stream().map(this::normalForm).toList()));
                pending.removeFirst();
            } else {
                pending.addFirst(unknown);
            }
        }
        return Objects.requireNonNull(normalForms.get(wanted));
    }
}

package staircase.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Unlucky;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.number.Surd;
import staircase.poly.Arithmetic;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/**
 * Writes the solutions of a maximal ideal as a {@link Family}. Each unknown is taken from an equation in which it has
 * become linear, as a person would, since that gives the shortest formulas. Linear algebra in the quotient does the rest.
 */
final class Presentation {
    private final GenericBasis prime;
    private final Algebra algebra;
    private final Arithmetic exact;
    private final List<Polynomial> given;

    /** Members of the ideal, shortest first. */
    private final List<Polynomial> equations;

    private final Map<Integer, Fraction> known = new TreeMap<>();
    private final List<Polynomial> gaps = new ArrayList<>();
    private Extension field;

    /** A basis of the field so far, as elements of the quotient and as values. */
    private List<Fraction> span;

    private List<Fraction> spanValues;

    /**
     * A family with what is known of it.
     *
     * @param members polynomials in the system's ring that generate the family's ideal
     * @param gaps for each generator, an element that vanishes if solutions coincide which differ in that generator first
     */
    record Presented(Family family, List<Polynomial> members, List<Polynomial> gaps) {}

    /** @param names of the system's unknowns, which have the subsystem's values */
    static Presented of(Factor<GenericBasis> prime, Subsystem subsystem, List<String> names) {
        SeededRandom random = new SeededRandom(1);
        return Lifter.untilLucky(() -> {
            Sample sample = new Sample(
                    prime.polynomial(),
                    subsystem.values().stream().map(Fraction::denominator).toList(),
                    random);
            Generators generators = Generators.of(prime.polynomial(), subsystem.values(), names, sample);
            Presentation presentation = new Presentation(prime.polynomial(), subsystem, names, generators);
            if (generators.isTower()) {
                presentation.climb(generators.elements(), sample);
            } else {
                presentation.adjoinRoot(generators.elements().get(0));
            }
            return Optional.of(
                    presentation.presented(subsystem, names, prime.multiplicity() * subsystem.multiplicity()));
        });
    }

    private Presentation(GenericBasis prime, Subsystem subsystem, List<String> unknowns, Generators generators) {
        this.prime = prime;
        algebra = new Algebra(prime);
        exact = prime.exact();
        given = subsystem.equations();
        equations = Stream.concat(subsystem.equations().stream(), prime.members().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Polynomial::size))
                .toList();
        List<String> all = prime.ring().names();
        List<String> names = new ArrayList<>();
        for (int k = 0; k < (generators.isTower() ? Integer.numberOfTrailingZeros(prime.degree()) : 1); k++) {
            names.add(generators.isTower() ? prime.ring().freshName("r" + k + "_") : generators.name());
        }
        Ring ring = new Ring(
                Field.Q,
                Stream.concat(names.stream(), all.stream().skip(all.indexOf(unknowns.get(0)) + unknowns.size()))
                        .toList(),
                new MonomialOrder.Block(names.size()));
        field = new Extension(ring, List.of(), generators.isTower());
        span = List.of(algebra.one());
        spanValues = List.of(Fraction.of(ring.one()));
    }

    private void climb(List<Fraction> candidates, Sample sample) {
        List<Fraction> tower = new ArrayList<>();
        while (field.degree() < prime.degree()) {
            ToIntFunction<Fraction> step = t ->
                    sample.degree(Stream.concat(tower.stream(), Stream.of(t)).toList()) / field.degree();
            find(
                    unknown().stream()
                            .filter(i -> step.applyAsInt(variable(i)) == 1)
                            .toList(),
                    algebra.one(),
                    spanValues.get(0));
            // An unknown with a short quadratic equation of its own gives a short radicand.
            Stream<Fraction> preferred =
                    equations.stream().map(this::quadraticIn).flatMap(Optional::stream);
            Fraction next = Stream.concat(preferred, candidates.stream())
                    .distinct()
                    .filter(t -> step.applyAsInt(t) == 2)
                    .findFirst()
                    .orElseThrow(() -> new Unlucky("the sample shows no tower"));
            adjoinSquareRoot(next);
            tower.add(next);
        }
        find(unknown(), algebra.one(), spanValues.get(0));
    }

    /** The one unknown of {@code f} that has no value yet, if it occurs squared. */
    private Optional<Fraction> quadraticIn(Polynomial f) {
        List<Integer> missing = missing(f);
        return missing.size() == 1 && f.degree(missing.get(0)) == 2
                ? Optional.of(variable(missing.get(0)))
                : Optional.empty();
    }

    /** Solves t^2 + p t + q = 0 by a new root of the discriminant, from which squares are taken out. */
    private void adjoinSquareRoot(Fraction t) {
        Ring ring = field.ring();
        List<Fraction> quadratic = quadratic(t);
        Fraction middle = quadratic.get(1).multiply(Fraction.of(ring.constant(Rational.of(-1, 2))), exact);
        Fraction unreduced = middle.multiply(middle, exact)
                .add(quadratic.get(0).negate(), exact)
                .cancelled(exact);
        // Reducing hides factors, as those of 1 - c^2 when c holds a root.
        Fraction square = Stream.of(field.simplest(unreduced, exact), unreduced)
                .distinct()
                .min(Comparator.comparingInt(this::factoredSize))
                .orElseThrow();
        Fraction above = withoutSquares(square.numerator());
        Fraction under = withoutSquares(square.denominator());
        Polynomial root = ring.variable(field.relations().size());
        // With square = a^2 m / (b^2 n), the root is a sqrt(m n) / (b n).
        Polynomial radicand = exact.times(above.denominator(), under.denominator());
        Fraction offset =
                new Fraction(above.numerator().multiply(root), exact.times(under.numerator(), under.denominator()));
        field = field.with(root.pow(2).subtract(radicand));
        gaps.add(offset.numerator());
        Fraction value = field.simplest(middle.add(offset, exact), exact);
        if (fallsWithRoot(value)) {
            value = value.map(f -> f.substitute(field.relations().size() - 1, root.negate()));
        }
        extend(t, value);
    }

    private boolean fallsWithRoot(Fraction value) {
        int top = field.relations().size() - 1;
        Fraction leads = value.map(f -> f.coefficientsIn(top).get(f.degree(top)));
        return leads.numerator().leadingCoefficient().signum()
                != leads.denominator().leadingCoefficient().signum();
    }

    /** The terms in the factors that would stay under a root sign. */
    private int factoredSize(Fraction f) {
        return Stream.of(f.numerator(), f.denominator())
                .flatMap(part -> exact.factors(part).stream())
                .mapToInt(factor ->
                        factor.multiplicity() % 2 * factor.polynomial().size())
                .sum();
    }

    private void extend(Fraction t, Fraction value) {
        note(t, value);
        span = Stream.concat(span.stream(), algebra.products(List.of(t), span).stream())
                .toList();
        spanValues = Stream.concat(
                        spanValues.stream(),
                        spanValues.stream().map(b -> field.reduce(b.multiply(value, exact), exact)))
                .toList();
    }

    /** A pair (a, m) for which {@code f} is a^2 m, and m has no square factor. */
    private Fraction withoutSquares(Polynomial f) {
        Polynomial root = f.ring().one();
        for (Factor<Polynomial> factor : exact.factors(f)) {
            root = root.multiply(factor.polynomial().pow(factor.multiplicity() / 2));
        }
        BigInteger content = f.leadingCoefficient()
                .divide(f.primitive().leadingCoefficient())
                .numerator();
        Polynomial scaled = root.scale(Rational.of(Surd.rootAndRest(content.abs(), 2)[0]));
        return new Fraction(scaled, exact.over(f, scaled.pow(2)));
    }

    /** The values q and p for which t^2 + p t + q = 0. */
    private List<Fraction> quadratic(Fraction t) {
        for (Polynomial f : equations) {
            if (quadraticIn(f).equals(Optional.of(t))) {
                List<Fraction> values = f.coefficientsIn(missing(f).get(0)).stream()
                        .map(c -> field.free().value(c, known, exact))
                        .toList();
                if (!field.reduce(values.get(2), exact).isZero()) {
                    return values.stream()
                            .map(c -> c.multiply(values.get(2).inverse(), exact))
                            .toList();
                }
            }
        }
        List<Fraction> doubled = Stream.concat(span.stream(), algebra.products(List.of(t), span).stream())
                .toList();
        List<Fraction> square =
                algebra.express(List.of(algebra.times(t, t)), doubled).get(0);
        return List.of(
                combination(square.subList(0, span.size())).negate(),
                combination(square.subList(span.size(), square.size())).negate());
    }

    private void adjoinRoot(Fraction t) {
        int name = prime.unknowns().get(0);
        int degree = prime.degree();
        Polynomial minimal = algebra.minimalPolynomial(t, degree, name);
        Fraction root = Fraction.of(field.ring().variable(0));
        Polynomial relation =
                field.value(minimal, Map.of(name, root), exact).numerator().primitive();
        field = field.with(relation);
        gaps.add(relation.derivative(0));
        note(t, root);
        span = algebra.powers(t, degree - 1);
        spanValues = IntStream.range(0, degree)
                .mapToObj(k -> Fraction.of(root.numerator().pow(k)))
                .toList();
        // Over the derivative, as in a rational univariate representation, the coefficients are far shorter.
        Polynomial derivative = minimal.derivative(name);
        find(prime.unknowns(), algebra.value(derivative, name, t), field.value(derivative, Map.of(name, root), exact));
    }

    private void note(Fraction t, Fraction value) {
        prime.unknowns().stream().filter(i -> variable(i).equals(t)).forEach(i -> known.put(i, value));
    }

    /** Finds unknowns that lie in the field so far; by linear algebra as multiples of 1/{@code scale}, if need be. */
    private void find(List<Integer> wanted, Fraction scale, Fraction scaleValue) {
        for (int i : wanted) {
            while (!known.containsKey(i) && fromEquations(wanted)) {
                exact.progress().begin("Writing formulas");
            }
            if (!known.containsKey(i)) {
                Fraction scaled = combination(algebra.express(List.of(algebra.times(variable(i), scale)), span)
                        .get(0));
                known.put(i, field.simplest(scaled.multiply(scaleValue.inverse(), exact), exact));
            }
        }
    }

    /** Takes some of the wanted unknowns from the given equations or from the shortest, whichever ends shorter. */
    private boolean fromEquations(List<Integer> wanted) {
        Optional<Map<Integer, Fraction>> best = Stream.of(given, equations)
                .map(pool -> firstSolved(pool, wanted))
                .filter(solved -> !solved.isEmpty())
                .min(Comparator.comparingInt(solved ->
                        solved.values().stream().mapToInt(field::length).sum() / solved.size()));
        best.ifPresent(known::putAll);
        return best.isPresent();
    }

    /** The values from the first of some equations that have become linear in wanted unknowns, and determine them. */
    private Map<Integer, Fraction> firstSolved(List<Polynomial> pool, List<Integer> wanted) {
        Map<List<Integer>, List<Polynomial>> blocks = new HashMap<>();
        for (Polynomial f : pool) {
            List<Integer> missing = missing(f);
            if (wanted.containsAll(missing) && Nested.of(f, missing).degree() == 1) {
                List<Polynomial> linear = blocks.computeIfAbsent(missing, unused -> new ArrayList<>());
                linear.add(f);
                Map<Integer, Fraction> solved = LinearBlock.of(
                                prime.ring(),
                                linear,
                                missing,
                                entry -> !value(entry).isZero(),
                                exact)
                        .solved();
                if (solved.size() == missing.size()) {
                    solved.replaceAll((i, value) -> value(value.cancelled(exact)));
                    return solved;
                }
            }
        }
        return Map.of();
    }

    private List<Integer> unknown() {
        return prime.unknowns().stream().filter(i -> !known.containsKey(i)).toList();
    }

    private List<Integer> missing(Polynomial f) {
        return unknown().stream().filter(f::uses).toList();
    }

    private Fraction combination(List<Fraction> coefficients) {
        Fraction sum = Fraction.of(field.ring().zero());
        for (int k = 0; k < coefficients.size(); k++) {
            sum = sum.add(coefficients.get(k).map(f -> f.into(field.ring())).multiply(spanValues.get(k), exact), exact);
        }
        return field.simplest(sum, exact);
    }

    private Fraction variable(int i) {
        return Fraction.of(prime.ring().variable(i));
    }

    private Fraction value(Polynomial f) {
        return field.value(f, known, exact);
    }

    private Fraction value(Fraction f) {
        return field.simplest(
                value(f.numerator()).multiply(value(f.denominator()).inverse(), exact), exact);
    }

    private Presented presented(Subsystem subsystem, List<String> names, int multiplicity) {
        List<Polynomial> members = new ArrayList<>(prime.polynomials());
        List<Fraction> coordinates = new ArrayList<>();
        for (Fraction value : subsystem.values()) {
            String name = names.get(coordinates.size());
            Polynomial unknown = prime.ring().variable(prime.ring().names().indexOf(name));
            members.add(value.denominator().multiply(unknown).subtract(value.numerator()));
            coordinates.add(
                    field.ring().names().contains(name)
                            ? Fraction.of(field.ring().variable(0))
                            : value(value));
        }
        return new Presented(new Family(field, coordinates, multiplicity), members, gaps);
    }
}

package staircase.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.number.RationalVector;
import staircase.parametric.RegularFunctions.Regular;
import staircase.poly.ExactDivision;
import staircase.poly.Monomial;
import staircase.poly.MultivariateGcd;
import staircase.poly.Polynomial;
import staircase.poly.elimination.ParametricUnivariate;

/** A polynomial t, usually a candidate for the separating element, with its characteristic polynomial on a cell. */
final class Form {
    private final Polynomial t;
    private final TraceAlgebra algebra;
    private final List<List<Regular>> powers;
    private final ParametricUnivariate chi;

    Form(Polynomial t, TraceAlgebra algebra) {
        this.t = t;
        this.algebra = algebra;
        powers = algebra.powers(t, algebra.degree());
        RegularFunctions functions = algebra.functions();
        // Newton's identities, from the leading coefficient down.
        List<Regular> sums = traces(algebra.monomials().get(0), algebra.degree() + 1);
        List<Regular> coefficients = new ArrayList<>(List.of(functions.constant(Rational.ONE)));
        for (int k = 1; k <= algebra.degree(); k++) {
            coefficients.add(
                    0, functions.dot(coefficients, sums.subList(1, k + 1)).scale(Rational.of(-1, k)));
        }
        chi = primitive(List.of(new ParametricUnivariate(functions.cleared(coefficients))))
                .get(0);
    }

    Polynomial t() {
        return t;
    }

    /** The characteristic polynomial with denominators cleared. Its leading coefficient vanishes nowhere. */
    ParametricUnivariate chi() {
        return chi;
    }

    /** The same without factors that are repeated for all values of the parameters. It has the same roots. */
    ParametricUnivariate withoutEvidentRepeats(Layers rurLayers) {
        Polynomial whole = rurLayers.join(chi);
        return rurLayers.byPowers(ExactDivision.of(whole, MultivariateGcd.of(whole, whole.derivative(0))));
    }

    TraceAlgebra algebra() {
        return algebra;
    }

    /** Tr(m t^i) for i below {@code count}. */
    private List<Regular> traces(Monomial m, int count) {
        List<Regular> functional = algebra.tracesTimes(m);
        return powers.subList(0, count).stream()
                .map(power -> algebra.functions().dot(functional, power))
                .toList();
    }

    /**
     * The representation on a cell where t separates and {@code squareFree}, with a leading coefficient that vanishes
     * nowhere, is the square-free part of the characteristic polynomial: formulas (1) and (2).
     */
    Outcome.Rur representation(ParametricUnivariate squareFree, Cell cell, Layers target) {
        int distinct = squareFree.degree();
        List<Polynomial> a = reduced(List.of(squareFree), cell).get(0).coefficients();
        Monomial one = algebra.monomials().get(0);
        List<Regular> all = Stream.concat(
                        Stream.of(one), IntStream.range(0, one.size()).mapToObj(one::timesVariable))
                .flatMap(v -> traces(v, distinct).stream())
                .toList();
        List<Polynomial> traces = algebra.functions().cleared(all);
        List<ParametricUnivariate> g = new ArrayList<>();
        for (int from = 0; from < traces.size(); from += distinct) {
            List<Polynomial> coefficients = new ArrayList<>();
            for (int power = 0; power < distinct; power++) {
                cell.heartbeat();
                coefficients.add(cell.ring()
                        .sumOfProducts(
                                traces.subList(from, from + distinct - power), a.subList(power + 1, distinct + 1)));
            }
            g.add(new ParametricUnivariate(coefficients));
        }
        List<Polynomial> joined = reduced(g, cell).stream().map(target::join).toList();
        return new Outcome.Rur(
                t, target.join(reduced(List.of(chi), cell).get(0)), joined.get(0), joined.subList(1, joined.size()));
    }

    /** The polynomials on the cell, up to one common factor, if the first's leading coefficient vanishes nowhere. */
    static List<ParametricUnivariate> reduced(List<ParametricUnivariate> polynomials, Cell cell) {
        List<ParametricUnivariate> before = primitive(polynomials);
        List<ParametricUnivariate> after =
                before.stream().map(f -> f.map(cell::reduce)).toList();
        if (after.equals(before)) {
            return before;
        }
        after = primitive(after);
        return size(after) <= size(before) ? after : before;
    }

    private static int size(List<ParametricUnivariate> polynomials) {
        return polynomials.stream().mapToInt(ParametricUnivariate::size).sum();
    }

    /** The polynomials without their common content. It divides the first's leading coefficient, so is never zero. */
    private static List<ParametricUnivariate> primitive(List<ParametricUnivariate> polynomials) {
        Polynomial content = MultivariateGcd.of(
                polynomials.stream().flatMap(f -> f.coefficients().stream()).toList());
        List<ParametricUnivariate> divided = polynomials.stream()
                .map(f -> f.map(c -> ExactDivision.of(c, content)))
                .toList();
        RationalVector numbers = RationalVector.of(divided.stream()
                .flatMap(f -> f.coefficients().stream())
                .flatMap(c -> c.coefficients().stream())
                .toList());
        BigInteger common = BigIntegers.gcd(numbers.numerators());
        boolean negative = divided.get(0).lead().leadingCoefficient().signum() < 0;
        Rational scale = Rational.of(numbers.denominator(), negative ? common.negate() : common);
        return divided.stream().map(f -> f.map(c -> c.scale(scale))).toList();
    }
}

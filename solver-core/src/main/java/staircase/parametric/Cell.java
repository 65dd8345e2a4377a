package staircase.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.number.RationalVector;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Units;

/**
 * A non-empty set of complex parameter values: those where an ideal vanishes and some irreducible polynomials do not.
 * The ideal is saturated by those polynomials, which is what shows that the set is not empty.
 */
final class Cell implements Units {
    private final Ideal ideal;
    private final List<Polynomial> nonZero;

    /** Whether the ideal is known to be prime, so that a normal form decides whether a polynomial vanishes. */
    private final boolean prime;

    /** The irreducible polynomials known to vanish nowhere here: {@code nonZero}, and others found on the way. */
    private final Set<Polynomial> units;

    private Cell(Ideal ideal, List<Polynomial> nonZero, boolean prime, Set<Polynomial> units) {
        this.ideal = ideal;
        this.nonZero = nonZero;
        this.prime = prime;
        this.units = new LinkedHashSet<>(units);
        this.units.addAll(nonZero);
    }

    /** All values of the parameters, which are the variables of {@code ring}. */
    static Cell everything(Ring ring, Progress progress) {
        return new Cell(
                Ideals.proved(progress, Budget.unlimited(progress)).of(ring, List.of()), List.of(), true, Set.of());
    }

    Ring ring() {
        return ideal.ring();
    }

    Ideal ideal() {
        return ideal;
    }

    /** Lets a long computation be stopped. */
    void heartbeat() {
        progress().begin("Splitting into cases");
    }

    Progress progress() {
        return ideal.maker().progress();
    }

    /** Arithmetic without a limit, which has that heartbeat. */
    Arithmetic arithmetic() {
        return new Arithmetic(Budget.unlimited(progress()), (phase, done, total) -> heartbeat());
    }

    List<Polynomial> nonZero() {
        return nonZero;
    }

    /** The conditions as they stand, which may be redundant. */
    Conditions conditions() {
        return new Conditions(ideal.basis(), nonZero, List.of());
    }

    /** The normal form modulo the equations, which has the same values here. */
    Polynomial reduce(Polynomial f) {
        return ideal.normalForm(f);
    }

    /** Whether {@code f} is zero at every point. */
    boolean vanishes(Polynomial f) {
        Polynomial reduced = reduce(f);
        return reduced.isZero()
                || (!prime && ideal.saturate(withoutUnits(reduced)).isEverything());
    }

    /** {@code f}, which is not zero, without its factors that are known to vanish nowhere. */
    @Override
    public Polynomial withoutUnits(Polynomial f) {
        Polynomial rest = f;
        for (Polynomial unit : units) {
            rest = ExactDivision.withoutPowers(rest, unit);
        }
        return rest.primitive();
    }

    /** The polynomials, divided by those of their common factors that are numbers or known to vanish nowhere. */
    @Override
    public List<Polynomial> withoutCommonUnits(List<Polynomial> polynomials) {
        if (polynomials.stream().allMatch(Polynomial::isZero)) {
            return polynomials;
        }
        List<Polynomial> rest = polynomials;
        for (Polynomial unit : units) {
            for (List<Polynomial> next = rest; next.size() == rest.size(); next = quotients(rest, unit)) {
                rest = next;
            }
        }
        RationalVector numbers = RationalVector.of(
                rest.stream().flatMap(f -> f.coefficients().stream()).toList());
        BigInteger common = BigIntegers.gcd(numbers.numerators());
        Rational scale = Rational.of(numbers.denominator(), common);
        return rest.stream().map(f -> f.scale(scale)).toList();
    }

    /** The quotients, up to the first polynomial that {@code divisor} does not divide. */
    private static List<Polynomial> quotients(List<Polynomial> polynomials, Polynomial divisor) {
        List<Polynomial> quotients = new ArrayList<>();
        for (Polynomial f : polynomials) {
            Polynomial quotient = ExactDivision.attempt(f, divisor);
            if (quotient == null) {
                break;
            }
            quotients.add(quotient);
        }
        return quotients;
    }

    /** Whether this part of {@code larger} holds all the zeros of its equations there. */
    boolean isClosedIn(Cell larger) {
        return nonZero.stream()
                .allMatch(f -> larger.units.contains(f) || new Locus(ideal.plus(List.of(f)), larger.nonZero).isEmpty());
    }

    /** Reduced polynomials whose product has the same zeros here as {@code f}; irreducible, or zero. */
    List<Polynomial> factors(Polynomial f) {
        Polynomial whole = reduce(f);
        if (whole.isZero()) {
            return List.of(whole);
        }
        if (prime && ideal.isFinite()) {
            return List.of();
        }
        // Reducing hides a factorisation, so factor first.
        Set<Polynomial> factors = new LinkedHashSet<>();
        for (Polynomial factor : Factors.distinct(withoutUnits(f), progress())) {
            Polynomial reduced = reduce(factor);
            factors.addAll(
                    reduced.equals(factor) ? List.of(factor) : Factors.distinct(withoutUnits(reduced), progress()));
        }
        return factors.stream().sorted(Factors.SIMPLEST_FIRST).toList();
    }

    /** The part where {@code factor}, one of {@link #factors}, is not zero; empty if there is none. */
    Optional<Cell> whereNonZero(Polynomial factor) {
        if (reduce(factor).isZero()) {
            return Optional.empty();
        }
        Ideal saturated = prime ? ideal : ideal.saturate(factor);
        return saturated.isEverything()
                ? Optional.empty()
                : Optional.of(
                        new Cell(saturated, with(nonZero, factor), prime || Zeros.isPlainlyPrime(saturated), units));
    }

    /** Records that an irreducible polynomial has been shown to vanish nowhere here. */
    void noteUnit(Polynomial factor) {
        units.add(factor);
    }

    /** A part with more equations, which must be saturated by {@code avoided}. */
    Cell part(Ideal zeros, List<Polynomial> avoided, boolean isPrime) {
        return new Cell(zeros, reducedFactors(zeros, isPrime, avoided), isPrime, units);
    }

    private static List<Polynomial> reducedFactors(Ideal ideal, boolean prime, List<Polynomial> nonZero) {
        if (prime && ideal.isFinite()) {
            return List.of();
        }
        Set<Polynomial> factors = new LinkedHashSet<>();
        for (Polynomial f : nonZero) {
            Polynomial reduced = ideal.normalForm(f);
            boolean simpler = !reduced.equals(f) && (reduced.size() <= f.size() || ideal.isLinear());
            factors.addAll(simpler ? Factors.distinct(reduced, ideal.maker().progress()) : List.of(f));
        }
        return List.copyOf(factors);
    }

    static <T> List<T> with(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}

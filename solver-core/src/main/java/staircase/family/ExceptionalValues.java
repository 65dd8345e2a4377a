package staircase.family;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** The irreducible polynomials in the parameters on whose zeros a generic solution may not hold, by their reasons. */
final class ExceptionalValues {
    private final Ring ring;
    private final Arithmetic exact;
    private final Set<Polynomial> assumed = new LinkedHashSet<>();
    private final Set<Polynomial> failures = new LinkedHashSet<>();
    private final Set<Polynomial> collisions = new LinkedHashSet<>();

    /** The collisions that nothing puts in doubt. */
    private final Set<Polynomial> certain = new LinkedHashSet<>();

    /** Other collisions, each followed by its witnesses. */
    private final List<List<Polynomial>> doubts = new ArrayList<>();

    /** The collisions at which a square root may drop out of the formulas, each followed by its witnesses. */
    private final List<List<Polynomial>> hidden = new ArrayList<>();

    ExceptionalValues(Ring ring, Arithmetic exact) {
        this.ring = ring;
        this.exact = exact;
    }

    /** A step divided by {@code f}. That may lose solutions, or only be the fault of the way taken. */
    void assume(Polynomial f) {
        Polynomial rest = f.into(ring);
        for (Polynomial known : assumed) {
            rest = ExactDivision.withoutPowers(rest, known);
        }
        exact.factors(rest).forEach(factor -> assumed.add(factor.polynomial()));
    }

    /** A formula or a condition fails where an irreducible polynomial vanishes. */
    void fail(Polynomial irreducible) {
        failures.add(irreducible.into(ring).primitive());
    }

    /**
     * Solutions may coincide where one of some irreducible polynomials vanishes.
     *
     * @param witnesses further polynomials that all vanish there
     */
    void collide(List<Polynomial> irreducible, List<Polynomial> witnesses) {
        for (Polynomial f : irreducible) {
            Polynomial own = f.into(ring).primitive();
            collisions.add(own);
            if (witnesses.stream().allMatch(g -> ExactDivision.attempt(g.into(ring), own) != null)) {
                certain.add(own);
            } else {
                doubts.add(Stream.concat(Stream.of(own), witnesses.stream()).toList());
            }
        }
    }

    /** As {@link #collide}, where the cause is that the coefficient of a square root vanishes. */
    void hide(List<Polynomial> irreducible, List<Polynomial> witnesses) {
        irreducible.forEach(f -> hidden.add(Stream.concat(Stream.of(f.into(ring).primitive()), witnesses.stream())
                .toList()));
    }

    /** Those of {@link #hide} that are no failures, unless it is quickly shown that their witnesses vanish only at failures. */
    List<Polynomial> hiding() {
        return hidden.stream()
                .filter(doubt -> !failures.contains(doubt.get(0))
                        && (doubt.size() == 1
                                || !isThinner(
                                        doubt,
                                        List.copyOf(failures),
                                        0,
                                        Budget.unlimited(exact.budget().progress()))))
                .map(doubt -> doubt.get(0))
                .distinct()
                .toList();
    }

    /**
     * Drops what can quickly be shown to be no exception: a collision whose witnesses cannot vanish, and an assumption that
     * loses nothing. With as many equations as unknowns, every component of their zeros has at least the dimension of the
     * parameters' space. If none lies above the zeros of an assumption, all solutions there are limits of generic ones.
     */
    void prune(List<Polynomial> equations, List<Polynomial> nonZero, int unknownCount) {
        Budget allowance = Allowance.ALL_PRUNING.budget(exact.budget().progress());
        List<Polynomial> kept =
                Stream.concat(failures.stream(), certain.stream()).toList();
        List<Polynomial> avoided =
                Stream.concat(failures.stream(), nonZero.stream()).toList();
        try {
            for (Polynomial f : List.copyOf(collisions)) {
                if (!kept.contains(f)
                        && doubts.stream()
                                .filter(doubt -> doubt.get(0).equals(f))
                                .allMatch(doubt -> isThinner(doubt, kept, 0, allowance))) {
                    collisions.remove(f);
                }
            }
            for (Polynomial f : assumed.stream().sorted(Factors.SIMPLEST_FIRST).toList()) {
                List<Polynomial> above =
                        Stream.concat(Stream.of(f), equations.stream()).toList();
                if (equations.size() == unknownCount
                        && !failures.contains(f)
                        && isThinner(above, avoided, ring.size() - unknownCount, allowance)) {
                    assumed.remove(f);
                }
            }
        } catch (Budget.Exhausted tooMuch) {
            // The rest stays, which is always safe.
        }
    }

    /** Whether the zeros of some polynomials, off those of the {@code avoided}, are shown to have a lower dimension. */
    private boolean isThinner(List<Polynomial> zero, List<Polynomial> avoided, int dimension, Budget allowance) {
        Ring grevlex = ring.withOrder(MonomialOrder.GREVLEX);
        Function<Budget, Boolean> test = budget -> {
            Ideal ideal = Ideals.proved(exact.progress(), budget)
                    .of(grevlex, zero.stream().map(f -> f.into(grevlex)).toList());
            if (avoided.stream().anyMatch(f -> ideal.contains(f.into(grevlex)))) {
                return true;
            }
            Ideal rest = ideal;
            for (int k = 0; k < avoided.size() && rest.dimension() >= dimension; k++) {
                rest = rest.saturate(avoided.get(k).into(grevlex));
            }
            return rest.dimension() < dimension;
        };
        return allowance.attempt(Allowance.PRUNING.work(), test).orElse(false);
    }

    List<Polynomial> all() {
        return Stream.of(assumed, failures, collisions)
                .flatMap(Set::stream)
                .distinct()
                .sorted(Factors.SIMPLEST_FIRST)
                .toList();
    }

    /** Those that are there only because solutions may coincide. */
    List<Polynomial> collisions() {
        return all().stream()
                .filter(f -> !assumed.contains(f) && !failures.contains(f))
                .toList();
    }

    /** Integers for all the ring's variables at which none of the polynomials vanishes. */
    List<Rational> regularPoint() {
        SeededRandom random = new SeededRandom(1);
        // A polynomial of degree d vanishes at no more than d in 2^20 of these points.
        return Stream.generate(() -> ring.names().stream()
                        .map(name -> Rational.of(random.nextInt(1 << 20)))
                        .toList())
                .filter(point -> all().stream().noneMatch(f -> f.evaluate(point).isZero()))
                .findFirst()
                .orElseThrow();
    }
}

package staircase.real;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.family.Family;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.poly.elimination.Fraction;

/** The count for a system with finitely many solutions in general, summed over their families. */
record FamilyCount(Ring parameters, List<RealEmbeddings> families, List<Polynomial> walls, List<Polynomial> boundary)
        implements FibreCount {

    /** The families must have been found under the system's conditions {@code !=}. */
    static FamilyCount of(RealCounter counter, List<Family> families, List<Polynomial> listed, Budget budget) {
        Arithmetic exact = new Arithmetic(budget, counter.progress());
        List<Polynomial> unless = new ArrayList<>(listed);
        families.forEach(family ->
                family.provisos().forEach(f -> unless.addAll(family.field().zeros(f, exact))));
        List<RealEmbeddings> kept = new ArrayList<>();
        List<Polynomial> walls = new ArrayList<>();
        for (Family family : families) {
            List<Condition> signs = new ArrayList<>();
            boolean possible = true;
            for (Condition condition : counter.system().conditions()) {
                if (condition.relation().isOrder()) {
                    Fraction value = family.field().simplest(family.value(condition.polynomial(), exact), exact);
                    if (value.isZero()) {
                        possible &= condition.relation().holdsFor(0);
                    } else {
                        signs.add(new Condition(value.numerator().multiply(value.denominator()), condition.relation()));
                    }
                }
            }
            if (possible) {
                kept.add(new RealEmbeddings(family.field(), signs));
                walls.addAll(kept.get(kept.size() - 1).walls(unless, exact));
            }
        }
        Ring parameters = counter.system().parameterRing();
        return new FamilyCount(
                parameters,
                kept,
                distinct(walls.stream(), parameters),
                distinct(Stream.concat(walls.stream(), unless.stream()), parameters));
    }

    private static List<Polynomial> distinct(Stream<Polynomial> polynomials, Ring ring) {
        return polynomials
                .map(f -> f.into(ring).primitive())
                .distinct()
                .filter(FamilyCount::mayVanish)
                .sorted(Factors.SIMPLEST_FIRST)
                .toList();
    }

    /** False for a polynomial that plainly has no real zero: a sum of even powers and a constant, or one without roots. */
    private static boolean mayVanish(Polynomial f) {
        int variable = f.leadingMonomial().lastVariable();
        if (IntStream.range(0, f.ring().size()).filter(f::uses).count() == 1) {
            return !RealRoot.of(Univariate.of(f, variable).numerator(), Budget.UNLIMITED)
                    .isEmpty();
        }
        return f.constantTerm().signum() <= 0
                || f.coefficients().stream().anyMatch(c -> c.signum() < 0)
                || f.monomials().stream()
                        .anyMatch(m -> IntStream.of(m.exponents()).anyMatch(e -> e % 2 == 1));
    }

    @Override
    public List<Polynomial> hints(Budget budget) {
        return families.stream()
                .flatMap(family -> family.hints(budget).stream())
                .filter(f -> !f.isConstant())
                .map(f -> f.into(parameters))
                .toList();
    }

    @Override
    public int at(List<Rational> point, Budget budget) {
        return families.stream().mapToInt(family -> family.count(point, budget)).sum();
    }
}

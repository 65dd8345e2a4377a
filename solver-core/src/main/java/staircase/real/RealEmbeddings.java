package staircase.real;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.family.Extension;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.ExactDivision;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.poly.elimination.Resultant;

/**
 * The real values of a family's generators that meet some conditions. Where the family's solutions are distinct, these
 * are its real solutions, since a generator that is not real would give the same solution as its conjugate.
 *
 * @param conditions on polynomials in the field's ring, none of them zero in the field
 */
record RealEmbeddings(Extension field, List<Condition> conditions) {
    /**
     * Irreducible polynomials in the parameters, off which the count is locally constant. A root that passes through
     * infinity stays real, so the leading coefficient matters only to conditions.
     *
     * @param known irreducible polynomials among which are the factors of the discriminant
     */
    List<Polynomial> walls(List<Polynomial> known, Arithmetic exact) {
        List<Polynomial> walls = new ArrayList<>();
        signed().forEach(f -> walls.addAll(field.zeros(f, exact)));
        if (!field.isTower()) {
            Polynomial relation = field.relations().get(0);
            Polynomial vanishing = Resultant.discriminant(relation, 0, exact.budget());
            Polynomial lead = relation.coefficientsIn(0).get(relation.degree(0));
            for (Polynomial candidate : known) {
                Polynomial f = candidate.into(field.ring());
                if (ExactDivision.attempt(vanishing, f) != null
                        || (!conditions.isEmpty() && ExactDivision.attempt(lead, f) != null)) {
                    walls.add(f);
                }
            }
        }
        return walls;
    }

    /** The elements whose signs count: the radicands and the conditions. */
    private List<Polynomial> signed() {
        List<Polynomial> signed = new ArrayList<>();
        for (int k = 0; field.isTower() && k < field.relations().size(); k++) {
            signed.add(field.radicand(k));
        }
        conditions.forEach(condition -> signed.add(condition.polynomial()));
        return signed;
    }

    /**
     * In a tower, the polynomials that {@link #sign} asks about. Otherwise the coefficients, and the leading minors of
     * Hermite's form and of the form times each condition, which are principal subresultant coefficients.
     */
    List<Polynomial> hints(Budget budget) {
        if (field.isTower()) {
            List<Polynomial> hints = signed();
            for (int k = field.relations().size() - 1; k >= 0; k--) {
                int level = k;
                hints = hints.stream()
                        .flatMap(f ->
                                f.uses(level) ? split(f, level, field.radicand(level), budget).stream() : Stream.of(f))
                        .toList();
            }
            return hints;
        }
        Polynomial relation = field.relations().get(0);
        List<Polynomial> hints = new ArrayList<>(relation.coefficientsIn(0));
        Stream.concat(Stream.of(field.ring().one()), signed().stream())
                .map(relation.derivative(0)::multiply)
                .forEach(g -> budget.attempt(
                                Allowance.HINT_MINORS.work(),
                                little -> Resultant.principalCoefficients(relation, g, 0, little))
                        .ifPresent(hints::addAll));
        return hints;
    }

    /** The count at values of the parameters where no wall, nor the leading coefficient, vanishes. */
    int count(List<Rational> point, Budget budget) {
        int generators = field.relations().size();
        List<Polynomial> values = signed().stream()
                .map(f -> Arithmetic.within(budget).at(f, generators, point))
                .toList();
        if (field.isTower()) {
            return countAbove(List.of(), values, budget);
        }
        Polynomial relation = Arithmetic.within(budget).at(field.relations().get(0), 1, point);
        List<RealRoot> roots =
                new ArrayList<>(RealRoot.of(Univariate.of(relation, 0).numerator(), budget));
        for (int k = 0; k < values.size(); k++) {
            Condition.Relation wanted = conditions.get(k).relation();
            Univariate g = Univariate.of(values.get(k), 0);
            roots.removeIf(root -> !wanted.holdsFor(root.sign(g.numerator())));
        }
        return roots.size();
    }

    /** The count for one choice of the first square roots' signs. The values are radicands, and then conditions. */
    private int countAbove(List<Integer> chosen, List<Polynomial> values, Budget budget) {
        int level = chosen.size();
        if (level == field.relations().size()) {
            for (int k = 0; k < conditions.size(); k++) {
                if (!conditions.get(k).relation().holdsFor(sign(values.get(level + k), chosen, values, budget))) {
                    return 0;
                }
            }
            return 1;
        }
        return sign(values.get(level), chosen, values, budget) < 0
                ? 0
                : Stream.of(1, -1)
                        .mapToInt(sign -> countAbove(
                                Stream.concat(chosen.stream(), Stream.of(sign)).toList(), values, budget))
                        .sum();
    }

    /** The sign of p + q sqrt(r) follows from those of p, q and p^2 - q^2 r. */
    private static int sign(Polynomial f, List<Integer> chosen, List<Polynomial> radicands, Budget budget) {
        if (f.isConstant()) {
            return f.constantTerm().signum();
        }
        int level = chosen.size() - 1;
        List<Integer> below = chosen.subList(0, level);
        List<Polynomial> parts = split(f, level, radicands.get(level), budget);
        int plain = sign(parts.get(0), below, radicands, budget);
        int surd = chosen.get(level) * sign(parts.get(1), below, radicands, budget);
        return plain * surd >= 0 ? Integer.signum(plain + surd) : plain * sign(parts.get(2), below, radicands, budget);
    }

    /** The p, q and p^2 - q^2 r for which {@code f} is p + q sqrt(r), that root being generator {@code level}. */
    private static List<Polynomial> split(Polynomial f, int level, Polynomial r, Budget budget) {
        Polynomial[] parts = {f.ring().zero(), f.ring().zero()};
        List<Polynomial> coefficients = f.coefficientsIn(level);
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            parts[power % 2] = parts[power % 2].multiply(r).add(coefficients.get(power));
        }
        budget.spend(
                Arithmetic.productCost(parts[0], parts[0]) + r.size() * Arithmetic.productCost(parts[1], parts[1]));
        return List.of(
                parts[0], parts[1], parts[0].pow(2).subtract(parts[1].pow(2).multiply(r)));
    }
}

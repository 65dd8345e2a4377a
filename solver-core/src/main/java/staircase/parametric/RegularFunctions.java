package staircase.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.number.Rational;
import staircase.poly.ExactDivision;
import staircase.poly.Polynomial;

/**
 * Rational functions on a cell whose denominators are products of a few fixed irreducible polynomials that vanish
 * nowhere on it. Cancelling is then trial division, and no gcd is ever taken, as it would be for a
 * {@link staircase.poly.elimination.Fraction}. Numerators are reduced by the cell's equations, so a function has no meaning off it.
 */
final class RegularFunctions {
    /** A numerator over a product of powers of the fixed polynomials. */
    static final class Regular {
        private final Polynomial numerator;
        private final int[] powers;

        private Regular(Polynomial numerator, int[] powers) {
            this.numerator = numerator;
            this.powers = powers;
        }

        boolean isZero() {
            return numerator.isZero();
        }

        Regular scale(Rational factor) {
            return new Regular(numerator.scale(factor), powers);
        }
    }

    /** Products of numerators over one denominator. */
    private static final class Products {
        final int[] powers;
        final List<Polynomial> left = new ArrayList<>();
        final List<Polynomial> right = new ArrayList<>();

        Products(int[] powers) {
            this.powers = powers;
        }
    }

    private final Cell cell;
    private final List<Polynomial> base;

    RegularFunctions(Cell cell, List<Polynomial> base) {
        this.cell = cell;
        this.base = base;
    }

    Regular constant(Rational value) {
        return new Regular(cell.ring().constant(value), new int[base.size()]);
    }

    /** The quotient by a constant times a product of the fixed polynomials. */
    Regular quotient(Polynomial numerator, Polynomial denominator) {
        int[] powers = new int[base.size()];
        Polynomial rest = denominator;
        for (int i = 0; i < powers.length; i++) {
            int before = rest.degree();
            rest = ExactDivision.withoutPowers(rest, base.get(i));
            powers[i] = (before - rest.degree()) / base.get(i).degree();
        }
        return cancelled(numerator.scale(rest.leadingCoefficient().inverse()), powers);
    }

    /** The sum of the products {@code a[k] * b[k]}, reduced and cancelled once. */
    Regular dot(List<Regular> a, List<Regular> b) {
        // Products with one denominator are summed before they are brought to the common one.
        List<Products> groups = new ArrayList<>();
        for (int k = 0; k < a.size(); k++) {
            if (!a.get(k).isZero() && !b.get(k).isZero()) {
                int[] powers = a.get(k).powers.clone();
                for (int i = 0; i < powers.length; i++) {
                    powers[i] += b.get(k).powers[i];
                }
                int group = 0;
                while (group < groups.size() && !Arrays.equals(groups.get(group).powers, powers)) {
                    group++;
                }
                if (group == groups.size()) {
                    groups.add(new Products(powers));
                }
                groups.get(group).left.add(a.get(k).numerator);
                groups.get(group).right.add(b.get(k).numerator);
            }
        }
        List<Regular> sums = groups.stream()
                .map(group -> new Regular(cell.ring().sumOfProducts(group.left, group.right), group.powers))
                .toList();
        int[] common = commonPowers(sums);
        return cancelled(
                sums.stream()
                        .map(sum -> numeratorOver(sum, common))
                        .reduce(cell.ring().zero(), Polynomial::add),
                common);
    }

    /** The fractions times their least common denominator. */
    List<Polynomial> cleared(List<Regular> fractions) {
        int[] common = commonPowers(fractions);
        return fractions.stream()
                .map(fraction -> cell.reduce(numeratorOver(fraction, common)))
                .toList();
    }

    private int[] commonPowers(List<Regular> fractions) {
        int[] common = new int[base.size()];
        for (Regular fraction : fractions) {
            for (int i = 0; i < common.length; i++) {
                common[i] = Math.max(common[i], fraction.powers[i]);
            }
        }
        return common;
    }

    private Polynomial numeratorOver(Regular fraction, int[] powers) {
        Polynomial numerator = fraction.numerator;
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > fraction.powers[i]) {
                numerator = numerator.multiply(base.get(i).pow(powers[i] - fraction.powers[i]));
            }
        }
        return numerator;
    }

    /** Cancels before reducing, which would hide common factors, and again after it. */
    private Regular cancelled(Polynomial numerator, int[] powers) {
        Polynomial plain = cancel(numerator, powers);
        Polynomial reduced = cell.reduce(plain);
        return new Regular(reduced.equals(plain) ? plain : cancel(reduced, powers), powers);
    }

    private Polynomial cancel(Polynomial numerator, int[] powers) {
        Polynomial rest = numerator;
        for (int i = 0; i < powers.length; i++) {
            while (powers[i] > 0) {
                Polynomial quotient = ExactDivision.attempt(rest, base.get(i));
                if (quotient == null) {
                    break;
                }
                rest = quotient;
                powers[i]--;
            }
        }
        return rest;
    }
}

package staircase.ideal;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.groebner.Division;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * How a polynomial stands to an ideal.
 *
 *
 * @param power the least power that is a member, or 0 if there is none or it was not found
 */
public record Membership(Polynomial normalForm, boolean inRadical, int power) {
    public static Membership of(Polynomial f, Ideal ideal) {
        Polynomial reduced = ideal.normalForm(f.in(ideal.ring()));
        if (reduced.isZero()) {
            return new Membership(f.ring().zero(), true, 1);
        }
        Ideal ordered = ideal.in(f.ring().order());
        boolean inRadical = vanishes(reduced, ideal);
        int power = inRadical
                ? ideal.maker()
                        .budget()
                        .attempt(Allowance.POWERS.work(), budget -> leastPower(reduced, ideal, budget))
                        .orElse(0)
                : 0;
        return new Membership(ordered.normalForm(f), inRadical, power);
    }

    public boolean isMember() {
        return normalForm.isZero();
    }

    /** Rabinowitsch's trick: f vanishes at all zeros exactly when the ideal and 1 - w f have none in common. */
    private static boolean vanishes(Polynomial f, Ideal ideal) {
        // The powers of such a leading monomial are all standard.
        if (ideal.leading().corners().stream().allMatch(f.leadingMonomial()::isCoprimeTo)) {
            return false;
        }
        Ring larger = ideal.ring().extended("w");
        List<Polynomial> generators =
                new ArrayList<>(ideal.basis().stream().map(g -> g.in(larger)).toList());
        generators.add(larger.one().subtract(f.in(larger).multiply(larger.variable(larger.size() - 1))));
        return ideal.maker().of(larger, generators, ideal.isProved()).isEverything();
    }

    private static int leastPower(Polynomial f, Ideal ideal, Budget budget) {
        Division division = new Division(ideal.basis(), budget);
        int exponent = 1;
        for (Polynomial power = f; !power.isZero(); exponent++) {
            budget.spend(100L * power.size() * f.size() * (1 + power.bits() / 32));
            power = division.primitiveRemainder(power.multiply(f));
        }
        return exponent;
    }
}

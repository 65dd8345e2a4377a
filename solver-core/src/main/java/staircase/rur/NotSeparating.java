package staircase.rur;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.groebner.ModularBasis;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.quotient.ExactQuotient;
import staircase.quotient.Quotient;

/** A form that was asked for takes one value on two solutions. */
public final class NotSeparating extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Polynomial form;
    private final int values;
    private final int solutions;
    private final transient @Nullable Polynomial alternative;

    private NotSeparating(Polynomial form, int values, int solutions, @Nullable Polynomial alternative) {
        this.form = form;
        this.values = values;
        this.solutions = solutions;
        this.alternative = alternative;
    }

    /**
     * Works out what to tell about a form that failed modulo the reference prime.
     *
     * @throws Unlucky if it separates modulo another prime
     */
    static NotSeparating of(ModularIdeal ideal, Polynomial form) {
        ModularBasis basis = ideal.isExact()
                ? ideal.reference()
                : ModularBasis.of(
                        ideal.ring(),
                        ideal.generators(),
                        ideal.lifter().primes().next(),
                        ideal.lifter().progress());
        Unlucky.unless(basis.leading().equals(ideal.leading()), "a further prime gives another staircase");
        Quotient radical = Quotient.ofRadical(basis);
        int values = radical.matrix(form.primitive()).minimalPolynomial().degree();
        Unlucky.unless(values < radical.dimension(), "the form fails to separate only modulo one prime");
        return new NotSeparating(
                form,
                values,
                radical.dimension(),
                PointAlgebra.of(basis)
                        .flatMap(points -> SeparatingForm.choose(
                                ideal.ring(), points, ideal.lifter().progress()))
                        .orElse(null));
    }

    /**
     * Proves both counts and the alternative over Q, by exact traces from a verified basis.
     *
     * @throws Unlucky if one is wrong
     */
    public void prove(ModularIdeal ideal, Budget budget) {
        ExactQuotient quotient =
                new ExactQuotient(ideal.ring(), ideal.verified(budget).polynomials(), budget);
        Unlucky.unless(
                valueCount(quotient, form) == values
                        && quotient.distinct() == solutions
                        && (alternative == null || valueCount(quotient, alternative) == solutions),
                "the form takes other values over Q");
    }

    private static int valueCount(ExactQuotient quotient, Polynomial f) {
        return quotient.characteristicPolynomial(f).squareFreePart().degree();
    }

    /** The number of values that the form takes. */
    public int values() {
        return values;
    }

    /** The number of distinct solutions. */
    public int solutions() {
        return solutions;
    }

    /** A linear form that does separate, unless the field is too small to find one. */
    public Optional<Polynomial> alternative() {
        return Optional.ofNullable(alternative);
    }
}

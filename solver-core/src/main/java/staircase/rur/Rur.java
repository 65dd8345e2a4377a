package staircase.rur;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.groebner.ModularBasis;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.quotient.Quotient;
import staircase.quotient.QuotientPlan;

/** The rational univariate representation of a finite system over Q: learnt modulo one prime, replayed, and lifted. */
public final class Rur {
    private Rur() {}

    /** How an RUR was found modulo a prime. */
    public enum Method {
        /** Berlekamp and Massey's algorithm, on the values of a random linear map at the powers of the form. */
        RECURRENCE,
        /** Rouillier's traces. */
        TRACES,
        /** Over GF(p) only: linear algebra in the quotient by the radical. */
        RADICAL
    }

    /** An RUR, with the method that gave it, and about how many word operations that took. */
    public record Found(Representation representation, Method method, long work) {}

    /** A separating form, its RUR modulo the reference prime, and the way to that for other primes. */
    private record Learnt(
            Polynomial form, Method method, RepresentationImage first, RepresentationImage.Source others) {}

    /**
     * The RUR for {@code wanted}, or else for a small form of our choice. It is probable until {@link RurProof} has
     * checked it.
     *
     * @throws NotSeparating if the form wanted does not separate the solutions
     */
    public static Representation of(ModularIdeal ideal, @Nullable Polynomial wanted) {
        return find(ideal, wanted).representation();
    }

    /** The same as {@link #of}, with the method. */
    public static Found find(ModularIdeal ideal, @Nullable Polynomial wanted) {
        Learnt learnt = ideal.lifter().once(() -> learn(ideal, wanted));
        Representation rur = learnt.first().lift(learnt.form(), true, ideal.lifter(), learnt.others());
        long primes = rur.denominator().bits() / 27L + 3;
        long degree = rur.degree();
        long image = ideal.reference().work() / 8 + degree * degree * (30 + degree / 20);
        return new Found(
                rur,
                learnt.method(),
                primes * (image + 2 * primes * degree * rur.numerators().size()));
    }

    private static Learnt learn(ModularIdeal ideal, @Nullable Polynomial wanted) {
        Progress progress = ideal.lifter().progress();
        progress.begin("Choosing a separating form");
        Ring ring = ideal.ring();
        Polynomial first = wanted != null ? wanted : ring.variable(ring.size() - 1);
        ModularBasis basis = FormQuotient.basis(ideal, first);
        Optional<Learnt> direct = ifGenerating(first, basis);
        if (direct.isPresent()) {
            return direct.get();
        }
        ideal.reserveDenseMatrices();
        PointAlgebra points = PointAlgebra.of(ideal.reference())
                .orElseThrow(() -> new Unlucky("no random form separates the solutions"));
        if (wanted != null && points.valueCount(points.evaluate(wanted), progress) < points.size()) {
            throw NotSeparating.of(ideal, wanted);
        }
        Polynomial form = wanted != null
                ? wanted
                : SeparatingForm.choose(ring, points, progress).orElseThrow();
        if (form.equals(first)) {
            return byTraces(form, basis);
        }
        ModularBasis chosen = FormQuotient.basis(ideal, form);
        return ifGenerating(form, chosen).orElseGet(() -> byTraces(form, chosen));
    }

    private static Optional<Learnt> ifGenerating(Polynomial form, ModularBasis basis) {
        int variables = form.ring().size();
        QuotientPlan plan = FormQuotient.lastVariable(basis);
        return Optional.ofNullable(ModularRur.ifGenerating(plan.reference(), variables, false))
                .map(image -> new Learnt(form, Method.RECURRENCE, image, field -> {
                    Quotient quotient = plan.at(field);
                    return quotient == null ? null : ModularRur.ifGenerating(quotient, variables, false);
                }));
    }

    private static Learnt byTraces(Polynomial form, ModularBasis basis) {
        int variables = form.ring().size();
        QuotientPlan plan = FormQuotient.basisVariables(basis);
        return new Learnt(form, Method.TRACES, ModularRur.byTraces(plan.reference(), variables), field -> {
            Quotient quotient = plan.at(field);
            return quotient == null ? null : ModularRur.byTraces(quotient, variables);
        });
    }
}

package staircase.rur;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.groebner.ModularBasis;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.quotient.Ideal;
import staircase.quotient.Quotient;
import staircase.quotient.QuotientPlan;

/** The rational univariate representation of a finite system over Q: learnt modulo one prime, replayed, and lifted. */
public final class Rur {
    private Rur() {}

    /**
     * The RUR for {@code wanted}, or else for a small form of our choice. It is probable until {@link RurProof} has
     * checked it.
     *
     * @throws NotSeparating if the form wanted does not separate the solutions
     */
    public static Representation of(Ideal ideal, @Nullable Polynomial wanted) {
        ideal.lifter().progress().begin("Choosing a separating form");
        Ring ring = ideal.ring();
        Polynomial first = wanted != null ? wanted : ring.variable(ring.size() - 1);
        ModularBasis basis = FormQuotient.basis(ideal, first);
        Optional<Representation> direct = ifGenerating(ideal, first, basis);
        if (direct.isPresent()) {
            return direct.get();
        }
        PointAlgebra points = PointAlgebra.of(ideal.reference()).orElseThrow();
        if (wanted != null && points.valueCount(points.evaluate(wanted)) < points.size()) {
            throw NotSeparating.of(ideal, wanted);
        }
        Polynomial form =
                wanted != null ? wanted : SeparatingForm.choose(ring, points).orElseThrow();
        if (form.equals(first)) {
            return byTraces(ideal, form, basis);
        }
        ModularBasis chosen = FormQuotient.basis(ideal, form);
        return ifGenerating(ideal, form, chosen).orElseGet(() -> byTraces(ideal, form, chosen));
    }

    private static Optional<Representation> ifGenerating(Ideal ideal, Polynomial form, ModularBasis basis) {
        int variables = ideal.ring().size();
        QuotientPlan plan = FormQuotient.lastVariable(basis);
        return Optional.ofNullable(ModularRur.ifGenerating(plan.reference(), variables, false))
                .map(image -> image.lift(form, true, ideal.lifter(), field -> {
                    Quotient quotient = plan.at(field);
                    return quotient == null ? null : ModularRur.ifGenerating(quotient, variables, false);
                }));
    }

    private static Representation byTraces(Ideal ideal, Polynomial form, ModularBasis basis) {
        int variables = ideal.ring().size();
        QuotientPlan plan = FormQuotient.basisVariables(basis);
        return ModularRur.byTraces(plan.reference(), variables).lift(form, true, ideal.lifter(), field -> {
            Quotient quotient = plan.at(field);
            return quotient == null ? null : ModularRur.byTraces(quotient, variables);
        });
    }
}

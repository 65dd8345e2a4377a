package staircase.rur;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.groebner.BasisImage;
import staircase.groebner.ChangeOfOrder;
import staircase.groebner.ModularBasis;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.ModPolynomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.quotient.Quotient;
import staircase.quotient.QuotientPlan;

/** Ma, Sun and Wang's polynomial univariate representation, from bivariate lex bases modulo primes. */
public final class Pur {
    private final ModularIdeal ideal;
    private final Polynomial form;
    private final QuotientPlan plan;

    /** Whether the form generates the algebra, so that only its own matrix is needed. */
    private final boolean generating;

    private Pur(ModularIdeal ideal, Polynomial form) {
        this.ideal = ideal;
        this.form = form;
        ModularBasis basis = FormQuotient.basis(ideal, form);
        QuotientPlan sparse = FormQuotient.lastVariable(basis);
        Quotient quotient = sparse.reference();
        generating = ModularRur.lastMatrix(quotient).minimalPolynomial().degree() == quotient.dimension();
        plan = generating ? sparse : new QuotientPlan(basis, variable -> true);
    }

    /** Prepares for the form wanted, or else for a small one. Nothing if the field is too small to find one. */
    public static Optional<Pur> of(ModularIdeal ideal, @Nullable Polynomial wanted) {
        ideal.lifter().progress().begin("Choosing a separating form");
        ideal.reserveDenseMatrices();
        return Optional.ofNullable(wanted)
                .or(() -> PointAlgebra.of(ideal.reference())
                        .flatMap(points -> SeparatingForm.choose(
                                ideal.ring(), points, ideal.lifter().progress())))
                .map(form -> new Pur(ideal, form));
    }

    /**
     * The PUR, with its coordinates over one constant denominator.
     *
     * @throws NotSeparating if the form fails the test of Remark 3.3
     */
    public Representation representation() {
        RepresentationImage first = image(plan.reference());
        if (first == null) {
            throw NotSeparating.of(ideal, form);
        }
        return first.lift(form, false, ideal.lifter(), field -> image(plan.at(field)));
    }

    /** The bivariate basis of one variable over the ideal's own field, in a lex ring of that variable and the form. */
    public BivariateBasis basis(int variable, Ring plane) {
        BasisImage first = bases(plan.reference()).get(variable);
        if (ideal.isExact()) {
            return new BivariateBasis(first.in(plane));
        }
        return new BivariateBasis(first.lift(plane, ideal.lifter(), field -> {
            List<BasisImage> bases = bases(plan.at(field));
            return bases.isEmpty() ? null : first.align(bases.get(variable));
        }));
    }

    private @Nullable RepresentationImage image(@Nullable Quotient quotient) {
        List<BasisImage> images = bases(quotient);
        if (quotient == null || images.isEmpty()) {
            return null;
        }
        Ring plane = new Ring(new Field(quotient.field().p()), List.of("x", "r"), MonomialOrder.LEX);
        List<BivariateBasis> bases = images.stream()
                .map(image -> new BivariateBasis(image.in(plane)))
                .toList();
        List<ModPolynomial> coordinates = new ArrayList<>();
        for (BivariateBasis basis : bases) {
            basis.coordinate().ifPresent(coordinate -> coordinates.add(coordinate.residues()));
        }
        // p_0 is only the minimal polynomial; the multiplicities are those of the characteristic one.
        ModPolynomial characteristic = generating
                ? bases.get(0).minimalPolynomial().residues()
                : ModularRur.lastMatrix(quotient).characteristicPolynomial();
        return coordinates.size() < bases.size()
                ? null
                : new RepresentationImage(characteristic.squareFreeParts(), coordinates);
    }

    /** Each variable's basis modulo a prime; none if that prime behaves differently from the reference. */
    private List<BasisImage> bases(@Nullable Quotient quotient) {
        if (quotient == null) {
            return List.of();
        }
        UnaryOperator<int[]> r = ModularRur.lastMatrix(quotient)::multiply;
        ChangeOfOrder powers = ChangeOfOrder.ofPowers(quotient.field(), quotient.one(), r);
        if (generating && powers.dimension() < quotient.dimension()) {
            return List.of();
        }
        return IntStream.range(0, ideal.ring().size())
                .mapToObj(i -> powers.withLarger(
                        quotient.variables().get(i),
                        element -> quotient.matrix(i).multiply(element),
                        r))
                .toList();
    }
}

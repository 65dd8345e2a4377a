package staircase.rur;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.groebner.ModularBasis;
import staircase.ideal.ModularIdeal;
import staircase.modular.Factor;
import staircase.modular.ModFactoring;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.quotient.Quotient;
import staircase.quotient.QuotientPlan;

/**
 * The solutions of a finite system over GF(p), for every p. Traces fail in small characteristic, so the count comes
 * from the radical and the multiplicities from the characteristic polynomial or from local quotients.
 */
public final class FiniteFieldSolutions {
    /** A solution with all its coordinates in GF(p). */
    public record Point(List<Integer> coordinates, int multiplicity) {}

    private final ModularIdeal ideal;
    private final int distinct;
    private final @Nullable Representation rur;
    private final boolean separated;
    private final Rur.Method method;

    /**
     * Solves an ideal over a finite field.
     *
     * @throws NotSeparating if a form is wanted that does not separate the solutions
     */
    public FiniteFieldSolutions(ModularIdeal ideal, @Nullable Polynomial wanted) {
        this.ideal = ideal;
        Ring ring = ideal.ring();
        ModularBasis basis = ideal.reference();
        Polynomial form = ring.variable(ring.size() - 1);
        RepresentationImage image = wanted != null
                ? null
                : ModularRur.ifGenerating(FormQuotient.lastVariable(basis).reference(), ring.size(), true);
        method = image != null ? Rur.Method.RECURRENCE : Rur.Method.RADICAL;
        if (image != null) {
            distinct = image.distinct();
        } else {
            ideal.reserveDenseMatrices();
            Quotient quotient = Quotient.of(basis);
            ModularBasis radical = quotient.radical(basis);
            distinct = radical.leading().degree().intValue();
            form = wanted != null
                    ? wanted
                    : PointAlgebra.of(radical)
                            .flatMap(points -> SeparatingForm.choose(
                                    ring, points, ideal.lifter().progress()))
                            .orElse(null);
            image = form == null ? null : image(quotient, Quotient.of(radical), form, ideal);
        }
        separated = image != null;
        int p = ring.field().characteristic();
        // Rouillier's denominator is the multiplicity times a unit at each root.
        rur = form == null || image == null || image.parts().stream().anyMatch(part -> part.multiplicity() % p == 0)
                ? null
                : image.lift(form, true, ideal.lifter(), field -> null);
    }

    private static RepresentationImage image(Quotient quotient, Quotient radical, Polynomial form, ModularIdeal ideal) {
        PointAlgebra points = PointAlgebra.generatedBy(radical, form).orElseThrow(() -> NotSeparating.of(ideal, form));
        return RepresentationImage.rur(
                quotient.matrix(form).characteristicPolynomial().squareFreeParts(),
                points.coordinates(),
                ModPolynomial.one(quotient.field()));
    }

    /** The number of solutions in the algebraic closure. */
    public int distinct() {
        return distinct;
    }

    /** The RUR, unless no separating form was found or the characteristic divides a multiplicity. */
    public Optional<Representation> rur() {
        return Optional.ofNullable(rur);
    }

    /** What counted the solutions, and gave the RUR if there is one. */
    public Rur.Method method() {
        return method;
    }

    /** Whether a separating form was found. */
    public boolean isSeparated() {
        return separated;
    }

    /** The solutions in GF(p), in lexicographic order. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        if (rur == null) {
            localise(ideal.reference(), List.of(), points);
        } else {
            readOff(rur, points);
        }
        points.sort((a, b) -> IntStream.range(0, a.coordinates().size())
                .map(i -> a.coordinates().get(i).compareTo(b.coordinates().get(i)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0));
        return points;
    }

    private void readOff(Representation representation, List<Point> points) {
        PrimeField field = ideal.reference().field();
        ModPolynomial denominator = representation.denominator().modulo(field);
        List<ModPolynomial> numerators =
                representation.numerators().stream().map(g -> g.modulo(field)).toList();
        for (Factor<IntPolynomial> part : representation.parts()) {
            for (int root : ModFactoring.roots(
                    part.polynomial().modulo(field), ideal.lifter().progress())) {
                int inverse = field.inverse(denominator.evaluate(root));
                points.add(new Point(
                        numerators.stream()
                                .map(g -> field.multiply(g.evaluate(root), inverse))
                                .toList(),
                        part.multiplicity()));
            }
        }
    }

    /**
     * Fixes one coordinate after another. Adding (x - a)^e, for the power e in the minimal polynomial of x, keeps
     * exactly the local algebras where x is a, so the degree at the end is the multiplicity.
     */
    private void localise(ModularBasis basis, List<Integer> fixed, List<Point> points) {
        Ring ring = ideal.ring();
        int variable = fixed.size();
        if (variable == ring.size()) {
            points.add(new Point(fixed, basis.leading().degree().intValue()));
            return;
        }
        PrimeField field = basis.field();
        ModPolynomial minimal = new QuotientPlan(basis, i -> i == variable)
                .reference()
                .matrix(variable)
                .minimalPolynomial();
        List<Polynomial> own = basis.reduced().image().in(ring);
        for (Factor<ModPolynomial> part : minimal.squareFreeParts()) {
            for (int root : ModFactoring.roots(part.polynomial(), ideal.lifter().progress())) {
                ModPolynomial power = new ModPolynomial(field, field.negate(root), 1).pow(part.multiplicity());
                List<Polynomial> generators = new ArrayList<>(own);
                generators.add(Univariate.of(power).in(ring, variable));
                localise(
                        power.equals(minimal) ? basis : ModularBasis.of(ring, generators, field, basis.progress()),
                        Stream.concat(fixed.stream(), Stream.of(root)).toList(),
                        points);
            }
        }
    }
}

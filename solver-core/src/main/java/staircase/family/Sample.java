package staircase.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;
import staircase.poly.elimination.Fraction;

/**
 * A finite algebra at random integer values of the parameters, where linear algebra is cheap. What is independent here is
 * independent over the rational functions, and what is irreducible here is irreducible there. The converse is only
 * likely, so it may choose a way but proves nothing.
 */
final class Sample {
    private final List<Rational> point;
    private final GenericBasis basis;
    private final Algebra algebra;

    /** A sample at which none of the {@code denominators} vanishes. */
    Sample(GenericBasis generic, List<Polynomial> denominators, SeededRandom random) {
        // A polynomial that is not zero vanishes on an ever smaller share of an ever larger box, so this ends.
        for (int range = 200; ; range += range / 4) {
            int bound = range;
            List<Rational> values = IntStream.range(0, generic.ring().size())
                    .mapToObj(i -> Rational.of(random.between(-bound, bound)))
                    .toList();
            Optional<GenericBasis> image = generic.at(values);
            if (image.isPresent()
                    && denominators.stream().noneMatch(f -> f.evaluate(values).isZero())) {
                point = values;
                basis = image.get();
                algebra = new Algebra(basis);
                return;
            }
        }
    }

    /** The dimension of the algebra that some elements generate. */
    int degree(List<Fraction> generators) {
        List<Fraction> span = List.of(algebra.one());
        for (Fraction t : generators) {
            // Over a field the powers of t are independent until one is not; elsewhere only one generator is asked for.
            List<Fraction> powers = algebra.powers(image(t), basis.degree() / span.size() - 1);
            List<Fraction> products = algebra.products(powers, span);
            span = products.subList(0, algebra.rank(products));
        }
        return span.size();
    }

    /** The factors of the minimal polynomial of {@code t} here. */
    List<Factor<Univariate>> factors(Fraction t) {
        int name = basis.unknowns().get(0);
        return Univariate.of(algebra.minimalPolynomial(image(t), degree(List.of(t)), name), name)
                .factors(basis.exact().budget().progress());
    }

    private Fraction image(Fraction t) {
        List<Integer> parameters = IntStream.range(0, point.size())
                .boxed()
                .filter(i -> !basis.unknowns().contains(i))
                .toList();
        List<Rational> values = parameters.stream().map(point::get).toList();
        return t.map(f -> f.at(parameters, values));
    }
}

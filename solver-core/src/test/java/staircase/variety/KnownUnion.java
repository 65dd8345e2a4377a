package staircase.variety;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.system.SystemReader;

/**
 * Equations in x, y, z for a union of primes that are known to be prime: each is a standard one after a random
 * affine change of coordinates.
 */
public record KnownUnion(Ring ring, List<Ideal> primes, List<Polynomial> equations) {
    private static final List<String> PRIMES = List.of(
            "x",
            "x^2 + y^2 + z^2 - 1",
            "x, y",
            "x, y^2 + z^2 - 1",
            "x, y^2 - 2",
            "x*z - 1, y - z",
            "x^2 - z, y^2 - z - 1",
            "y - x^2, z - x*y",
            "x, y, z",
            "x, y, z^3 - 2",
            "x^2 - 2, y^2 - 3, z");

    public static Ideals maker() {
        return Ideals.proved(Progress.NONE, Budget.UNLIMITED);
    }

    public static PolynomialSystem read(String equations) {
        return SystemReader.read("variables: x, y, z\n" + equations, null);
    }

    /** The product of {@code count} primes, of which one may be repeated or lie in another. */
    public static KnownUnion random(long seed, int count) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = read("x").ring();
        List<Ideal> primes = new ArrayList<>();
        List<Polynomial> product = List.of(ring.one());
        while (primes.size() < count) {
            Ideal prime = !primes.isEmpty() && random.nextInt(6) == 0
                    ? primes.get(0)
                    : maker().of(
                                    ring,
                                    moved(
                                            read(PRIMES.get(random.nextInt(PRIMES.size())))
                                                    .equations(),
                                            random));
            primes.add(prime);
            product = product.stream()
                    .flatMap(f -> prime.basis().stream().map(f::multiply))
                    .toList();
        }
        List<Ideal> minimal = primes.stream()
                .distinct()
                .filter(p -> primes.stream().noneMatch(q -> !q.equals(p) && p.contains(q)))
                .toList();
        // A sum of generators hides the factors, which would give the answer away.
        List<Polynomial> equations = new ArrayList<>(product);
        for (int k = 1; k < equations.size(); k++) {
            equations.set(k, equations.get(k).add(equations.get(k - 1)));
        }
        return new KnownUnion(ring, minimal, equations);
    }

    private static List<Polynomial> moved(List<Polynomial> generators, SeededRandom random) {
        Ring ring = generators.get(0).ring();
        List<Polynomial> moved = generators;
        for (int k = 0; k < 3; k++) {
            int variable = random.nextInt(3);
            Polynomial image = ring.variable(variable)
                    .add(ring.variable((variable + random.between(1, 2)) % 3).scale(Rational.of(random.between(-2, 2))))
                    .add(ring.constant(Rational.of(random.between(-1, 1))));
            moved = moved.stream().map(f -> f.substitute(variable, image)).toList();
        }
        return moved;
    }
}

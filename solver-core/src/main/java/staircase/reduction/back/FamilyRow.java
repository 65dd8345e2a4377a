package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.modular.Factor;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.MultivariateGcd;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Angle;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.SolvedFamily.Formula;
import staircase.reduction.back.SolvedFamily.Proviso;

/**
 * One choice of signs in a family's tower, or any root of its polynomial, on the way back to the variables that were
 * typed. In a real problem it is a solution only where it is real and its roots have their signs.
 */
final class FamilyRow {
    private final Reduction reduction;
    private final List<Symbol> unknowns;
    private final Family family;
    private final Extension field;
    private final int signs;
    private final int height;
    private final Arithmetic exact;

    /** @param unknowns the symbols that the family has coordinates for */
    FamilyRow(Reduction reduction, List<Symbol> unknowns, Family family, int signs, Arithmetic exact) {
        this.reduction = reduction;
        this.unknowns = unknowns;
        this.family = family;
        this.signs = signs;
        this.exact = exact;
        field = family.field();
        height = field.relations().size();
    }

    /**
     * The row, or nothing if for general values it plainly is no solution.
     *
     * @param exceptions hears the polynomials in the parameters on whose zeros such a row may be one after all
     */
    Optional<SolvedFamily.Row> solved(Consumer<Polynomial> exceptions) {
        List<Proviso> provided = new ArrayList<>();
        List<Fraction> notNegative = new ArrayList<>();
        if (reduction.real()) {
            reduction.symbols().stream()
                    .filter(symbol -> symbol.level() == Symbol.Level.PARAMETER
                            && reduction.isGuardedAs(symbol, Guard.Kind.EVEN_ROOT))
                    .forEach(root -> provided.add(new Proviso.RealRadical(root)));
            for (int k = 0; k < height && field.isTower(); k++) {
                notNegative.add(Fraction.of(field.radicand(k)));
            }
        }
        for (Symbol symbol : unknowns) {
            Fraction value = value(symbol.name());
            if (symbol.level() != Symbol.Level.UNKNOWN) {
                int side = sideOf(symbol, value);
                if (side < 0) {
                    return Optional.empty();
                } else if (side == 0) {
                    provided.add(new Proviso.StandsFor(value, symbol));
                }
            } else if (reduction.isEvenRoot(symbol)) {
                notNegative.add(value);
            }
        }
        for (Fraction value : notNegative) {
            int sign = sign(value);
            if (sign < 0) {
                field.zeros(value.numerator(), exact).stream()
                        .filter(f -> !isNumber(f))
                        .forEach(exceptions);
                return Optional.empty();
            } else if (sign == 0 && !value.isZero()) {
                provided.add(new Proviso.NotNegative(
                        sign(value.denominator()) > 0 ? Fraction.of(value.numerator()) : value));
            }
        }
        return Optional.of(new SolvedFamily.Row(
                signs,
                reduction.problem().variables().stream().map(this::formula).toList(),
                provided));
    }

    private Fraction value(String name) {
        return family.coordinates().get(unknowns.indexOf(reduction.symbol(name)));
    }

    /**
     * For a constant or a function of the parameters that was solved for: 1 if the value is the one that it stands for,
     * -1 if it is the opposite, and 0 if that is not plain. It is plain for a square root whose value is a rational
     * multiple of one of the tower's, since the two then differ in their signs at most.
     */
    private int sideOf(Symbol symbol, Fraction value) {
        int own = reduction.symbols().indexOf(symbol);
        List<Polynomial> relation = Objects.requireNonNull(symbol.relation()).coefficientsIn(own);
        Polynomial above = value.numerator();
        if (!field.isTower()
                || relation.size() != 3
                || !relation.get(1).isZero()
                || !value.denominator().isConstant()
                || above.size() != 1
                || above.degree() != 1
                || above.leadingMonomial().lastVariable() >= height) {
            return 0;
        }
        int principal = symbol.role() == Symbol.Role.IMAGINARY_UNIT || symbol.role() == Symbol.Role.ROOT
                ? 1
                : symbol.value() == null ? 0 : symbol.value().sign(64);
        return principal
                * sign(above, above.leadingMonomial().lastVariable())
                * above.leadingCoefficient().signum()
                * value.denominator().constantTerm().signum();
    }

    /** The symbol that a variable of the field's ring stands for, unless it is a generator. */
    private Optional<Symbol> parameter(Polynomial f, int variable) {
        String name = f.ring().names().get(variable);
        return reduction.symbols().stream()
                .filter(symbol -> variable >= height && symbol.factor().equals(name))
                .findFirst();
    }

    private boolean isNumber(Polynomial f) {
        return IntStream.range(0, f.ring().size())
                .allMatch(i -> !f.uses(i)
                        || parameter(f, i)
                                .filter(symbol -> symbol.level().isConstant())
                                .isPresent());
    }

    private int sign(Fraction f) {
        return sign(f.numerator()) * sign(f.denominator());
    }

    /** The sign that every term has wherever the row is real and the term is not zero; 0 if that is not plain. */
    private int sign(Polynomial f) {
        Set<Integer> found = new HashSet<>();
        for (int k = 0; k < f.size(); k++) {
            int sign = f.coefficient(k).signum();
            for (int i = 0; i < f.ring().size(); i++) {
                sign *= f.monomial(k).exponent(i) % 2 == 0 ? 1 : sign(f, i);
            }
            found.add(sign);
        }
        return found.size() == 1 && reduction.real() ? found.iterator().next() : 0;
    }

    private int sign(Polynomial f, int variable) {
        if (variable < height) {
            return !field.isTower() ? 0 : (signs >> (height - 1 - variable) & 1) == 0 ? 1 : -1;
        }
        return parameter(f, variable)
                .map(symbol -> symbol.value() != null ? symbol.value().sign(64) : reduction.isEvenRoot(symbol) ? 1 : 0)
                .orElse(0);
    }

    private Formula formula(String name) {
        Angle angle = reduction.angle(name).orElse(null);
        if (angle == null) {
            return new Formula.Element(value(name));
        }
        Fraction cos = value(angle.cosine());
        Fraction sin = value(angle.sine());
        Rational factor = angle.unit().inverse();
        int side = sign(sin);
        if (sin.isZero() || cos.isZero()) {
            // The other is 1 or -1.
            return new Formula.OfPi(
                    factor.multiply(sin.isZero() ? Rational.of(1 - sign(cos), 2) : Rational.of(side, 2)));
        }
        if (side == 0 && isAloneOdd(sin)) {
            side = sign(sin.numerator(), height - 1);
        }
        return side != 0 && IntStream.range(0, height).noneMatch(cos.numerator()::uses)
                ? new Formula.Arccosine(factor.multiply(Rational.of(side)), cos)
                : direction(factor, sin, cos);
    }

    /** Whether the sign of the last root changes the sign of this value and nothing else, so that its rows may swap. */
    private boolean isAloneOdd(Fraction value) {
        int last = height - 1;
        return last >= 0
                && value.numerator().coefficientsIn(last).get(0).isZero()
                && !value.denominator().uses(last)
                && family.coordinates().stream()
                                .filter(f -> f.numerator().uses(last)
                                        || f.denominator().uses(last))
                                .count()
                        == 1;
    }

    /** The angle of a point, without a positive factor that its two coordinates share. */
    private Formula direction(Rational multiple, Fraction sin, Fraction cos) {
        Polynomial shared = MultivariateGcd.of(sin.denominator(), cos.denominator());
        Polynomial common = sin.denominator().multiply(ExactDivision.of(cos.denominator(), shared));
        Polynomial unsigned = common.ring().one();
        int sign = common.leadingCoefficient().signum();
        for (Factor<Polynomial> factor : Factors.of(common)) {
            int own = factor.multiplicity() % 2 == 0 ? 1 : sign(factor.polynomial());
            unsigned = own == 0 ? unsigned.multiply(factor.polynomial()) : unsigned;
            sign *= own == 0 ? 1 : own;
        }
        List<Polynomial> whole = Stream.of(sin, cos)
                .map(f -> f.numerator().multiply(ExactDivision.of(common, f.denominator())))
                .toList();
        List<Rational> numbers =
                whole.stream().flatMap(f -> f.coefficients().stream()).toList();
        BigInteger below = Rational.commonDenominator(numbers);
        BigInteger above = numbers.stream().map(c -> c.scaledBy(below)).reduce(BigInteger.ZERO, BigIntegers::gcd);
        Rational scale = Rational.of(below, above).multiply(Rational.of(sign));
        return new Formula.Direction(
                multiple,
                field.simplest(new Fraction(whole.get(0).scale(scale), unsigned), exact),
                field.simplest(new Fraction(whole.get(1).scale(scale), unsigned), exact));
    }
}

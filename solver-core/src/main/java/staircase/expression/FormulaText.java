package staircase.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.family.Extension;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.poly.Factors;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;
import staircase.poly.elimination.Fraction;

/**
 * Prints polynomials, fractions and families as people write them: parameters before variables, factored where that is
 * shorter, and no leading minus sign that can be avoided.
 */
public final class FormulaText {
    /** A polynomial with more terms is not worth trying to factor. */
    private static final int MOST_TERMS = 400;

    /** How many of the ring's first names are variables or square roots, and so are written last in a product. */
    private final int leading;

    /** What to write for each of the first names, if they are square roots. */
    private final List<String> roots = new ArrayList<>();

    private final List<Integer> signs = new ArrayList<>();
    private final Map<Polynomial, List<Factor<Polynomial>>> factored;

    private FormulaText(int leading, Map<Polynomial, List<Factor<Polynomial>>> factored) {
        this.leading = leading;
        this.factored = factored;
    }

    /** A printer for a ring that starts with {@code variables} variables, and goes on with parameters. */
    public static FormulaText over(int variables) {
        return new FormulaText(variables, new HashMap<>());
    }

    /** A printer for each embedding of a tower. The last root's sign changes fastest, and is positive first. */
    public static List<FormulaText> conjugates(Extension tower) {
        int height = tower.relations().size();
        Map<Polynomial, List<Factor<Polynomial>>> factored = new HashMap<>();
        List<FormulaText> printers = new ArrayList<>();
        for (int row = 0; row < 1 << height; row++) {
            FormulaText printer = new FormulaText(height, factored);
            for (int k = 0; k < height; k++) {
                printer.roots.add(printer.squareRoot(tower.radicand(k)));
                printer.signs.add((row >> (height - 1 - k) & 1) == 0 ? 1 : -1);
            }
            printers.add(printer);
        }
        return printers;
    }

    private String squareRoot(Polynomial radicand) {
        // Where I is a name, it cannot stand for the imaginary unit as well.
        if (radicand.isConstant()
                && radicand.constantTerm().signum() < 0
                && !radicand.ring().names().contains("I")) {
            Rational size = radicand.constantTerm().abs();
            return size.isOne() ? "I" : "sqrt(" + size + ")*I";
        }
        return "sqrt(" + of(radicand) + ")";
    }

    /** As a sum, by falling degree in the variables: {@code (a + 1)*x^2 + b*x + c}. */
    public String collected(Polynomial f) {
        return f.isZero() ? "0" : SignedText.sum(terms(f, leading, false));
    }

    /** The multiple of a polynomial by 1 or -1 that people would write: {@code b^2 - 4*a*c}, {@code a*d - b*c}. */
    public static Polynomial upright(Polynomial f) {
        Comparator<Monomial> prominence = Comparator.comparingInt(Monomial::degree)
                .thenComparingInt(m -> IntStream.of(m.exponents()).max().orElse(0))
                .thenComparing(MonomialOrder.LEX);
        return f.isZero()
                        || f.coefficient(f.monomials().indexOf(Collections.max(f.monomials(), prominence)))
                                        .signum()
                                > 0
                ? f
                : f.negate();
    }

    /** The shortest of a few ways to write a polynomial. */
    public String of(Polynomial f) {
        return of(Fraction.of(f));
    }

    /** The shortest of a few ways to write a fraction in lowest terms. */
    public String of(Fraction f) {
        if (f.isZero()) {
            return "0";
        }
        Polynomial above = upright(f.numerator().primitive());
        Polynomial below = upright(f.denominator().primitive());
        Rational number = ratio(f.numerator(), above).divide(ratio(f.denominator(), below));
        if (number.signum() < 0 && !hasMinus(above) && hasMinus(below) && !hasRoot(below)) {
            number = number.negate();
            below = below.negate();
        }
        SignedText top =
                shortest(above.scale(Rational.of(number.numerator())), !below.isConstant() || !number.isInteger());
        SignedText bottom = shortest(below.scale(Rational.of(number.denominator())), true);
        if (bottom.text.equals("1")) {
            return top.toString();
        }
        return new SignedText(
                        top.sign * bottom.sign,
                        top.text + "/" + (bottom.isOneFactor() ? bottom.text : "(" + bottom.text + ")"))
                .toString();
    }

    private static Rational ratio(Polynomial f, Polynomial multiple) {
        return f.leadingCoefficient().divide(multiple.leadingCoefficient());
    }

    private static boolean hasMinus(Polynomial f) {
        return f.coefficients().stream().anyMatch(c -> c.signum() < 0);
    }

    private boolean hasRoot(Polynomial f) {
        return IntStream.range(0, roots.size()).anyMatch(f::uses);
    }

    /** A polynomial as a sum or as a product. As an {@code operand} of a product, a sum gets brackets. */
    private SignedText shortest(Polynomial f, boolean operand) {
        if (f.size() == 1) {
            return term(f.leadingCoefficient(), f.leadingMonomial(), f.ring());
        }
        List<Factor<Polynomial>> factors = f.size() > MOST_TERMS
                ? List.of(new Factor<>(f.primitive(), 1))
                : factored.computeIfAbsent(f.primitive(), Factors::of);
        String sum = sum(f);
        SignedText whole = new SignedText(1, operand ? "(" + sum + ")" : sum);
        SignedText product = product(f, factors);
        // A common factor of a formula with a root, such as the 2 of 2*a + 2*sqrt(b), always comes out.
        boolean isShorter = product.text.length() < whole.text.length() + (factors.size() > 1 || hasRoot(f) ? 3 : 0);
        boolean isTrivial = factors.size() == 1
                && factors.get(0).multiplicity() == 1
                && ratio(f, f.primitive()).abs().isOne();
        return isTrivial ? (hasPlus(f) || hasRoot(f) || !operand ? whole : product) : isShorter ? product : whole;
    }

    private static boolean hasPlus(Polynomial f) {
        return hasMinus(f.negate());
    }

    private SignedText product(Polynomial f, List<Factor<Polynomial>> factors) {
        Rational number = ratio(f, f.primitive());
        Monomial monomial = Monomial.one(f.ring().size());
        List<Factor<Polynomial>> bases = new ArrayList<>();
        for (Factor<Polynomial> factor : factors) {
            Polynomial base = factor.polynomial();
            if (base.size() == 1) {
                monomial = monomial.multiply(base.pow(factor.multiplicity()).leadingMonomial());
                continue;
            }
            if (!upright(base).equals(base)) {
                number = factor.multiplicity() % 2 == 1 ? number.negate() : number;
                base = base.negate();
            }
            bases.add(new Factor<>(base, factor.multiplicity()));
        }
        List<String> brackets = new ArrayList<>();
        for (Factor<Polynomial> factor : bases) {
            Polynomial base = factor.polynomial();
            if (number.signum() < 0 && factor.multiplicity() % 2 == 1 && hasMinus(base)) {
                number = number.negate();
                base = base.negate();
            }
            brackets.add("(" + sum(base) + ")" + (factor.multiplicity() > 1 ? "^" + factor.multiplicity() : ""));
        }
        Monomial outer = outer(monomial);
        return term(number, monomial.divide(outer), f.ring())
                .times(new SignedText(1, String.join("*", brackets)))
                .times(term(Rational.ONE, outer, f.ring()));
    }

    private String sum(Polynomial f) {
        return SignedText.sum(terms(f, leading, true));
    }

    /**
     * The terms of a sum, gathered by the last of the first {@code count} roots, so that each root is written once, or by
     * the monomials in the variables. With {@code plusFirst} a positive term leads, though never one with a root.
     */
    private List<SignedText> terms(Polynomial f, int count, boolean plusFirst) {
        Ring ring = f.ring();
        if (roots.isEmpty() || count == 0) {
            return gathered(f, plusFirst);
        }
        List<Polynomial> coefficients = f.coefficientsIn(count - 1);
        List<SignedText> terms = new ArrayList<>();
        for (int power = 0; power < coefficients.size(); power++) {
            Polynomial coefficient = coefficients.get(power);
            if (!coefficient.isZero() && power > 0) {
                terms.add(shortest(coefficient, true)
                        .times(term(Rational.ONE, Monomial.one(ring.size()).with(count - 1, power), ring)));
            } else if (!coefficient.isZero()) {
                List<SignedText> apart = terms(coefficient, count - 1, plusFirst);
                terms.addAll(coefficients.size() > 1 ? shorter(apart, shortest(coefficient, true)) : apart);
            }
        }
        return terms;
    }

    private List<SignedText> gathered(Polynomial f, boolean plusFirst) {
        Polynomial sorted = f.in(f.ring().withOrder(MonomialOrder.GRLEX));
        Map<Monomial, TermSum> groups = new TreeMap<>(MonomialOrder.GRLEX.reversed());
        Map<Monomial, List<SignedText>> written = new HashMap<>();
        for (int k = 0; k < sorted.size(); k++) {
            Monomial outer = outer(sorted.monomial(k));
            groups.computeIfAbsent(outer, unused -> f.ring().sum())
                    .add(sorted.coefficient(k), sorted.monomial(k).divide(outer));
            written.computeIfAbsent(outer, unused -> new ArrayList<>())
                    .add(term(sorted.coefficient(k), sorted.monomial(k), f.ring()));
        }
        List<SignedText> terms = new ArrayList<>();
        groups.forEach((outer, group) -> {
            List<SignedText> apart = Objects.requireNonNull(written.get(outer));
            terms.addAll(
                    outer.isOne()
                            ? apart
                            : shorter(apart, shortest(group.build(), true).times(term(Rational.ONE, outer, f.ring()))));
        });
        IntStream.range(0, plusFirst ? terms.size() : 0)
                .filter(k -> terms.get(k).sign > 0)
                .findFirst()
                .ifPresent(k -> terms.add(0, terms.remove(k)));
        return terms;
    }

    /** Decided without the first sign, so that conjugates are written alike. */
    private static List<SignedText> shorter(List<SignedText> apart, SignedText together) {
        int length = apart.stream().mapToInt(term -> term.text.length() + 3).sum() - 3;
        return together.text.length() < length ? List.of(together) : apart;
    }

    private Monomial outer(Monomial monomial) {
        return monomial.resized(leading).resized(monomial.size());
    }

    private SignedText term(Rational number, Monomial monomial, Ring ring) {
        SignedText term = new SignedText(number.signum(), number.abs().toString());
        for (int k = 0; k < ring.size(); k++) {
            int i = (k + leading) % ring.size();
            int exponent = monomial.exponent(i);
            if (exponent > 0) {
                boolean isRoot = i < roots.size();
                String base = isRoot ? roots.get(i) : ring.names().get(i);
                term = term.times(new SignedText(
                        isRoot && exponent % 2 == 1 ? signs.get(i) : 1,
                        exponent == 1 ? base : (base.endsWith("*I") ? "(" + base + ")" : base) + "^" + exponent));
            }
        }
        return term;
    }

    /** Text with its sign held apart. */
    private record SignedText(int sign, String text) {
        SignedText times(SignedText other) {
            return new SignedText(
                    sign * other.sign,
                    text.equals("1") ? other.text : other.text.equals("1") ? text : text + "*" + other.text);
        }

        /** Whether it can stand after a division sign without more brackets. */
        boolean isOneFactor() {
            int depth = 0;
            for (int k = 0; k < text.length(); k++) {
                char c = text.charAt(k);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (depth == 0 && c == '*') {
                    return false;
                }
            }
            return true;
        }

        static String sum(List<SignedText> terms) {
            StringBuilder sum =
                    new StringBuilder(terms.isEmpty() ? "0" : terms.get(0).toString());
            terms.stream()
                    .skip(1)
                    .forEach(term -> sum.append(term.sign < 0 ? " - " : " + ").append(term.text));
            return sum.toString();
        }

        @Override
        public String toString() {
            return sign < 0 ? "-" + text : text;
        }
    }
}

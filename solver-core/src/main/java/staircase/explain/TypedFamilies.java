package staircase.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.FormulaText;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.family.GenericSolution;
import staircase.modular.Factor;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Fraction;
import staircase.poly.MultivariateGcd;
import staircase.poly.Polynomial;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Level;
import staircase.reduction.back.Formulas;
import staircase.report.Report;

/**
 * Prints the families of a reduced system in the variables that were typed. A row of a real problem is a solution only
 * where it is real and its roots have their signs, which {@code provided} says. Rows that plainly never are, are dropped.
 */
public final class TypedFamilies {
    private final Reduction reduction;
    private final List<Symbol> unknowns;
    private final Arithmetic exact;
    private final Set<String> unless = new LinkedHashSet<>();

    private TypedFamilies(Reduction reduction, List<Symbol> unknowns, Arithmetic exact) {
        this.reduction = reduction;
        this.unknowns = unknowns;
        this.exact = exact;
    }

    /** The object {@code generic}. */
    public static Report generic(Reduction reduction, Formulas formulas, Arithmetic exact) {
        GenericSolution solution = formulas.solution();
        List<Symbol> unknowns = formulas.unknowns();
        Report plain =
                GenericKeys.of(solution, unknowns.stream().map(Symbol::meaning).toList());
        if ((!reduction.real() && unknowns.stream().noneMatch(Symbol::isHelper))
                || solution instanceof GenericSolution.None) {
            return plain;
        }
        Report.Builder keys = Report.builder().all(plain);
        if (!(solution instanceof GenericSolution.Finite finite)) {
            return keys.without("families")
                    .text(
                            "summary",
                            "For general values, the polynomial system behind these equations has infinitely many complex solutions.")
                    .build();
        }
        TypedFamilies printer = new TypedFamilies(reduction, unknowns, exact);
        printer.unless.addAll(plain.texts("unless"));
        List<Report> families =
                new ArrayList<>(finite.families().stream().map(printer::keys).toList());
        families.removeIf(family -> family.count("count") == 0);
        int rows = families.stream().mapToInt(family -> family.count("count")).sum();
        keys.parts("families", families).texts("unless", List.copyOf(printer.unless));
        if (rows == 0) {
            keys.text("status", "inconsistent").count("dimension", -1);
        }
        // How many rows are solutions depends on the values, unless none has a proviso.
        boolean always = families.stream().noneMatch(family -> family.has("provided"));
        String period = ReductionWords.period(reduction);
        String kind = reduction.real() ? "real solution" : "solution";
        return (always && rows > 0
                        ? keys.count("distinct", rows)
                                .count(
                                        "degree",
                                        families.stream()
                                                .mapToInt(f -> f.count("count") * f.count("multiplicity"))
                                                .sum())
                        : keys.without("distinct").without("degree"))
                .text(
                        "summary",
                        (rows == 0 ? "No " + kind : (always ? "" : "At most ") + Words.count(rows, kind))
                                + (printer.unless.isEmpty() ? " for all values" : " for general values")
                                + (rows == 0 || period.isEmpty() ? "" : "," + period) + ".")
                .build();
    }

    /** The keys {@code families}, {@code unless} and {@code collisions}, where the parameters are free variables. */
    public static Report withFree(Report generic, Problem problem, List<String> free) {
        List<String> conditions =
                problem.conditions().stream().map(TreeText::of).toList();
        UnaryOperator<List<String>> filled = row -> {
            Iterator<String> formulas = row.iterator();
            return problem.variables().stream()
                    .map(name -> free.contains(name) ? name : formulas.next())
                    .toList();
        };
        List<Report> families = new ArrayList<>();
        for (Report family : generic.parts("families")) {
            Report.Builder keys = Report.builder().all(family);
            if (!conditions.isEmpty()) {
                List<List<String>> provided = family.has("provided")
                        ? family.rows("provided")
                        : Collections.nCopies(family.has("formulas") ? family.count("count") : 1, List.of());
                keys.rows(
                        "provided",
                        provided.stream()
                                .map(row -> Stream.concat(row.stream(), conditions.stream())
                                        .toList())
                                .toList());
            }
            families.add(ReductionKeys.withRows(keys.build(), filled));
        }
        return Report.builder()
                .parts("families", families)
                .texts("unless", generic.texts("unless"))
                .texts("collisions", generic.texts("collisions"))
                .build();
    }

    private Report keys(Family family) {
        Extension field = family.field();
        List<FormulaText> printers = field.isTower() ? FormulaText.conjugates(field) : List.of(FormulaText.over(1));
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> provided = new ArrayList<>();
        for (int k = 0; k < printers.size(); k++) {
            Row row = new Row(family, printers.get(k), k);
            row.provisos().ifPresent(provisos -> {
                provided.add(provisos);
                rows.add(reduction.problem().variables().stream()
                        .map(row::formula)
                        .toList());
            });
        }
        Report.Builder keys = Report.builder().all(FamilyKeys.of(family));
        if (field.isTower() || rows.isEmpty()) {
            keys.count("count", rows.size()).rows("formulas", rows);
        } else {
            keys.texts("coordinates", rows.get(0));
        }
        return (provided.stream().allMatch(List::isEmpty) && (field.isTower() || !reduction.real())
                        ? keys
                        : keys.rows("provided", provided))
                .build();
    }

    /** One choice of signs in a tower, or any root of a polynomial. */
    private final class Row {
        private final Family family;
        private final FormulaText printer;
        private final int index;
        private final int height;

        Row(Family family, FormulaText printer, int index) {
            this.family = family;
            this.printer = printer;
            this.index = index;
            height = family.field().relations().size();
        }

        private Fraction value(String name) {
            return family.coordinates().get(unknowns.indexOf(reduction.symbol(name)));
        }

        /** What must hold for this to be a solution; nothing if it never is. */
        Optional<List<String>> provisos() {
            Set<String> provisos = new LinkedHashSet<>();
            reduction.symbols().stream()
                    .filter(s -> reduction.real()
                            && s.level() == Level.PARAMETER
                            && reduction.isEvenRoot(s)
                            && !s.meaning().startsWith("abs"))
                    .forEach(root -> provisos.add(root.meaning() + " >= 0"));
            List<Fraction> signed = new ArrayList<>();
            for (int k = 0; k < height && reduction.real() && family.field().isTower(); k++) {
                signed.add(Fraction.of(family.field().radicand(k)));
            }
            for (Symbol symbol : unknowns) {
                String formula = printer.of(value(symbol.name()));
                if (symbol.level() != Level.UNKNOWN && formula.equals("-" + symbol.factor())) {
                    return Optional.empty();
                } else if (symbol.level() != Level.UNKNOWN && !formula.equals(symbol.meaning())) {
                    provisos.add(formula + " = " + symbol.meaning());
                } else if (symbol.level() == Level.UNKNOWN && reduction.isEvenRoot(symbol)) {
                    signed.add(value(symbol.name()));
                }
            }
            for (Fraction value : signed) {
                int sign = sign(value.numerator()) * sign(value.denominator());
                if (sign < 0) {
                    family.field().zeros(value.numerator(), exact).stream()
                            .filter(f -> !isNumber(f))
                            .forEach(f -> unless.add(FormulaText.over(0).of(FormulaText.upright(f))));
                    return Optional.empty();
                } else if (sign == 0 && !value.isZero()) {
                    provisos.add(printer.of(sign(value.denominator()) > 0 ? Fraction.of(value.numerator()) : value)
                            + " >= 0");
                }
            }
            return Optional.of(List.copyOf(provisos));
        }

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

        /** The sign that every term has wherever the row is real and the term is not zero; 0 if that is not plain. */
        private int sign(Polynomial f) {
            Set<Integer> signs = new HashSet<>();
            for (int k = 0; k < f.size(); k++) {
                int sign = f.coefficient(k).signum();
                for (int i = 0; i < f.ring().size(); i++) {
                    sign *= f.monomial(k).exponent(i) % 2 == 0 ? 1 : sign(f, i);
                }
                signs.add(sign);
            }
            return signs.size() == 1 && reduction.real() ? signs.iterator().next() : 0;
        }

        private int sign(Polynomial f, int variable) {
            if (variable < height) {
                return !family.field().isTower() ? 0 : (index >> (height - 1 - variable) & 1) == 0 ? 1 : -1;
            }
            return parameter(f, variable)
                    .map(symbol ->
                            symbol.value() != null ? symbol.value().sign(64) : reduction.isEvenRoot(symbol) ? 1 : 0)
                    .orElse(0);
        }

        String formula(String name) {
            Angle angle = reduction.angle(name).orElse(null);
            if (angle == null) {
                return printer.of(value(name));
            }
            Fraction cos = value(angle.cosine());
            Fraction sin = value(angle.sine());
            Rational factor = angle.unit().inverse();
            int side = sign(sin.numerator()) * sign(sin.denominator());
            int across = sign(cos.numerator()) * sign(cos.denominator());
            if (sin.isZero() || cos.isZero()) {
                // The other is 1 or -1.
                return Angle.multiple(
                        factor.multiply(sin.isZero() ? Rational.of(1 - across, 2) : Rational.of(side, 2)), "pi");
            }
            if (side == 0 && isAloneOdd(sin)) {
                side = sign(sin.numerator(), height - 1);
            }
            if (side != 0 && IntStream.range(0, height).noneMatch(cos.numerator()::uses)) {
                return Angle.multiple(factor.multiply(Rational.of(side)), "acos(" + printer.of(cos) + ")");
            }
            return Angle.multiple(factor, "atan2(" + String.join(", ", direction(sin, cos)) + ")");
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

        /** The two coordinates, without a positive factor that they share. */
        private List<String> direction(Fraction sin, Fraction cos) {
            List<Fraction> pair = List.of(sin, cos);
            Polynomial shared = MultivariateGcd.of(sin.denominator(), cos.denominator());
            Polynomial common = sin.denominator().multiply(ExactDivision.of(cos.denominator(), shared));
            Polynomial unsigned = common.ring().one();
            int sign = common.leadingCoefficient().signum();
            for (Factor<Polynomial> factor : Factors.of(common)) {
                int own = factor.multiplicity() % 2 == 0 ? 1 : sign(factor.polynomial());
                unsigned = own == 0 ? unsigned.multiply(factor.polynomial()) : unsigned;
                sign *= own == 0 ? 1 : own;
            }
            Polynomial rest = unsigned;
            List<Polynomial> whole = pair.stream()
                    .map(f -> f.numerator().multiply(ExactDivision.of(common, f.denominator())))
                    .toList();
            List<Rational> numbers =
                    whole.stream().flatMap(f -> f.coefficients().stream()).toList();
            BigInteger below = Rational.commonDenominator(numbers);
            BigInteger above = numbers.stream().map(c -> c.scaledBy(below)).reduce(BigInteger.ZERO, BigIntegers::gcd);
            Rational scale = Rational.of(below, above).multiply(Rational.of(sign));
            return whole.stream()
                    .map(f -> printer.of(family.field().simplest(new Fraction(f.scale(scale), rest), exact)))
                    .toList();
        }
    }
}

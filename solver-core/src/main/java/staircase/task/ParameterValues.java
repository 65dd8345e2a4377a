package staircase.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import staircase.control.Refusal;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.parametric.Branch;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.TermSum;
import staircase.poly.Univariate;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The point that {@code --at} gives: one value for each of a system's parameters, in their order. */
record ParameterValues(PolynomialSystem system, List<Rational> values) {
    /** Reads {@code a=1,b=-1/2}. */
    static ParameterValues read(String text, PolynomialSystem system, Consumer<String> notes) {
        return new ParameterValues(system, read(text, system.parameters(), value -> {
            Polynomial f = SystemReader.expression(value, system.ring(), notes);
            return Optional.of(f.constantTerm()).filter(number -> f.isConstant());
        }));
    }

    /** The value of each name in turn, from a reader that gives nothing for what is not a number. */
    static <T> List<T> read(String text, List<String> names, Function<String, Optional<T>> reader) {
        Map<String, T> given = new HashMap<>();
        for (String item : items(text)) {
            if (item.isBlank()) {
                continue;
            }
            int equals = item.indexOf('=');
            String name = item.substring(0, Math.max(0, equals)).trim();
            if (name.isEmpty() || item.substring(equals + 1).isBlank()) {
                throw Refusal.badInput(
                        "\"" + item.trim() + "\" does not give a parameter a value. Write " + names.get(0) + "=1/2.");
            }
            if (!names.contains(name)) {
                throw Refusal.badInput(
                        name + " is not a parameter. The parameters are " + String.join(", ", names) + ".");
            }
            T value = reader.apply(item.substring(equals + 1)).orElse(null);
            if (value == null) {
                throw Refusal.badInput(
                        "The value of " + name + " is not a number. Give a whole number, a fraction or a decimal.");
            }
            if (given.put(name, value) != null) {
                throw Refusal.badInput(name + " has two values. Keep one.");
            }
        }
        List<String> missing =
                names.stream().filter(name -> !given.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw Refusal.badInput("A value is missing for " + String.join(", ", missing)
                    + ". Give every parameter one, as in " + missing.get(0) + "=1/2.");
        }
        return names.stream().map(given::get).toList();
    }

    /** The parts between the commas and semicolons that stand outside of brackets. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth <= 0 && (c == ',' || c == ';')) {
                items.add(text.substring(start, k));
                start = k + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }

    /** The system with the values in place of its parameters. */
    PolynomialSystem specialised() {
        return system.at(values);
    }

    /** {@code f} with the values for all parameters but one, the first parameter being variable {@code offset}. */
    private Polynomial substituted(Polynomial f, int offset, int except) {
        TermSum sum = f.ring().sum();
        for (int k = 0; k < f.size(); k++) {
            Rational coefficient = f.coefficient(k);
            int[] exponents = f.monomial(k).exponents();
            for (int i = 0; i < values.size(); i++) {
                if (i != except) {
                    coefficient = coefficient.multiply(values.get(i).pow(exponents[offset + i]));
                    exponents[offset + i] = 0;
                }
            }
            sum.add(coefficient, Monomial.of(exponents));
        }
        return sum.build();
    }

    /** Each parameter's value, and the rational ones at which it alone would meet a condition of some branch. */
    List<Report> report(List<Branch> branches) {
        List<Polynomial> boundaries = branches.stream()
                .flatMap(branch -> branch.conditions().polynomials())
                .distinct()
                .toList();
        return IntStream.range(0, values.size())
                .mapToObj(i -> Report.builder()
                        .text("parameter", system.parameters().get(i))
                        .text("value", values.get(i).toString())
                        .texts(
                                "special",
                                special(i, boundaries).stream()
                                        .map(Rational::toString)
                                        .toList())
                        .build())
                .toList();
    }

    private List<Rational> special(int parameter, List<Polynomial> boundaries) {
        TreeSet<Rational> roots = new TreeSet<>();
        for (Polynomial boundary : boundaries) {
            Univariate f = Univariate.of(substituted(boundary, 0, parameter), parameter);
            if (f.degree() > 0) {
                f.factors().stream()
                        .map(Factor::polynomial)
                        .filter(factor -> factor.degree() == 1)
                        .forEach(factor -> roots.add(factor.coefficient(0).negate()));
            }
        }
        return new ArrayList<>(roots);
    }
}

package staircase.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import staircase.control.Budget;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.PlainText;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.read.system.SystemReader;
import staircase.read.text.Source;
import staircase.real.RealLine;
import staircase.reduction.ParameterPoint;

/** Reads the values of the parameters, as in {@code a=1,b=sqrt(2)} or {@code a=RootOf(a^3 - 2, 1.26)}. */
public final class PointOfParameters {
    private static final String ROOT_OF = "RootOf(";

    private PointOfParameters() {}

    /**
     * Reads one value for each parameter.
     *
     * @param names all those of the problem, none of which may occur in a value
     */
    public static ParameterPoint read(
            String text, List<String> parameters, List<String> names, Consumer<String> notes) {
        Map<String, ParameterPoint.Entry> given = new HashMap<>();
        for (String item : items(text)) {
            if (item.isBlank()) {
                continue;
            }
            int equals = item.indexOf('=');
            String name = item.substring(0, Math.max(0, equals)).trim();
            String value = item.substring(equals + 1);
            if (name.isEmpty() || value.isBlank()) {
                throw Refusal.badInput("\"" + item.trim() + "\" does not give a parameter a value. Write "
                        + parameters.get(0) + "=1/2.");
            }
            if (!parameters.contains(name)) {
                throw Refusal.badInput(
                        name + " is not a parameter. The parameters are " + String.join(", ", parameters) + ".");
            }
            Expression tree = value.trim().startsWith(ROOT_OF)
                    ? root(value.trim(), parameters, notes)
                    : SystemReader.tree(value, names, notes);
            if (Trees.hasName(tree)) {
                throw Refusal.badInput(
                        "The value of " + name + " is not a number. Give a whole number, a fraction or a decimal.");
            }
            if (given.put(name, ParameterPoint.Entry.of(tree, new Source(value))) != null) {
                throw Refusal.badInput(name + " has two values. Keep one.");
            }
        }
        List<String> missing =
                parameters.stream().filter(name -> !given.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            throw Refusal.badInput("A value is missing for " + String.join(", ", missing)
                    + ". Give every parameter one, as in " + missing.get(0) + "=1/2.");
        }
        return new ParameterPoint(
                parameters, parameters.stream().map(given::get).toList());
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

    /** The real root of a polynomial in one parameter that is nearest to a number. */
    private static Expression root(String text, List<String> parameters, Consumer<String> notes) {
        int comma = text.lastIndexOf(',');
        Ring ring = new Ring(Field.Q, parameters, MonomialOrder.GREVLEX);
        String example = " Write, for example, RootOf(" + parameters.get(0) + "^3 - 2, 1.26).";
        if (comma < 0 || !text.endsWith(")")) {
            throw Refusal.badInput("RootOf takes a polynomial and a number near one of its real roots." + example);
        }
        Polynomial f = SystemReader.expression(text.substring(ROOT_OF.length(), comma), ring, notes);
        String guess = text.substring(comma + 1, text.length() - 1).trim();
        Polynomial near = SystemReader.expression(guess, ring, notes);
        int variable = f.isConstant() ? -1 : f.leadingMonomial().lastVariable();
        if (variable < 0
                || !near.isConstant()
                || f.monomials().stream().anyMatch(m -> m.exponent(variable) < m.degree())) {
            throw Refusal.badInput("RootOf takes a polynomial in one parameter, and then a number." + example);
        }
        List<RealRoot> nearest = RealLine.of(List.of(Univariate.of(f, variable).numerator()), Budget.UNLIMITED)
                .nearest(near.constantTerm());
        if (nearest.size() != 1) {
            throw Refusal.badInput(
                    nearest.isEmpty()
                            ? PlainText.of(f) + " has no real root."
                            : "Two roots of " + PlainText.of(f) + " are as near to " + guess
                                    + ". Give a number nearer to one.");
        }
        RealRoot root = nearest.get(0);
        return root.polynomial().degree() == 1
                ? Expression.of(root.low())
                : new Expression.Algebraic(
                        ROOT_OF + PlainText.of(root.polynomial().in(ring, variable)) + ", " + guess + ")",
                        root,
                        0,
                        text.length());
    }
}

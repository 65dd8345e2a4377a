package staircase.expression;

import java.util.List;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;

/** Prints in the plain input syntax, so that whatever is printed reads back: {@code 3*x^2*y - 1/2}. */
public final class PlainText {
    private PlainText() {}

    public static String of(Polynomial f) {
        return of(f, 0);
    }

    /** With the ring's last names, the parameters, first in each term: {@code a*x^2 + b*x + c}. */
    public static String of(Polynomial f, int parameterCount) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < f.size(); k++) {
            Rational coefficient = f.coefficient(k);
            if (coefficient.signum() < 0) {
                text.append(k == 0 ? "-" : " - ");
            } else if (k > 0) {
                text.append(" + ");
            }
            if (f.monomial(k).isOne()) {
                text.append(coefficient.abs());
            } else {
                if (!coefficient.abs().isOne()) {
                    text.append(coefficient.abs()).append('*');
                }
                append(text, f.monomial(k), f.ring().names(), parameterCount);
            }
        }
        return f.isZero() ? "0" : text.toString();
    }

    public static List<String> of(List<Polynomial> polynomials) {
        return polynomials.stream().map(PlainText::of).toList();
    }

    /** The left sides of a system's equations, with the parameters first in each term. */
    public static List<String> equations(PolynomialSystem system) {
        return system.equations().stream()
                .map(f -> of(f, system.parameterCount()))
                .toList();
    }

    public static List<String> conditions(PolynomialSystem system) {
        return system.conditions().stream()
                .map(c -> of(c, system.parameterCount()))
                .toList();
    }

    public static String of(Monomial monomial, Ring ring) {
        StringBuilder text = new StringBuilder();
        append(text, monomial, ring.names(), 0);
        return monomial.isOne() ? "1" : text.toString();
    }

    public static List<String> of(List<Monomial> monomials, Ring ring) {
        return monomials.stream().map(monomial -> of(monomial, ring)).toList();
    }

    public static String of(Condition condition) {
        return of(condition, 0);
    }

    private static String of(Condition condition, int parameterCount) {
        return of(condition.polynomial(), parameterCount) + " "
                + condition.relation().symbol() + " 0";
    }

    private static void append(StringBuilder text, Monomial monomial, List<String> names, int parameterCount) {
        String separator = "";
        for (int k = 0; k < monomial.size(); k++) {
            int i = (k + monomial.size() - parameterCount) % monomial.size();
            if (monomial.exponent(i) > 0) {
                text.append(separator).append(names.get(i));
                if (monomial.exponent(i) > 1) {
                    text.append('^').append(monomial.exponent(i));
                }
                separator = "*";
            }
        }
    }
}

package staircase.poly;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.number.Rational;

/**
 * A polynomial ring with a monomial order.
 *
 * @param names the variables, largest first
 */
public record Ring(Field field, List<String> names, MonomialOrder order) {
    public Ring {
        names = List.copyOf(names);
    }

    /** The number of variables. */
    public int size() {
        return names.size();
    }

    public Ring withOrder(MonomialOrder other) {
        return new Ring(field, names, other);
    }

    public Ring withField(Field other) {
        return new Ring(other, names, order);
    }

    /** This ring with one more variable, the smallest, under a name made {@link #freshName fresh}. */
    public Ring extended(String wanted) {
        List<String> more = new ArrayList<>(names);
        more.add(freshName(wanted));
        return new Ring(field, more, order);
    }

    /** {@code wanted}, with a number appended if a variable has that name. */
    public String freshName(String wanted) {
        String name = wanted;
        for (int k = 1; names.contains(name); k++) {
            name = wanted + k;
        }
        return name;
    }

    public Polynomial zero() {
        return constant(Rational.ZERO);
    }

    public Polynomial one() {
        return constant(Rational.ONE);
    }

    public Polynomial constant(Rational value) {
        return term(value, Monomial.one(size()));
    }

    public Polynomial variable(int index) {
        return monomial(Monomial.one(size()).with(index, 1));
    }

    public Polynomial monomial(Monomial monomial) {
        return term(Rational.ONE, monomial);
    }

    public Polynomial term(Rational coefficient, Monomial monomial) {
        Rational image = field.of(coefficient);
        return image.isZero()
                ? new Polynomial(this, new Monomial[0], new Rational[0])
                : new Polynomial(this, new Monomial[] {monomial}, new Rational[] {image});
    }

    /** The sum of {@code left[k] * right[k]}: far cheaper than its products one by one, where many terms cancel. */
    public Polynomial sumOfProducts(List<Polynomial> left, List<Polynomial> right) {
        return sumOfProducts(left, right, Progress.NONE);
    }

    /** The same for a sum that may take long. */
    public Polynomial sumOfProducts(List<Polynomial> left, List<Polynomial> right, Progress progress) {
        return ProductTable.sum(this, left, right, progress);
    }

    /** An empty sum to collect terms in. */
    public TermSum sum() {
        return new TermSum(this);
    }
}

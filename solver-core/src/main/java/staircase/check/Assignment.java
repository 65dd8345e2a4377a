package staircase.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values for some names. Their powers are kept, since the terms of a large polynomial share them. */
final class Assignment {
    private final List<String> names;
    private final QuickBall[] values;
    private final QuickBall[][] powers;

    /** Every value is unknown at first. */
    Assignment(List<String> names) {
        this.names = names;
        values = new QuickBall[names.size()];
        powers = new QuickBall[names.size()][0];
        Arrays.fill(values, QuickBall.UNKNOWN);
    }

    void set(String name, QuickBall value) {
        set(names.indexOf(name), value);
    }

    void set(int index, QuickBall value) {
        values[index] = value;
        Arrays.fill(powers[index], null);
    }

    QuickBall get(int index) {
        return values[index];
    }

    QuickBall power(int index, int exponent) {
        if (exponent <= 2) {
            return values[index].pow(exponent);
        }
        if (powers[index].length <= exponent) {
            powers[index] = Arrays.copyOf(powers[index], 2 * exponent);
        }
        if (powers[index][exponent] == null) {
            QuickBall product = power(index, exponent / 2).times(power(index, exponent - exponent / 2));
            powers[index][exponent] = product;
        }
        return powers[index][exponent];
    }

    /** "x = 0.5, y = -1.25 + 2.0*I", for the names that have values. */
    @Override
    public String toString() {
        return IntStream.range(0, values.length)
                .filter(k -> values[k].isKnown())
                .mapToObj(k ->
                        names.get(k) + " = " + values[k].re() + (values[k].real() ? "" : " + " + values[k].im() + "*I"))
                .collect(Collectors.joining(", "));
    }
}

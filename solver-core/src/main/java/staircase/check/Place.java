package staircase.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values for some names. Their powers are kept, since the terms of a large polynomial share them. */
final class Place {
    private final List<String> names;
    private final Disc[] values;
    private final Disc[][] powers;

    /** Every value is unknown at first. */
    Place(List<String> names) {
        this.names = names;
        values = new Disc[names.size()];
        powers = new Disc[names.size()][0];
        Arrays.fill(values, Disc.UNKNOWN);
    }

    void set(String name, Disc value) {
        set(names.indexOf(name), value);
    }

    void set(int index, Disc value) {
        values[index] = value;
        Arrays.fill(powers[index], null);
    }

    Disc get(int index) {
        return values[index];
    }

    Disc power(int index, int exponent) {
        if (exponent <= 2) {
            return values[index].pow(exponent);
        }
        if (powers[index].length <= exponent) {
            powers[index] = Arrays.copyOf(powers[index], 2 * exponent);
        }
        if (powers[index][exponent] == null) {
            Disc product = power(index, exponent / 2).times(power(index, exponent - exponent / 2));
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

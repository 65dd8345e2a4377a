package staircase.web.math;

import staircase.report.reader.CoordinateEntry;

/** Values of parameters, as the option {@code at} takes them. */
public final class ValueText {
    private ValueText() {}

    /** A real root that a report gives as a coordinate, exactly. */
    public static String of(CoordinateEntry root) {
        return root.exact()
                .orElseGet(() -> "RootOf(" + root.minimalPolynomial().orElseThrow() + ", "
                        + root.re().get(0) + ")");
    }

    /** The value with as few decimal places as leave it within {@code reach}, if a double holds so many. */
    public static String rounded(double value, double reach) {
        int places = 0;
        double scale = 1;
        for (; 1 / scale > reach && Math.abs(value) * scale < 1e15 && places < 300; scale *= 10) {
            places++;
        }
        return decimal(Math.round(value * scale), places);
    }

    /** {@code digits} with the point so many {@code places} from its end, and no zeros to spare. */
    public static String decimal(long digits, int places) {
        if (places > 0 && digits % 10 == 0) {
            return decimal(digits / 10, places - 1);
        }
        String text = Long.toString(Math.abs(digits));
        String padded = "0".repeat(Math.max(0, places + 1 - text.length())) + text;
        int point = padded.length() - places;
        return (digits < 0 ? "-" : "") + padded.substring(0, point) + (places > 0 ? "." : "") + padded.substring(point);
    }
}

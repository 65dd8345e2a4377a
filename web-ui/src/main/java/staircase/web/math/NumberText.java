package staircase.web.math;

import java.math.BigDecimal;
import staircase.report.reader.CoordinateEntry;

/** Numbers as the reports write them: whole, decimal, with an exponent, or as a fraction. */
public final class NumberText {
    private static final int DOUBLE_DIGITS = 17;

    private NumberText() {}

    /** Roughly the real part of a coordinate over Q. For placing things in a picture. */
    public static double realPart(CoordinateEntry coordinate) {
        return approximate(coordinate.re().get(0));
    }

    /** Roughly the number's value, however many digits it has. For placing things in a picture. */
    public static double approximate(String number) {
        int slash = number.indexOf('/');
        Scaled above = Scaled.of(slash < 0 ? number : number.substring(0, slash));
        Scaled below = Scaled.of(slash < 0 ? "1" : number.substring(slash + 1));
        double ratio = above.leading() / below.leading();
        double exponent = above.exponent() - below.exponent();
        return ratio == 0 ? 0 : exponent < 0 ? ratio / Math.pow(10, -exponent) : ratio * Math.pow(10, exponent);
    }

    /** A decimal as its leading digits times a power of ten. */
    private record Scaled(double leading, double exponent) {
        static Scaled of(String decimal) {
            int end = Math.max(decimal.indexOf('e'), decimal.indexOf('E'));
            double exponent = end < 0 ? 0 : Double.parseDouble(decimal.substring(end + 1));
            end = end < 0 ? decimal.length() : end;
            int point = decimal.indexOf('.');
            exponent -= point < 0 ? 0 : end - point - 1;
            double leading = 0;
            int taken = 0;
            for (int k = 0; k < end; k++) {
                int digit = decimal.charAt(k) - '0';
                if (digit < 0 || digit > 9) {
                    continue;
                }
                if (taken < DOUBLE_DIGITS) {
                    leading = 10 * leading + digit;
                    taken += leading > 0 ? 1 : 0;
                } else {
                    exponent++;
                }
            }
            return new Scaled(decimal.startsWith("-") ? -leading : leading, exponent);
        }
    }

    /** Compares two numbers exactly. */
    public static int compare(String first, String second) {
        return first.equals(second)
                ? 0
                : numerator(first)
                        .multiply(denominator(second))
                        .compareTo(numerator(second).multiply(denominator(first)));
    }

    private static BigDecimal numerator(String number) {
        int slash = number.indexOf('/');
        return new BigDecimal(slash < 0 ? number : number.substring(0, slash));
    }

    private static BigDecimal denominator(String number) {
        int slash = number.indexOf('/');
        return slash < 0 ? BigDecimal.ONE : new BigDecimal(number.substring(slash + 1));
    }

    /** A count with commas: 20,000. */
    public static String grouped(int count) {
        StringBuilder digits = new StringBuilder(Integer.toString(count));
        for (int k = digits.length() - 3; k > 0; k -= 3) {
            digits.insert(k, ',');
        }
        return digits.toString();
    }

    /** "1 term" or "1,200 terms". */
    public static String counted(int count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The start of a text that is too long to show. */
    public static String shortened(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + "…";
    }

    /** A decimal for the eye, with a real minus sign, i for the imaginary unit, and each part cut to so many digits. */
    public static String readable(String decimal, int mostDigits) {
        StringBuilder text = new StringBuilder();
        int decimals = -1;
        for (int k = 0; k < decimal.length(); k++) {
            char c = decimal.charAt(k);
            boolean afterPoint = decimals >= 0 && c >= '0' && c <= '9';
            decimals = c == '.' ? 0 : afterPoint ? decimals + 1 : -1;
            if (decimals <= mostDigits && c != '*') {
                text.append(c == 'I' ? 'i' : c == '-' ? '−' : c);
            } else if (decimals == mostDigits + 1) {
                text.append('…');
            }
        }
        return text.toString();
    }

    /**
     * Each decimal in a text, rounded to so many significant digits. One digit after the point always stays, so that
     * what is rounded never looks whole.
     */
    public static String rounded(String text, int digits) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            int end = k;
            while (end < text.length() && (Character.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
                end++;
            }
            out.append(roundedDecimal(text.substring(k, end), digits));
            k = end;
            out.append(k < text.length() ? text.substring(k, k + 1) : "");
        }
        return out.toString();
    }

    private static String roundedDecimal(String decimal, int digits) {
        int point = decimal.indexOf('.');
        int first = 0;
        while (first < decimal.length() && decimal.charAt(first) <= '0') {
            first++;
        }
        int end = Math.max(point + 2, first + digits + (first < point ? 1 : 0));
        if (point < 0 || end >= decimal.length()) {
            return decimal;
        }
        char[] kept = decimal.substring(0, end).toCharArray();
        boolean carry = decimal.charAt(end) >= '5';
        for (int k = end - 1; carry && k >= 0; k--) {
            if (k != point) {
                carry = kept[k] == '9';
                kept[k] = carry ? '0' : (char) (kept[k] + 1);
            }
        }
        // Nines that were all rounded up have gained a digit in front.
        boolean longer = first < end && kept[first] == '0' && end > point + 2;
        return (carry ? "1" : "") + new String(kept, 0, longer ? end - 1 : end);
    }
}

package staircase.web.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import staircase.web.dom.El;
import staircase.web.math.Numerals;
import staircase.web.math.Typeset;

/** One parameter: a slider, a box for its exact value, and a button for each special value. */
final class Slider {
    /** The slider has this many steps on each side of zero. */
    private static final int STEPS = 100;

    /** It snaps to a special value that is within this many steps. */
    private static final double REACH = 1.6;

    private static final int LEAST_RADIUS = 5;
    private static final long MOST_RADIUS = 5_000_000_000L;

    private final String name;
    private final Runnable changed;
    private final El range =
            El.of("input").attr("type", "range").attr("min", "" + -STEPS).attr("max", "" + STEPS);
    private final El box = El.of("input", "exact").attr("type", "text").attr("spellcheck", "false");
    private final El buttons = El.of("span", "special");
    private List<String> special = List.of();
    private long radius = LEAST_RADIUS;

    /** The value as the solver last read it, or as it was set here since. */
    private double position;

    Slider(String name, String value, Runnable changed) {
        this.name = name;
        this.changed = changed;
        range.attr("aria-label", "Move " + name).on("input", this::slide);
        box.attr("aria-label", "Exact value of " + name).on("input", changed);
        set(value);
    }

    El row() {
        return El.of("div", "slider").attr("data-parameter", name).add(Typeset.label(name), range, box, buttons);
    }

    /** As {@code --at} takes it. */
    String assignment() {
        return name + "=" + box.value();
    }

    double position() {
        return position;
    }

    /** The slider runs from minus this to this. */
    long radius() {
        return radius;
    }

    void set(String value) {
        box.value(value);
        place(value);
    }

    private void place(String value) {
        position = Numerals.approximate(value);
        radius = LEAST_RADIUS;
        while (radius < Math.abs(position) && radius < MOST_RADIUS) {
            radius *= 10;
        }
        range.value("" + Math.round(position * STEPS / radius)).attr("aria-valuetext", value);
    }

    private void slide() {
        long steps = Long.parseLong(range.value());
        double reached = (double) steps * radius / STEPS;
        String value = specialNear(reached, REACH * radius / STEPS).orElse(decimal(steps * radius, 2));
        // The knob stays where it was put, so that the arrow keys can carry it past a special value.
        position = Numerals.approximate(value);
        box.value(value);
        range.attr("aria-valuetext", value);
        changed.run();
    }

    /** The special value nearest to {@code value}, if one is within {@code reach}. */
    Optional<String> specialNear(double value, double reach) {
        return special.stream()
                .filter(s -> Math.abs(Numerals.approximate(s) - value) <= reach)
                .min(Comparator.comparingDouble(s -> Math.abs(Numerals.approximate(s) - value)));
    }

    /**
     * Takes in how the solver read the value, and the special ones for the other parameters' values.
     *
     * @param latest whether nothing has changed since the solver was asked
     */
    void follow(String value, List<String> specialValues, boolean latest) {
        if (latest && Numerals.approximate(value) != position) {
            place(value);
        }
        if (!specialValues.equals(special)) {
            special = specialValues;
            buttons.clear();
            for (String s : special) {
                buttons.add(El.button(Numerals.shortened(s, 12).replace('-', '−'), () -> {
                            set(s);
                            changed.run();
                        })
                        .attr("title", "Set " + name + " to this special value")
                        .style("small", true));
            }
        }
    }

    /** {@code digits} with the point so many {@code places} from its end, and no zeros to spare. */
    static String decimal(long digits, int places) {
        if (places > 0 && digits % 10 == 0) {
            return decimal(digits / 10, places - 1);
        }
        String text = Long.toString(Math.abs(digits));
        String padded = "0".repeat(Math.max(0, places + 1 - text.length())) + text;
        int point = padded.length() - places;
        return (digits < 0 ? "-" : "") + padded.substring(0, point) + (places > 0 ? "." : "") + padded.substring(point);
    }
}

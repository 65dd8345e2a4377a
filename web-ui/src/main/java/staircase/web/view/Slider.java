package staircase.web.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import staircase.report.reader.CoordinateEntry;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;
import staircase.web.math.ValueText;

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
    private List<CoordinateEntry> special = List.of();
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
        place(value, positionOf(value));
    }

    private double positionOf(String value) {
        return NumberText.approximate(special.stream()
                .filter(root -> ValueText.of(root).equals(value))
                .map(Slider::decimal)
                .findFirst()
                .orElse(value));
    }

    /** A special value as a fraction or a decimal. */
    private static String decimal(CoordinateEntry root) {
        return root.isRational() ? root.formula() : root.text();
    }

    private void place(String value, double at) {
        position = at;
        radius = LEAST_RADIUS;
        while (radius < Math.abs(position) && radius < MOST_RADIUS) {
            radius *= 10;
        }
        range.value("" + Math.round(position * STEPS / radius)).attr("aria-valuetext", value);
    }

    private void slide() {
        long steps = Long.parseLong(range.value());
        double reached = (double) steps * radius / STEPS;
        String value = specialNear(reached, REACH * radius / STEPS).orElse(ValueText.decimal(steps * radius, 2));
        // The knob stays where it was put, so that the arrow keys can carry it past a special value.
        position = positionOf(value);
        box.value(value);
        range.attr("aria-valuetext", value);
        changed.run();
    }

    /** The special value nearest to {@code value}, if one is within {@code reach}. */
    Optional<String> specialNear(double value, double reach) {
        ToDoubleFunction<CoordinateEntry> distance = root -> Math.abs(NumberText.approximate(decimal(root)) - value);
        return special.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(root -> distance.applyAsDouble(root) <= reach)
                .map(ValueText::of);
    }

    /**
     * Takes in how the solver read the value, and the special ones for the other parameters' values.
     *
     * @param latest whether nothing has changed since the solver was asked
     */
    void follow(String value, String approximately, List<CoordinateEntry> specialValues, boolean latest) {
        double near = NumberText.approximate(approximately);
        // An irrational special value was placed by its first digits.
        if (latest && Math.abs(near - position) > 1e-5 * Math.abs(near)) {
            place(value, near);
        }
        position = latest ? near : position;
        if (!specialValues.equals(special)) {
            special = specialValues;
            buttons.clear();
            for (CoordinateEntry root : special) {
                String label = root.isRational() ? NumberText.shortened(decimal(root), 12) : decimal(root) + "…";
                buttons.add(El.button(label.replace('-', '−'), () -> {
                            set(ValueText.of(root));
                            changed.run();
                        })
                        .attr("title", "Set " + name + " to exactly " + ValueText.of(root))
                        .style("small", true));
            }
        }
    }
}

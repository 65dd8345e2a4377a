package staircase.soak.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import staircase.Numeric;
import staircase.Tree;
import staircase.number.SeededRandom;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/** A problem that is being written: its names, the point that is planted, its lines so far, and the dice. */
public final class Draft {
    /** How often an equation is drawn again because it has no value at the planted point. */
    private static final int ATTEMPTS = 20;

    private final SeededRandom random;
    private final List<String> unknowns = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final Map<String, Tree> planted = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();

    Draft(SeededRandom random) {
        this.random = random;
    }

    int between(int low, int high) {
        return random.between(low, high);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A small count that is mostly the least. */
    int few(int low, int high) {
        return Math.min(between(low, high), between(low, high));
    }

    /** Declares so many of x, y and z. */
    void declareUnknowns(int count) {
        for (String name : List.of("x", "y", "z").subList(0, count)) {
            unknowns.add(name);
            plant(name, pick("0", "0", "1", "1", "-1", "2", "-2", "3", "1/2", "-3/2"));
        }
    }

    /** Declares so many of t and u. */
    void declareAngles(int count) {
        for (String name : List.of("t", "u").subList(0, count)) {
            unknowns.add(name);
            plant(name, pick("0", "0", "pi", "pi", "pi/2", "-pi/2", "pi/3", "-2*pi/3", "-pi/6", "pi/4"));
        }
    }

    /** Declares so many of a and b. */
    void declareParameters(int count) {
        for (String name : List.of("a", "b").subList(0, count)) {
            parameters.add(name);
            plant(name, pick("0", "0", "1", "1", "-1", "2", "-2", "4", "1/2"));
        }
    }

    void plant(String name, String value) {
        planted.put(name, Tree.of(value));
    }

    List<String> unknowns() {
        return unknowns;
    }

    List<String> parameters() {
        return parameters;
    }

    String nonzero() {
        return pick("1", "1", "1", "2", "3", "(-1)", "(-2)", "(1/2)");
    }

    String integer() {
        return "(" + between(-3, 3) + ")";
    }

    /** A number, or an expression in a parameter if there is one. */
    String coefficient() {
        if (parameters.isEmpty() || oneIn(2)) {
            return nonzero();
        }
        return pick("%s", "%s", "%s", "%s", "(-%s)", "(%s - 1)", "(2*%s + 1)", "%s^2")
                .formatted(pick(parameters));
    }

    /** A parameter if there is one, and otherwise a number. */
    String level() {
        return parameters.isEmpty() ? pick("0", "1", "(-1)", "(1/2)", "(-1/2)", "2") : pick(parameters);
    }

    /** A linear expression in an unknown, which often vanishes at the planted point. */
    String linear(String name) {
        return switch (between(0, 4)) {
            case 0 -> name;
            case 1 -> "(" + name + " - " + atPlanted(name) + ")";
            case 2 -> "(" + name + " - " + level() + ")";
            case 3 -> "(" + name + " + " + coefficient() + "*" + pick(unknowns) + ")";
            default -> "(" + coefficient() + "*" + name + " + " + integer() + ")";
        };
    }

    /** A polynomial of degree at most two. */
    String quadratic(String name) {
        return switch (between(0, 3)) {
            case 0 -> linear(name);
            case 1 -> "(" + linear(name) + "*" + linear(pick(unknowns)) + ")";
            case 2 -> "(" + name + "^2 + " + coefficient() + ")";
            default -> "(" + coefficient() + " - " + linear(name) + "^2)";
        };
    }

    /** An expression with the whole planted point put in, in brackets, as a fraction if it is one. */
    String atPlanted(String expression) {
        Tree there = Tree.of(expression).with(planted).with(planted);
        Numeric value = there.value();
        int denominator = Tree.denominator(value);
        return denominator == 0
                ? "(" + there + ")"
                : "(" + Math.round(value.re() * denominator) + (denominator == 1 ? "" : "/" + denominator) + ")";
    }

    /** Adds an equation with such a left side. Mostly it holds at the planted point, at times for all parameters. */
    void equate(Supplier<String> leftSide) {
        Map<String, Numeric> point = new HashMap<>();
        planted.forEach((name, value) -> point.put(name, value.with(planted).value()));
        String left = leftSide.get();
        for (int k = 0; k < ATTEMPTS && !Tree.of(left).value(point, unknowns).hasValue(); k++) {
            left = leftSide.get();
        }
        Map<String, Tree> ofUnknowns = new HashMap<>(planted);
        ofUnknowns.keySet().retainAll(unknowns);
        if (oneIn(5)) {
            add(left + " = " + (oneIn(2) ? "0" : level()));
        } else if (!parameters.isEmpty() && oneIn(4)) {
            add(left + " = " + Tree.of(left).with(ofUnknowns));
        } else if (!parameters.isEmpty() && !Tree.of(left).names(parameters)) {
            String parameter = pick(parameters);
            add(left + " = " + parameter + " + " + atPlanted(left + " - " + parameter));
        } else {
            add(left + " = " + atPlanted(left));
        }
    }

    void add(String relation) {
        Line.chain(relation).forEach(line -> lines.add(new Line(tidy(line.left()), line.sign(), tidy(line.right()))));
    }

    /** Drops the factors 1 and the terms 0, which would only make the input harder to read. */
    private static Tree tidy(Tree tree) {
        Tree tidied =
                new Tree(tree.head(), tree.parts().stream().map(Draft::tidy).toList());
        if (tree.head().equals("*") && tidied.part(0).head().equals("1")) {
            return tidied.part(1);
        }
        boolean isSum = List.of("+", "-").contains(tree.head()) && tree.parts().size() == 2;
        return isSum && tidied.part(1).head().equals("0") ? tidied.part(0) : tidied;
    }

    /** The case as it stands, without options. */
    SoakCase toCase() {
        return new SoakCase(
                "solve",
                List.copyOf(unknowns),
                List.copyOf(parameters),
                List.copyOf(lines),
                Map.of(),
                Map.of(),
                Map.copyOf(planted));
    }
}

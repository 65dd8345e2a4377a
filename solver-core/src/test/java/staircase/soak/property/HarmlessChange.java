package staircase.soak.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.Tree;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/** A way to write the same problem differently. The order of the unknowns and of the parameters stays. */
enum HarmlessChange {
    TIMES_A_ROOT("multiplying a line by sqrt(2)") {
        @Override
        Optional<SoakCase> applyTo(SoakCase problem) {
            return scaled(problem, "*", Tree.of("sqrt(2)"));
        }
    },
    OVER_A_POSITIVE("dividing a line by a positive function") {
        @Override
        Optional<SoakCase> applyTo(SoakCase problem) {
            String name = problem.unknowns().get(0);
            Tree positive = Tree.of((problem.angles().contains(name) ? "2 + cos(%s)" : "%s^2 + 1").formatted(name));
            return problem.isReal() ? scaled(problem, "/", positive) : Optional.empty();
        }
    },
    RENAMED("renaming") {
        @Override
        Optional<SoakCase> applyTo(SoakCase problem) {
            Map<String, Tree> names = new HashMap<>();
            problem.planted().keySet().forEach(name -> names.put(name, Tree.node(renamed(name))));
            return Optional.of(new SoakCase(
                    problem.task(),
                    problem.unknowns().stream().map(HarmlessChange::renamed).toList(),
                    problem.parameters().stream().map(HarmlessChange::renamed).toList(),
                    problem.lines().stream().map(line -> line.with(names)).toList(),
                    problem.options(),
                    renamed(problem.at(), names),
                    renamed(problem.planted(), names)));
        }
    },
    REORDERED("reversing the lines and swapping their sides") {
        @Override
        Optional<SoakCase> applyTo(SoakCase problem) {
            List<Line> lines = new ArrayList<>(problem.lines());
            lines.replaceAll(Line::turned);
            Collections.reverse(lines);
            return Optional.of(problem.withLines(lines));
        }
    };

    /** These are the names that the solver likes to give to what it adds. */
    private static final Map<String, String> NEW_NAMES =
            Map.of("x", "r1", "y", "T", "z", "k1", "t", "s1", "u", "theta", "a", "z1", "b", "c1");

    private final String words;

    HarmlessChange(String words) {
        this.words = words;
    }

    /** Empty where the change might not be harmless. */
    abstract Optional<SoakCase> applyTo(SoakCase problem);

    String words() {
        return words;
    }

    private static String renamed(String name) {
        return NEW_NAMES.getOrDefault(name, name);
    }

    private static Map<String, Tree> renamed(Map<String, Tree> values, Map<String, Tree> names) {
        Map<String, Tree> changed = new HashMap<>();
        values.forEach((name, value) -> changed.put(renamed(name), value.with(names)));
        return changed;
    }

    /** Scales both sides of the first line, unless that bounds an angle. */
    private static Optional<SoakCase> scaled(SoakCase problem, String operation, Tree factor) {
        Line line = problem.lines().get(0);
        if (problem.angles().contains(line.left().head())
                || problem.angles().contains(line.right().head())) {
            return Optional.empty();
        }
        return Optional.of(problem.withLine(
                0,
                new Line(
                        Tree.node(operation, line.left(), factor),
                        line.sign(),
                        Tree.node(operation, line.right(), factor))));
    }
}

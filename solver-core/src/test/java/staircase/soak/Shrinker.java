package staircase.soak;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.Tree;
import staircase.soak.trial.Finding;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/** Makes a failing case smaller, one change at a time, for as long as it fails in the same way. */
final class Shrinker {
    private static final int MOST_ATTEMPTS = 200;

    private Shrinker() {}

    /** @param failure the finding of the same kind that a case gives, if it gives one */
    static Finding shrink(SoakCase problem, Finding finding, Function<SoakCase, Optional<Finding>> failure) {
        SoakCase least = problem;
        Finding shown = finding;
        Set<String> tried = new HashSet<>();
        ArrayDeque<SoakCase> candidates = smaller(least);
        while (!candidates.isEmpty() && tried.size() < MOST_ATTEMPTS) {
            SoakCase candidate = candidates.remove();
            Optional<Finding> again = tried.add(candidate.command()) ? failure.apply(candidate) : Optional.empty();
            if (again.isPresent()) {
                least = candidate;
                shown = again.get();
                candidates = smaller(least);
            }
        }
        return shown;
    }

    private static ArrayDeque<SoakCase> smaller(SoakCase problem) {
        ArrayDeque<SoakCase> smaller = new ArrayDeque<>();
        for (String option : new TreeMap<>(problem.options()).keySet()) {
            Map<String, String> options = new HashMap<>(problem.options());
            options.remove(option);
            smaller.add(problem.withOptions(options));
        }
        for (int k = 0; k < problem.lines().size(); k++) {
            List<Line> lines = new ArrayList<>(problem.lines());
            lines.remove(k);
            smaller.add(problem.withLines(lines));
        }
        Stream.concat(problem.parameters().stream(), problem.unknowns().stream())
                .forEach(name -> smaller.add(without(problem, name)));
        for (int k = 0; k < problem.lines().size(); k++) {
            Line line = problem.lines().get(k);
            for (Tree left : simpler(line.left())) {
                smaller.add(problem.withLine(k, new Line(left, line.sign(), line.right())));
            }
            for (Tree right : simpler(line.right())) {
                smaller.add(problem.withLine(k, new Line(line.left(), line.sign(), right)));
            }
        }
        smaller.removeIf(candidate -> !isWellFormed(candidate));
        return smaller;
    }

    /** Puts in the value of a name. */
    private static SoakCase without(SoakCase problem, String name) {
        Map<String, Tree> value =
                Map.of(name, problem.at().getOrDefault(name, problem.planted().get(name)));
        Map<String, Tree> at = new HashMap<>(problem.at());
        at.remove(name);
        Map<String, Tree> planted = new HashMap<>(problem.planted());
        planted.remove(name);
        planted.replaceAll((other, tree) -> tree.with(value));
        return new SoakCase(
                problem.task(),
                problem.unknowns().stream().filter(other -> !other.equals(name)).toList(),
                problem.parameters().stream()
                        .filter(other -> !other.equals(name))
                        .toList(),
                problem.lines().stream().map(line -> line.with(value)).toList(),
                problem.options(),
                at,
                planted);
    }

    /** Trees with a node replaced by one of its parts, by 0 or by 1. Exponents stay. */
    private static List<Tree> simpler(Tree tree) {
        int changeable = tree.head().equals("^") ? 1 : tree.parts().size();
        List<Tree> simpler = new ArrayList<>(tree.parts().subList(0, changeable));
        if (!tree.parts().isEmpty()) {
            simpler.addAll(List.of(Tree.node("0"), Tree.node("1")));
        }
        for (int i = 0; i < changeable; i++) {
            for (Tree part : simpler(tree.part(i))) {
                simpler.add(tree.withPart(i, part));
            }
        }
        return simpler;
    }

    /** The properties expect an angle to stand outside circular functions only where it is compared with a number. */
    private static boolean isWellFormed(SoakCase problem) {
        List<String> angles = problem.angles();
        List<String> names = List.copyOf(problem.planted().keySet());
        return !problem.unknowns().isEmpty()
                && !problem.lines().isEmpty()
                && problem.lines().stream()
                        .allMatch(line -> !hasBare(line.difference(), angles)
                                || (!line.isEquation()
                                        && ((angles.contains(line.left().head())
                                                        && !line.right().names(names))
                                                || (angles.contains(line.right().head())
                                                        && !line.left().names(names)))));
    }

    private static boolean hasBare(Tree tree, List<String> angles) {
        return angles.contains(tree.head())
                || (!tree.isCircular() && tree.parts().stream().anyMatch(part -> hasBare(part, angles)));
    }
}

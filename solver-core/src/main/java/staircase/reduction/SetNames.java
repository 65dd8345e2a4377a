package staircase.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Problem;
import staircase.expression.Trees;

/** Puts constants in the place of names. */
final class SetNames {
    /** Values that name each other may double in size at every line. */
    private static final int MOST_NODES = 100_000;

    private SetNames() {}

    /** The problem with each line such as {@code t = 0.3} kept, and put into all the others; nothing if there is none. */
    static Optional<Problem> putIn(Problem problem) {
        List<Comparison> lines = new ArrayList<>(problem.comparisons());
        Set<String> done = new HashSet<>(problem.parameters());
        for (int k = 0; k < lines.size(); k++) {
            Comparison line = lines.get(k);
            boolean onLeft = line.left() instanceof Name;
            Expression value = onLeft ? line.right() : line.left();
            if (line.isEquation()
                    && (onLeft ? line.left() : line.right()) instanceof Name name
                    && !Trees.hasName(value)
                    && size(value) <= MOST_NODES
                    && done.add(name.name())) {
                lines.replaceAll(other -> (Comparison) put(other, Map.of(name.name(), value)));
                lines.set(k, line);
                k = -1;
            }
        }
        return done.size() == problem.parameters().size()
                ? Optional.empty()
                : Optional.of(new Problem(
                        problem.variables(),
                        problem.parameters(),
                        problem.field(),
                        lines,
                        problem.notes(),
                        problem.origin()));
    }

    /** The problem at given values of all its parameters. */
    static Problem at(Problem problem, List<Expression> point) {
        Map<String, Expression> values = new HashMap<>();
        point.forEach(value -> values.put(problem.parameters().get(values.size()), value));
        List<Comparison> lines = problem.comparisons().stream()
                .map(line -> (Comparison) put(line, values))
                .toList();
        return new Problem(problem.variables(), List.of(), problem.field(), lines, problem.notes(), problem.origin());
    }

    private static Expression put(Expression node, Map<String, Expression> values) {
        Expression value = node instanceof Name name ? values.get(name.name()) : null;
        return value == null ? Trees.mapParts(node, part -> put(part, values)) : placed(value, node);
    }

    /** A value that messages will find where its name stood. */
    private static Expression placed(Expression value, Expression name) {
        return Trees.at(Trees.mapParts(value, part -> placed(part, name)), name.from(), name.to());
    }

    private static int size(Expression node) {
        return 1 + node.parts().stream().mapToInt(SetNames::size).sum();
    }
}

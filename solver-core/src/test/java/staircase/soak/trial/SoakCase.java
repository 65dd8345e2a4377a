package staircase.soak.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Request;
import staircase.Tree;
import staircase.Truth;

/**
 * One request, kept as trees.
 *
 * @param options by the names of a request, with an empty value for a switch
 * @param at the values of {@code --at}, or none
 * @param planted a value for each name, at which the lines are likely to hold. That of an unknown may name parameters.
 *     Properties test the point before they rely on it, so any change to a case leaves them sound
 */
public record SoakCase(
        String task,
        List<String> unknowns,
        List<String> parameters,
        List<Line> lines,
        Map<String, String> options,
        Map<String, Tree> at,
        Map<String, Tree> planted) {

    public SoakCase withLines(List<Line> changed) {
        return new SoakCase(task, unknowns, parameters, List.copyOf(changed), options, at, planted);
    }

    public SoakCase withLine(int index, Line line) {
        List<Line> changed = new ArrayList<>(lines);
        changed.set(index, line);
        return withLines(changed);
    }

    public SoakCase withOptions(Map<String, String> changed) {
        return new SoakCase(task, unknowns, parameters, lines, changed, at, planted);
    }

    /** The request for the solutions at these values of the parameters, and nothing else. */
    public SoakCase solvedAt(Map<String, Tree> values) {
        return new SoakCase("solve", unknowns, parameters, lines, Map.of("generic", ""), values, planted);
    }

    /** Whether the answer lists solutions, as opposed to describing them for all values of the parameters. */
    public boolean isAtPoint() {
        return parameters.isEmpty() || !at.isEmpty();
    }

    /** The unknowns that stand in a circular function. */
    public List<String> angles() {
        return unknowns.stream()
                .filter(name -> nodes().anyMatch(node -> node.isCircular() && node.names(List.of(name))))
                .toList();
    }

    public Stream<Tree> nodes() {
        return lines.stream().flatMap(Line::nodes);
    }

    public boolean hasOrder() {
        return lines.stream().anyMatch(Line::isOrder);
    }

    /** Whether only real points are solutions: because of an order, or a root, absolute value or angle of an unknown. */
    public boolean isReal() {
        return hasOrder()
                || nodes().anyMatch(node -> node.names(unknowns)
                        && (node.isCircular() || node.head().equals("abs") || node.rootIndex() != 1));
    }

    /** Whether the answer leaves out the solutions that are not real. */
    public boolean listsRealOnly() {
        return options.containsKey("real") || isReal();
    }

    /** The values of {@code --at}. */
    public Map<String, Numeric> parameterValues() {
        Map<String, Numeric> values = new HashMap<>();
        at.forEach((name, value) -> values.put(name, value.value()));
        return values;
    }

    /** The values of {@code --at}, and the given ones for the unknowns. */
    public Map<String, Numeric> values(List<Numeric> point) {
        Map<String, Numeric> values = parameterValues();
        for (int i = 0; i < unknowns.size(); i++) {
            values.put(unknowns.get(i), point.get(i));
        }
        return values;
    }

    /** Whether a point solves what was typed, at the values of {@code --at}. */
    public Truth holds(List<Numeric> point) {
        Map<String, Numeric> values = values(point);
        Truth all = Truth.YES;
        for (int k = 0; k < lines.size() && all != Truth.NO; k++) {
            all = all.and(lines.get(k).holds(values, unknowns));
        }
        return all != Truth.NO && isReal() ? all.and(isReal(point)) : all;
    }

    public static Truth isReal(List<Numeric> point) {
        return point.stream().map(Numeric::isReal).reduce(Truth.YES, Truth::and);
    }

    public String input() {
        return "variables: " + String.join(", ", unknowns) + "\n"
                + (parameters.isEmpty() ? "" : "parameters: " + String.join(", ", parameters) + "\n")
                + lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** The values of the parameters, as {@code --at} takes them. */
    public String point() {
        return parameters.stream().map(name -> name + "=" + at.get(name)).collect(Collectors.joining(","));
    }

    private Map<String, String> allOptions() {
        Map<String, String> all = new TreeMap<>(options);
        if (!at.isEmpty()) {
            all.put("at", point());
        }
        return all;
    }

    public Request request() {
        Request request = Request.of(task, input());
        for (Map.Entry<String, String> option : allOptions().entrySet()) {
            request = request.with(option.getKey(), option.getValue().isEmpty() ? "true" : option.getValue());
        }
        return request;
    }

    /** A command for the shell that makes this request. */
    public String command() {
        StringBuilder command =
                new StringBuilder("printf '" + input().replace("\n", "\\n") + "' | bin/staircase " + task + " -");
        allOptions()
                .forEach((name, value) -> command.append(" --")
                        .append(name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
                        .append(value.isEmpty() ? "" : " '" + value + "'"));
        return command.toString();
    }
}

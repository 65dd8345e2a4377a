package staircase.soak.trial;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.expression.Expression.Comparison;
import staircase.read.syntax.Printed;

/** An equation or a condition. */
public record Line(Tree left, String sign, Tree right) {
    /** The links of a printed relation, which may be a chain. */
    public static List<Line> chain(String text) {
        List<Line> links = Printed.formulas(text).stream()
                .map(Comparison.class::cast)
                .map(link -> new Line(Tree.of(link.left()), link.sign(), Tree.of(link.right())))
                .toList();
        if (links.isEmpty()) {
            throw new IllegalArgumentException("not a printed relation: " + text);
        }
        return links;
    }

    /** Whether all of some printed relations hold at a point. */
    public static Truth allHold(List<String> relations, Map<String, Numeric> at) {
        return relations.stream()
                .flatMap(text -> chain(text).stream())
                .map(line -> line.holds(at, Set.of()))
                .reduce(Truth.YES, Truth::and);
    }

    public boolean isEquation() {
        return sign.equals("=");
    }

    public boolean isOrder() {
        return !isEquation() && !sign.equals("!=");
    }

    /** The same relation, with its sides swapped. */
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    public Line turned() {
        return new Line(right, sign.startsWith("<") ? sign.replace('<', '>') : sign.replace('>', '<'), left);
    }

    public Tree difference() {
        return Tree.node("-", left, right);
    }

    public Stream<Tree> nodes() {
        return Stream.concat(left.nodes(), right.nodes());
    }

    public Line with(Map<String, Tree> values) {
        return new Line(left.with(values), sign, right.with(values));
    }

    /** False where a side has no value, and for an order also where a side is not real. */
    public Truth holds(Map<String, Numeric> at, Collection<String> unknowns) {
        Numeric u = left.value(at, unknowns);
        Numeric v = right.value(at, unknowns);
        Numeric excess = sign.startsWith("<") ? v.minus(u) : u.minus(v);
        if (!excess.hasValue()) {
            return Truth.NO;
        } else if (!isOrder()) {
            return isEquation() ? excess.isZero() : excess.isZero().not();
        }
        Truth ordered = sign.endsWith("=") ? excess.isPositive().or(excess.isZero()) : excess.isPositive();
        return ordered.and(u.isReal()).and(v.isReal());
    }

    @Override
    public String toString() {
        return left + " " + sign + " " + right;
    }
}

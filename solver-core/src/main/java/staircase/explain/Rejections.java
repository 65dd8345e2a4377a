package staircase.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import staircase.control.Progress;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Role;
import staircase.reduction.back.Selection;
import staircase.roots.QuadraticNumber;
import staircase.roots.Value;

/** Says of each rejected candidate why it is no solution. */
public final class Rejections {
    private static final int DIGITS = 6;

    private final Reduction reduction;
    private final Selection selection;

    /** The typed names, and the helpers of the angles. */
    private final List<Symbol> shown = new ArrayList<>();

    /** A candidate that is no solution, and why. */
    public record Rejection(String candidate, String reason) {}

    private Rejections(Reduction reduction, Selection selection) {
        this.reduction = reduction;
        this.selection = selection;
        for (String name : reduction.problem().variables()) {
            reduction
                    .angle(name)
                    .map(angle -> List.of(angle.cosine(), angle.sine()))
                    .orElse(List.of(name))
                    .forEach(own -> shown.add(reduction.symbol(own)));
        }
    }

    /**
     * One for each, real ones first. One that differs from a solution or from
     * another candidate only in the sign of a root is left out.
     */
    public static List<Rejection> of(Reduction reduction, Selection selection, Progress progress) {
        Rejections words = new Rejections(reduction, selection);
        Set<String> seen = new HashSet<>();
        if (!selection.rejected().isEmpty()) {
            selection.kept().forEach(point -> seen.add(words.place(point.values(), 2 * DIGITS)));
        }
        List<Selection.Rejected> sorted = new ArrayList<>(selection.rejected());
        sorted.sort(Comparator.comparing(rejected -> rejected.guard() == null));
        List<Rejection> found = new ArrayList<>();
        for (Selection.Rejected rejected : sorted) {
            progress.begin("Printing the rejected candidates");
            if (seen.add(words.place(rejected.values(), 2 * DIGITS))) {
                found.add(new Rejection(words.place(rejected.values(), DIGITS), words.reason(rejected)));
            }
        }
        return found;
    }

    private String place(List<Value> values, int digits) {
        return String.join(
                ", ",
                shown.stream()
                        .map(symbol -> symbol.meaning() + " = " + text(selection.value(values, symbol.name()), digits))
                        .toList());
    }

    private static String text(Value value, int digits) {
        String exact = String.valueOf(value.exact());
        return value.exact() != null && exact.length() < 30
                ? exact
                : value.printed(digits).text();
    }

    private String reason(Selection.Rejected rejected) {
        Guard guard = rejected.guard();
        if (guard == null) {
            return Stream.concat(
                            shown.stream(),
                            reduction.symbols().stream()
                                    .filter(symbol -> symbol.role() == Role.ROOT)
                                    .sorted(Comparator.comparing(
                                            symbol -> symbol.meaning().length())))
                    .filter(symbol -> isComplex(selection.value(rejected.values(), symbol.name())))
                    .map(symbol -> symbol.role() != Role.ROOT
                            ? symbol.meaning() + " is not real"
                            : "it needs a value of " + symbol.meaning() + " that is not real")
                    .findFirst()
                    .orElse("it is not real");
        } else if (guard.isDenominator()) {
            return "the denominator " + guard.subject() + " is 0";
        }
        Value root = rejected.values()
                .get(selection
                        .names()
                        .indexOf(reduction
                                .ring()
                                .names()
                                .get(guard.condition()
                                        .polynomial()
                                        .leadingMonomial()
                                        .lastVariable())));
        QuadraticNumber exact = root.exact();
        Value opposite = new Value(
                Enclosure.of(Rational.ZERO).minus(root.number()),
                true,
                exact == null ? null : new QuadraticNumber(exact.rational().negate(), exact.square(), -exact.sign()),
                null,
                null);
        return guard.subject() + " is " + text(opposite, DIGITS) + ", not " + text(root, DIGITS);
    }

    private static boolean isComplex(Value value) {
        return !value.isZero() && !value.number().accurate(64).imaginaryPart().mayBeZero();
    }
}

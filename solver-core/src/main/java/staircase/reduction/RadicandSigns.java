package staircase.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.Ideals;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.real.RealSet;

/**
 * Gives a sign to each radicand of the parameters that a pass meets, and goes through all ways to do so. A sign that the
 * conditions and the earlier signs rule out is never given.
 */
final class RadicandSigns {
    private final Ring parameters;
    private final List<Condition> typed;
    private final Progress progress;

    /** For each radicand that could have had either sign, whether it is negative. */
    private final List<Boolean> choices = new ArrayList<>();

    private final Map<String, Boolean> given = new HashMap<>();
    private final List<Condition> known = new ArrayList<>();
    private int used;

    /** @param typed conditions on the parameters alone, in their ring */
    RadicandSigns(Ring parameters, List<Condition> typed, Progress progress) {
        this.parameters = parameters;
        this.typed = typed;
        this.progress = progress;
    }

    /** Starts a pass with the same choices. */
    void rewind() {
        given.clear();
        known.clear();
        known.addAll(typed);
        used = 0;
    }

    /** Moves on to the next way, unless that was the last. */
    boolean advance() {
        int last = choices.lastIndexOf(false);
        choices.subList(Math.max(0, last), choices.size()).clear();
        return last >= 0 && choices.add(true);
    }

    boolean isNegative(Ratio radicand, SymbolTable symbols) {
        return given.computeIfAbsent(
                symbols.text(radicand),
                unused -> symbols.into(parameters, radicand.signed())
                        .map(this::isNegative)
                        .orElseGet(this::choice));
    }

    private boolean isNegative(Polynomial f) {
        Condition below = new Condition(f, Relation.LESS);
        Condition notBelow = new Condition(f, Relation.AT_LEAST);
        boolean negative = mayHold(below) && (!mayHold(notBelow) || choice());
        known.add(negative ? below : notBelow);
        return negative;
    }

    private boolean choice() {
        if (used == choices.size()) {
            choices.add(false);
        }
        return choices.get(used++);
    }

    private boolean mayHold(Condition condition) {
        List<Condition> all =
                Stream.concat(known.stream(), Stream.of(condition)).toList();
        return Budget.unlimited(progress)
                .attempt(
                        Allowance.RADICAND_SIGN.work(),
                        budget -> RealSet.of(
                                                List.of(Ideals.proved(progress, budget)
                                                        .of(parameters, List.of())),
                                                all)
                                        .dimension()
                                >= 0)
                .orElse(true);
    }
}

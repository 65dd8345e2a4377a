package staircase.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import staircase.syntax.Tokens.Span;

/** Decides what each name of a system stands for: a variable, a product such as {@code xy}, or a function. */
final class Names {
    private static final List<String> CONSTANTS = List.of("I", "i", "e", "pi", "Pi", "π");

    private final Tokens tokens;
    private final Notes notes;
    private final Set<String> declared = new HashSet<>();
    private final boolean closed;

    /** The names in use, each with the position of its first use. */
    private final Map<String, Integer> used = new LinkedHashMap<>();

    private final Set<String> usedWithoutBracket = new HashSet<>();
    private final List<String> all = new ArrayList<>();
    private final Map<String, int[]> meanings = new HashMap<>();

    /** With no {@code variables} given, they are the names in use that are not parameters, in natural order. */
    Names(Tokens tokens, List<Span> statements, List<String> variables, List<String> parameters, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        closed = !variables.isEmpty();
        declared.addAll(variables);
        declared.addAll(parameters);
        statements.forEach(this::collect);
        all.addAll(variables);
        Map<String, List<String>> factors = new LinkedHashMap<>();
        used.forEach((name, position) -> factors.put(name, factors(name, position, parameters.size())));
        if (!closed) {
            all.sort(Names::naturalOrder);
        }
        all.addAll(parameters);
        factors.forEach((name, product) -> meanings.put(name, powers(product)));
        noteAssumptions(factors);
    }

    /** The variables, largest first, then the parameters. */
    List<String> all() {
        return all;
    }

    boolean contains(String name) {
        return declared.contains(name) || used.containsKey(name);
    }

    /** The product that the name at a position stands for, as pairs of a variable's index and its exponent. */
    int[] powers(int position) {
        return meanings.getOrDefault(tokens.name(position), new int[0]);
    }

    private int[] powers(List<String> product) {
        int[] powers = new int[2 * product.size()];
        for (int k = 0; k < product.size(); k++) {
            powers[2 * k] = all.indexOf(product.get(k));
            powers[2 * k + 1] = 1;
        }
        return powers;
    }

    private void collect(Span statement) {
        for (int k = statement.from(); k < statement.to(); k++) {
            if (tokens.kind(k) == Token.NAME) {
                used.putIfAbsent(tokens.name(k), k);
                if (tokens.kind(k + 1) != Token.OPEN) {
                    usedWithoutBracket.add(tokens.name(k));
                }
            }
        }
    }

    private List<String> factors(String name, int position, int parameterCount) {
        if (Functions.isKnown(name) && (!declared.contains(name) || tokens.kind(position + 1) == Token.OPEN)) {
            throw Functions.refusal(tokens, position);
        }
        if (declared.contains(name)) {
            return List.of(name);
        }
        List<String> letters =
                name.chars().mapToObj(c -> String.valueOf((char) c)).toList();
        if (letters.size() > 1 && letters.stream().allMatch(this::contains)) {
            return letters;
        }
        if (!usedWithoutBracket.contains(name) && (name.length() > 1 || "fgh".contains(name))) {
            throw Functions.unknown(tokens, position);
        }
        if (closed) {
            throw tokens.badInput(
                    position,
                    Source.shortened(name) + " is not declared. Add it to the variables or the parameters, or use "
                            + Notes.some(all) + ".");
        }
        if (all.size() + parameterCount == Limits.NAMES) {
            throw tokens.at(position, Limits.names());
        }
        all.add(name);
        return List.of(name);
    }

    private void noteAssumptions(Map<String, List<String>> factors) {
        List<String> products = new ArrayList<>();
        factors.forEach((name, product) -> {
            if (product.size() > 1) {
                products.add(Source.shortened(name) + " as " + Source.shortened(String.join("*", product)));
            }
        });
        if (!products.isEmpty()) {
            notes.add("Read " + Notes.some(products) + ". To use such a name as one variable, declare it.");
        }
        for (String constant : CONSTANTS) {
            if (all.contains(constant) && contains(constant)) {
                notes.add(constant + " was read as an ordinary name, not as a constant.");
            }
        }
    }

    /** Alphabetical order, with runs of digits compared as numbers: x2 before x10. */
    static int naturalOrder(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digits = digitsAt(a, i);
            int others = digitsAt(b, j);
            if (digits > 0 && others > 0 && digits != others) {
                return digits - others;
            }
            int length = Math.max(1, Math.min(digits, others));
            int order = a.substring(i, i + length).compareTo(b.substring(j, j + length));
            if (order != 0) {
                return order;
            }
            i += length;
            j += length;
        }
        return a.length() - b.length();
    }

    private static int digitsAt(String name, int from) {
        int to = from;
        while (to < name.length() && Characters.isDigit(name.charAt(to))) {
            to++;
        }
        return to - from;
    }
}

package staircase.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import staircase.control.Suggestion;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Problem;
import staircase.expression.Trees;
import staircase.read.syntax.Functions;
import staircase.read.syntax.UsualNames;
import staircase.read.system.Reading;
import staircase.read.text.Characters;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/**
 * Other readings of the names in a problem. The sign that one may be meant is, above all, that there are more unknowns
 * than equations. Each method gives null if its reading is not likely.
 */
final class Guesses {
    private static final String UNKNOWNS = "xyzw";

    private final String input;
    private final Problem problem;
    private final boolean declared;
    private final int equations;
    private final List<String> names = new ArrayList<>();

    /** The name that is typed at each offset. */
    private final TreeMap<Integer, String> places = new TreeMap<>();

    Guesses(String input, Reading reading) {
        this.input = input;
        problem = reading.problem();
        declared = reading.declaresVariables();
        equations = problem.equations().size();
        names.addAll(problem.variables());
        names.addAll(problem.parameters());
        for (Comparison comparison : problem.comparisons()) {
            Trees.any(comparison, node -> {
                int at = node instanceof Name name && node.from() >= 0 ? input.indexOf(name.name(), node.from()) : -1;
                if (node instanceof Name name && at >= 0 && at < node.to()) {
                    places.put(at, name.name());
                }
                return false;
            });
        }
    }

    private boolean isUnderdetermined() {
        return !declared && equations > 0 && problem.variables().size() > equations;
    }

    private int uses(String name) {
        return (int) places.values().stream().filter(name::equals).count();
    }

    /** {@code f1 = x^2 - 1} with f1 as the polynomial's name. */
    @Nullable
    Suggestion withoutLabels() {
        List<String> labels = new ArrayList<>();
        StringBuilder text = new StringBuilder(input);
        List<Comparison> all = problem.equations();
        for (int k = all.size() - 1; k >= 0; k--) {
            Comparison equation = all.get(k);
            int sign = input.indexOf('=', Math.max(0, equation.left().to()));
            boolean inOrder = k + 1 == all.size() || all.get(k + 1).from() > equation.from();
            if (equation.left() instanceof Name name
                    && isLabel(name.name())
                    && Trees.hasName(equation.right())
                    && uses(name.name()) == 1
                    && sign >= 0
                    && sign < equation.to()
                    && inOrder
                    && name.from() == equation.from()) {
                labels.add(0, name.name());
                text.delete(
                        name.from(), new Source(input).skipSpaces(input.startsWith("==", sign) ? sign + 2 : sign + 1));
            }
        }
        return labels.isEmpty() || declared || !(isUnderdetermined() || labels.size() > 1)
                ? null
                : new Suggestion(
                        "Read " + Notes.some(labels)
                                + (labels.size() > 1
                                        ? " as names of polynomials that are 0"
                                        : " as the name of a polynomial that is 0"),
                        text.toString(),
                        "");
    }

    private static boolean isLabel(String name) {
        int end = name.length();
        while (end > 1 && (Characters.isDigit(name.charAt(end - 1)) || name.charAt(end - 1) == '_')) {
            end--;
        }
        String stem = Characters.lowerCase(name.substring(0, end));
        return UsualNames.words("f g eq eqn equation expr poly").contains(stem)
                || name.equals("h")
                || name.equals("p")
                || name.equals("q")
                || (end < name.length() && UsualNames.words("e h i p q").contains(stem));
    }

    /** {@code pi}, and where there are too many unknowns {@code i} and {@code e}, as the numbers. */
    @Nullable
    Suggestion withConstants() {
        boolean lettered = names.contains("d") || names.contains("j") || (names.contains("V") && names.contains("R"));
        List<String> constants = filtered(
                names,
                name -> UsualNames.constant(name) != null
                        && (name.length() > 1
                                || name.equals("π")
                                || (!name.equals("E")
                                        && !lettered
                                        && (isUnderdetermined()
                                                || problem.parameters().contains(name)))));
        if (constants.isEmpty() || problem.field().isFinite()) {
            return null;
        }
        return new Suggestion(
                "Read " + Notes.some(constants) + (constants.size() > 1 ? " as constants" : " as the constant"),
                "constants: " + String.join(", ", constants) + "\n" + input,
                "");
    }

    /** {@code xy} as {@code x*y}, {@code x2} beside {@code x} as {@code x^2}, and {@code sinx} as {@code sin(x)}. */
    @Nullable
    Suggestion withProducts() {
        List<String> joined = filtered(
                declared ? problem.parameters() : names,
                name -> !spelledOut(name).isEmpty());
        List<String> after = filtered(names, name -> !joined.contains(name));
        boolean shared = false;
        for (String name : joined) {
            for (String factor : factors(name)) {
                shared |= after.contains(factor);
                if (!after.contains(factor)) {
                    after.add(factor);
                }
            }
        }
        boolean starred = places.entrySet().stream()
                .anyMatch(place -> joined.contains(place.getValue()) && isBesideStar(place.getKey(), place.getValue()));
        boolean function = joined.stream().anyMatch(name -> spelledOut(name).endsWith(")"));
        boolean tooMany = isUnderdetermined() || (declared && shared);
        if (joined.isEmpty()
                || !(function
                        || (shared && after.size() <= equations)
                        || (tooMany
                                && (shared || !starred)
                                && (shared || joined.size() == 1)
                                && !(starred && after.size() > names.size())))) {
            return null;
        }
        StringBuilder text = new StringBuilder(input);
        places.descendingMap().forEach((at, name) -> {
            if (joined.contains(name)) {
                boolean divisor = input.substring(0, at).trim().endsWith("/");
                text.replace(at, at + name.length(), divisor ? "(" + spelledOut(name) + ")" : spelledOut(name));
            }
        });
        return new Suggestion(
                "Read " + joined.get(0) + " as " + spelledOut(joined.get(0)) + (joined.size() > 1 ? " and so on" : ""),
                text.toString(),
                "");
    }

    /** Whether a name is multiplied by another with a sign, so that its writer knows to write one. */
    private boolean isBesideStar(int at, String name) {
        int end = at + name.length();
        return (input.startsWith("*", end) && !input.startsWith("**", end))
                || (at > 1 && input.charAt(at - 1) == '*' && !Characters.isDigit(input.charAt(at - 2)));
    }

    /** A name as what it may be meant for; empty if it is plainly one name. */
    private String spelledOut(String name) {
        List<String> factors = factors(name);
        if (name.length() > 3 && Functions.isKnown(name.substring(0, 3)) && factors.size() == 1) {
            return name.substring(0, 3) + "(" + name.substring(3) + ")";
        }
        return factors.size() == 1 ? name.charAt(0) + "^" + name.substring(1) : String.join("*", factors);
    }

    /** The names that a name may be spelled from: letters, each with any digits after it. */
    private List<String> factors(String name) {
        int last = name.length() - 1;
        if (name.length() > 3 && Functions.isKnown(name.substring(0, 3))) {
            boolean angle = Characters.digitsEnd(name, 3) == last || UsualNames.isGreek(name.substring(3));
            return angle && "sin cos tan".contains(name.substring(0, 3))
                    ? List.of(name.substring(Characters.digitsEnd(name, 3)))
                    : List.of();
        }
        if (last == 1 && name.charAt(1) >= '2' && name.charAt(1) <= '9') {
            boolean numbered = names.contains(name.charAt(0) + "1") || names.contains(name.charAt(0) + "0");
            return !numbered
                            && (names.contains(name.substring(0, 1))
                                    || (isUnderdetermined() && UNKNOWNS.indexOf(name.charAt(0)) >= 0))
                    ? List.of(name.substring(0, 1))
                    : List.of();
        }
        List<String> factors = new ArrayList<>();
        for (int at = 0;
                at < name.length() && Characters.isLetter(name.charAt(at));
                at += factors.get(factors.size() - 1).length()) {
            factors.add(name.substring(at, Characters.digitsEnd(name, at + 1)));
        }
        boolean whole =
                String.join("", factors).equals(name) && !UsualNames.isGreek(name) && UsualNames.constant(name) == null;
        return whole
                        && factors.size() > 1
                        && (factors.size() <= 3 || factors.stream().allMatch(factor -> UNKNOWNS.contains(factor)))
                ? factors
                : List.of();
    }

    /** The names beyond the number of equations as parameters, if some look less like unknowns than others. */
    @Nullable
    Suggestion withParameters() {
        List<String> ranked = new ArrayList<>(problem.variables());
        if (!isUnderdetermined() || filtered(ranked, name -> rank(name) == 0).size() > equations) {
            return null;
        }
        ranked.sort(Comparator.comparingInt(Guesses::rank).thenComparingInt(name -> -uses(name)));
        List<String> chosen = ranked.subList(0, equations);
        if (rank(ranked.get(equations - 1)) == rank(ranked.get(equations))
                && uses(ranked.get(equations - 1)) == uses(ranked.get(equations))) {
            return null;
        }
        List<String> others = filtered(problem.variables(), name -> !chosen.contains(name));
        return new Suggestion(
                "Solve for " + Notes.some(filtered(problem.variables(), chosen::contains)) + " in terms of "
                        + Notes.some(others),
                "parameters: " + String.join(", ", others) + "\n" + input,
                "");
    }

    private static int rank(String name) {
        boolean letter = name.length() == 1 || !Characters.isLetter(name.charAt(1));
        return letter && UNKNOWNS.indexOf(name.charAt(0)) >= 0
                ? 0
                : (letter && "tuvXYZθ".indexOf(name.charAt(0)) >= 0) || name.startsWith("theta") ? 1 : 2;
    }

    private static List<String> filtered(List<String> names, Predicate<String> wanted) {
        List<String> kept = new ArrayList<>(names);
        kept.removeIf(wanted.negate());
        return kept;
    }
}

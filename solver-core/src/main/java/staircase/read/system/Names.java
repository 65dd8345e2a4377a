package staircase.read.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import staircase.control.Edit;
import staircase.expression.Expression;
import staircase.expression.Expression.Name;
import staircase.expression.Trees;
import staircase.read.syntax.Functions;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/** Sorts the names in a system's trees into variables and parameters, and notes those that may be meant otherwise. */
final class Names {
    private final Source source;
    private final Spellings spellings;
    private final Declarations declarations;
    private final Notes notes;
    private final List<String> variables;
    private final List<String> parameters;

    /** Without declared variables, they are the names in use that are not parameters, in natural order. */
    Names(
            Source source,
            List<? extends Expression> trees,
            Spellings spellings,
            Declarations declarations,
            Notes notes) {
        this.source = source;
        this.spellings = spellings;
        this.declarations = declarations;
        this.notes = notes;
        variables = new ArrayList<>(declarations.variables());
        parameters = new ArrayList<>(declarations.parameters());
        Set<String> seen = new HashSet<>(all());
        for (Expression tree : trees) {
            Trees.any(tree, node -> {
                if (node instanceof Name name && seen.add(name.name())) {
                    add(name);
                }
                return false;
            });
        }
        if (declarations.variables().isEmpty()) {
            variables.sort(Names::naturalOrder);
        }
        List<String> found = parameters.subList(declarations.parameters().size(), parameters.size());
        found.sort(Names::naturalOrder);
        if (!found.isEmpty()) {
            notes.add("The names that are not solved for were read as parameters: " + Notes.some(found) + ".");
        }
        spellings.noteProducts(notes);
        all().forEach(this::noteReading);
    }

    /** The variables, largest first. */
    List<String> variables() {
        return variables;
    }

    List<String> parameters() {
        return parameters;
    }

    private List<String> all() {
        List<String> all = new ArrayList<>(variables);
        all.addAll(parameters);
        return all;
    }

    private void add(Name name) {
        if (!declarations.variables().isEmpty() && !declarations.othersAreParameters()) {
            throw source.badInput(
                            name,
                            Source.shortened(name.name())
                                    + " is not declared. Add it to the variables or the parameters, or"
                                    + " write it with * and ^ in terms of " + Notes.some(all()) + ".")
                    .curedBy(new Edit(
                            "Read the undeclared names as parameters",
                            0,
                            0,
                            "parameters: " + undeclared(name.name()) + "\n"));
        }
        declarations.checkNew(name.name(), variables.size() + parameters.size(), name.from());
        (declarations.variables().isEmpty() ? variables : parameters).add(name.name());
    }

    /** A name, or its other letters if it is a short one with a variable among them. */
    private String undeclared(String name) {
        List<String> letters = new ArrayList<>();
        name.chars().distinct().forEach(letter -> letters.add(String.valueOf((char) letter)));
        boolean product = name.length() <= 3
                && name.chars().allMatch(Characters::isLetter)
                && !UsualNames.isGreek(name)
                && letters.removeAll(variables);
        letters.removeAll(parameters);
        return product ? String.join(", ", letters) : name;
    }

    private void noteReading(String name) {
        if (spellings.uses(name) == 0) {
            return;
        }
        if (UsualNames.constant(name) != null && !(declarations.othersAreParameters() && declarations.knows(name))) {
            notes.add(name + " was read as an ordinary name, not as a constant.");
        }
        if (declarations.knows(name)) {
            return;
        }
        if (name.indexOf('_') > 0 && spellings.contains(name.replace("_", ""))) {
            notes.once(
                    "underscore",
                    () -> Source.shortened(name) + " and " + Source.shortened(name.replace("_", ""))
                            + " were read as different names.");
        } else if (mayBeProduct(name)) {
            notes.once(
                    "one name",
                    () -> Source.shortened(name) + " was read as one name, as is any other that is not spelled from"
                            + " one-letter names. For a product write *, and for a power ^.");
        }
    }

    /** Whether a name is like {@code ax}, {@code x1x2}, {@code sinx}, or {@code x2} beside {@code x}. */
    private boolean mayBeProduct(String name) {
        if (name.length() < 2 || name.length() > 20 || UsualNames.isGreek(name) || UsualNames.constant(name) != null) {
            return false;
        }
        if (name.length() <= 3 && name.chars().allMatch(Characters::isLetter)) {
            return true;
        }
        for (int cut = 1; cut < name.length(); cut++) {
            String head = name.substring(0, cut);
            String tail = name.substring(cut);
            boolean power = head.length() == 1
                    && tail.length() == 1
                    && tail.charAt(0) >= '2'
                    && tail.charAt(0) <= '9'
                    && !spellings.contains(head + "1");
            if ((spellings.contains(tail)
                            && (spellings.contains(head)
                                    || Functions.isKnown(head)
                                    || (head.length() <= 2 && !head.endsWith("_"))))
                    || (power && spellings.contains(head))) {
                return true;
            }
        }
        return false;
    }

    /** Alphabetical order, with runs of digits compared as numbers: x2 before x10. */
    static int naturalOrder(String a, String b) {
        int at = 0;
        while (at < a.length() && at < b.length()) {
            int digits = Characters.digitsEnd(a, at) - at;
            int others = Characters.digitsEnd(b, at) - at;
            if (digits > 0 && others > 0 && digits != others) {
                return digits - others;
            }
            int end = at + Math.max(1, Math.min(digits, others));
            int order = a.substring(at, end).compareTo(b.substring(at, end));
            if (order != 0) {
                return order;
            }
            at = end;
        }
        return a.length() - b.length();
    }
}

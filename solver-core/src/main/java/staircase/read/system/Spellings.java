package staircase.read.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import staircase.expression.Expression;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.NamedNumber;
import staircase.read.syntax.Functions;
import staircase.read.syntax.Parser;
import staircase.read.syntax.Scope;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.Trait;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/** Decides what each spelling stands for: one name, a product such as {@code xy}, a constant or a function. */
public final class Spellings implements Scope {
    private final Tokens tokens;
    private final Declarations declarations;
    private final Doubts doubts;

    // Indexed by spelling.
    private final int[] uses;
    private final int[] usesBeforeBracket;
    private final @Nullable Meaning[] meanings;

    /** How the products that were met are read, by spelling. */
    private final Map<Integer, String> products = new TreeMap<>();

    /** A function, or the letters of a name, each with the exponent that Singular writes after it. */
    private record Meaning(boolean function, List<String> letters, List<String> exponents, boolean constant) {}

    public Spellings(Tokens tokens, List<Span> statements, Declarations declarations, Doubts doubts) {
        this.tokens = tokens;
        this.declarations = declarations;
        this.doubts = doubts;
        int count = tokens.spellings().size();
        uses = new int[count];
        usesBeforeBracket = new int[count];
        meanings = new Meaning[count];
        for (Span statement : statements) {
            for (int k = statement.from(); k < statement.to(); k++) {
                if (tokens.kind(k) == Token.NAME) {
                    uses[tokens.spellingIndex(k)]++;
                    usesBeforeBracket[tokens.spellingIndex(k)] += tokens.kind(k + 1) == Token.OPEN ? 1 : 0;
                }
            }
        }
    }

    /** How often a name stands alone. */
    public int uses(String name) {
        return tokens.indexOf(name) < 0 ? 0 : uses[tokens.indexOf(name)];
    }

    /** Whether a name is declared, or stands alone somewhere. */
    boolean contains(String name) {
        return declarations.knows(name) || uses(name) > 0;
    }

    /** Whether the token at a position is a name that stands for itself, and was not declared. */
    boolean isFreeName(int position) {
        return tokens.kind(position) == Token.NAME
                && !isFunction(position)
                && !spellsProduct(position)
                && !declarations.knows(tokens.name(position));
    }

    private Meaning meaning(int position) {
        int spelling = tokens.spellingIndex(position);
        Meaning meaning = meanings[spelling];
        if (meaning == null) {
            String name = tokens.name(position);
            boolean known = declarations.knows(name);
            boolean function = Functions.isKnown(name)
                    ? !known || usesBeforeBracket[spelling] > 0
                    : !known
                            && (Functions.isCallable(name) || isSympyNumber(name))
                            && uses[spelling] == usesBeforeBracket[spelling];
            meaning = known || function ? null : product(name);
            if (meaning == null) {
                meaning = new Meaning(function, List.of(name), List.of(""), declarations.constant(name) != null);
            }
            meanings[spelling] = meaning;
        }
        return meaning;
    }

    /** Whether a name is like {@code ax} in "solve ax = b for x", where x would otherwise not occur. */
    private boolean hidesUnknown(String name) {
        return declarations.othersAreParameters()
                && name.length() <= 3
                && name.chars().allMatch(Characters::isLetter)
                && !UsualNames.isGreek(name)
                && declarations.variables().stream()
                        .anyMatch(unknown -> unknown.length() == 1 && name.contains(unknown) && uses(unknown) == 0);
    }

    /** Whether a name is the S of SymPy's {@code S(1)/2}. */
    private boolean isSympyNumber(String name) {
        return name.equals("S") && tokens.source().text().contains("**");
    }

    /** The names that the name at a position is spelled from: itself alone, unless it is a product. */
    public List<String> letters(int position) {
        return meaning(position).letters();
    }

    private @Nullable Meaning product(String name) {
        boolean shorthand =
                tokens.has(Trait.MONOMIALS) && !declarations.variables().isEmpty();
        List<String> letters = new ArrayList<>();
        List<String> exponents = new ArrayList<>();
        for (int at = 0; at < name.length(); ) {
            // The last letter may have a subscript, as in ax_1.
            int digits = name.startsWith("_", at + 1) ? name.length() : at + 1;
            String letter = name.substring(at, digits);
            boolean pi = letter.equals("π") && declarations.constant(letter) != null;
            if (letter.length() == name.length() || !(contains(letter) || pi || hidesUnknown(name))) {
                return null;
            }
            at = shorthand ? Characters.digitsEnd(name, digits) : digits;
            letters.add(letter);
            exponents.add(name.substring(digits, at));
        }
        return declarations.constant(name) == null ? new Meaning(false, letters, exponents, true) : null;
    }

    @Override
    public boolean isFunction(int position) {
        return meaning(position).function()
                || (!Characters.isLetter(tokens.shape(position)) && Functions.isCallable(tokens.name(position)));
    }

    @Override
    public boolean spellsProduct(int position) {
        return tokens.kind(position) == Token.NAME
                && meaning(position).letters().size() > 1;
    }

    @Override
    public Expression name(Parser parser, int position) {
        Meaning meaning = meaning(position);
        String name = tokens.name(position);
        if (!meaning.letters().get(0).equals(name)) {
            return spelled(parser, meaning, position);
        }
        int spelling = tokens.spellingIndex(position);
        if (uses[spelling] == usesBeforeBracket[spelling]
                && !meaning.constant()
                && !declarations.knows(name)
                && !tokens.has(Trait.SCRIPT)
                && (!UsualNames.isGreek(name) || tokens.partner(position + 1) == position + 3)
                && (name.length() > 1 || "fgh".contains(name))) {
            throw tokens.badInput(
                            position,
                            tokens.quote(position, tokens.skip(position + 1))
                                    + " looks like a function. Write out the polynomial or, for a product, put * after "
                                    + Source.shortened(name) + ".")
                    .curedBy(
                            tokens.kind(tokens.skip(position + 1)) == Token.EQUALS
                                            && (position == 0
                                                    || tokens.kind(position - 1).isSeparator())
                                    ? tokens.edit(
                                            "Set the right sides to 0", position, tokens.skip(position + 1) + 1, "")
                                    : null);
        }
        return meaning.constant() ? letter(parser, name, position) : parser.variable(name, position);
    }

    private Expression letter(Parser parser, String name, int position) {
        NamedNumber number = declarations.constant(name);
        if ((number == NamedNumber.I || number == NamedNumber.E) && declarations.isImplied(name)) {
            doubts.notes()
                    .add(name + " was read as "
                            + (number == NamedNumber.I ? "the imaginary unit." : "Euler's number."));
        }
        return number == null
                ? parser.variable(name, position)
                : new Constant(number, tokens.offset(position), tokens.end(position));
    }

    private Expression spelled(Parser parser, Meaning meaning, int position) {
        List<Expression> factors = new ArrayList<>();
        boolean first = !products.containsKey(tokens.spellingIndex(position));
        StringBuilder reading = new StringBuilder();
        for (int k = 0; k < meaning.letters().size(); k++) {
            Expression letter = letter(parser, meaning.letters().get(k), position);
            String exponent = meaning.exponents().get(k);
            factors.add(
                    exponent.isEmpty()
                            ? letter
                            : new Power(letter, new Numeral(exponent), tokens.offset(position), tokens.end(position)));
            if (first && k < 50) {
                reading.append(k > 0 ? "*" : "").append(meaning.letters().get(k));
                reading.append(exponent.isEmpty() || exponent.equals("1") ? "" : "^" + exponent);
            }
        }
        if (first) {
            products.put(
                    tokens.spellingIndex(position),
                    Source.shortened(tokens.name(position)) + " as " + Source.shortened(reading.toString()));
        }
        return parser.joined(factors, position);
    }

    void noteProducts(Notes notes) {
        List<String> readings = new ArrayList<>(products.values());
        if (!readings.isEmpty() && !tokens.has(Trait.MONOMIALS)) {
            notes.add("Read " + String.join(", ", readings.subList(0, Math.min(4, readings.size())))
                    + (readings.size() > 4 ? ", and so on" : "") + ". To use such a name as one variable, declare it.");
        }
    }

    @Override
    public void checkProduct(int position) {
        doubts.checkProduct(position);
    }

    @Override
    public void checkNumber(int position) {
        String numeral = tokens.numeral(position);
        int mark = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
        if (mark > 0 && (contains(numeral.substring(mark, mark + 1)) || contains(numeral.substring(mark)))) {
            throw tokens.badInput(
                    position,
                    Source.shortened(numeral) + " may be one number, or a product with the name " + numeral.charAt(mark)
                            + ". Put * before the name, or write the number with 10^.");
        }
    }

    @Override
    public void checkPower(int base, int sign) {
        if (tokens.has(Trait.MONOMIALS)
                && tokens.kind(base) == Token.NAME
                && (spellsProduct(base) || tokens.isJoinedToNumber(base))) {
            note(
                    "joined",
                    base,
                    sign + 2,
                    "was read with the exponent on the last letter alone. Singular itself raises all that is written together.");
        }
    }

    @Override
    public void note(String kind, int from, int to, String reading) {
        doubts.note(kind, from, to, reading);
    }
}

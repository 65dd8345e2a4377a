package staircase.read.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.expression.NamedNumber;
import staircase.modular.Field;
import staircase.read.syntax.Lexer;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Trait;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.FieldName;
import staircase.read.text.Source;

/** The variables, parameters, constants and field that an input declares. */
public final class Declarations {
    private static final List<String> VARIABLES = List.of("variables", "variable", "vars", "unknowns");
    private static final List<String> PARAMETERS = List.of("parameters", "parameter", "params");

    private final Tokens tokens;
    private final List<String> variables = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final Set<String> symbols = new HashSet<>();
    private final Map<String, NamedNumber> constants = new HashMap<>();
    private final Set<String> listedConstants = new HashSet<>();
    private final Map<String, String> options = new HashMap<>();
    private @Nullable Field field;
    private boolean othersAreParameters;
    private boolean listed;

    public Declarations(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The variables, largest first; empty if they are left to be found. */
    public List<String> variables() {
        return variables;
    }

    public List<String> parameters() {
        return parameters;
    }

    /** Adds a name that is known to be one, and no constant, but counts only if it is used. */
    public void addSymbol(String name) {
        constants.remove(name);
        symbols.add(name);
    }

    public boolean isSymbol(String name) {
        return symbols.contains(name);
    }

    /** Whether a name is declared in any way. */
    public boolean knows(String name) {
        return variables.contains(name)
                || parameters.contains(name)
                || symbols.contains(name)
                || constants.containsKey(name);
    }

    /** The constant that a name stands for: one that is declared, or that a list of the variables leaves out. */
    @Nullable
    public NamedNumber constant(String name) {
        boolean leftOut = listed && !knows(name) && !name.equals("E");
        return leftOut ? UsualNames.constant(name) : constants.get(name);
    }

    /** Whether a constant was not listed as one. */
    boolean isImplied(String name) {
        return !listedConstants.contains(name);
    }

    /** Makes a name a constant, unless it is declared. */
    public void reserve(String name, NamedNumber number) {
        if (!knows(name)) {
            constants.put(name, number);
        }
    }

    /** Reads a line {@code variables: x, y}. */
    void listVariables(int from, int to) {
        listed = true;
        declare(variables, from, to);
    }

    /** Reads a line {@code constants: pi, I}. Engineers may call the imaginary unit j. */
    private void listConstants(int from, int to) {
        for (int k = from; k < to; k++) {
            String name = tokens.name(k);
            NamedNumber number = name.equals("j") ? NamedNumber.I : UsualNames.constant(name);
            if (number != null && !variables.contains(name) && !parameters.contains(name)) {
                constants.put(name, number);
                listedConstants.add(name);
                if (number == NamedNumber.PI) {
                    reserve(name.equals("π") ? "pi" : "π", number);
                }
            } else if (!tokens.kind(k).isSeparator() && tokens.kind(k) != Token.CONSTANT) {
                throw tokens.badInput(
                        k,
                        "\"" + tokens.quote(k, k + 1) + "\" cannot be a constant here. List pi, e or I if they are not"
                                + " variables, and put other names after parameters:.");
            }
        }
    }

    /** Whether the variables came from a command that solves for them, so that other names are parameters. */
    boolean othersAreParameters() {
        return othersAreParameters;
    }

    @Nullable
    Field field() {
        return field;
    }

    /** Adds an unknown that is solved for, unless a line of the variables has settled them. */
    public void solveFor(String name, int position) {
        othersAreParameters |= !listed;
        if (!listed && !variables.contains(name)) {
            declare(variables, name, position);
        }
    }

    /** Whether a line that declares something, such as {@code variables: x, y}, starts at a position. */
    public boolean isHeading(int at) {
        String keyword = Characters.lowerCase(tokens.name(at));
        return tokens.kind(at + 1) == Token.EQUALS
                ? List.of("variables", "parameters", "field").contains(keyword)
                : tokens.kind(at + 1) == Token.COLON
                        && (VARIABLES.contains(keyword)
                                || PARAMETERS.contains(keyword)
                                || List.of("field", "constants", "constant").contains(keyword));
    }

    /** Reads the heading at a position, and returns the position after its list. */
    public int readHeading(int at) {
        String keyword = Characters.lowerCase(tokens.name(at));
        int end = at + 2;
        while (end < tokens.size() && !endsList(end, at + 2, keyword)) {
            end = tokens.skip(end);
        }
        if (VARIABLES.contains(keyword)) {
            listVariables(at + 2, end);
        } else if (PARAMETERS.contains(keyword)) {
            declare(parameters, at + 2, end);
        } else if (keyword.equals("field")) {
            declareField(at + 2, end);
        } else {
            listConstants(at + 2, end);
        }
        return end;
    }

    /** A list that ends in a comma, or has not begun, goes on if the next line is a list of names too. */
    private boolean endsList(int at, int first, String keyword) {
        if (tokens.kind(at) != Token.LINE_END) {
            return (tokens.kind(at) == Token.SEMICOLON && !tokens.isAnd(at))
                    || (tokens.has(Trait.WRAPS) && tokens.source().startsLine(tokens.offset(at)));
        }
        int next = tokens.find(at + 1, tokens.size(), kind -> kind != Token.NAME && kind != Token.COMMA);
        return keyword.equals("field")
                || (at > first && tokens.kind(at - 1) != Token.COMMA)
                || tokens.kind(at + 1) != Token.NAME
                || tokens.kind(next) != Token.LINE_END;
    }

    /** Adds the names between two positions to {@code list}, which is the variables or the parameters. */
    public void declare(List<String> list, int from, int to) {
        for (int k = from; k < to; k++) {
            if (tokens.kind(k) == Token.RANGE && k > from && k + 1 < to) {
                declareRange(list, k);
            } else if (tokens.kind(k) == Token.NAME) {
                declare(list, tokens.name(k), k);
            } else if (!tokens.kind(k).isSeparator() && tokens.kind(k) != Token.OPEN && tokens.kind(k) != Token.CLOSE) {
                throw tokens.badInput(
                        k,
                        "\"" + tokens.quote(k, k + 1) + "\" is not a name. List each name, as in x, y, z, and start the"
                                + " equations on a new line.");
            }
        }
    }

    /** Adds the names strictly between those of {@code a..d} or {@code x_1..x_4}. */
    private void declareRange(List<String> list, int dots) {
        String first = tokens.name(dots - 1);
        String last = tokens.name(dots + 1);
        int stem = first.length();
        while (stem > Math.max(0, first.length() - 6) && Characters.isDigit(first.charAt(stem - 1))) {
            stem--;
        }
        if (first.length() == 1
                && last.length() == 1
                && Characters.isAsciiLetter(last.charAt(0))
                && first.compareTo(last) <= 0
                && last.charAt(0) - first.charAt(0) < 26
                && (first.charAt(0) >= 'a') == (last.charAt(0) >= 'a')) {
            for (char c = (char) (first.charAt(0) + 1); c < last.charAt(0); c++) {
                declare(list, String.valueOf(c), dots);
            }
            return;
        }
        String end = last.startsWith(first.substring(0, stem)) ? last.substring(stem) : "";
        if (stem == first.length()
                || end.length() > 9
                || !Characters.isDigits(end)
                || Integer.parseInt(end) < Integer.parseInt(first.substring(stem))) {
            throw tokens.badInput(dots, "This range cannot be listed. Write it as in x_1..x_4, or list each name.");
        }
        for (int k = Integer.parseInt(first.substring(stem)) + 1; k < Integer.parseInt(end); k++) {
            declare(list, first.substring(0, stem) + k, dots);
        }
    }

    public void declare(List<String> list, String name, int position) {
        if (tokens.kind(position - 1) == Token.RANGE && name.equals(tokens.name(position - 2))) {
            return;
        }
        if (list.size() == Limits.NAMES) {
            throw tokens.at(position, Limits.names());
        }
        if (variables.contains(name) || parameters.contains(name)) {
            String fault = list.contains(name) ? "twice" : "twice, as both a variable and a parameter";
            throw tokens.badInput(position, Source.shortened(name) + " is declared " + fault + ". Keep one.");
        }
        if (constants.containsKey(name)) {
            throw tokens.badInput(position, name + " is declared twice, once as a constant. Keep one.");
        }
        checkNew(name, variables.size() + parameters.size(), tokens.offset(position));
        list.add(name);
    }

    /** Refuses a name that is one too many, or that would not read back from a report. */
    void checkNew(String name, int namesBefore, int offset) {
        if (namesBefore == Limits.NAMES) {
            throw tokens.source().at(offset, Limits.names());
        }
        if (!Lexer.isName(name)) {
            throw tokens.source()
                    .badInput(
                            offset,
                            Source.shortened(name) + " cannot be one name. Use letters and one subscript at most.");
        }
    }

    /** Reads the field that the tokens between two positions name. */
    public void declareField(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int k = from; k < to && text.length() < 100; k++) {
            Token kind = tokens.kind(k);
            text.append(
                    kind == Token.NAME
                            ? tokens.name(k)
                            : kind == Token.NUMBER ? tokens.numeral(k) + " " : tokens.quote(k, k));
        }
        Field named;
        try {
            named = FieldName.read(text.toString().replace(" )", ")"));
        } catch (Refusal refusal) {
            throw tokens.at(from, refusal);
        }
        declareField(named, from);
    }

    public void declareField(Field named, int position) {
        if (field != null && !field.equals(named)) {
            throw tokens.badInput(position, "The field is given twice. Keep one.");
        }
        field = named;
    }

    /** The options that the input asks for in passing, such as real solutions only, by their keys. */
    public Map<String, String> options() {
        return options;
    }
}

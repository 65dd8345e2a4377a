package staircase.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.number.Field;
import staircase.number.Refusal;

/** The variables, parameters and field that an input declares. */
final class Declarations {
    private final Tokens tokens;
    private final List<String> variables = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private @Nullable Field field;

    Declarations(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The variables, largest first; empty if they are left to be found. */
    List<String> variables() {
        return variables;
    }

    List<String> parameters() {
        return parameters;
    }

    @Nullable
    Field field() {
        return field;
    }

    /** Adds the names between two positions to {@code list}, which is the variables or the parameters. */
    void declare(List<String> list, int from, int to) {
        for (int k = from; k < to; k++) {
            switch (tokens.kind(k)) {
                case NAME -> declare(list, tokens.name(k), k);
                case COMMA, OPEN, CLOSE, QUOTE, LINE_END -> {}
                default ->
                    throw tokens.badInput(
                            k,
                            "\"" + tokens.quote(k, k + 1) + "\" is not a name. List each name, as in x, y, z,"
                                    + " and start the equations on a new line.");
            }
        }
    }

    void declare(List<String> list, String name, int position) {
        if (variables.contains(name) || parameters.contains(name)) {
            throw tokens.badInput(position, Source.shortened(name) + " is declared twice. Keep one.");
        }
        if (variables.size() + parameters.size() == Limits.NAMES) {
            throw tokens.at(position, Limits.names());
        }
        list.add(name);
    }

    /** Reads the field that the tokens between two positions name. */
    void declareField(int from, int to) {
        Source source = tokens.source();
        String text = source.text().substring(tokens.offset(from), tokens.offset(to));
        Field named;
        try {
            named = FieldName.read(text.indexOf('#') < 0 ? text.trim() : text.substring(0, text.indexOf('#')));
        } catch (Refusal refusal) {
            throw tokens.at(from, refusal);
        }
        if (field != null && !field.equals(named)) {
            throw tokens.badInput(from, "The field is given twice. Keep one.");
        }
        field = named;
    }
}

package staircase.read.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.control.Refusal;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Sum;
import staircase.expression.Expression.Tuple;
import staircase.expression.Trees;
import staircase.read.script.Definitions.Definition;
import staircase.read.syntax.Parser;
import staircase.read.syntax.Scope;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.system.Spellings;
import staircase.read.text.Characters;
import staircase.read.text.Source;

/** Gives the value of a script's expression: a tree with the definitions put in, a comparison, or a list of values. */
final class Evaluator implements Scope {
    private final Session session;
    private final Tokens tokens;
    private final Language language;
    private final Definitions definitions;
    private final Spellings spellings;
    private final Commands commands;
    private final Parser parser;

    /** How many lists and comparisons the parser has been given as operands. */
    private int structures;

    Evaluator(Session session) {
        this.session = session;
        tokens = session.tokens;
        language = session.language;
        definitions = session.definitions;
        spellings = session.spellings;
        commands = new Commands(session);
        parser = new Parser(tokens, this);
    }

    Expression value(Span span) {
        return value(span.from(), span.to());
    }

    Expression value(int from, int to) {
        int suffix = from;
        for (int at = from; language == Language.MATHEMATICA && at < to; at = tokens.skip(at)) {
            suffix = tokens.kind(at) == Token.OTHER && tokens.shape(at) == '/' ? at : suffix;
        }
        int rule = tokens.find(from, to, kind -> kind == Token.ARROW || (kind == Token.COLON && language.isPython()));
        if (suffix > from || rule < to) {
            parser.descend();
            try {
                return suffix > from
                        ? commands.afterSlash(value(from, suffix), suffix, to)
                        : new Comparison(value(from, rule), null, value(rule + 1, to));
            } finally {
                parser.ascend();
            }
        }
        if (tokens.find(from, to, kind -> kind == Token.SEMICOLON) < to) {
            return list(tokens.split(from, to, kind -> kind == Token.SEMICOLON), from, to);
        }
        int element = tokens.find(from, to, kind -> kind == Token.OTHER);
        if (element < to
                && (tokens.shape(element) == '∈'
                        || tokens.quote(element, element + 1).equals("\\[Element]"))) {
            return session.goal.read("element", value(from, element), List.of(new Span(element + 1, to)), element);
        }
        int before = structures;
        List<Expression> chain = new ArrayList<>(parser.chain(from, to));
        if (structures > before) {
            boolean related = tokens.hasRelation(from, to);
            chain.replaceAll(tree -> related ? Trees.mapParts(tree, this::withListsJoined) : withListsJoined(tree));
        }
        return chain.size() == 1 ? chain.get(0) : new Tuple(chain, tokens.offset(from), tokens.end(to - 1));
    }

    /** The value between two positions, which is a list if it has commas. */
    Expression sequence(int from, int to) {
        List<Span> items = items(from, to);
        return items.size() == 1 && tokens.kind(to - 1) != Token.COMMA ? value(from, to) : list(items, from, to);
    }

    private Expression list(List<Span> items, int from, int to) {
        List<Expression> values = new ArrayList<>();
        items.forEach(item -> values.add(value(item)));
        return new Tuple(values, tokens.offset(from), tokens.end(to - 1));
    }

    /** The stretches between commas or semicolons, and between lines that cannot be parts of one item. */
    List<Span> items(int from, int to) {
        List<Span> items = new ArrayList<>();
        int start = from;
        boolean related = false;
        for (Span line : tokens.split(from, to, kind -> kind.isSeparator())) {
            int mark = line.from() - 1;
            boolean wraps = tokens.kind(mark) == Token.LINE_END
                    && !tokens.kind(mark - 1).isSeparator()
                    && !tokens.kind(line.from()).startsFactor()
                    && !(related && tokens.hasRelation(line.from(), line.to()));
            if (items.isEmpty() || !(wraps || tokens.isAnd(mark))) {
                if (tokens.isCommaBetweenDigits(mark)
                        && language == Language.UNNAMED
                        && related
                        && !tokens.hasRelation(line.from(), line.to())) {
                    throw tokens.decimalComma(mark);
                }
                start = line.from();
                related = false;
            } else {
                items.remove(items.size() - 1);
            }
            related |= tokens.hasRelation(line.from(), line.to());
            items.add(new Span(start, line.to()));
        }
        return items;
    }

    /** Joins lists or ideals that are added. Any other arithmetic on a list or an equation is refused. */
    private Expression withListsJoined(Expression tree) {
        if (isStructure(tree) || !Trees.any(tree, Evaluator::isStructure)) {
            return tree;
        }
        boolean elementwise =
                tokens.spellings().stream().anyMatch(UsualNames.words("Matrix matrix array vector")::contains);
        boolean joins = language.hasRings()
                || (language.isPython() && tree.parts().stream().allMatch(part -> part instanceof Tuple));
        if (tree instanceof Sum
                && joins
                && !elementwise
                && tree.parts().stream()
                        .allMatch(part -> part instanceof Tuple || !Trees.any(part, Evaluator::isStructure))) {
            List<Expression> joined = new ArrayList<>();
            tree.parts().forEach(part -> joined.addAll(part instanceof Tuple ? part.parts() : List.of(part)));
            return new Tuple(joined, tree.from(), tree.to());
        }
        throw tokens.source()
                .badInput(
                        tree,
                        tokens.source().quote(tree)
                                + " does arithmetic on a list or an equation. Write out its result.");
    }

    static boolean isStructure(Expression value) {
        return value instanceof Tuple || value instanceof Comparison;
    }

    @Override
    public Expression bracket(Parser unused, int open) {
        int close = tokens.partner(open);
        boolean list = language != Language.UNNAMED && tokens.shape(open) != '(';
        if (tokens.find(open + 1, close, kind -> kind == Token.BAR) < close) {
            return parser.inside(open);
        }
        return list || tokens.shape(open) == '<'
                ? list(items(open + 1, close), open, close + 1)
                : sequence(open + 1, close);
    }

    @Override
    public Expression name(Parser unused, int position) {
        if (tokens.kind(position) == Token.STRING) {
            return session.symbols.named(position);
        }
        String name = tokens.name(position);
        Definition definition = definitions.get(name);
        int open = position + 1;
        boolean called =
                tokens.kind(open) == Token.OPEN && tokens.shape(open) == (language == Language.MATHEMATICA ? '[' : '(');
        if (definition != null) {
            return definition.parameters.isEmpty()
                    ? defined(definition, position, called)
                    : applied(definition, position, called);
        }
        Expression result = commands.call(parser, position, called);
        if (result != null) {
            return result;
        }
        int underscore = name.lastIndexOf('_');
        Definition list = underscore > 0 && Characters.isDigits(name.substring(underscore + 1))
                ? definitions.get(name.substring(0, underscore))
                : null;
        boolean indexed = !tokens.source().text().startsWith(name, tokens.offset(position))
                && tokens.source().raw(tokens.offset(position) + Math.max(underscore, 0)) != '_';
        if (list != null
                && !session.declarations.knows(name)
                && (indexed || (language == Language.MACAULAY2 && list.isList))) {
            return element(definitions.use(list, position), new Numeral(name.substring(underscore + 1)), position);
        }
        if (called
                && language == Language.MATLAB
                && tokens.isBracket(open, open + 3)
                && Characters.isDigits(tokens.numeral(open + 1))) {
            parser.moveTo(open + 3);
            return parser.variable(name + "_" + tokens.numeral(open + 1), position);
        }
        if (called && (language == Language.MATHEMATICA || isLikeCall(name, open))) {
            throw notUnderstood(position, tokens.skip(open));
        }
        spellings.letters(position).forEach(definitions::noteFree);
        return spellings.letters(position).size() == 1 || spellsProduct(position)
                ? spellings.name(parser, position)
                : parser.variable(name, position);
    }

    /** Whether a name before a bracket is more like a function than like a factor, as in {@code x(y - 1)}. */
    private boolean isLikeCall(String name, int open) {
        boolean symbol = session.declarations.knows(name)
                || UsualNames.isGreek(name)
                || (name.length() == 1 && !"fgh".contains(name));
        return !symbol
                || tokens.partner(open) <= open + 2
                || items(open + 1, tokens.partner(open)).size() > 1;
    }

    private Expression defined(Definition definition, int position, boolean called) {
        Expression value = definitions.use(definition, position);
        if (called && value instanceof Tuple && language == Language.MATLAB) {
            parser.moveTo(tokens.skip(position + 1));
            return element(value, value(position + 2, tokens.partner(position + 1)), position);
        }
        if (called && Trees.hasName(value) && !tokens.isSpaced(position + 1)) {
            throw notUnderstood(position, tokens.skip(position + 1));
        }
        return value;
    }

    private Expression applied(Definition function, int position, boolean called) {
        Expression body = definitions.use(function, position);
        if (!called) {
            return body;
        }
        List<Span> arguments = items(position + 2, tokens.partner(position + 1));
        if (arguments.size() != function.parameters.size()) {
            throw notUnderstood(position, tokens.skip(position + 1));
        }
        Map<String, Expression> values = new HashMap<>();
        for (int k = 0; k < arguments.size(); k++) {
            values.put(function.parameters.get(k), session.arithmetic(value(arguments.get(k)), position));
        }
        parser.moveTo(tokens.skip(position + 1));
        return session.measured(Calculus.substituted(body, values), position);
    }

    @Override
    public Expression suffixed(Parser unused, Expression operand) {
        Expression value = operand;
        for (int at = parser.position(); ; at = parser.position()) {
            Token next = tokens.kind(at) == Token.LINE_END ? Token.END : parser.next();
            if (next == Token.DOT) {
                value = commands.method(parser, value, at + 1);
            } else if (next == Token.OPEN && tokens.shape(at) == '[' && language != Language.UNNAMED) {
                int inner =
                        tokens.isBracket(at + 1, tokens.partner(at)) && language == Language.MATHEMATICA ? at + 1 : at;
                parser.moveTo(tokens.skip(at));
                value = element(value, value(inner + 1, tokens.partner(inner)), at - 1);
            } else {
                structures += isStructure(value) ? 1 : 0;
                return value;
            }
        }
    }

    private Expression element(Expression list, Expression index, int position) {
        Expression size = index instanceof Negation negation ? negation.operand() : index;
        int k = Session.wholeNumber(size);
        k = k < 0 ? k : index instanceof Negation ? list.parts().size() - k : k - language.firstIndex();
        if (!(list instanceof Tuple) || k < 0 || k >= list.parts().size()) {
            throw tokens.badInput(
                    position,
                    "This index picks nothing from a list. Write out what it stands for, or a name such as x_1.");
        }
        return list.parts().get(k);
    }

    Refusal notUnderstood(int from, int to) {
        return tokens.badInput(
                from,
                tokens.quote(from, to)
                        + " looks like a function, and is not one that is read. Write out its result or, for a"
                        + " product, put * after " + Source.shortened(tokens.name(from)) + ".");
    }

    @Override
    public boolean isFunction(int position) {
        return definitions.get(tokens.name(position)) == null && spellings.isFunction(position);
    }

    @Override
    public boolean spellsProduct(int position) {
        return spellings.spellsProduct(position)
                && definitions.get(tokens.name(position)) == null
                && spellings.letters(position).stream().allMatch(letter -> definitions.get(letter) == null);
    }

    @Override
    public void checkProduct(int position) {
        spellings.checkProduct(position);
    }

    @Override
    public void checkNumber(int position) {
        if (language == Language.UNNAMED
                || (language == Language.MATHEMATICA
                        && !tokens.quote(position, position + 1).contains("*^"))) {
            spellings.checkNumber(position);
        }
    }

    @Override
    public void checkPower(int base, int sign) {
        spellings.checkPower(base, sign);
    }

    @Override
    public void note(String kind, int from, int to, String reading) {
        spellings.note(kind, from, to, reading);
    }
}

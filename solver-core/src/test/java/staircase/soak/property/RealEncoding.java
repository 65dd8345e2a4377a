package staircase.soak.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/**
 * A problem in SMT-LIB's real arithmetic. Each root and quotient becomes a new variable with its defining relations. An
 * angle becomes the cosine and sine of the unit that makes its period a full turn, so it must have no bounds.
 */
final class RealEncoding {
    /** The problem has something that real arithmetic cannot say, such as pi. */
    static final class Inexpressible extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A point of the unit circle. */
    private record Turn(String cos, String sin) {}

    /** The half-width of the box that stands for a listed solution. */
    private static final double BOX = 1e-6;

    private final SoakCase request;
    private final Map<String, Tree> periods;
    private final StringBuilder script = new StringBuilder();
    private final Map<Tree, String> encoded = new HashMap<>();
    private final Map<String, Turn> units = new HashMap<>();
    private int names;

    RealEncoding(SoakCase request, Map<String, Tree> periods) {
        this.request = request;
        this.periods = periods;
        for (String name : request.unknowns()) {
            if (periods.containsKey(name)) {
                units.put(name, onCircle());
            } else {
                encoded.put(Tree.node(name), variable());
            }
        }
        for (Line line : request.lines()) {
            String sign = line.sign().equals("!=") ? "distinct" : line.sign();
            require(
                    "(%s %s %s)",
                    sign, of(line.left().with(request.at())), of(line.right().with(request.at())));
        }
    }

    /** Demands a solution that is not this point. */
    void exclude(List<Numeric> point) {
        List<String> near = new ArrayList<>();
        for (int i = 0; i < point.size(); i++) {
            String name = request.unknowns().get(i);
            if (units.containsKey(name)) {
                Numeric unit = point.get(i)
                        .times(Tree.of("2*pi").value())
                        .over(periods.get(name).value());
                near.add(near(units.get(name).cos(), unit.cos()));
                near.add(near(units.get(name).sin(), unit.sin()));
            } else {
                near.add(near(of(Tree.node(name)), point.get(i)));
            }
        }
        require("(not (and %s))", String.join(" ", near));
    }

    String script() {
        return script.toString();
    }

    private static String near(String variable, Numeric value) {
        double reach = BOX * (1 + value.size()) + value.error();
        return "(< %s %s %s)".formatted(decimal(value.re() - reach), variable, decimal(value.re() + reach));
    }

    private static String decimal(double value) {
        String size = String.format(Locale.ROOT, "%.8f", Math.abs(value));
        return value < 0 ? "(- " + size + ")" : size;
    }

    private String of(Tree tree) {
        if (!encoded.containsKey(tree)) {
            encoded.put(tree, encode(tree));
        }
        return encoded.get(tree);
    }

    private String encode(Tree tree) {
        if (tree.isNumeral()) {
            return tree.head();
        } else if (tree.isCircular()) {
            Turn turn = turn(tree.part(0));
            return switch (tree.head()) {
                case "sin" -> turn.sin();
                case "cos" -> turn.cos();
                case "tan" -> quotient(turn.sin(), turn.cos());
                case "cot" -> quotient(turn.cos(), turn.sin());
                case "sec" -> quotient("1", turn.cos());
                default -> quotient("1", turn.sin());
            };
        }
        return switch (tree.head()) {
            case "+", "-", "*" ->
                tree.parts().stream().map(this::of).collect(Collectors.joining(" ", "(" + tree.head() + " ", ")"));
            case "/" -> quotient(of(tree.part(0)), of(tree.part(1)));
            case "abs" -> "(ite (< %1$s 0) (- %1$s) %1$s)".formatted(of(tree.part(0)));
            case "sqrt", "cbrt" -> root(tree.part(0), tree.rootIndex());
            case "^" -> {
                int index = tree.rootIndex();
                int exponent = (int) Math.rint(tree.part(1).value().re() * index);
                String power = power(root(tree.part(0), index), Math.abs(exponent));
                yield exponent < 0 ? quotient("1", power) : power;
            }
            default -> throw new Inexpressible();
        };
    }

    private String quotient(String above, String below) {
        if (below.matches("[1-9][0-9]*")) {
            return "(/ " + above + " " + below + ")";
        }
        String quotient = variable();
        require("(and (distinct %1$s 0) (= (* %1$s %2$s) %3$s))", below, quotient, above);
        return quotient;
    }

    private String root(Tree radicand, int index) {
        if (index == 1) {
            return of(radicand);
        }
        boolean even = index % 2 == 0;
        boolean mayBeComplex = even
                && !radicand.names(request.unknowns())
                && radicand.value().root(index).isReal() != Truth.YES;
        if (index == 0 || mayBeComplex) {
            throw new Inexpressible();
        }
        String root = variable();
        require("(= %s %s)", power(root, index), of(radicand));
        if (even) {
            require("(>= %s 0)", root);
        }
        return root;
    }

    private static String power(String base, int exponent) {
        return "(* 1 1" + (" " + base).repeat(exponent) + ")";
    }

    /** The argument must be a sum of multiples of the units and of pi/12. */
    private Turn turn(Tree argument) {
        Map<String, Numeric> origin = new HashMap<>();
        units.keySet().forEach(name -> origin.put(name, Numeric.of(0)));
        Numeric shift = argument.value(origin, Set.of());
        Turn turn =
                twelfthsOfPi(Math.floorMod(integer(shift.over(Tree.of("pi/12").value())), 24));
        for (String name : periods.keySet()) {
            Map<String, Numeric> moved = new HashMap<>(origin);
            moved.put(name, periods.get(name).value());
            int multiple = integer(argument.value(moved, Set.of())
                    .minus(shift)
                    .over(Tree.of("2*pi").value()));
            turn = turned(turn, units.get(name), multiple);
        }
        return turn;
    }

    private Turn twelfthsOfPi(int count) {
        Turn turn = turned(new Turn("1", "0"), new Turn("0", "1"), count / 6);
        if (count % 6 == 0) {
            return turn;
        }
        Turn rest = onCircle();
        require("(and (> %s 0) (> %s 0))", rest.cos(), rest.sin());
        switch (count % 6) {
            case 2 -> require("(= (* 2 %s) 1)", rest.sin());
            case 3 -> require("(= %s %s)", rest.cos(), rest.sin());
            case 4 -> require("(= (* 2 %s) 1)", rest.cos());
            default -> throw new Inexpressible();
        }
        return turned(turn, rest, 1);
    }

    private Turn turned(Turn start, Turn unit, int multiple) {
        String sin = multiple < 0 ? "(- " + unit.sin() + ")" : unit.sin();
        Turn turn = start;
        for (int k = 0; k < Math.abs(multiple); k++) {
            turn = new Turn(
                    defined("(- (* %s %s) (* %s %s))".formatted(turn.cos(), unit.cos(), turn.sin(), sin)),
                    defined("(+ (* %s %s) (* %s %s))".formatted(turn.sin(), unit.cos(), turn.cos(), sin)));
        }
        return turn;
    }

    private static int integer(Numeric value) {
        if (Tree.denominator(value) != 1) {
            throw new Inexpressible();
        }
        return (int) Math.rint(value.re());
    }

    private Turn onCircle() {
        Turn turn = new Turn(variable(), variable());
        require("(= (+ (* %1$s %1$s) (* %2$s %2$s)) 1)", turn.cos(), turn.sin());
        return turn;
    }

    private String variable() {
        String name = "v" + names++;
        script.append("(declare-const ").append(name).append(" Real)\n");
        return name;
    }

    private String defined(String value) {
        String name = "v" + names++;
        script.append("(define-fun %s () Real %s)\n".formatted(name, value));
        return name;
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be one more library.
    private void require(String format, Object... parts) {
        script.append("(assert ").append(format.formatted(parts)).append(")\n");
    }
}

package staircase.explain.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/** The words and the working of {@code eliminate}. */
public final class EliminationSteps {
    private EliminationSteps() {}

    /** The answer in a sentence, given the dimension of the zeros in the space of the kept variables. */
    public static String summary(List<Polynomial> basis, List<String> kept, int dimension) {
        String names = String.join(", ", kept);
        if (basis.isEmpty()) {
            return "No equation in " + names + " alone follows.";
        }
        if (dimension < 0) {
            return "No solution: the equations imply 1 = 0.";
        }
        return Words.count(basis.size(), "equation") + " in " + names + ": "
                + switch (dimension) {
                    case 0 -> "finitely many " + (kept.size() == 1 ? "values." : "points.");
                    case 1 -> "a curve.";
                    case 2 -> "a surface.";
                    default -> "a set of dimension " + dimension + ".";
                };
    }

    /** What the basis means for equations with roots, angles or algebraic constants. */
    public static List<String> notes(Reduction reduction) {
        List<String> notes = new ArrayList<>();
        List<String> constants = reduction.symbols().stream()
                .filter(symbol -> symbol.level().isConstant())
                .map(Symbol::meaning)
                .toList();
        if (!constants.isEmpty()) {
            notes.add("The basis has rational coefficients, so it also allows the conjugates of "
                    + String.join(", ", constants)
                    + ". To keep such a number in the answer, give it a name and an equation, and keep that name.");
        }
        if (reduction.has(
                symbol -> symbol.role() == Symbol.Role.ROOT && !symbol.level().isConstant())) {
            notes.add(
                    "A polynomial cannot tell a root or an absolute value from its other values, such as its negative. "
                            + "The basis holds at every true solution, and at those of the other values too.");
        } else if (reduction.real()) {
            notes.add(
                    "Angles are taken as complex here. The basis holds at every real solution, but they may fill only a part of its zeros.");
        }
        return notes;
    }

    /** Adds Buchberger's algorithm in lex with the kept variables last, and the theorem that ends it. */
    public static void add(Steps out, PolynomialSystem system, Ring target, List<Polynomial> basis) {
        List<String> gone = system.ring().names().stream()
                .filter(name -> !target.names().contains(name))
                .toList();
        Ring lex = new Ring(
                target.field(),
                Stream.concat(gone.stream(), target.names().stream()).toList(),
                MonomialOrder.LEX);
        Optional<List<Polynomial>> worked = PairSteps.add(out, lex, system.equations(), List.of());
        List<Polynomial> free = worked.orElse(List.of()).stream()
                .filter(g -> g.leadingMonomial().resized(gone.size()).isOne())
                .toList();
        String source = Blackboard.BOOK + "Section 3.1, the elimination theorem";
        out.add(Steps.step(
                "Keep what is in " + String.join(", ", target.names()) + " alone",
                "In an order that puts the other variables first, the polynomials of a Gröbner basis that are free of them "
                        + "generate all the consequences that are." + (basis.isEmpty() ? " Here there is none." : ""),
                PlainText.of(worked.isPresent() ? free : basis),
                source));
        if (worked.isPresent() && !PlainText.of(free).equals(PlainText.of(basis))) {
            out.add(Steps.step(
                    "The basis in " + target.order(),
                    "The same ideal has this reduced basis in the order asked for.",
                    PlainText.of(basis),
                    source));
        }
    }
}

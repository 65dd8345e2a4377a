package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.expression.Problem;
import staircase.poly.Condition;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/** The end of a pass: makes a real problem's polynomials real, drops the constants that are not used, and names the rest. */
final class Assembly {
    /** Denominators share an inverse while their product has no more terms than this. */
    private static final int MOST_TERMS = 4;

    private final Problem problem;
    private final SymbolTable symbols;
    private final boolean real;

    Assembly(Problem problem, SymbolTable symbols, boolean knownReal) {
        this.problem = problem;
        this.symbols = symbols;
        real = knownReal
                || symbols.all().stream().anyMatch(symbol -> symbol.level() == Level.UNKNOWN && symbol.isHelper());
    }

    Reduction of(
            List<Polynomial> typed,
            List<Condition> conditions,
            List<Guard> guards,
            List<Polynomial> denominators,
            List<Angle> angles) {
        List<Polynomial> equations = new ArrayList<>();
        for (Polynomial f : typed) {
            List<Polynomial> parts =
                    real ? symbols.parts(f) : List.of(f, symbols.ring().zero());
            parts.subList(0, parts.get(1).isZero() ? 1 : 2).forEach(part -> equations.add(shortest(part)));
        }
        addInverses(denominators);
        List<Polynomial> used = new ArrayList<>(equations);
        Stream.of(
                        conditions.stream(),
                        guards.stream().map(Guard::condition),
                        angles.stream().flatMap(Angle::conditions))
                .flatMap(each -> each)
                .forEach(condition -> used.add(tested(condition.polynomial())));
        List<Symbol> kept = kept(used);
        Ring ring = new Ring(problem.field(), kept.stream().map(Symbol::name).toList(), MonomialOrder.GREVLEX);
        UnaryOperator<Polynomial> moved = f -> symbols.named(f).into(ring);
        UnaryOperator<Condition> placed = c -> new Condition(moved.apply(tested(c.polynomial())), c.relation());
        return new Reduction(
                problem,
                ring,
                kept.stream()
                        .map(s -> new Symbol(
                                s.name(),
                                s.meaning(),
                                s.role(),
                                s.level(),
                                s.relation() == null ? null : moved.apply(s.relation()),
                                s.value()))
                        .toList(),
                equations.stream().map(moved).toList(),
                guards.stream()
                        .map(guard -> new Guard(guard.kind(), placed.apply(guard.condition()), guard.subject()))
                        .distinct()
                        .toList(),
                conditions.stream().map(placed).toList(),
                angles.stream().map(angle -> angle.map(placed)).toList(),
                real,
                symbols.bits(),
                symbols.hasGuessed(),
                true);
    }

    private Polynomial tested(Polynomial f) {
        return shortest(real ? symbols.norm(f) : f);
    }

    /** With its constants worked out, unless that makes it longer. */
    private Polynomial shortest(Polynomial f) {
        Polynomial reduced = symbols.reduced(f, Level.NUMERIC);
        return reduced.size() <= f.size() ? reduced : f;
    }

    private void addInverses(List<Polynomial> denominators) {
        List<Polynomial> products = new ArrayList<>();
        for (Polynomial f : denominators.stream()
                .map(this::tested)
                .filter(f -> !symbols.level(f).isConstant())
                .distinct()
                .toList()) {
            int last = products.size() - 1;
            if (last >= 0 && products.get(last).size() * f.size() <= MOST_TERMS) {
                products.set(last, products.get(last).multiply(f));
            } else {
                products.add(f);
            }
        }
        for (Polynomial product : products) {
            Polynomial relation =
                    symbols.next().multiply(product).subtract(symbols.ring().one());
            String meaning = "1/" + Symbol.factor(symbols.text(Ratio.of(product)));
            symbols.add("z", meaning, Role.INVERSE, Level.UNKNOWN, relation, null);
        }
    }

    /** The helpers, latest first, then the typed names. */
    private List<Symbol> kept(List<Polynomial> used) {
        List<Symbol> kept = new ArrayList<>();
        for (int k = symbols.all().size() - 1; k >= 0; k--) {
            Symbol symbol = symbols.all().get(k);
            int index = k;
            if (symbol.isHelper()
                    && (!symbol.level().isConstant() || used.stream().anyMatch(f -> f.uses(index)))) {
                kept.add(symbol);
                if (symbol.relation() != null) {
                    used.add(symbol.relation());
                }
            }
        }
        symbols.all().stream().filter(symbol -> symbol.role() == Role.TYPED).forEach(kept::add);
        return kept;
    }
}

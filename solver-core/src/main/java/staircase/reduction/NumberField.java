package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Schedule;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.number.Ball;
import staircase.number.Enclosure;
import staircase.poly.IntFactoring;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.rur.Substitution;

/**
 * The real algebraic constants, as a tower in which each has its minimal polynomial over those before it. So related
 * constants are related exactly, and the conjugate systems all have as many solutions as the one that was typed.
 */
final class NumberField {

    private final SymbolTable symbols;
    private final List<Integer> tower = new ArrayList<>();
    private int degree = 1;

    NumberField(SymbolTable symbols) {
        this.symbols = symbols;
    }

    /** Whether there is room for a root of a polynomial of this degree. */
    boolean admits(int relative) {
        return (long) degree * relative <= symbols.assumptions.mostDegree();
    }

    /**
     * Adds the root of {@code definition} that {@code value} encloses. It is square-free, in the next symbol.
     *
     * @param irreducible whether it is known to be so over Q
     */
    Ratio adjoin(String meaning, Polynomial definition, boolean irreducible, Enclosure value) {
        int index = symbols.all().size();
        Polynomial relation = definition.degree(index) == 1 || (irreducible && degree == 1)
                ? definition
                : minimal(definition, index, value);
        if (relation.degree(index) == 1) {
            Polynomial known = symbols.next()
                    .subtract(relation.scale(
                            relation.coefficientsIn(index).get(1).constantTerm().inverse()));
            if (known.size() <= 2) {
                return Ratio.of(known);
            }
        }
        degree *= relation.degree(index);
        tower.add(0, index);
        return symbols.add("k", meaning, Role.NUMBER, Level.ALGEBRAIC, relation, value);
    }

    /** Solves the tower with the definition, and keeps the irreducible part on which the true values lie. */
    private Polynomial minimal(Polynomial definition, int index, Enclosure value) {
        List<String> names = new ArrayList<>(List.of(String.valueOf(index)));
        List<Polynomial> relations = new ArrayList<>(List.of(definition));
        List<Enclosure> values = new ArrayList<>(List.of(value));
        for (int k : tower) {
            names.add(String.valueOf(k));
            relations.add(Objects.requireNonNull(symbols.all().get(k).relation()));
            values.add(Objects.requireNonNull(symbols.all().get(k).value()));
        }
        Ring ring = new Ring(Field.Q, names, MonomialOrder.GREVLEX);
        relations.replaceAll(f -> f.into(ring));
        Lifter lifter = new Lifter(new Primes(Polynomial.seed(relations)), symbols.progress, Schedule.ALONE);
        Representation rur = ModularIdeal.study(ring, relations, lifter, ideal -> {
            Representation found = Rur.of(ideal, null);
            // The relations are triangular, so no ideal of theirs has more points than this.
            Unlucky.unless(
                    found.distinct() == degree * definition.degree(index)
                            && new Substitution(found, lifter).isSound(relations, Budget.unlimited(symbols.progress)),
                    "the constants were solved wrongly");
            return found;
        });
        List<Polynomial> factors =
                new ArrayList<>(IntFactoring.ofSquareFree(rur.squareFree(), symbols.progress).stream()
                        .map(factor -> factor.in(ring, 0))
                        .toList());
        if (factors.size() == 1) {
            return definition;
        }
        for (int bits = 64; factors.size() > 1; bits *= 2) {
            int wanted = bits;
            Ball form = rur.form()
                    .evaluate(values.stream().map(number -> number.at(wanted)).toList(), bits);
            factors.removeIf(factor -> !factor.evaluate(List.of(form), wanted).mayBeZero());
        }
        Ring lex = ring.withOrder(MonomialOrder.LEX);
        List<Polynomial> basis = Ideals.proved(symbols.progress, Budget.unlimited(symbols.progress))
                .of(
                        lex,
                        Stream.concat(
                                        relations.stream(),
                                        Stream.of(factors.get(0).substitute(0, rur.form())))
                                .map(f -> f.in(lex))
                                .toList())
                .basis();
        return basis.get(basis.size() - 1).into(symbols.ring());
    }
}

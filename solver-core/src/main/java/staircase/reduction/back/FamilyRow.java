package staircase.reduction.back;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.expression.Expression;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.poly.Arithmetic;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.PlainSigns.Sign;
import staircase.reduction.back.SolvedFamily.Formula;
import staircase.reduction.back.SolvedFamily.Proviso;

/**
 * One choice of signs in a family's tower, or any root of its polynomial, on the way back to the variables that were
 * typed. Whatever a true solution must meet is plainly true of it, or plainly false, or becomes a proviso.
 */
final class FamilyRow {
    private final Reduction reduction;
    private final ReducedFamilies reduced;
    private final Family family;
    private final Extension field;
    private final int choice;
    private final int height;
    private final Arithmetic exact;
    private final boolean real;
    private final PlainSigns signs;
    private final List<Proviso> provided = new ArrayList<>();
    private final Set<String> exceptions = new LinkedHashSet<>();
    private boolean possible = true;

    /** @param choice as {@link SolvedFamily.Row#signs} */
    FamilyRow(ReducedFamilies reduced, Family family, int choice, Arithmetic exact) {
        this.reduced = reduced;
        this.family = family;
        this.choice = choice;
        this.exact = exact;
        reduction = reduced.reduction();
        field = family.field();
        height = field.relations().size();
        signs = new PlainSigns(reduction);
        real = reduced.isReal();

        // Later signs rest on earlier ones, so what is asked of the parameters comes first, and then the tower.
        Map<Boolean, List<Demand>> demands = Demand.of(reduced).stream()
                .collect(Collectors.partitioningBy(demand -> reduced.isInParameters(demand.polynomial())));
        Objects.requireNonNull(demands.get(true)).forEach(this::require);
        for (int k = 0; k < height && field.isTower() && real; k++) {
            require(Fraction.of(field.radicand(k)), Relation.AT_LEAST, Optional.empty(), true);
            signs.knowRoot(field.ring().names().get(k), field.radicand(k), side(k));
        }
        reduced.unknowns().stream()
                .filter(symbol -> symbol.level() != Symbol.Level.UNKNOWN)
                .forEach(this::requireOwnValue);
        Objects.requireNonNull(demands.get(false)).forEach(this::require);
    }

    /** Whether nothing but the bounds on its angles plainly keeps it from being a solution. */
    boolean isPossible() {
        return possible;
    }

    /** Names in the field's ring, on whose zeros what {@link #solved} left out may be a solution after all. */
    Set<String> exceptions() {
        return exceptions;
    }

    /** The row, once for each period of its angles that may lie within their bounds. */
    List<SolvedFamily.Row> solved() {
        List<SolvedFamily.Row> rows = possible ? List.of(new SolvedFamily.Row(choice, List.of(), provided)) : List.of();
        for (String name : possible ? reduction.problem().variables() : List.<String>of()) {
            List<AngleFormula.Placed> values = reduction
                    .angle(name)
                    .map(angle -> formula(angle).placed(exceptions::add))
                    .orElseGet(() -> List.of(new AngleFormula.Placed(new Formula.Element(value(name)), List.of())));
            rows = rows.stream()
                    .flatMap(row -> values.stream()
                            .map(value -> row.with(value.formula()).provided(value.provided())))
                    .toList();
        }
        List<Proviso> ofGivenAngles = reduction.angles().stream()
                .filter(angle -> !reduction.problem().variables().contains(angle.name()))
                .flatMap(angle ->
                        angle.bounds().stream().<Proviso>map(bound -> new Proviso.Bounded(angle.name(), bound)))
                .toList();
        return rows.stream().map(row -> row.provided(ofGivenAngles)).toList();
    }

    private Fraction value(String name) {
        return family.coordinates().get(reduced.unknowns().indexOf(reduction.symbol(name)));
    }

    /** The sign that this row gives square root k. */
    private int side(int k) {
        return (choice >> (height - 1 - k) & 1) == 0 ? 1 : -1;
    }

    private void require(Demand demand) {
        if (possible) {
            Polynomial f = demand.polynomial();
            boolean isUnknown =
                    f.size() == 1 && f.degree() == 1 && f.leadingCoefficient().isOne() && !reduced.isInParameters(f);
            Fraction value = isUnknown
                    ? family.coordinates().get(f.leadingMonomial().lastVariable())
                    : family.value(f, exact).cancelled(exact);
            // A typed proviso speaks of the formulas' values. It says nothing of the helpers, unless the row is right
            // anyway.
            boolean telling = demand.typed().isEmpty()
                    || IntStream.range(0, reduced.unknowns().size())
                            .noneMatch(
                                    i -> f.uses(i) && reduced.unknowns().get(i).isHelper());
            require(value, demand.order(), demand.typed(), telling);
        }
    }

    /** @param telling whether its proviso, if it needs one, may decide later signs */
    private void require(Fraction value, Relation order, Optional<Expression.Comparison> typed, boolean telling) {
        if (!possible || value.isZero()) {
            possible &= order.holdsFor(0);
            return;
        }
        // In a complex problem only the parameters are taken to be real.
        boolean signed = real
                || IntStream.range(0, height)
                        .noneMatch(k ->
                                value.numerator().uses(k) || value.denominator().uses(k));
        Sign sign = signed ? signs.of(value) : Sign.UNKNOWN;
        if (sign.side() != 0 && order.holdsFor(sign.side()) && (sign.isStrict() || order.holdsFor(0))) {
            return;
        } else if (sign.side() != 0
                && !order.holdsFor(sign.side())
                && (!order.holdsFor(0) || sign.zeroOnlyWith().isPresent())) {
            exceptions.addAll(order.holdsFor(0) ? sign.zeroOnlyWith().orElseThrow() : List.of());
            possible = false;
            return;
        }
        int below = signed ? signs.of(value.denominator()).side() : 0;
        provided.add(typed.<Proviso>map(Proviso.AsTyped::new)
                .orElseGet(() -> signed(below > 0 ? Fraction.of(value.numerator()) : value, order)));
        if (below != 0 && telling) {
            signs.assume(value.numerator(), below > 0 ? order : order.mirrored());
        }
    }

    /** As people write it: a < 0, and not -a > 0. */
    private static Proviso signed(Fraction value, Relation order) {
        return value.numerator().coefficients().stream().allMatch(c -> c.signum() < 0)
                ? new Proviso.Signed(value.negate(), order.mirrored())
                : new Proviso.Signed(value, order);
    }

    /** For a constant or a function of the parameters that was solved for. */
    private void requireOwnValue(Symbol symbol) {
        Fraction value = value(symbol.name());
        int side = sideOf(symbol, value);
        if (side < 0 && possible) {
            exceptions.add(
                    field.ring().names().get(value.numerator().leadingMonomial().lastVariable()));
            possible = false;
        } else if (side == 0 && !reduction.isEvenRoot(symbol)) {
            // The guard of a real even root picks its value already.
            provided.add(new Proviso.StandsFor(value, symbol));
        }
    }

    /**
     * 1 if the value is the one that the symbol stands for, -1 if it is the opposite, and 0 if that is not plain. It is
     * plain for a square root whose value is a rational multiple of one of the tower's, since the two then differ in
     * their signs at most.
     */
    private int sideOf(Symbol symbol, Fraction value) {
        int own = reduction.symbols().indexOf(symbol);
        List<Polynomial> relation = Objects.requireNonNull(symbol.relation()).coefficientsIn(own);
        Polynomial above = value.numerator();
        if (!field.isTower()
                || relation.size() != 3
                || !relation.get(1).isZero()
                || !value.denominator().isConstant()
                || above.size() != 1
                || above.degree() != 1
                || above.leadingMonomial().lastVariable() >= height) {
            return 0;
        }
        int principal = symbol.role() == Symbol.Role.IMAGINARY_UNIT || symbol.role() == Symbol.Role.ROOT
                ? 1
                : symbol.value() == null ? 0 : symbol.value().sign(64);
        return principal
                * side(above.leadingMonomial().lastVariable())
                * above.leadingCoefficient().signum()
                * value.denominator().constantTerm().signum();
    }

    private AngleFormula formula(Angle angle) {
        Fraction sin = value(angle.sine());
        Sign turning = signs.of(sin);
        if (turning.side() == 0 && maySwap(angle, sin)) {
            turning = new Sign(
                    side(height - 1), Optional.of(List.of(field.ring().names().get(height - 1))));
        }
        if (reduction.unknownAngles().stream()
                        .filter(other -> !other.bounds().isEmpty())
                        .count()
                > 1) {
            // The row with the other sign may lie outside the bounds of another angle, and cannot stand in for this
            // one.
            turning = new Sign(turning.side(), Optional.empty());
        }
        return AngleFormula.of(angle, value(angle.cosine()), sin, turning, signs, field, exact);
    }

    /** Whether the sign of the last root changes the sign of this sine and nothing else, so that its rows may swap. */
    private boolean maySwap(Angle angle, Fraction sin) {
        int last = height - 1;
        int sine = reduced.unknowns().indexOf(reduction.symbol(angle.sine()));
        return last >= 0
                && field.isTower()
                && !sin.isZero()
                && sin.numerator().coefficientsIn(last).get(0).isZero()
                && !sin.denominator().uses(last)
                && family.coordinates().stream()
                                .filter(f -> f.numerator().uses(last)
                                        || f.denominator().uses(last))
                                .count()
                        == 1
                && Demand.of(reduced).stream()
                        .noneMatch(demand -> demand.polynomial().uses(sine));
    }
}

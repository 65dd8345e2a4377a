package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.number.Ball;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Radius;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Angle;
import staircase.reduction.Chebyshev;
import staircase.reduction.HalfTurns;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;
import staircase.roots.Candidate;
import staircase.roots.Value;

/** Decides exactly which candidates are true solutions, which of those are real, and which meet the conditions. */
final class Verdicts {
    private final Reduction reduction;
    private final PolynomialSystem system;
    private final List<String> names;
    private final List<Symbol> symbols;
    private final int total;
    private final List<Candidate> own;

    Verdicts(Reduction reduction, PolynomialSystem system, List<Candidate> all) {
        this.reduction = reduction;
        this.system = system;
        names = system.ring().names();
        symbols = names.stream().map(reduction::symbol).toList();
        total = all.size();
        own = new ArrayList<>(all);
        // The constants form a field, so each of its embeddings has as many candidates.
        for (int bits = 32; own.size() * reduction.conjugates() > total; bits *= 2) {
            int wanted = bits;
            own.removeIf(candidate -> where(symbol -> symbol.level() == Level.ALGEBRAIC)
                    .anyMatch(i -> !candidate
                            .coordinate(i)
                            .at(wanted)
                            .meets(constant(i).at(wanted))));
        }
        own.removeIf(
                candidate -> where(symbol -> symbol.level() == Level.NUMERIC).anyMatch(i -> !isNear(candidate, i)));
    }

    private IntStream where(Predicate<Symbol> kind) {
        return IntStream.range(0, names.size()).filter(i -> kind.test(symbols.get(i)));
    }

    private Enclosure constant(int variable) {
        return Objects.requireNonNull(symbols.get(variable).value());
    }

    /** A root of an approximated number is near its true value, and the other roots are far from that. */
    private boolean isNear(Candidate candidate, int variable) {
        Ball value = constant(variable).accurate(16);
        return !candidate.value(variable).isZero()
                && candidate
                        .coordinate(variable)
                        .accurate(16)
                        .meets(value.widened(Radius.ofLog(value.centre().logBelow() - 5)));
    }

    Selection selection() {
        Set<Candidate> real = new HashSet<>(real());
        List<Selection.Point> kept = new ArrayList<>();
        List<Selection.Rejected> rejected = new ArrayList<>();
        int guards = reduction.guards().size();
        for (Candidate candidate : own) {
            boolean isReal = real.contains(candidate);
            int failed = IntStream.range(0, guards)
                    .filter(k -> (isReal || reduction.guards().get(k).isDenominator()) && !holds(k, candidate, isReal))
                    .findFirst()
                    .orElse(-1);
            if (failed >= 0 || (reduction.real() && !isReal)) {
                rejected.add(new Selection.Rejected(
                        values(candidate, isReal, false),
                        failed < 0 ? null : reduction.guards().get(failed)));
            } else {
                boolean matches =
                        IntStream.range(guards, system.conditions().size()).allMatch(k -> holds(k, candidate, isReal));
                kept.add(new Selection.Point(
                        multiplicity(candidate),
                        matches,
                        values(candidate, isReal, matches),
                        halfTurns(reduction, names, candidate, total)));
            }
        }
        return new Selection(names, kept, rejected, false);
    }

    private boolean holds(int index, Candidate candidate, boolean real) {
        Condition condition = system.conditions().get(index);
        return condition.relation().isOrder()
                ? real && condition.relation().holdsFor(candidate.sign(condition.polynomial()))
                : !candidate.isZero(condition.polynomial());
    }

    /** Where a root is zero, its equation is singular and what was typed is not smooth, so none is claimed. */
    private int multiplicity(Candidate candidate) {
        return where(symbol -> symbol.role() == Role.ROOT)
                        .anyMatch(i -> candidate.value(i).isZero())
                ? 1
                : candidate.multiplicity();
    }

    private List<Value> values(Candidate candidate, boolean real, boolean listed) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> listed && !symbols.get(i).isHelper() ? candidate.described(i) : candidate.value(i))
                .map(v -> new Value(v.number(), real, v.exact(), v.minimalPolynomial(), v.closedForm()))
                .toList();
    }

    /**
     * With the imaginary unit among the variables, a real solution solves the equations' imaginary parts too. Those
     * that do are closed under conjugation, so one is real if its conjugate can be no other.
     */
    private List<Candidate> real() {
        int unit = where(symbol -> symbol.role() == Role.IMAGINARY_UNIT)
                .findFirst()
                .orElse(-1);
        if (unit < 0) {
            return own.stream().filter(Candidate::isReal).toList();
        }
        int[] rest = where(symbol -> symbol.role() != Role.IMAGINARY_UNIT && symbol.role() != Role.INVERSE)
                .toArray();
        Polynomial opposite = system.ring().variable(unit).negate();
        List<Polynomial> mirrored = system.equations().stream()
                .filter(f -> f.uses(unit)
                        && where(symbol -> symbol.role() == Role.INVERSE).noneMatch(f::uses))
                .map(f -> f.substitute(unit, opposite))
                .toList();
        List<Candidate> open = new ArrayList<>(own.stream()
                .filter(candidate -> mayBeConjugate(candidate, candidate, rest, 32)
                        && mirrored.stream().allMatch(candidate::isZero))
                .toList());
        if (where(symbol -> symbol.role() == Role.INVERSE).findAny().isPresent()) {
            // The conjugate of one that makes a conjugate denominator zero was saturated away, and is not real.
            open.removeIf(candidate -> system
                    .conditions()
                    .subList(0, reduction.guards().size())
                    .stream()
                    .anyMatch(guard -> candidate.isZero(guard.polynomial().substitute(unit, opposite))));
        }
        List<Candidate> real = new ArrayList<>();
        for (Candidate candidate : open) {
            for (int bits = 32; mayBeConjugate(candidate, candidate, rest, bits); bits *= 2) {
                int wanted = bits;
                if (own.stream()
                                .filter(other -> mayBeConjugate(candidate, other, rest, wanted))
                                .count()
                        == 1) {
                    real.add(candidate);
                    break;
                }
            }
        }
        return real;
    }

    private static boolean mayBeConjugate(Candidate a, Candidate b, int[] variables, int bits) {
        return Arrays.stream(variables)
                .allMatch(i -> a.coordinate(i)
                        .at(bits)
                        .conjugate()
                        .meets(b.coordinate(i).at(bits)));
    }

    /** An angle is p/q half turns exactly if it is that near, and its cosine has the minimal polynomial of that. */
    static Map<String, Rational> halfTurns(Reduction reduction, List<String> names, Candidate candidate, int total) {
        Map<String, Rational> found = new HashMap<>();
        for (Angle angle : reduction.angles()) {
            int cosine = names.indexOf(angle.cosine());
            Complex turn = HalfTurns.of(
                            candidate.value(cosine), candidate.value(names.indexOf(angle.sine())), Progress.NONE)
                    .number()
                    .within(-76)
                    .centre()
                    .inUnits(-72);
            // The cosine's degree is at most the number of candidates, and at least a sixth of q.
            for (int q = 1; q <= 6 * total && !found.containsKey(angle.name()); q++) {
                BigInteger scaled = turn.re().multiply(BigInteger.valueOf(q));
                BigInteger p = BigIntegers.roundDivide(scaled, BigInteger.ONE.shiftLeft(72));
                if (scaled.subtract(p.shiftLeft(72)).bitLength() < 24) {
                    Rational guess = Rational.of(p, BigInteger.valueOf(q));
                    if (Chebyshev.minimal(p.testBit(0) ? 2 * q : q).equals(candidate.minimalPolynomial(cosine))) {
                        found.put(angle.name(), guess);
                    }
                    break;
                }
            }
        }
        return found;
    }
}

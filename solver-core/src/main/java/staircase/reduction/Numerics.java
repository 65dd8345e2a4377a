package staircase.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Limits;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.poly.Lattice;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/**
 * Real constants that are known by their enclosures. Each is a symbol, unless it is a small rational combination of
 * those before it, as log(6) is beside log(2) and log(3). That is found by lattice reduction, and is no proof.
 */
final class Numerics {
    /** Multiples of one number are powers of one symbol up to this, which keeps the degrees low. */
    static final int MOST_MULTIPLE = 12;

    private static final int MOST_COMPARED = 8;
    private static final int COEFFICIENT_BITS = 14;

    private final SymbolTable symbols;

    Numerics(SymbolTable symbols) {
        this.symbols = symbols;
    }

    Ratio pi() {
        return symbols.shared(
                "pi",
                () -> symbols.addNamed(
                        "pi", "acos(-1)", Role.PI, Level.NUMERIC, null, Transcendental.pi(symbols.progress)));
    }

    Ratio exp(Ratio x) {
        if (symbols.sign(x) == 0) {
            return symbols.number(Rational.ONE);
        }
        Rational multiple = x.top().leadingCoefficient();
        Ratio base = x.scale(multiple.inverse());
        Rational unit = symbols.assumptions.unit("exp " + symbols.text(base), multiple, MOST_MULTIPLE);
        Ratio argument = base.scale(unit);
        String text = symbols.text(argument);
        return of("exp(" + text + ")", exp(symbols.enclosure(argument)))
                .pow(multiple.divide(unit).numerator());
    }

    /** The exponential, if it is within the limit on digits. */
    Enclosure exp(Enclosure x) {
        if (x.at(64).size().logAbove() > 21) {
            throw Limits.digits();
        }
        return Transcendental.exp(x, symbols.progress);
    }

    /** The logarithm of a positive constant. */
    Ratio log(Ratio x) {
        return symbols.sign(x.subtract(symbols.number(Rational.ONE))) == 0
                ? symbols.number(Rational.ZERO)
                : of("log(" + symbols.text(x) + ")", Transcendental.log(symbols.enclosure(x), symbols.progress));
    }

    /** The angle of a point other than the origin, given by the signs and the values of its coordinates. */
    Ratio angle(String meaning, int ySign, Enclosure y, int xSign, Enclosure x) {
        Ratio pi = pi();
        return ySign == 0 || xSign == 0
                ? pi.scale(ySign == 0 ? Rational.of(1 - xSign, 2) : Rational.of(ySign, 2))
                : of(meaning, Transcendental.angle(y, false, x, false, symbols.progress));
    }

    Ratio angle(String meaning, Ratio y, Ratio x) {
        return angle(meaning, symbols.sign(y), symbols.enclosure(y), symbols.sign(x), symbols.enclosure(x));
    }

    /** A number that is not zero. */
    Ratio of(String meaning, Enclosure value) {
        return symbols.shared(
                meaning,
                () -> combination(value)
                        .orElseGet(() -> meaning.equals("exp(1)")
                                ? symbols.addNamed("e", meaning, Role.NUMBER, Level.NUMERIC, null, value)
                                : symbols.add("k", meaning, Role.NUMBER, Level.NUMERIC, null, value)));
    }

    /** The number as a combination of 1 and the latest constants, if one agrees with it to thousands of bits. */
    Optional<Ratio> combination(Enclosure value) {
        List<Ratio> known = new ArrayList<>(List.of(symbols.number(Rational.ONE)));
        for (int k = symbols.all().size() - 1; k >= 0; k--) {
            Symbol symbol = symbols.all().get(k);
            if (symbol.value() != null
                    && symbol.role() != Role.IMAGINARY_UNIT
                    && (known.size() < MOST_COMPARED || symbol.role() == Role.PI)) {
                known.add(Ratio.of(symbols.ring().variable(k)));
            }
        }
        int n = known.size();
        int scale = (n + 2) * (COEFFICIENT_BITS + 4);
        List<BigInteger[]> rows = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            Complex centre = (k < n ? symbols.enclosure(known.get(k)) : value)
                    .at(scale + 2 * COEFFICIENT_BITS)
                    .centre();
            BigInteger[] row = BigIntegers.zeros(n + 2);
            row[k] = BigInteger.ONE;
            if (centre.logAbove() > 2 * COEFFICIENT_BITS || centre.logAbove() < -2 * COEFFICIENT_BITS) {
                // It is far out of the others' scale, so this keeps it out of every short vector.
                row[k] = BigInteger.ONE.shiftLeft(scale);
                symbols.sees(centre.isZero() ? 0 : Math.min(4096, Math.abs(centre.logAbove())));
            } else {
                row[n + 1] = centre.inUnits(-scale).re();
            }
            rows.add(row);
        }
        for (BigInteger[] row :
                Lattice.shortPart(rows, BigInteger.ONE.shiftLeft(2 * COEFFICIENT_BITS), symbols.progress)) {
            if (row[n].signum() != 0) {
                Ratio sum = IntStream.range(0, n)
                        .mapToObj(k -> known.get(k).scale(Rational.of(row[k].negate(), row[n])))
                        .reduce(Ratio::add)
                        .orElseThrow();
                if (symbols.enclosure(sum).minus(value).sign(symbols.mostBits()) == 0) {
                    symbols.guess();
                    return Optional.of(sum);
                }
            }
        }
        return Optional.empty();
    }
}

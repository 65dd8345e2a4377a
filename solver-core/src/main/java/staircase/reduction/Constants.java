package staircase.reduction;

import java.math.BigInteger;
import java.util.List;
import staircase.expression.Elementary;
import staircase.expression.Expression.Call;
import staircase.expression.NamedNumber;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;

/** Powers and functions of constants, which may be complex. Where there are several values, it is the principal one. */
final class Constants {
    private final SymbolTable symbols;
    private final Numerics numerics;
    private final Radicals radicals;
    private final Turns turns;
    private final Ratio one;

    Constants(SymbolTable symbols, Numerics numerics, Radicals radicals, Turns turns) {
        this.symbols = symbols;
        this.numerics = numerics;
        this.radicals = radicals;
        this.turns = turns;
        one = symbols.number(Rational.ONE);
    }

    Ratio named(NamedNumber number) {
        return switch (number) {
            case PI -> numerics.pi();
            case DEGREE -> numerics.pi().scale(Rational.of(1, 180));
            case E -> numerics.exp(one);
            case I -> symbols.imaginaryUnit();
        };
    }

    /** A power of a constant that is not zero. An odd root of a real number is real. */
    Ratio power(Ratio base, Ratio exponent) {
        Rational rational = symbols.rational(exponent).orElse(null);
        if (rational == null) {
            return exp(exponent.multiply(log(base)));
        }
        SymbolTable.Parts z = symbols.parts(base);
        Ratio modulus = radicals.abs(base);
        int side = symbols.sign(z.im());
        if (side != 0 && rational.denominator().equals(BigInteger.TWO)) {
            Rational half = Rational.of(1, 2);
            Ratio re = radicals.squareRoot(modulus.add(z.re()).scale(half));
            return symbols.complex(re, z.im().divide(re).scale(half)).pow(rational.numerator());
        }
        Ratio size = radicals.power(modulus, rational);
        if (side == 0 && rational.denominator().testBit(0)) {
            return symbols.sign(z.re()) < 0 && rational.numerator().testBit(0) ? size.negate() : size;
        }
        return size.multiply(onCircle(angle(z).scale(rational)));
    }

    /** The value of a function that is neither a root nor circular. */
    Ratio call(Call call, List<Ratio> arguments) {
        Ratio x = arguments.get(0);
        return switch (call.function()) {
            case EXP -> exp(x);
            case SINH -> exp(x).subtract(exp(x.negate())).scale(Rational.of(1, 2));
            case COSH -> exp(x).add(exp(x.negate())).scale(Rational.of(1, 2));
            case TANH -> {
                Ratio square = exp(x.add(x));
                yield square.subtract(one).divide(defined(call, square.add(one)));
            }
            case LOG -> log(defined(call, x));
            default ->
                inverseCircular(
                        call,
                        arguments.stream()
                                .map(argument -> symbols.real(argument, call, "needs a real argument."))
                                .toList());
        };
    }

    private Ratio inverseCircular(Call call, List<Ratio> arguments) {
        Ratio x = arguments.get(0);
        String meaning = call.function().spelling() + "("
                + String.join(", ", arguments.stream().map(symbols::text).toList()) + ")";
        if (call.function() == Elementary.ATAN || call.function() == Elementary.ATAN2) {
            Ratio across = arguments.size() > 1 ? arguments.get(1) : one;
            defined(call, x.squared().add(across.squared()));
            return numerics.angle(meaning, x, across);
        }
        Ratio square = one.subtract(x.squared());
        int sign = symbols.sign(square);
        if (sign < 0) {
            throw symbols.refusal(call, "is not a real angle: its argument must be between -1 and 1.");
        }
        Enclosure other = Transcendental.root(symbols.enclosure(square), 2, symbols.progress);
        return call.function() == Elementary.ASIN
                ? numerics.angle(meaning, symbols.sign(x), symbols.enclosure(x), sign, other)
                : numerics.angle(meaning, sign, other, symbols.sign(x), symbols.enclosure(x));
    }

    private Ratio defined(Call call, Ratio needed) {
        if (symbols.isZero(needed)) {
            throw symbols.noValue(call, symbols.quote(call) + " has no value.");
        }
        return needed;
    }

    private Ratio exp(Ratio z) {
        SymbolTable.Parts parts = symbols.parts(z);
        return numerics.exp(parts.re()).multiply(onCircle(parts.im()));
    }

    private Ratio log(Ratio z) {
        return symbols.complex(numerics.log(radicals.abs(z)), angle(symbols.parts(z)));
    }

    private Ratio angle(SymbolTable.Parts z) {
        return numerics.angle("atan2(" + symbols.text(z.im()) + ", " + symbols.text(z.re()) + ")", z.im(), z.re());
    }

    private Ratio onCircle(Ratio angle) {
        Turns.Turn turn = turns.of(angle).orElseThrow();
        return symbols.complex(turn.cos(), turn.sin());
    }
}

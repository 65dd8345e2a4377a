package staircase.number;

/** A number that can be enclosed as tightly as is wanted. */
@FunctionalInterface
public interface Enclosure {
    /** The working precision at which a sign is first tried. */
    int FIRST_BITS = 32;

    /** A ball around the number, from a working precision of {@code bits}. Its radius tends to zero as that grows. */
    Ball at(int bits);

    static Enclosure of(Rational value) {
        return bits -> Ball.of(value, bits);
    }

    /** A ball whose {@linkplain Ball#accuracy accuracy} is at least {@code bits}. The number must not be zero. */
    default Ball accurate(int bits) {
        for (int working = bits + 16; ; ) {
            Ball ball = at(working);
            if (ball.accuracy() >= bits) {
                return ball;
            }
            working += ball.accuracy() > 0 ? bits - ball.accuracy() + 16 : working;
        }
    }

    /** A ball whose radius is at most 2^error. */
    default Ball within(int error) {
        for (int working = Math.max(32, 16 - error); ; ) {
            Ball ball = at(working);
            int excess = ball.radius().logAbove() - error;
            if (excess <= 0) {
                return ball;
            }
            working += excess + 16;
        }
    }

    /** The sign of a real number that is not zero. */
    default int sign() {
        return sign(Integer.MAX_VALUE);
    }

    /** The sign of a real number, or 0 if a working precision of {@code mostBits} does not tell it from zero. */
    default int sign(int mostBits) {
        for (int bits = FIRST_BITS; ; bits *= 2) {
            Ball ball = at(Math.min(bits, mostBits));
            if (!ball.mayBeZero()) {
                return ball.centre().re().signum();
            } else if (bits >= mostBits) {
                return 0;
            }
        }
    }

    default Enclosure plus(Enclosure other) {
        return bits -> at(bits).add(other.at(bits), bits);
    }

    default Enclosure minus(Enclosure other) {
        return bits -> at(bits).subtract(other.at(bits), bits);
    }

    default Enclosure times(Enclosure other) {
        return bits -> at(bits).multiply(other.at(bits), bits);
    }

    /** The quotient by a number that is not zero. */
    default Enclosure over(Enclosure other) {
        return bits -> at(bits).multiply(other.accurate(bits).inverse(bits), bits);
    }

    /** The same number, which keeps its best ball so far. For one thread. */
    default Enclosure remembered() {
        Enclosure source = this;
        return new Enclosure() {
            private Ball best = Ball.ZERO;
            private int known;

            @Override
            public Ball at(int bits) {
                if (bits > known) {
                    // The slack serves the slightly larger requests that each layer of a nested number makes.
                    known = bits + 32;
                    best = source.at(known);
                }
                return best;
            }
        };
    }
}

package staircase.control;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work, counted in word operations and never by the clock, so that every engine gives up at the same
 * point. It tells a {@link Progress} of all that is spent, with or without a limit. Every budget but {@link #UNLIMITED}
 * belongs to one thread.
 */
public final class Budget {
    /** Has no limit and tells nobody, so it suits only short work, and work on other threads. */
    public static final Budget UNLIMITED = unlimited(Progress.NONE);

    private final boolean limited;
    private final @Nullable Budget whole;
    private final Progress progress;
    private long left;

    private Budget(long units, @Nullable Budget whole, Progress progress) {
        this.progress = progress;
        this.whole = whole;
        limited = units != Long.MAX_VALUE;
        left = units;
    }

    public static Budget of(long units, Progress progress) {
        return new Budget(units, null, progress);
    }

    public static Budget unlimited(Progress progress) {
        return of(Long.MAX_VALUE, progress);
    }

    /** Hears of what is spent. Work that was paid for in advance tells it directly, as it goes. */
    public Progress progress() {
        return progress;
    }

    /**
     * The result of an attempt that may spend {@code units} of this budget, or nothing if it needs more.
     *
     * @throws Exhausted if this budget itself runs out
     */
    public <T> Optional<T> attempt(long units, Function<Budget, T> work) {
        try {
            return Optional.of(work.apply(part(units)));
        } catch (Exhausted tooMuch) {
            spend(0);
            return Optional.empty();
        }
    }

    /** An allowance of its own whose spending counts here too. */
    public Budget part(long units) {
        return new Budget(Math.min(units, Long.MAX_VALUE - 1), this, progress);
    }

    public boolean isLimited() {
        return limited;
    }

    /** Takes {@code units} from the allowance, and throws {@link Exhausted} if that overdraws it. */
    public void spend(long units) {
        take(units);
        progress.worked(units);
    }

    private void take(long units) {
        if (limited) {
            left -= units;
            if (whole != null) {
                whole.take(units);
            }
            if (left < 0) {
                throw new Exhausted();
            }
        }
    }

    /** Gives up at once if work that will cost at least {@code units} cannot be finished. */
    public void require(long units) {
        take(units);
        grant(units);
    }

    /** Enlarges the allowance. */
    public void grant(long units) {
        if (limited) {
            left += units;
            if (whole != null) {
                whole.grant(units);
            }
        }
    }

    /** What is left of a limited allowance. */
    public long left() {
        return left;
    }

    /** Spends the cost of one product of two big integers, with the fixed cost of making the result. */
    public void spendProduct(BigInteger a, BigInteger b) {
        spend(40 + (a.bitLength() / 32 + 1L) * (b.bitLength() / 32 + 1));
    }

    /** The work was abandoned because it would cost more than its budget. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}

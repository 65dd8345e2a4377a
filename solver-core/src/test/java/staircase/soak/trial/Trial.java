package staircase.soak.trial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.Truth;
import staircase.report.Report;

/** Makes the requests for one case, each of them once, and counts the comparisons that are made with the answers. */
public final class Trial {
    private static final int BAD_INPUT = 2;
    private static final int LIMIT = 3;

    private sealed interface Reply {}

    private record Answered(Report report) implements Reply {}

    private record Refused(int status, String message) implements Reply {}

    private record GivenUp() implements Reply {}

    private final Patience patience;
    private final long seed;
    private final Map<String, Reply> replies = new HashMap<>();
    private int compared;
    private int skipped;

    public Trial(Patience patience, long seed) {
        this.patience = patience;
        this.seed = seed;
    }

    /** One of {@code 0 .. count - 1}. It stays the same while the case is shrunk. */
    public int choice(int count) {
        return Math.floorMod(seed >> 8, count);
    }

    /**
     * The answer, unless the request was refused or given up.
     *
     * @throws Finding if the solver crashes
     */
    public Optional<Report> answer(SoakCase request) {
        if (reply(request) instanceof Answered answered) {
            return Optional.of(answered.report());
        }
        skip();
        return Optional.empty();
    }

    /** The message, if the request is refused as bad input. */
    public Optional<String> objection(SoakCase request) {
        return reply(request) instanceof Refused refused && refused.status() == BAD_INPUT
                ? Optional.of(refused.message())
                : Optional.empty();
    }

    /** Whether a request has been made, and was neither refused nor given up. */
    public boolean wasAnswered(SoakCase request) {
        return replies.get(request.command()) instanceof Answered;
    }

    private Reply reply(SoakCase request) {
        return replies.computeIfAbsent(request.command(), command -> withoutCrash(request, () -> run(request)));
    }

    private Reply run(SoakCase request) {
        try {
            return new Answered(Staircase.run(request.request(), patience.listener(1)));
        } catch (Patience.Exhausted slow) {
            return new GivenUp();
        } catch (StaircaseException refusal) {
            int status = refusal.report().part("error").count("status");
            if (status != BAD_INPUT && status != LIMIT) {
                throw refusal;
            }
            return new Refused(status, refusal.getMessage());
        }
    }

    /** Runs a part of the product, and makes a finding of whatever it throws. */
    public static <T> T withoutCrash(SoakCase request, Supplier<T> part) {
        try {
            return part.get();
        } catch (Finding finding) {
            throw finding;
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            String place = Arrays.stream(crash.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("staircase."))
                    .findFirst()
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .orElse("an unknown place");
            throw new Finding(request, crash.getClass() + place, "It crashes at " + place + " with " + crash + ".");
        }
    }

    /**
     * Counts one comparison.
     *
     * @param complaint a format for the sentence that says what is wrong with the answer to {@code request}
     * @throws Finding if the claim is surely false
     */
    @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be one more library.
    public void expect(Truth claim, SoakCase request, String complaint, Object... details) {
        if (claim == Truth.UNSURE) {
            skip();
            return;
        }
        compared++;
        if (claim == Truth.NO) {
            throw new Finding(request, complaint, complaint.formatted(details));
        }
    }

    public void expect(boolean claim, SoakCase request, String complaint, Object... details) {
        expect(Truth.of(claim), request, complaint, details);
    }

    /** Counts a comparison that could not be made. */
    public void skip() {
        skipped++;
    }

    public int compared() {
        return compared;
    }

    public int skipped() {
        return skipped;
    }
}

package staircase.modular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Loop;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.number.RationalVector;

/**
 * The lifting loop as a state machine: it hands out numbered primes, and takes their images in any order. It uses them
 * in the order of their numbers, so the result does not depend on who computed what, or when.
 */
public final class LiftingLoop implements Loop {
    /** A prime is unlucky once in millions of draws, so a run of failures means that the reference itself was. */
    private static final int FAILURES_IN_A_ROW = 3;

    private final String phase;
    private final Lifting lifting;
    private final Lifter.Images images;
    private final Primes primes;
    private final Lifter lifter;
    private final List<PrimeField> handedOut = new ArrayList<>();
    private final Map<Integer, Optional<int[]>> arrived = new HashMap<>();
    private int used;
    private int failures;
    private @Nullable Refusal outgrown;

    LiftingLoop(String phase, Lifting lifting, Lifter.Images images, Lifter lifter) {
        this.lifter = lifter;
        this.phase = phase;
        this.lifting = lifting;
        this.images = images;
        // The loop has primes of its own, so that drawing ahead for other threads changes nothing after it.
        primes = lifter.primes().fork();
    }

    @Override
    public int handOut() {
        handedOut.add(primes.next());
        return handedOut.size() - 1;
    }

    @Override
    public int prime(int number) {
        return field(number).p();
    }

    PrimeField field(int number) {
        return handedOut.get(number);
    }

    @Override
    public int @Nullable [] imageAt(int prime) {
        return images.at(new PrimeField(prime));
    }

    @Override
    public void accept(int number, int @Nullable [] image) {
        if (number >= used) {
            arrived.put(number, Optional.ofNullable(image));
        }
        while (!isOver() && arrived.containsKey(used)) {
            Optional<int[]> next = Objects.requireNonNull(arrived.remove(used));
            failures = next.isPresent() ? 0 : failures + 1;
            if (next.isPresent()) {
                lifter.budget().spend(lifting.costOfImage());
                lifting.accept(field(used), next.get(), lifter.progress());
                reserve();
            }
            used++;
        }
    }

    /** A refusal is kept for {@link #result}, since the loop may be going on outside its run. */
    private void reserve() {
        try {
            lifter.reserve(lifting.bytes());
        } catch (Refusal refusal) {
            outgrown = refusal;
        }
    }

    @Override
    public void work(int patience) {
        int number = handedOut.size() - used > patience ? used : handOut();
        accept(number, imageAt(prime(number)));
    }

    /** The number of images used so far. */
    public int used() {
        return used;
    }

    @Override
    public boolean isOver() {
        return lifting.isDone() || failures == FAILURES_IN_A_ROW || outgrown != null;
    }

    @Override
    public void report(Progress progress) {
        progress.report(phase, lifting.primeCount(), lifting.estimatedPrimes());
    }

    Optional<List<RationalVector>> result() {
        if (outgrown != null) {
            throw outgrown;
        }
        return lifting.isDone() ? Optional.of(lifting.result()) : Optional.empty();
    }
}

package staircase.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Drives a {@link Lifting}: hands out primes, has their images computed, and feeds them in, in the order drawn. */
public final class Lifter {
    /** A prime is unlucky once in millions of draws, so a run of failures means that the reference itself was. */
    private static final int FAILURES_IN_A_ROW = 3;

    private final Primes primes;
    private final Progress progress;
    private final int threads;
    private final Consumer<List<Runnable>> runAll;
    private final Budget budget;

    /** A lifter that computes {@code threads} images at a time through {@code runAll}, which waits for its jobs. */
    public Lifter(Primes primes, Progress progress, int threads, Consumer<List<Runnable>> runAll) {
        this(primes, progress, threads, runAll, Budget.UNLIMITED);
    }

    /** A silent lifter on the calling thread. */
    public Lifter(Primes primes) {
        this(primes, Progress.NONE, 1, jobs -> jobs.forEach(Runnable::run));
    }

    private Lifter(Primes primes, Progress progress, int threads, Consumer<List<Runnable>> runAll, Budget budget) {
        this.primes = primes;
        this.progress = progress;
        this.threads = threads;
        this.runAll = runAll;
        this.budget = budget;
    }

    /** A lifter whose work counts against {@code allowance}; on one thread if that is limited. */
    public Lifter within(Budget allowance) {
        return new Lifter(primes, progress, allowance.isLimited() ? 1 : threads, runAll, allowance);
    }

    public Primes primes() {
        return primes;
    }

    public Progress progress() {
        return progress;
    }

    public Budget budget() {
        return budget;
    }

    /** An image modulo a prime. It must be a pure function, since several threads may call it at once. */
    @FunctionalInterface
    public interface Images {
        /** The image, or null if it does not have the shape that was learnt from the reference prime. */
        int @Nullable [] at(PrimeField field);
    }

    /** The images for the given primes, in order, up to the first that fails. */
    public List<int[]> images(String phase, List<PrimeField> fields, Images images) {
        List<int[]> found = new ArrayList<>();
        while (found.size() < fields.size()) {
            progress.report(phase, found.size(), fields.size());
            List<Job> jobs = fields.subList(found.size(), Math.min(fields.size(), found.size() + 4 * threads)).stream()
                    .map(field -> new Job(field, images))
                    .toList();
            runAll.accept(List.copyOf(jobs));
            for (Job job : jobs) {
                if (job.image == null) {
                    return found;
                }
                found.add(job.image);
            }
        }
        return found;
    }

    /** The lifted vectors, or nothing if the images keep failing: the caller must then learn from another prime. */
    public Optional<List<RationalVector>> lift(String phase, Lifting lifting, Images images) {
        int failures = 0;
        while (!lifting.isDone()) {
            progress.report(phase, lifting.primeCount(), 0);
            int count = threads == 1 ? 1 : Math.min(4 * threads, Math.max(threads, lifting.primeCount() / 16));
            List<Job> jobs = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                jobs.add(new Job(primes.next(), images));
            }
            runAll.accept(List.copyOf(jobs));
            int used = 0;
            while (used < count && !lifting.isDone() && failures < FAILURES_IN_A_ROW) {
                Job job = jobs.get(used++);
                int[] image = job.image;
                failures = image == null ? failures + 1 : 0;
                if (image != null) {
                    budget.spend(lifting.costOfImage());
                    lifting.accept(job.field, image);
                }
            }
            for (int k = count - 1; k >= used; k--) {
                primes.putBack(jobs.get(k).field);
            }
            if (failures == FAILURES_IN_A_ROW) {
                return Optional.empty();
            }
        }
        return Optional.of(lifting.result());
    }

    /** Repeats an attempt that draws fresh primes while it gives nothing or throws {@link Unlucky}. Only a bug makes it fail every time. */
    public static <T> T untilLucky(Supplier<Optional<T>> attempt) {
        String finding = "no two primes agree";
        for (int tries = 0; tries < 12; tries++) {
            try {
                Optional<T> result = attempt.get();
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (Unlucky unlucky) {
                finding = String.valueOf(unlucky.getMessage());
            }
        }
        throw new IllegalStateException(finding);
    }

    private static final class Job implements Runnable {
        final PrimeField field;
        private final Images images;
        int @Nullable [] image;

        Job(PrimeField field, Images images) {
            this.field = field;
            this.images = images;
        }

        @Override
        public void run() {
            image = images.at(field);
        }
    }
}

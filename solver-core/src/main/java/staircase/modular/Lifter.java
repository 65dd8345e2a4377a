package staircase.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.number.RationalVector;

/** What a computation modulo primes draws on: its primes, its workers, its budget, and a listener. */
public final class Lifter {
    private final Primes primes;
    private final Progress progress;
    private final Schedule schedule;
    private final Budget budget;

    public Lifter(Primes primes, Progress progress, Schedule schedule) {
        this(primes, progress, schedule, Budget.unlimited(progress));
    }

    /** A silent lifter on the calling thread. */
    public Lifter(Primes primes) {
        this(primes, Progress.NONE, Schedule.ALONE);
    }

    private Lifter(Primes primes, Progress progress, Schedule schedule, Budget budget) {
        this.primes = primes;
        this.progress = progress;
        this.schedule = schedule;
        this.budget = budget;
    }

    /** A lifter whose work counts against {@code allowance}; on one thread if that is limited. */
    public Lifter within(Budget allowance) {
        return new Lifter(primes, progress, allowance.isLimited() ? Schedule.ALONE : schedule, allowance);
    }

    /** A lifter with half of this one's budget, since checking what was lifted costs at least as much again. */
    public Lifter leavingRoomForACheck() {
        return budget.isLimited() ? within(budget.part(budget.left() / 2)) : this;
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

    /** See {@link Schedule#reserve}. */
    public void reserve(long bytes) {
        schedule.reserve(bytes);
    }

    /** See {@link Schedule#once}. */
    public <T> T once(Supplier<T> preparation) {
        return schedule.once(preparation);
    }

    /** An image modulo a prime. It must be a pure function, since several threads may call it at once. So it tells no {@link Progress}, and spends only a budget that is limited. */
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
            int end = Math.min(fields.size(), found.size() + 4 * schedule.count());
            for (Job job : compute(fields.subList(found.size(), end), images)) {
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
        LiftingLoop loop = schedule.adopt(new LiftingLoop(phase, lifting, images, this));
        int threads = schedule.count();
        // The images that fit are those of one rational vector, but for finitely many primes. Reconstruction finds
        // it once the modulus is large enough, wrong images or not; and images that keep failing end the loop.
        while (!loop.isOver()) {
            loop.report(progress);
            int first = loop.used();
            int count = threads == 1 ? 1 : threads * Math.min(4, 1 + first / (16 * threads));
            List<PrimeField> fields = new ArrayList<>();
            while (fields.size() < count) {
                fields.add(loop.field(loop.handOut()));
            }
            List<Job> jobs = compute(fields, images);
            for (int k = 0; k < count; k++) {
                loop.accept(first + k, jobs.get(k).image);
            }
        }
        return loop.result();
    }

    private List<Job> compute(List<PrimeField> fields, Images images) {
        List<Job> jobs = fields.stream().map(field -> new Job(field, images)).toList();
        schedule.runAll(List.copyOf(jobs));
        return jobs;
    }

    /** Repeats an attempt that draws fresh primes while it gives nothing or throws {@link Unlucky}. */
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
        // Only a bug makes it fail every time.
        throw new IllegalStateException(finding);
    }

    private static final class Job implements Runnable {
        private final PrimeField field;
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

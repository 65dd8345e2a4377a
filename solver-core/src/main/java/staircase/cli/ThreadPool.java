package staircase.cli;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import staircase.Workers;

/** Workers on a fixed number of threads, which start only when there is more than one job. */
final class ThreadPool implements Workers, AutoCloseable {
    private final int count;
    private final ExecutorService executor;

    ThreadPool(int count) {
        this.count = count;
        executor = Executors.newFixedThreadPool(count);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void runAll(List<Runnable> jobs) {
        if (count == 1 || jobs.size() == 1) {
            jobs.forEach(Runnable::run);
            return;
        }
        try {
            for (Future<Object> job :
                    executor.invokeAll(jobs.stream().map(Executors::callable).toList())) {
                job.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}

package staircase.e2e;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/** The programs that tests need. A test whose program is absent is skipped, or fails if {@code CI} is {@code true}. */
final class Installed {
    private Installed() {}

    /** As {@link Programs#find}. */
    static Path program(String setting, String... names) {
        awaitInstallation();
        return Programs.find(setting, names).orElseGet(() -> without(names[0]));
    }

    static Path pythonWithSympy() throws IOException, InterruptedException {
        awaitInstallation();
        try {
            return Programs.pythonWithSympy();
        } catch (IllegalStateException absent) {
            return without("SymPy");
        }
    }

    /** Debian has no msolve, so its tests may always be skipped. */
    static Path msolve() {
        return Programs.find("MSOLVE", "msolve").orElseGet(() -> abort("msolve is not installed"));
    }

    /** Makes every check whose program is there, and only then reports the test as skipped if one was not. */
    static void checkEach(Executable... checks) throws Throwable {
        Optional<TestAbortedException> skip = Optional.empty();
        for (Executable check : checks) {
            try {
                check.execute();
            } catch (TestAbortedException absent) {
                skip = Optional.of(absent);
            }
        }
        if (skip.isPresent()) {
            throw skip.get();
        }
    }

    private static Path without(String name) {
        String message = name + " is not installed";
        return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
    }

    /** bin/test installs programs while Maven builds, and removes the file that it names when it has finished. */
    private static void awaitInstallation() {
        String marker = System.getenv().getOrDefault("STAIRCASE_INSTALLING", "");
        while (!marker.isEmpty() && Files.exists(Path.of(marker))) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }
}

package staircase.soak;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import staircase.soak.property.Property;
import staircase.soak.trial.Patience;

/** The command {@code bin/soak}. */
public final class SoakCommand {
    private static final String USAGE = "Usage: bin/soak [MINUTES] [SEED], or bin/soak --replay SEED CASE";
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    /** A replay waits longer, so that it does not give up where the run did not. */
    private static final Duration PATIENCE_OF_REPLAY = Duration.ofSeconds(20);

    private SoakCommand() {}

    public static void main(String[] arguments) {
        String line = String.join(" ", arguments);
        if (line.matches("--replay \\d{1,18} \\d{1,9}")) {
            System.exit(replay(Long.parseLong(arguments[1]), Integer.parseInt(arguments[2])));
        } else if (line.matches("(\\d{1,6}(\\.\\d+)?( \\d{1,18})?)?")) {
            double minutes = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 5;
            long seed = arguments.length > 1
                    ? Long.parseLong(arguments[1])
                    : ThreadLocalRandom.current().nextLong(1_000_000_000);
            System.exit(run(Duration.ofMillis(Math.round(minutes * 60_000)), seed));
        }
        System.err.println(USAGE);
        System.exit(2);
    }

    private static int run(Duration length, long seed) {
        System.out.printf("Seed %s. To see one case again: bin/soak --replay %s CASE%n", seed, seed);
        Property.all().stream()
                .filter(property -> !property.isAvailable())
                .forEach(property -> System.out.println(
                        property.getClass().getSimpleName() + " is left out, because its program is not installed."));
        Soak soak = new Soak(Property.all(), seed, Patience.ofTime(PATIENCE));
        long start = System.nanoTime();
        int cases = 0;
        int findings = 0;
        while (System.nanoTime() - start < length.toNanos()) {
            findings += print(soak.run(cases++));
        }
        System.out.printf("%n%s%nSeed %s: %s cases, %s findings.%n", soak.tables(), seed, cases, findings);
        return findings == 0 ? 0 : 1;
    }

    private static int replay(long seed, int number) {
        Soak soak = new Soak(Property.all(), seed, Patience.ofTime(PATIENCE_OF_REPLAY));
        System.out.println(soak.problem(number).command());
        if (print(soak.run(number)) > 0) {
            return 1;
        }
        System.out.println("Nothing was found.");
        return 0;
    }

    private static int print(List<String> findings) {
        findings.forEach(System.out::print);
        return findings.size();
    }
}

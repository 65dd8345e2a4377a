package staircase.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import staircase.e2e.Programs;
import staircase.e2e.SiteServer;
import staircase.expression.PlainText;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;

/** Times whole processes: other solvers where they are installed, and our own command line. */
final class Peers {
    private Peers() {}

    static Measure msolve(String input, String... options) {
        return Measure.best(() -> msolveOnce(input, 45, options));
    }

    static Measure msolveOnce(String input, int seconds, String... options) {
        PolynomialSystem system = SystemReader.read(input, null);
        List<Polynomial> integral =
                system.equations().stream().map(Polynomial::primitive).toList();
        String text = String.join(",", system.variables()) + "\n"
                + system.ring().field().characteristic() + "\n"
                + String.join(",\n", PlainText.of(integral)).replace(" ", "") + "\n";
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-f", file(text)));
        return command("msolve", arguments)
                .map(command -> run(command, 0, seconds, Redirect.DISCARD))
                .orElse(Measure.MISSING);
    }

    static Measure giacRur(String input) {
        PolynomialSystem system = SystemReader.read(input, null);
        return timed(
                "giac",
                10,
                List.of(file("threads:=1; size(gbasis([" + equations(system) + "],["
                        + String.join(",", system.variables()) + "],rur));")));
    }

    /** Runs Singular's commands on the ideal I of a system, in a ring with the given order. */
    static Measure singular(String input, String order, String commands) {
        PolynomialSystem system = SystemReader.read(input, null);
        return singular(
                "ring r=0,(" + String.join(",", system.variables()) + ")," + order + "; ideal I=" + equations(system)
                        + ";" + commands,
                10);
    }

    static Measure singular(String script, int seconds) {
        return timed("Singular", seconds, List.of("-q", file(script + " quit;")));
    }

    /** Our jar in a JVM of its own, which must end with {@code status}. */
    static Measure staircase(String heap, int status, String task, String input, String... options) {
        List<String> command = jar(heap, task, input, options);
        return Measure.best(() -> run(command, status, 60, Redirect.DISCARD));
    }

    /** The command that runs our jar. */
    static List<String> jar(String heap, String task, String input, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-jar",
                root().resolve("solver-core/target/staircase.jar").toString(),
                task,
                file(input),
                "--json"));
        command.addAll(List.of(options));
        return command;
    }

    /** A process's time, and what it printed. */
    record Printed(Measure time, String output) {}

    static Printed printed(List<String> command, int status, int seconds) {
        Path output = Path.of(file(""));
        return new Printed(
                Measure.best(() -> run(command, status, seconds, Redirect.to(output.toFile()))),
                read(output.toString()));
    }

    static Path root() {
        return SiteServer.builtSite().resolve("../../..").normalize();
    }

    /** A file of the project. */
    static String read(String path) {
        try {
            return Files.readString(root().resolve(path));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String equations(PolynomialSystem system) {
        return String.join(",\n", PlainText.of(system.equations()));
    }

    private static Measure timed(String name, int seconds, List<String> arguments) {
        return command(name, arguments)
                .map(command -> Measure.best(() -> run(command, 0, seconds, Redirect.DISCARD)))
                .orElse(Measure.MISSING);
    }

    static Printed peer(String name, int seconds, List<String> arguments) {
        return command(name, arguments)
                .map(command -> printed(command, 0, seconds))
                .orElse(new Printed(Measure.MISSING, ""));
    }

    private static Optional<List<String>> command(String name, List<String> arguments) {
        return Programs.find(name.toUpperCase(Locale.ROOT), name)
                .map(program -> Stream.concat(Stream.of(program.toString()), arguments.stream())
                        .toList());
    }

    static String file(String text) {
        try {
            Path file = Files.writeString(Files.createTempFile("staircase", ".txt"), text);
            file.toFile().deleteOnExit();
            return file.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Measure run(List<String> command, int status, int seconds, Redirect output) {
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .directory(Path.of(System.getProperty("java.io.tmpdir")).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output)
                    .start();
            process.getOutputStream().close();
            long megabytes = 0;
            while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                megabytes = Math.max(megabytes, Measure.peak(process.toHandle()));
                if (System.nanoTime() - start > seconds * 1e9) {
                    process.destroyForcibly().waitFor();
                    return Measure.UNFINISHED;
                }
            }
            return process.exitValue() == status
                    ? new Measure((System.nanoTime() - start) / 1e9, megabytes)
                    : Measure.UNFINISHED;
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}

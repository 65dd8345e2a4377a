package staircase.soak.property;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another solver, which reads a script and prints its answer. */
record OutsideProgram(Optional<Path> path) {
    /** A run that takes longer is ended, and has said nothing. */
    private static final int SECONDS = 5;

    /** The program that an environment variable names, or else the one of this name on the PATH. */
    static OutsideProgram named(String name, String setting) {
        Stream<Path> onPath = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name));
        return new OutsideProgram(
                Stream.concat(Stream.ofNullable(System.getenv(setting)).map(Path::of), onPath)
                        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                        .findFirst());
    }

    boolean isInstalled() {
        return path.isPresent();
    }

    /** The lines that it prints, which must be few, or none if it takes too long. */
    List<String> run(String script, String... arguments) {
        List<String> command = new ArrayList<>(List.of(path.orElseThrow().toString()));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try {
                try (Writer input = process.outputWriter(StandardCharsets.UTF_8)) {
                    input.write(script);
                }
                return process.waitFor(SECONDS, TimeUnit.SECONDS)
                        ? process.inputReader(StandardCharsets.UTF_8).lines().toList()
                        : List.of();
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return List.of();
        }
    }
}

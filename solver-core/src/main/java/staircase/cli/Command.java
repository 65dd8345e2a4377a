package staircase.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.control.Version;
import staircase.explain.Failure;
import staircase.report.Report;
import staircase.report.reader.ErrorEntry;
import staircase.report.reader.ReportReader;

/** One invocation: reads the arguments and the input, runs the request under its timeout, and prints the outcome. */
final class Command {
    /** The exit status when there are no arguments, so that the help is printed in place of an error object. */
    private static final int BAD_USAGE = 2;

    /** No task takes more: 128 MB of text, in an encoding of two bytes a character. */
    private static final int LARGEST_FILE = (256 << 20) + 4;

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressLine progress;
    private boolean json;
    private volatile String input = "";

    Command(InputStream in, Writer out, Writer err, boolean showsProgress) {
        this.in = in;
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
        progress = new ProgressLine(this.err, showsProgress);
    }

    /** Returns the exit status. */
    int execute(String... arguments) {
        json = Arrays.asList(arguments).contains("--json");
        CommandLine parser = Arguments.parser();
        try {
            CommandLine.ParseResult parsed = arguments.length == 0 ? null : parser.parseArgs(arguments);
            if (parsed == null || parsed.isUsageHelpRequested()) {
                parser.usage(parsed == null ? err : out, CommandLine.Help.Ansi.OFF);
                return parsed == null ? BAD_USAGE : 0;
            }
            if (parsed.isVersionHelpRequested()) {
                out.print("staircase " + Version.NUMBER + "\n");
                return 0;
            }
            return execute(parsed);
        } catch (CommandLine.ParameterException usage) {
            return fail(Failure.badInput(usage.getMessage() + ". See staircase --help."));
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int execute(CommandLine.ParseResult parsed) {
        int threads =
                parsed.matchedOptionValue("--threads", Runtime.getRuntime().availableProcessors());
        double seconds = parsed.matchedOptionValue("--timeout", Double.POSITIVE_INFINITY);
        if (threads < 1 || threads > 1024) {
            return fail(Failure.badInput("--threads must be a whole number from 1 to 1024."));
        }
        if (!(seconds > 0)) {
            return fail(Failure.badInput("--timeout must be a positive number of seconds."));
        }
        // On a thread of its own, the work needs no checks for the timeout to hold in every phase.
        EarlyAnswer early = new EarlyAnswer(progress, json ? null : out, parsed.hasMatchedOption("--verbose"));
        FutureTask<String> work = new FutureTask<>(() -> answer(parsed, threads, early));
        Thread thread = new Thread(work, "staircase");
        thread.setDaemon(true);
        thread.start();
        try {
            String text = work.get((long) (seconds * 1000), TimeUnit.MILLISECONDS);
            progress.close();
            out.print(text);
            out.print(json ? "\n" : "");
            return 0;
        } catch (TimeoutException | InterruptedException late) {
            progress.close();
            Report soFar = early.soFar().report();
            ReportReader known = new ReportReader(soFar);
            boolean hasAnswer = known.generic().isPresent() || !known.summary().isEmpty() || known.hasBranches();
            out.print(json || !hasAnswer ? "" : early.rest(soFar));
            String message = (hasAnswer ? "The answer was not complete" : "No answer")
                    + " within the timeout. Raise --timeout, or leave it out.";
            return fail(early.soFar().addTo(Failure.limit(message)));
        } catch (ExecutionException failure) {
            return fail(Objects.requireNonNull(failure.getCause()), parsed.matchedPositionalValue(1, ""));
        }
    }

    private String answer(CommandLine.ParseResult parsed, int threads, EarlyAnswer early) throws IOException {
        String task = parsed.matchedPositionalValue(0, "");
        Request request = Request.ofFile(task, read(parsed.matchedPositionalValue(1, "")));
        input = request.input();
        try (ThreadPool pool = new ThreadPool(threads)) {
            Report report = Staircase.run(Arguments.withOptions(request, parsed), early, pool);
            return json
                    ? report.toJson()
                    : SuggestionLines.of(new ReportReader(report).suggestions(), input) + early.rest(report);
        }
    }

    /** The input, cut off just past the largest size that the solver would take, so that it refuses the rest unread. */
    private byte[] read(String file) throws IOException {
        if (file.equals("-")) {
            return in.readNBytes(LARGEST_FILE + 1);
        }
        Path path = Path.of(file);
        try (InputStream stream = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) {
                return stream.readNBytes(LARGEST_FILE + 1);
            }
            byte[] contents = new byte[(int) Math.min(Files.size(path), LARGEST_FILE + 1)];
            int length = stream.readNBytes(contents, 0, contents.length);
            return length == contents.length ? contents : Arrays.copyOf(contents, length);
        }
    }

    private int fail(Throwable cause, String file) {
        if (cause instanceof StaircaseException refused) {
            return fail(refused.report());
        }
        if (cause instanceof OutOfMemoryError) {
            return fail(
                    Failure.limit("The computation reached the memory limit. Give Java more, as with java -Xmx8g."));
        }
        if (cause instanceof IOException || cause instanceof InvalidPathException) {
            String why = cause instanceof NoSuchFileException ? "there is no such file" : cause.getMessage();
            return fail(Failure.badInput(
                    "Cannot read " + file + ": " + why + ". Give a file's path, or - for standard input."));
        }
        progress.close();
        cause.printStackTrace(err);
        return fail(Failure.bug("Staircase has a bug: " + cause + ". Please report it with this input."));
    }

    /** Prints an error object, and returns its exit status. */
    private int fail(Report failure) {
        ErrorEntry error = new ReportReader(failure).error().orElseThrow();
        progress.close();
        if (json) {
            out.print(failure.toJson() + "\n");
        } else {
            err.print(error.message() + "\n" + SuggestionLines.of(error.suggestions(), input));
        }
        return error.status();
    }
}

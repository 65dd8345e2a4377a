package staircase.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Writer out = writer(FileDescriptor.out);
        Writer err = writer(FileDescriptor.err);
        // Exiting also ends a computation that has passed its timeout.
        System.exit(new Command(System.in, out, err, ProgressLine.isTerminal()).execute(arguments));
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }
}

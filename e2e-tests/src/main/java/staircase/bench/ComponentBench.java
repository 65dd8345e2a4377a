package staircase.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import staircase.expression.PlainText;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.system.SystemReader;

/** Irreducible components, beside Singular's minAssGTZ and Macaulay2's minimalPrimes. Each time is a whole process. */
final class ComponentBench {
    private static final int SINGULAR_SECONDS = 3;
    private static final int OUR_SECONDS = 6;
    private static final Pattern OURS = Pattern.compile("\"dimension\":(\\d+),\"degree\":(\\d+),\"basis\"");
    private static final Pattern THEIRS = Pattern.compile("(?m)^component (\\d+) (\\d+)");

    private ComponentBench() {}

    /** A time, and the dimension and degree of each component, in a fixed order. */
    private record Outcome(Measure time, String components) {
        static Outcome of(Peers.Printed printed, Pattern component) {
            return new Outcome(
                    printed.time(),
                    component
                            .matcher(printed.output())
                            .results()
                            .map(found -> found.group(1) + ":" + found.group(2))
                            .sorted()
                            .collect(Collectors.joining(" ")));
        }

        boolean isFinished() {
            return Double.isFinite(time.seconds()) && !components.isEmpty();
        }
    }

    /** A made example, and then SymbolicData's systems if the folder of their XML files is given. */
    static void components(@Nullable Path folder) {
        Markdown.table("Seconds to find the components", "System", "JVM", "Singular", "Macaulay2", "Same components");
        String product = quarticAndConic();
        compare("A quartic curve and a conic", product, singular(product, 60), 60);
        if (folder != null) {
            try {
                collection(folder);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** The product of the ideals of two curves in general position. */
    private static String quarticAndConic() {
        List<String> quartic = List.of(
                "3*x^2 - 5*x*y + 2*y^2 + 7*x*z - y*z + 4*z^2 - 2*x + 9*y - 3*z + 1",
                "x^2 + 4*x*y - 7*y^2 - 3*x*z + 8*y*z + 2*z^2 + 5*x - y + 6*z - 9");
        List<String> conic =
                List.of("2*x - 3*y + 5*z - 7", "6*x^2 - x*y + 3*y^2 + 2*x*z - 9*y*z - 5*z^2 + x + 4*y - 8*z + 2");
        return quartic.stream()
                .flatMap(f -> conic.stream().map(g -> "(" + f + ")*(" + g + ")"))
                .collect(Collectors.joining("\n"));
    }

    private static void collection(Path folder) throws IOException {
        List<String> rows = doneBySingular(folder);
        int same = 0;
        for (String row : rows) {
            String[] cells = row.split("\t", -1);
            Outcome singular = new Outcome(new Measure(Double.parseDouble(cells[1]), 0), cells[2]);
            same += compare(cells[0], OutsideSystems.text(folder.resolve(cells[0] + ".xml")), singular, OUR_SECONDS)
                    ? 1
                    : 0;
        }
        System.out.println("\nOf the " + rows.size()
                + " systems with infinitely many solutions that Singular decomposes within " + SINGULAR_SECONDS
                + " s, the JVM has the same dimensions and degrees for " + same + " within " + OUR_SECONDS + " s.");
    }

    /** Rows of name, seconds and components. Finding them takes long, so they are kept in the folder. */
    private static List<String> doneBySingular(Path folder) throws IOException {
        Path kept = folder.resolve("singular.tsv");
        if (Files.exists(kept)) {
            return Files.readAllLines(kept);
        }
        List<String> rows = new ArrayList<>();
        for (Path file : OutsideSystems.files(folder)) {
            Outcome outcome = singular(OutsideSystems.text(file), SINGULAR_SECONDS);
            if (outcome.isFinished()) {
                rows.add(OutsideSystems.name(file) + "\t" + outcome.time().seconds() + "\t" + outcome.components());
            }
        }
        if (!rows.isEmpty()) {
            Files.write(kept, rows);
        }
        return rows;
    }

    private static boolean compare(String name, String input, Outcome singular, int seconds) {
        Outcome ours = Outcome.of(Peers.printed(Peers.jar("2g", "solve", input, "--decompose"), 0, OUR_SECONDS), OURS);
        Outcome macaulay = macaulay2(input, seconds);
        Outcome other = singular.isFinished() ? singular : macaulay;
        boolean same = ours.isFinished() && ours.components().equals(other.components());
        Markdown.row(
                name,
                ours.time(),
                singular.time(),
                macaulay.time(),
                !ours.isFinished() || !other.isFinished() ? "" : same ? "yes" : "NO");
        return same;
    }

    private static Outcome singular(String input, int seconds) {
        PolynomialSystem system = SystemReader.read(input, null);
        String ring =
                ",(" + String.join(",", renamed(system.ring()).names()) + "),dp; ideal I=" + equations(system) + ";";
        String script = "ring p=32003" + ring + " if (dim(std(I)) < 1) { quit; } LIB \"primdec.lib\"; ring r=0" + ring
                + " list L=minAssGTZ(I); ideal J; for (int k=1; k<=size(L); k++) { J=std(L[k]); \"component\", dim(J), mult(J); } quit;";
        return Outcome.of(Peers.peer("Singular", seconds, List.of("-q", Peers.file(script))), THEIRS);
    }

    private static Outcome macaulay2(String input, int seconds) {
        PolynomialSystem system = SystemReader.read(input, null);
        String script = "R = QQ[" + String.join(",", renamed(system.ring()).names())
                + "]; for P in minimalPrimes ideal(" + equations(system)
                + ") do print(\"component \" | toString dim P | \" \" | toString degree P);";
        return Outcome.of(Peers.peer("M2", seconds, List.of("--script", Peers.file(script))), THEIRS);
    }

    /** The ring with names that neither peer reserves. */
    private static Ring renamed(Ring ring) {
        return new Ring(ring.field(), Families.each(1, ring.size(), k -> "v" + k), ring.order());
    }

    private static String equations(PolynomialSystem system) {
        Ring ring = renamed(system.ring());
        return system.equations().stream().map(f -> PlainText.of(f.in(ring))).collect(Collectors.joining(",\n"));
    }
}

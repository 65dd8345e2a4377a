package staircase.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Runs the sections that the arguments name, or all of them. An argument with a slash is a folder of systems. */
public final class Bench {
    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private Bench() {}

    public static void main(String[] arguments) {
        SELENIUM.setLevel(Level.SEVERE);
        Map<String, Runnable> sections = new LinkedHashMap<>();
        List<Path> folders =
                Stream.of(arguments).filter(a -> a.contains("/")).map(Path::of).toList();
        sections.put("outside", () -> OutsideBench.outside(folders));
        sections.put("solver", SolverBench::solver);
        sections.put("modular", SolverBench::modular);
        sections.put("others", SolverBench::others);
        sections.put("memory", SolverBench::memory);
        sections.put("growth", SolverBench::growth);
        sections.put("proof", SolverBench::proof);
        sections.put("points", PaperBench::points);
        sections.put("eliminant", PaperBench::eliminant);
        sections.put("cases", PaperBench::cases);
        sections.put("formulas", FormulaBench::formulas);
        sections.put("components", () -> ComponentBench.components(folders.isEmpty() ? null : folders.get(0)));
        sections.put("equations", EquationBench::equations);
        sections.put("regions", RegionBench::regions);
        sections.put("check", CheckBench::check);
        sections.put("limits", InputBench::limits);
        sections.put("page", PageBench::page);
        List<String> named = Stream.of(arguments).filter(a -> !a.contains("/")).toList();
        List<String> wanted = named.isEmpty() ? List.copyOf(sections.keySet()) : named;
        if (!sections.keySet().containsAll(wanted)) {
            System.err.println("Usage: bin/bench [SECTION...] [/FOLDER...]. The sections are "
                    + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        wanted.forEach(name -> Objects.requireNonNull(sections.get(name)).run());
    }
}

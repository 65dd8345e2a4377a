package staircase.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.ComponentKeys;
import staircase.explain.InfiniteSummary;
import staircase.explain.RealWords;
import staircase.explain.SolutionKeys;
import staircase.explain.steps.ComponentSteps;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.roots.Solutions;
import staircase.task.run.Certainty;
import staircase.task.run.Run;
import staircase.variety.Decomposition;
import staircase.variety.FreeVariables;
import staircase.variety.Parametrisation;
import staircase.variety.PointUnion;

/** What {@code solve} adds for infinitely many solutions. Each part has a budget, and is left out if that runs out. */
final class InfiniteTask {
    /** The work allowed to each part that nobody asked for: most of a second. */
    private static final long AUTOMATIC_WORK = 300_000_000;

    private static final String PRIMES =
            "Each component contains the equations, and is prime because a minimal polynomial "
                    + "over its free variables is irreducible. Together they cover the solutions, since every split kept them all. "
                    + "Their formulas solve them exactly.";

    private final Run run;
    private final PolynomialSystem system;
    private final Ring ring;
    private final Certainty certainty;
    private final Report.Builder answer;
    private final List<Polynomial> nonZero;
    private List<Ideal> primes = List.of();

    InfiniteTask(Run run, PolynomialSystem system, ModularIdeal ideal, Certainty certainty) {
        this.run = run;
        this.system = system;
        this.certainty = certainty;
        ring = ideal.ring();
        answer = IdealTask.status(ideal.leading(), ring);
        nonZero = system.conditions().stream()
                .filter(c -> !c.relation().holdsFor(0))
                .map(c -> c.polynomial().in(ring))
                .toList();
    }

    /** The keys. {@code soFar} hears them whenever a part is finished and more is to come. */
    Report.Builder answer(Consumer<Report.Builder> soFar) {
        soFar.accept(summarised());
        if (ring.field().isFinite() && system.equations().stream().anyMatch(f -> f.degree() > 1)) {
            run.note("Over " + ring.field() + ", components are found only for linear equations.");
        } else if (!part(PRIMES, this::decompose, Option.DECOMPOSE, Option.REAL)) {
            run.note("The components and the real solutions were left out, because they take more than a moment. "
                    + "--decompose finds the components, and --real finds both.");
        } else {
            soFar.accept(summarised());
            part("", this::withFamilies, Option.DECOMPOSE);
            soFar.accept(summarised());
            if (!ring.field().isFinite() && !part(RealWords.PROOF, this::addRealPart, Option.REAL)) {
                run.note("The real solutions were left out, because they take more than a moment. --real finds them.");
            }
        }
        if (ring.field().isFinite() && run.options().flag(Option.REAL)) {
            run.note("--real was not applied: " + ring.field() + " has no real numbers.");
        }
        if (!system.conditions().isEmpty() && !has("realDimension")) {
            applyNonZero();
        }
        return summarised();
    }

    private boolean has(String key) {
        return answer.build().has(key);
    }

    static Budget budget(Run run, Option... lifting) {
        return Stream.of(lifting).anyMatch(run.options()::flag) ? Budget.UNLIMITED : Budget.of(AUTOMATIC_WORK);
    }

    /** Adds the keys of a part, and says whether it could within a budget that the given options lift. */
    private boolean part(String argument, Function<Ideals, Report> part, Option... lifting) {
        Budget work = budget(run, lifting);
        return certainty.withIdeals(work, argument, part).map(answer::all).isPresent();
    }

    /** Without the real part, the conditions {@code !=} may still leave finitely many solutions. */
    private void applyNonZero() {
        if (system.conditions().stream().anyMatch(c -> !c.relation().isOrder())) {
            part(
                    "",
                    ideals -> RealPart.onceNonZero(run, system, ideals)
                            .map(found -> {
                                certainty.include(found.text("certainty").equals("proved"));
                                return Report.builder()
                                        .parts("solutions", found.parts("solutions"))
                                        .count("matching", found.count("matching"));
                            })
                            .orElseGet(Report::builder)
                            .build(),
                    Option.DECOMPOSE);
        }
        if (!has("solutions")) {
            run.note(
                    has("components")
                            ? "The conditions were applied only to isolated points, and to components on which one fails throughout."
                            : "The conditions were not applied: this describes the equations alone.");
        }
    }

    private Report addRealPart(Ideals ideals) {
        RealPart real =
                RealPart.of(run, system, primes.stream().map(ideals::adopt).toList(), ideals);
        certainty.include(real.proved());
        List<Report> components = answer.build().parts("components");
        return Report.builder()
                .parts(
                        "components",
                        IntStream.range(0, components.size())
                                .mapToObj(k -> ComponentKeys.withReal(
                                        components.get(k),
                                        real.dimensions().get(k),
                                        !system.conditions().isEmpty()))
                                .toList())
                .all(real.keys())
                .build();
    }

    /** The components of lowest degree come first, so that one with long formulas leaves the others theirs. */
    private Report withFamilies(Ideals ideals) {
        List<Report> components = new ArrayList<>(answer.build().parts("components"));
        try {
            for (Ideal prime : primes.stream()
                    .filter(p -> !p.isFinite())
                    .sorted(Comparator.comparing(Ideal::degree))
                    .toList()) {
                int k = primes.indexOf(prime);
                Report solved = prime.basis().isEmpty() || ring.field().isFinite()
                        ? ComponentKeys.linearFamily(prime)
                        : ComponentKeys.of(Parametrisation.of(ideals.adopt(prime), system.equations()), ring);
                components.set(
                        k, Report.builder().all(components.get(k)).all(solved).build());
            }
        } catch (Budget.Exhausted tooMuch) {
            run.note("Some components have no formulas, because they take more than a moment. --decompose finds them.");
        }
        if (run.wantsSteps()) {
            ComponentSteps.add(run.steps(), system.equations(), components);
        }
        return Report.builder().parts("components", components).build();
    }

    private Report.Builder summarised() {
        return answer.text("summary", InfiniteSummary.of(answer.build(), system));
    }

    private Report decompose(Ideals ideals) {
        List<Ideal> found = Decomposition.of(ideals, ring, system.equations(), List.of());
        List<Report> components = found.stream()
                .map(prime -> ComponentKeys.of(prime, FreeVariables.of(prime), nonZero))
                .toList();
        Unlucky.unless(
                !found.isEmpty() && found.get(0).dimension() == answer.build().count("dimension"),
                "the components have another dimension than the staircase");
        List<Report> isolated = isolated(found.stream().filter(Ideal::isFinite).toList(), ideals);
        primes = found;
        return Report.builder()
                .parts("components", components)
                .parts("isolated", isolated)
                .build();
    }

    private List<Report> isolated(List<Ideal> maximal, Ideals ideals) {
        if (maximal.isEmpty()) {
            return List.of();
        }
        Solutions all = PointUnion.enclosed(maximal, run.options().digits());
        return RealPart.listed(run, all, system.conditions(), false, ideals).stream()
                .map(solution -> SolutionKeys.point(solution, ring))
                .toList();
    }
}

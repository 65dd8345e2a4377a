package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Option;
import staircase.explain.RealKeys;
import staircase.explain.RealWords;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.modular.Unlucky;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.real.Intervals;
import staircase.real.RealSet;
import staircase.report.Report;
import staircase.roots.Solution;
import staircase.roots.Solutions;
import staircase.task.run.Run;

/**
 * What the conditions and the real numbers make of infinitely many complex solutions.
 *
 * @param dimensions for each component, the dimension of its real solutions that meet the conditions
 */
record RealPart(Report keys, List<Integer> dimensions, boolean proved) {
    /**
     * The real keys of a system over Q with these components, and {@code solutions} if what was asked for is finite.
     *
     * @param ideals the maker of the primes, whose budget is spent
     */
    static RealPart of(Run run, PolynomialSystem system, List<Ideal> primes, Ideals ideals) {
        List<Condition> conditions = system.conditions();
        RealSet set = RealSet.of(primes, conditions);
        List<Solution> points = set.enclosed(run.options().digits())
                .map(all -> listed(run, all, conditions, true, ideals))
                .orElse(List.of());
        Report.Builder keys = RealKeys.of(set, points, system.ring());
        Report.Builder step = RealWords.step(set, points.size());
        if (system.ring().size() == 1) {
            Intervals intervals = Intervals.of(conditions, ideals.budget());
            keys.parts(
                    "intervals",
                    RealKeys.intervals(
                            intervals,
                            intervals.line().coordinates(run.options().digits(), run.progress()),
                            system.ring()));
            step = RealWords.step(intervals);
        }
        List<Polynomial> nonZero = nonZero(system);
        Optional<Report> finite =
                primes.stream().allMatch(p -> p.isFinite() || nonZero.stream().anyMatch(p::contains))
                        ? onceNonZero(run, system, ideals)
                        : Optional.empty();
        if (finite.isPresent()) {
            keys.parts("solutions", finite.get().parts("solutions"))
                    .count("matching", finite.get().count("matching"));
        } else if (set.dimension() <= 0 && (run.options().flag(Option.REAL) || nonZero.size() < conditions.size())) {
            keys.parts("solutions", keys.build().parts("realPoints")).count("matching", points.size());
        }
        if (run.wantsSteps()) {
            run.steps().add(step);
        }
        boolean proved =
                finite.map(found -> found.text("certainty").equals("proved")).orElse(true);
        return new RealPart(keys.build(), set.dimensions(), proved && ideals.allProved());
    }

    /** The points that meet the conditions, with what the options ask for, and their exact coordinates checked. */
    static List<Solution> listed(Run run, Solutions all, List<Condition> conditions, boolean realOnly, Ideals ideals) {
        if (run.options().flag(Option.MINIMAL_POLYNOMIALS)) {
            all.findMinimalPolynomials();
        }
        ideals.prove(budget -> Unlucky.unless(all.verify(budget), "an exact coordinate is wrong"));
        return all.list(conditions, realOnly);
    }

    private static List<Polynomial> nonZero(PolynomialSystem system) {
        return system.conditions().stream()
                .filter(condition -> !condition.relation().isOrder())
                .map(Condition::polynomial)
                .toList();
    }

    /**
     * The keys {@code solutions}, {@code matching} and {@code certainty}, over any field, if the conditions {@code !=}
     * leave finitely many solutions. Saturation keeps their multiplicities. That step is proved if {@code ideals} are.
     */
    static Optional<Report> onceNonZero(Run run, PolynomialSystem system, Ideals ideals) {
        Ideal rest = ideals.of(system.ring(), system.equations());
        for (Polynomial g : nonZero(system)) {
            rest = rest.saturate(g);
        }
        if (rest.dimension() > 0) {
            return Optional.empty();
        }
        Report answer = SolveTask.answer(
                        run, new PolynomialSystem(system.ring(), 0, rest.basis(), system.conditions()), null)
                .build();
        List<Report> solutions = answer.has("solutions") ? answer.parts("solutions") : List.of();
        return Optional.of(Report.builder()
                .parts("solutions", solutions)
                .count("matching", solutions.size())
                .text("certainty", answer.text("certainty"))
                .build());
    }
}

package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.GenericKeys;
import staircase.family.GenericSolution;
import staircase.poly.Arithmetic;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.task.run.Run;

/** The key {@code generic} of a report on a system with parameters. */
final class GenericPart {
    static final String LEFT_OUT =
            "The formulas for general values were left out, because they take more than a moment. --generic finds them.";

    private GenericPart() {}

    /** The solutions for general values that meet the conditions {@code !=}; or a note, if they cost too much unasked. */
    static Optional<GenericSolution> find(Run run, PolynomialSystem system) {
        Arithmetic exact = new Arithmetic(InfiniteTask.budget(run, Option.GENERIC, Option.REAL), run.progress());
        try {
            return Optional.of(GenericSolution.of(system, exact));
        } catch (Budget.Exhausted tooMuch) {
            run.note(LEFT_OUT);
            return Optional.empty();
        }
    }

    /** The object {@code generic}, whose step and notes go to the run. */
    static Report keys(Run run, GenericSolution solution, List<String> variables) {
        Report generic = GenericKeys.of(solution, variables);
        if (solution instanceof GenericSolution.Finite finite
                && finite.families().stream()
                        .anyMatch(family -> !family.provisos().isEmpty())) {
            run.note("Some exceptions to the general answer are too long to write in the parameters alone. "
                    + "They are given with their family, as polynomials that must not vanish at a root.");
        }
        if (run.wantsSteps()) {
            run.steps().add(GenericKeys.step(generic));
        }
        return generic;
    }
}

package staircase.task;

import java.util.List;
import java.util.function.Consumer;
import staircase.control.Refusal;
import staircase.explain.InfiniteSummary;
import staircase.explain.Words;
import staircase.explain.steps.BasisSteps;
import staircase.explain.steps.SchoolSteps;
import staircase.expression.PlainText;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.ModularIdeal;
import staircase.poly.MonomialOrder;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.rur.NotSeparating;
import staircase.task.run.Certainty;
import staircase.task.run.Run;

/** What all tasks on the ideal of a system share: status, dimension, degree and certainty, and retries after bad primes. */
final class IdealTask {
    /** Past this much work for an answer, its proof takes long enough that the answer is announced first. */
    static final long WORK_WORTH_ANNOUNCING = 2_000_000;

    private IdealTask() {}

    /** A task's own part of the answer. It may be asked for again with fresh primes. */
    @FunctionalInterface
    interface Part {
        /** The task's keys, {@code summary} among them. It must prove the status, or something that implies it. */
        Report.Builder of(ModularIdeal ideal, Certainty certainty);
    }

    /** The answer of a task that has something to add only when there are finitely many solutions. */
    static Report.Builder whenFinite(Run run, PolynomialSystem system, Part part) {
        return byDimension(run, system, part, (ideal, certainty) -> Report.builder(), soFar -> {});
    }

    /**
     * The same with a part for infinitely many solutions, which finds the dimension already proved.
     *
     * @param soFar hears that dimension first, if its proof may take long
     */
    static Report.Builder byDimension(
            Run run, PolynomialSystem system, Part part, Part infinite, Consumer<Report.Builder> soFar) {
        return always(run, system, (ideal, certainty) -> {
            if (ideal.leading().isFinite()) {
                return part.of(ideal, certainty);
            }
            if (ideal.reference().work() > WORK_WORTH_ANNOUNCING
                    && !ideal.leading().isUnit()) {
                soFar.accept(status(ideal.leading(), system.ring()));
            }
            certainty.proveDimension(ideal);
            if (run.wantsSteps() && !SchoolSteps.add(run.steps(), ideal.ring(), ideal.equations())) {
                BasisSteps.add(run.steps(), ideal, MonomialOrder.GREVLEX);
            }
            return ideal.leading().isUnit() ? Report.builder() : infinite.of(ideal, certainty);
        });
    }

    /** The answer of a task in any dimension. The summary of a system that is not finite is filled in here. */
    static Report.Builder always(Run run, PolynomialSystem system, Part part) {
        if (system.ring().size() == 0) {
            throw Refusal.badInput("The input has no variable. Write an equation such as x^2 = 2.");
        }
        int stepsBefore = run.steps().count();
        return ModularIdeal.study(system.ring(), system.equations(), run.lifter(), ideal -> {
            run.steps().dropFrom(stepsBefore);
            Certainty certainty = new Certainty(run, system.ring().field());
            certainty.earn(ideal.reference().work());
            Report own = orRefusal(part, ideal, certainty).build();
            Report.Builder answer = status(ideal.leading(), system.ring());
            certainty.addTo(answer);
            return answer.all(own);
        });
    }

    /** A task's part, or else a refusal whose facts are proved as an answer's would be. */
    private static Report.Builder orRefusal(Part part, ModularIdeal ideal, Certainty certainty) {
        try {
            return part.of(ideal, certainty);
        } catch (NotSeparating failure) {
            certainty.prove(budget -> {
                failure.prove(ideal, budget);
                return "";
            });
            throw certainty.qualified(
                    Refusal.badInput("The form given with --separating does not separate the solutions: it takes "
                            + Words.count(failure.values(), "value") + " on " + failure.solutions()
                            + " distinct solutions. "
                            + failure.alternative()
                                    .map(form -> "The form " + PlainText.of(form) + " does separate them.")
                                    .orElse("No linear form was found that does; try one of higher degree, or none.")));
        } catch (Refusal refusal) {
            if (!ideal.leading().isFinite() || ideal.leading().isWithinLimit()) {
                throw refusal;
            }
            // The refusal for too many solutions gives their number.
            certainty.proveStaircase(ideal);
            throw certainty.qualified(refusal);
        }
    }

    /** The keys {@code summary}, {@code status} and {@code dimension}, with {@code degree} or {@code freeVariables}. */
    static Report.Builder status(LeadingIdeal leading, Ring ring) {
        Report.Builder status = Report.builder();
        if (leading.isUnit()) {
            return status.text("summary", "No solution: the equations contradict each other.")
                    .text("status", "inconsistent")
                    .count("dimension", -1);
        }
        if (leading.isFinite()) {
            return status.text("summary", Words.count(leading.degree(), "solution") + ", counted with multiplicity.")
                    .text("status", "finite")
                    .count("dimension", 0)
                    .count("degree", leading.degree());
        }
        List<String> free =
                leading.freeVariables().stream().map(ring.names()::get).toList();
        return status.text("summary", InfiniteSummary.ofDimension(ring.field(), free))
                .text("status", "positive-dimensional")
                .count("dimension", free.size())
                .texts("freeVariables", free);
    }

    /** The keys {@code monomialBasis} and {@code leadingMonomials} of a finite grevlex staircase. Refused past the limit. */
    static Report staircase(ModularIdeal ideal) {
        return Report.builder()
                .texts(
                        "monomialBasis",
                        PlainText.of(ideal.leading().standardMonomials(MonomialOrder.GREVLEX), ideal.ring()))
                .texts("leadingMonomials", PlainText.of(ideal.leading().corners(), ideal.ring()))
                .build();
    }
}

package staircase.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.RepresentationKeys;
import staircase.explain.SolutionKeys;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.explain.steps.QuotientSteps;
import staircase.explain.steps.SchoolSteps;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.roots.Solution;
import staircase.roots.Solutions;
import staircase.rur.FiniteFieldSolutions;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.task.run.Certainty;
import staircase.task.run.Run;

/** The tasks {@code solve} and {@code rur}. */
final class SolveTask {
    static final String CLOSED_FORMS_CUT =
            "The search for closed forms was cut short. --minimal-polynomials completes it.";

    private final Run run;
    private final PolynomialSystem system;
    private final boolean listsSolutions;
    private final int digits;
    private final @Nullable Polynomial form;

    private SolveTask(Run run, PolynomialSystem system, @Nullable Polynomial form, boolean listsSolutions) {
        this.run = run;
        this.system = system;
        this.form = form;
        this.listsSolutions = listsSolutions;
        digits = run.options().digits();
    }

    static Report solve(Run run) {
        Problem problem = run.readProblem();
        for (Option option : List.of(Option.AT, Option.GENERIC, Option.ALGORITHM)) {
            if (problem.parameters().isEmpty() && !run.options().all(option).isEmpty()) {
                throw Refusal.badInput(option.flag() + " needs a system with parameters. Add a line such as "
                        + "\"parameters: a, b\", or leave the option out.");
            }
        }
        if (!problem.parameters().isEmpty()) {
            return CasesTask.answer(run, problem);
        }
        PolynomialSystem system = Expansion.ifPolynomial(problem).orElse(null);
        if (system == null) {
            return EquationsTask.answer(run, problem);
        }

        return run.report(
                system,
                new SolveTask(run, system, givenForm(run, system), true)
                        .answer(soFar -> run.announce(run.report(system, soFar))));
    }

    static Report rur(Run run) {
        PolynomialSystem system = run.readEquations();
        return run.report(system, new SolveTask(run, system, givenForm(run, system), false).answer(soFar -> {}));
    }

    /** The keys of {@code solve} for a system without parameters, with {@code form} or one of our choice. */
    static Report.Builder answer(Run run, PolynomialSystem system, @Nullable Polynomial form) {
        return new SolveTask(run, system, form, true).answer(soFar -> {});
    }

    private static @Nullable Polynomial givenForm(Run run, PolynomialSystem system) {
        return run.polynomial(Option.SEPARATING, system.ring()).orElse(null);
    }

    private Report.Builder answer(Consumer<Report.Builder> soFar) {
        return IdealTask.byDimension(
                run,
                system,
                (ideal, certainty) -> {
                    Report staircase = IdealTask.staircase(ideal);
                    return (ideal.isExact() ? overFiniteField(ideal) : overRationals(ideal, certainty, soFar))
                            .all(staircase);
                },
                (ideal, certainty) -> listsSolutions
                        ? new InfiniteTask(run, system, ideal, certainty).answer(soFar)
                        : Report.builder(),
                soFar);
    }

    private Report.Builder overRationals(ModularIdeal ideal, Certainty certainty, Consumer<Report.Builder> soFar) {
        Rur.Found found = Rur.find(ideal, form);
        Representation rur = found.representation();
        certainty.earn(found.work());
        certainty.checkSolutions(ideal, rur);
        boolean needsRurSteps = run.wantsSteps() && !addSchoolSteps(ideal);
        if (needsRurSteps) {
            QuotientSteps.addRur(run.steps(), ideal, rur, found.method());
        }
        String counted = Words.solutions(rur.distinct(), rur.degree());
        Report.Builder answer = Report.builder().text("summary", counted + ".").count("distinct", rur.distinct());
        if (!listsSolutions) {
            certainty.proveChecked(ideal, rur);
            return addRur(answer, rur);
        }
        Solutions solutions = new Solutions(rur, digits, ideal.lifter());
        if (run.options().flag(Option.MINIMAL_POLYNOMIALS)) {
            solutions.findMinimalPolynomials();
        }
        List<Solution> listed =
                solutions.list(system.conditions(), run.options().flag(Option.REAL));
        String real = Words.share(solutions.realCount(), rur.distinct(), "real");
        answer.count("real", solutions.realCount());
        addSolutions(
                answer,
                counted + ", " + real,
                listed.stream()
                        .map(solution -> SolutionKeys.of(solution, system.ring()))
                        .toList());
        if (found.work() > IdealTask.WORK_WORTH_ANNOUNCING) {
            soFar.accept(IdealTask.status(ideal.leading(), system.ring())
                    .text("certainty", "probable")
                    .all(answer.build()));
        }
        certainty.proveChecked(ideal, rur);
        certainty.prove(budget -> {
            Unlucky.unless(solutions.verify(budget), "an exact coordinate is wrong");
            return "";
        });
        if (solutions.mayLackClosedForms()) {
            run.note(CLOSED_FORMS_CUT);
        }
        if (needsRurSteps) {
            run.steps()
                    .add(Steps.step(
                            "From roots to solutions",
                            "Each root of the RUR's polynomial is enclosed in a disc that holds no other, and the coordinates are evaluated there. A solution is real exactly when its root is: here "
                                    + real + ".",
                            List.of(),
                            "Rouillier, Section 5.1"));
        }
        return addRur(answer, rur);
    }

    /** Adds a simpler working if there is one, unless the question is about the RUR or its form. */
    private boolean addSchoolSteps(ModularIdeal ideal) {
        return listsSolutions && form == null && SchoolSteps.add(run.steps(), ideal.ring(), ideal.equations());
    }

    private Report.Builder overFiniteField(ModularIdeal ideal) {
        run.progress().begin("Solving");
        Field field = ideal.ring().field();
        FiniteFieldSolutions solutions = new FiniteFieldSolutions(ideal, form);
        if (run.wantsSteps() && !addSchoolSteps(ideal)) {
            QuotientSteps.addRur(run.steps(), ideal, solutions.rur().orElse(null), solutions.method());
        }
        String counted = Words.solutions(
                        solutions.distinct(), ideal.leading().degree().intValue()) + " in the algebraic closure";
        Report.Builder answer = Report.builder().text("summary", counted + ".").count("distinct", solutions.distinct());
        if (listsSolutions) {
            if (run.options().flag(Option.REAL)) {
                run.note("--real was not applied: " + field + " has no real numbers.");
            }
            List<FiniteFieldSolutions.Point> points = solutions.points();
            addSolutions(
                    answer,
                    counted + ", " + Words.share(points.size(), solutions.distinct(), "in " + field),
                    points.stream()
                            .filter(this::meetsConditions)
                            .map(this::keys)
                            .toList());
        }
        if (solutions.rur().isPresent()) {
            return addRur(answer, solutions.rur().get());
        }
        run.note(field + " is too small for an RUR: "
                + (solutions.isSeparated()
                        ? "its characteristic divides a multiplicity, so the denominator would vanish at a solution."
                        : "no linear form was found that separates the solutions. --separating takes any polynomial."));
        return answer;
    }

    private boolean meetsConditions(FiniteFieldSolutions.Point point) {
        List<Rational> values = point.coordinates().stream().map(Rational::of).toList();
        return system.conditions().stream()
                .allMatch(c ->
                        c.relation().holdsFor(c.polynomial().evaluate(values).signum()));
    }

    private void addSolutions(Report.Builder answer, String summary, List<Report> listed) {
        if (system.conditions().isEmpty()) {
            answer.text("summary", summary + ".");
        } else {
            String matching = listed.isEmpty() ? "none" : String.valueOf(listed.size());
            answer.text(
                            "summary",
                            summary + "; " + matching + (listed.size() > 1 ? " meet" : " meets") + " the conditions.")
                    .count("matching", listed.size());
        }
        answer.parts("solutions", listed);
    }

    private Report.Builder addRur(Report.Builder answer, Representation rur) {
        if (run.options().flag(Option.SPLIT)) {
            run.progress().begin("Factoring");
            answer.parts(
                    "components",
                    rur.split().stream().map(RepresentationKeys::component).toList());
        }
        run.progress().begin("Printing");
        return answer.part("rur", RepresentationKeys.rur(rur));
    }

    private Report keys(FiniteFieldSolutions.Point point) {
        List<Report> coordinates = new ArrayList<>();
        for (int value : point.coordinates()) {
            Report.Builder keys = Report.builder().text("text", "" + value).text("exact", "" + value);
            if (run.options().flag(Option.MINIMAL_POLYNOMIALS)) {
                keys.text(
                        "minimalPolynomial",
                        PlainText.of(IntPolynomial.of(-value, 1).in(system.ring(), coordinates.size())));
            }
            coordinates.add(keys.build());
        }
        return Report.builder()
                .count("multiplicity", point.multiplicity())
                .parts("coordinates", coordinates)
                .build();
    }
}

package staircase.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.BranchText;
import staircase.explain.steps.CasesSteps;
import staircase.expression.Expansion;
import staircase.expression.Problem;
import staircase.family.GenericSolution;
import staircase.parametric.Branch;
import staircase.parametric.Cases;
import staircase.parametric.Outcome;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;
import staircase.report.Report;
import staircase.task.run.Run;

/** The {@code cases} task: the branches of a system with parameters, and its solutions at one point. */
final class CasesTask {
    private CasesTask() {}

    static Report answer(Run run) {
        return answer(run, run.readProblem());
    }

    /** Irrational values of the parameters are constants like any other, so they take the way of those. */
    static Report answer(Run run, Problem problem) {
        check(problem);
        Optional<PolynomialSystem> system = Expansion.ifPolynomial(problem);
        boolean rational = ExactPoint.of(run, problem).orElse(List.of()).stream()
                .allMatch(value -> value.rational().isPresent());
        return system.isPresent() && rational ? answer(run, system.get()) : EquationCases.answer(run, problem);
    }

    private static Report answer(Run run, PolynomialSystem system) {
        Optional<ParameterValues> point = run.options()
                .text(Option.AT)
                .map(text -> Run.read(Option.AT, text, given -> ParameterValues.read(given, system, run::note)));
        // A bad option is refused before any work is done.
        algorithm(run);
        List<Polynomial> forms = forms(run, system);
        boolean genericOnly = run.options().flag(Option.GENERIC);
        if (point.isPresent() && genericOnly) {
            PolynomialSystem specialised = point.get().specialised();
            return run.report(
                    specialised, solveAt(run, point.get(), forms.stream().findFirst()));
        }
        run.announce(run.report(system, Report.builder()));
        // Unless the user has asked for forms, of which the point's branch picks one, the solutions there come first.
        Optional<Report> solved = point.filter(unused -> forms.isEmpty())
                .map(at -> solveAt(run, at, Optional.empty()).build());
        solved.ifPresent(keys -> run.announce(
                run.report(point.orElseThrow().specialised(), Report.builder().all(keys))));
        Report.Builder answer = Report.builder();
        Optional<GenericSolution> generic = GenericPart.find(run, system);
        generic.ifPresent(solution -> {
            Report keys = GenericPart.keys(run, solution, system.variables());
            run.announce(Report.builder().part("generic", keys).build());
            answer.text("summary", keys.text("summary"))
                    .text("certainty", "proved")
                    .part("generic", keys);
        });
        if (point.isEmpty()) {
            answer.all(RegionsPart.of(run, system, generic));
        }
        if (genericOnly) {
            return run.report(system, answer);
        }
        Found found = branches(run, system, generic, UnaryOperator.identity());
        if (point.isEmpty()) {
            return run.report(system, answer.all(found.keys()));
        }
        List<Branch> branches = found.branches();
        ParameterValues at = point.get();
        int index = IntStream.range(0, branches.size())
                .filter(k -> branches.get(k).conditions().holdAt(at.values()))
                .findFirst()
                .orElseThrow();
        Optional<Polynomial> form = branches.get(index).outcome() instanceof Outcome.Finite finite
                ? Optional.of(finite.rur().separating())
                : Optional.empty();
        return run.report(
                at.specialised(),
                solved.map(keys -> Report.builder().all(keys))
                        .orElseGet(() -> solveAt(run, at, form))
                        .all(answer.without("summary").without("certainty").build())
                        .parts("at", at.report(branches))
                        .count("branch", index)
                        .parts("branches", found.keys().parts("branches")));
    }

    /** The branches, and the keys {@code summary}, {@code certainty} and {@code branches}. */
    record Found(List<Branch> branches, Report keys) {}

    /** Finds the branches, and announces each. {@code finish} has the last word on how one is printed. */
    static Found branches(
            Run run, PolynomialSystem system, Optional<GenericSolution> generic, UnaryOperator<Report> finish) {
        Function<Branch, Report> printer = branch -> finish.apply(BranchText.report(branch, system));
        CasesSteps steps = new CasesSteps(run.steps(), system);
        Cases.Observer observer = new Cases.Observer(
                run.progress(),
                branch -> run.announce(printer.apply(branch)),
                run.wantsSteps() ? steps::add : step -> {});
        List<Branch> branches = Cases.of(system, generic, algorithm(run), forms(run, system), observer);
        return new Found(
                branches,
                Report.builder()
                        .text("summary", BranchText.summary(branches, system))
                        .text("certainty", "proved")
                        .parts("branches", branches.stream().map(printer).toList())
                        .build());
    }

    private static Cases.Algorithm algorithm(Run run) {
        return run.options().choice(Option.ALGORITHM, List.of(1, 2), 1) == 1
                ? Cases.Algorithm.SUBRESULTANTS
                : Cases.Algorithm.GCDS;
    }

    /** The keys of {@code solve} at a point, with a separating form or one of our choice. */
    private static Report.Builder solveAt(Run run, ParameterValues point, Optional<Polynomial> form) {
        PolynomialSystem specialised = point.specialised();
        return SolveTask.answer(
                        run,
                        specialised,
                        form.map(t -> t.in(specialised.ring())).orElse(null))
                .texts("parameters", point.system().parameters())
                .parts(
                        "at",
                        point.report(List.of()).stream()
                                .map(keys -> Report.builder()
                                        .all(keys)
                                        .without("special")
                                        .build())
                                .toList());
    }

    private static void check(Problem problem) {
        if (problem.parameters().isEmpty()) {
            throw Refusal.badInput(
                    "The system has no parameters. Name them in a line such as \"parameters: a, b\", or use solve.");
        }
        if (problem.variables().isEmpty()) {
            throw Refusal.badInput(
                    "Every name is a parameter, so there is nothing to solve for. Make one of them a variable.");
        }
        if (problem.field().isFinite()) {
            throw Refusal.badInput("Parameters are supported over Q only, not over " + problem.field()
                    + ". Leave the field out, or list the parameters among the variables.");
        }
    }

    private static List<Polynomial> forms(Run run, PolynomialSystem system) {
        return run.options().all(Option.SEPARATING).stream()
                .map(text -> Run.read(Option.SEPARATING, text, given -> {
                    Polynomial form = SystemReader.expression(given, system.ring(), run::note);
                    if (form.monomials().stream()
                            .anyMatch(
                                    m -> m.lastVariable() >= system.variables().size())) {
                        throw Refusal.badInput("A separating form cannot hold a parameter. Write it in "
                                + String.join(", ", system.variables()) + " alone.");
                    }
                    return form;
                }))
                .toList();
    }
}

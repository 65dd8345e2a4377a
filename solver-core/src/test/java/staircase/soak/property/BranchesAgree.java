package staircase.soak.property;

import java.util.List;
import java.util.Map;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Each value of the parameters lies in one branch, whose size and families are those that solving there gives. */
final class BranchesAgree implements Property {
    @Override
    public void check(SoakCase problem, Trial trial) {
        if (problem.parameters().isEmpty()) {
            return;
        }
        trial.answer(problem).filter(report -> report.has("branches")).ifPresent(report -> {
            for (SoakCase sample : ParameterSamples.of(problem, trial)) {
                PointAnswer.of(sample, trial).ifPresent(there -> check(problem, report, there, trial));
            }
        });
    }

    private static void check(SoakCase problem, Report report, PointAnswer there, Trial trial) {
        Map<String, Numeric> at = there.request().parameterValues();
        String point = there.request().point();
        List<Report> branches = report.parts("branches").stream()
                .filter(branch -> contains(branch, at) != Truth.NO)
                .toList();
        if (branches.stream().anyMatch(branch -> contains(branch, at) == Truth.UNSURE)) {
            trial.skip();
            return;
        }
        trial.expect(branches.size() == 1, problem, "%s branches hold %s.", branches.size(), point);
        Report branch = branches.get(0);
        for (String key : List.of("dimension", "degree", "distinct")) {
            if (branch.has(key) && there.report().has(key)) {
                int claimed = branch.count(key);
                int found = there.report().count(key);
                trial.expect(
                        claimed == found,
                        problem,
                        "At %s the branch has %s %s, and --at %s.",
                        point,
                        key,
                        claimed,
                        found);
            }
        }
        if (branch.has("families") && !branch.has("freeVariables")) {
            Families families = new Families(branch, problem.unknowns());
            FormulasAgree.compare(
                    problem, new AngleRanges(problem, report), families.rows(at, problem.isReal()), there, trial);
        }
    }

    private static Truth contains(Report branch, Map<String, Numeric> at) {
        List<String> notAllZero = branch.texts("notAllZero");
        return allVanish(branch.texts("zero"), at)
                .and(
                        notAllZero.isEmpty()
                                ? Truth.YES
                                : allVanish(notAllZero, at).not());
    }

    private static Truth allVanish(List<String> polynomials, Map<String, Numeric> at) {
        return polynomials.stream().map(f -> Numeric.of(f, at).isZero()).reduce(Truth.YES, Truth::and);
    }
}

package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Progress;
import staircase.expression.TreeText;
import staircase.number.Rational;
import staircase.poly.PolynomialSystem;
import staircase.reduction.ParameterPoint;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.SolvedBranch;
import staircase.report.Report;
import staircase.result.Answer;
import staircase.result.Parametric;
import staircase.result.SolutionSet;
import staircase.result.Variety;

/** Prints the solver's answers to one request. What was printed for an early answer is not printed again. */
public final class AnswerKeys {
    private final FamilyKeys families = new FamilyKeys();
    private final Progress progress;

    public AnswerKeys(Progress progress) {
        this.progress = progress;
    }

    /** Every key of an answer but those of its evidence and its omissions. */
    public Report.Builder of(Answer answer) {
        Reduction reduction = answer.reduction();
        Report.Builder keys = InputKeys.of(answer.problem(), reduction);
        Report.Builder behind = answer.system()
                .filter(system -> reduction.rewritten())
                .map(system -> ReductionKeys.system(reduction, system))
                .orElse(null);
        SolutionSet set = answer.set();
        Parametric.AtPoint point =
                set instanceof Parametric parametric ? parametric.point().orElse(null) : null;
        if (set instanceof Parametric parametric) {
            keys.all(parametric(parametric, reduction).build());
            set = point == null ? set : point.solutions();
        }
        if (set instanceof Variety variety) {
            keys.all(new VarietyKeys(reduction, variety, families).keys().build());
        } else if (!(set instanceof Parametric)) {
            FiniteKeys finite = new FiniteKeys(reduction, set, progress);
            keys.all(finite.keys().build());
            if (behind != null) {
                finite.addCandidates(behind, answer.system().orElseThrow());
            }
        }
        return behind == null ? keys : keys.part("reduction", behind.build());
    }

    /** The notes that the solutions themselves call for. */
    public static List<String> notes(Answer answer) {
        List<String> notes = new ArrayList<>();
        if (answer.set() instanceof Parametric parametric && parametric.counts().isPresent()) {
            ReductionKeys.countedRanges(answer.reduction()).ifPresent(notes::add);
        }
        if (answer.set() instanceof Parametric parametric
                && parametric.general().stream()
                        .flatMap(general -> general.families().stream())
                        .anyMatch(family -> !family.unlessAtRoot().isEmpty())) {
            notes.add("Some exceptions to the general answer are too long to write in the parameters alone. "
                    + "They are given with their family, as polynomials that must not vanish at a root.");
        }
        return notes;
    }

    /** A report with the key {@code generic} alone. */
    public Report general(GeneralSolution general, Reduction reduction) {
        return Report.builder()
                .part("generic", GenericKeys.of(general, reduction, families))
                .build();
    }

    /** One entry of the list of branches. */
    public Report branch(SolvedBranch branch, PolynomialSystem system) {
        return BranchText.report(branch, system, families);
    }

    /** The summary is that of the last part that there is. The solutions at a point, which are added later, have their own. */
    private Report.Builder parametric(Parametric set, Reduction reduction) {
        Report.Builder keys = Report.builder().text("summary", "The answer for general values was left out.");
        set.general()
                .ifPresent(general -> keys.text("summary", GenericKeys.summary(general, reduction))
                        .all(general(general, reduction)));
        set.counts().ifPresent(counts -> keys.all(RegionKeys.of(counts)));
        set.branches()
                .ifPresent(branches -> keys.text("summary", BranchText.summary(branches.list(), branches.system()))
                        .parts(
                                "branches",
                                branches.list().stream()
                                        .map(branch -> branch(branch, branches.system()))
                                        .toList()));
        set.point().ifPresent(point -> {
            keys.texts("parameters", point.values().names()).parts("at", values(point, reduction));
            point.place().ifPresent(place -> keys.count("branch", place.branch()));
        });
        return keys;
    }

    /** The entries of {@code at}. A value is worked out where the equations are, and otherwise quoted. */
    private static List<Report> values(Parametric.AtPoint point, Reduction reduction) {
        List<Report> entries = new ArrayList<>();
        for (ParameterPoint.Entry value : point.values().values()) {
            int index = entries.size();
            Report.Builder entry = Report.builder()
                    .text("parameter", point.values().names().get(index))
                    .text(
                            "value",
                            reduction.rewritten()
                                    ? TreeText.of(value.tree())
                                    : value.near().toString());
            point.place()
                    .ifPresent(place -> entry.texts(
                            "special",
                            place.special().get(index).stream()
                                    .map(Rational::toString)
                                    .toList()));
            entries.add(entry.build());
        }
        return entries;
    }
}

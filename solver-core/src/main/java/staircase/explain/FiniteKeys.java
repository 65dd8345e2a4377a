package staircase.explain;

import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.modular.Field;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.SolutionList;
import staircase.report.Report;
import staircase.result.Candidates;
import staircase.result.Empty;
import staircase.result.Points;
import staircase.result.QuotientAlgebra;
import staircase.result.SolutionSet;

/** Prints an answer of finitely many solutions, or of none. */
final class FiniteKeys {
    private final Reduction reduction;
    private final Field field;
    private final boolean conditional;
    private final SolutionList solutions;
    private final boolean counted;
    private final Optional<QuotientAlgebra> algebra;
    private final Optional<Candidates> candidates;
    private final Optional<Refusal> undefined;
    private final List<Rejections.Rejection> rejected;

    /** @param set {@link Points} or {@link Empty} */
    FiniteKeys(Reduction reduction, SolutionSet set, Progress progress) {
        this.reduction = reduction;
        field = reduction.ring().field();
        conditional = !reduction.problem().conditions().isEmpty();
        Optional<Points> points = set instanceof Points some ? Optional.of(some) : Optional.empty();
        solutions = points.map(Points::solutions).orElse(SolutionList.NONE);
        counted = points.filter(Points::counted).isPresent();
        algebra = points.flatMap(Points::algebra);
        candidates = set instanceof Empty empty ? empty.candidates() : points.flatMap(Points::candidates);
        undefined = set instanceof Empty empty ? empty.undefined() : Optional.empty();
        progress.begin("Printing");
        rejected = candidates
                .map(all -> Rejections.of(reduction, all.selection(), progress))
                .orElse(List.of());
    }

    Report.Builder keys() {
        if (undefined.isPresent()) {
            return StatusKeys.of(
                    "No solution at these values. " + undefined.get().reason(), -1);
        }
        boolean none = solutions.distinct() == 0;
        Report.Builder keys = none ? StatusKeys.of(noSolution(), -1) : StatusKeys.of(summary(), 0);
        if (none && !reduction.rewritten()) {
            return keys;
        }
        if (counted) {
            keys.count("degree", solutions.degree());
        }
        keys.count("distinct", solutions.distinct());
        if (!field.isFinite()) {
            keys.count("real", solutions.real());
        }
        if (conditional) {
            keys.count("matching", solutions.listed().size());
        }
        keys.parts(
                "solutions",
                SolutionKeys.of(solutions.listed(), reduction.problem().ring(), counted));
        algebra.ifPresent(known -> {
            known.rur().ifPresent(rur -> keys.part("rur", RepresentationKeys.rur(rur)));
            keys.all(StatusKeys.staircase(known.staircase(), known.ring()));
        });
        return keys;
    }

    /** Adds {@code rur} and {@code rejected} to the part {@code reduction}, which shows this system. */
    void addCandidates(Report.Builder behind, PolynomialSystem system) {
        candidates
                .flatMap(Candidates::rur)
                .or(() -> algebra.flatMap(QuotientAlgebra::rur)
                        .filter(rur -> rur.form().ring().equals(system.ring())))
                .ifPresent(rur -> behind.part("rur", RepresentationKeys.rur(rur)));
        behind.parts(
                "rejected",
                rejected.stream()
                        .map(one -> Report.builder()
                                .text("candidate", one.candidate())
                                .text("reason", one.reason())
                                .build())
                        .toList());
    }

    private String noSolution() {
        String none = reduction.real() ? "No real solution" : "No solution";
        if (rejected.isEmpty()) {
            return reduction.real() ? none + "." : StatusKeys.CONTRADICTORY;
        }
        return none
                + (rejected.size() == 1 ? ": the only candidate is extraneous." : ": every candidate is extraneous.");
    }

    private String summary() {
        String count = reduction.real()
                ? Words.count(solutions.distinct(), "real solution") + ReductionKeys.period(reduction.unknownAngles())
                : StatusKeys.counted(solutions.distinct(), solutions.degree(), field) + ", "
                        + Words.share(
                                solutions.real(), solutions.distinct(), field.isFinite() ? "in " + field : "real");
        int listed = solutions.listed().size();
        return conditional
                ? count + "; " + (listed == 0 ? "none" : String.valueOf(listed))
                        + ReductionKeys.impliedRanges(reduction) + Words.meet(listed) + "."
                : count + ".";
    }
}

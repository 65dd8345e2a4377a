package staircase.task;

import java.util.ArrayList;
import java.util.List;
import staircase.explain.Words;
import staircase.explain.steps.FibreSteps;
import staircase.expression.PlainText;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.points.FibreDecomposition;
import staircase.points.FibreDecomposition.SplitIdeal;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.result.Argument;
import staircase.solve.proof.ProvedBases;
import staircase.solve.proof.Prover;
import staircase.task.run.Run;

/** The task {@code fibres}: a finite system, split by the sizes of its fibres. */
final class FibresTask {
    private FibresTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        return run.report(system, IdealKeys.whenFinite(run, system, (ideal, prover) -> split(run, ideal, prover)));
    }

    private static Report.Builder split(Run run, ModularIdeal ideal, Prover prover) {
        // Listing the staircase refuses a degree past the limit.
        int degree = ideal.leading().standardMonomials(MonomialOrder.GREVLEX).size();
        List<Polynomial> basis = ProvedBases.ofRadical(ideal, MonomialOrder.LEX, prover);
        int distinct = FibreSteps.degree(basis);
        boolean withWorking = run.wantsSteps() && FibreSteps.isSmall(basis);
        FibreDecomposition decomposition = new FibreDecomposition(basis, withWorking, ideal.lifter());
        List<SplitIdeal> components = decomposition.components();
        prover.prove(budget -> {
            Unlucky.unless(decomposition.piecesContainTheIdeal(budget), "a lifted piece has other solutions");
            return components.size() == 1 ? Argument.EXACT_METHOD : Argument.FIBRE_PARTS;
        });
        if (distinct < degree) {
            run.note("The ideal is not radical, so its radical was split: each solution counts once.");
        }
        if (run.wantsSteps()) {
            FibreSteps.add(run.steps(), decomposition, withWorking);
        }
        List<String> degrees = components.stream()
                .map(piece -> String.valueOf(FibreSteps.degree(piece.basis())))
                .toList();
        return Report.builder()
                .text(
                        "summary",
                        Words.solutions(distinct, degree)
                                + (components.size() == 1
                                        ? ", in one component: the fibres have one size at each level."
                                        : ", in " + components.size() + " components: " + String.join(" + ", degrees)
                                                + "."))
                .count("distinct", distinct)
                .parts(
                        "components",
                        components.stream().map(FibresTask::component).toList());
    }

    private static Report component(SplitIdeal piece) {
        List<Integer> sizes = new ArrayList<>();
        for (int variable = piece.basis().size() - 1; variable >= 0; variable--) {
            sizes.addAll(piece.sizes(variable));
        }
        return Report.builder()
                .count("degree", FibreSteps.degree(piece.basis()))
                .counts("fibreSizes", sizes)
                .texts("basis", PlainText.of(piece.basis()))
                .build();
    }
}

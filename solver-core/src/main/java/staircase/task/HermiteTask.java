package staircase.task;

import java.util.List;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.StatusKeys;
import staircase.explain.steps.QuotientSteps;
import staircase.expression.PlainText;
import staircase.number.RationalVector;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.quotient.ExactQuotient;
import staircase.quotient.Inertia;
import staircase.report.Report;
import staircase.result.Omission;
import staircase.solve.proof.ProvedBases;
import staircase.solve.proof.ProvedInertia;
import staircase.task.run.Run;

/** The task {@code hermite}. */
final class HermiteTask {

    private HermiteTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        Ring ring = system.ring();
        Polynomial h = run.polynomial(Option.SIGN, ring).orElse(ring.one());
        return run.report(system, IdealKeys.whenFinite(run, system, (ideal, prover) -> {
            Report staircase = StatusKeys.staircase(ideal.leading(), ideal.ring());
            List<Polynomial> basis = ProvedBases.of(ideal, MonomialOrder.GREVLEX, prover);
            run.progress().begin("Computing traces");
            List<RationalVector> matrix = new ExactQuotient(ring, basis, Budget.unlimited(run.progress())).hermite(h);
            Report.Builder answer =
                    Report.builder().text("sign", PlainText.of(h)).all(staircase);
            run.progress().begin("Finding the signature");
            String summary;
            if (ideal.isExact()) {
                int rank = Inertia.rank(matrix, ring.field(), run.progress());
                summary = "Rank " + rank + ": the number of distinct solutions" + where(h, " != 0")
                        + " whose multiplicity " + ring.field().characteristic() + " does not divide.";
                answer.count("rank", rank);
                run.work().omit(Omission.SIGNATURE_OVER_FINITE_FIELD);
            } else {
                Inertia inertia = ProvedInertia.of(matrix, h, ideal, prover);
                summary = summary(inertia, h);
                answer.count("rank", inertia.rank()).count("signature", inertia.signature());
            }
            if (run.wantsSteps()) {
                QuotientSteps.addHermite(run.steps(), ideal, h, summary);
            }
            return answer.text("summary", summary).rows("matrix", QuotientSteps.rows(matrix));
        }));
    }

    private static String summary(Inertia inertia, Polynomial h) {
        String real =
                isOne(h) ? "the real ones" : "the real ones" + where(h, " > 0") + " minus those" + where(h, " < 0");
        return "Rank " + inertia.rank() + " counts the distinct complex solutions" + where(h, " != 0")
                + ", and signature " + inertia.signature() + " counts " + real + ".";
    }

    private static String where(Polynomial h, String relation) {
        return isOne(h) ? "" : " with " + PlainText.of(h) + relation;
    }

    private static boolean isOne(Polynomial h) {
        return h.equals(h.ring().one());
    }
}

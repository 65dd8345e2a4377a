package staircase.explain.steps;

import java.util.List;
import java.util.stream.Stream;
import staircase.explain.BranchText;
import staircase.explain.StepLog;
import staircase.explain.Steps;
import staircase.expression.PlainText;
import staircase.parametric.Split;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;

/** Puts the splits of the parameter space into words. */
final class CasesSteps {
    private static final String SYSTEM = "Kapur, Sun and Wang, comprehensive Gröbner systems; Wang et al., Theorem 11";

    private final Steps out;
    private final PolynomialSystem system;
    private final StepLog log;

    CasesSteps(Steps out, PolynomialSystem system) {
        this.out = out;
        this.system = system;
        log = new StepLog(
                out,
                "The others go the same way: split by Gröbner bases, then by the rank of Hermite's form, then by where a "
                        + "form separates, and apply Rouillier's formulas on each part.");
    }

    void add(Split step) {
        if (log.hasRoom("Wang et al., Algorithms 1 and 2")) {
            boolean brief = StepLog.isReadable(step.where().polynomials().toList());
            String where = step.where().polynomials().findAny().isEmpty()
                    ? "For all values"
                    : brief ? BranchText.clause(step.where()) : "On a part whose conditions are too long to show";
            out.add(describe(step, where + ": "));
        }
    }

    private Report.Builder describe(Split step, String where) {
        if (step instanceof Split.Obstacles obstacles) {
            return step(
                    "Split off the values with no solution",
                    where
                            + "the Gröbner basis holds these polynomials in the parameters alone. Unless all vanish, there is no solution.",
                    obstacles.polynomials(),
                    SYSTEM);
        }
        if (step instanceof Split.Basis basis) {
            return step(
                    "A Gröbner basis with parameters",
                    where
                            + (basis.basis().isEmpty()
                                    ? "every equation vanishes"
                                    : "these are a minimal Gröbner basis")
                            + unless(basis.factors(), "a leading coefficient"),
                    basis.basis(),
                    SYSTEM);
        }
        if (step instanceof Split.Hermite hermite) {
            return hermite(hermite, where);
        }
        if (step instanceof Split.Rejected rejected) {
            return step(
                    "A form that does not separate",
                    where + "the characteristic polynomial of " + PlainText.of(rejected.t()) + " has fewer than "
                            + rejected.distinct() + " distinct roots, so the form takes one value at two solutions.",
                    List.of(rejected.chi()),
                    "Wang et al., Theorems 15 and 20");
        }
        if (step instanceof Split.Separates separates) {
            return step(
                    "Split by a subresultant",
                    where + "this is the characteristic polynomial of " + PlainText.of(separates.t())
                            + ". The form separates, and gives the RUR"
                            + unless(separates.factors(), "principal subresultant coefficient " + separates.index()),
                    List.of(separates.chi()),
                    "Wang et al., Theorems 15 and 18");
        }
        Split.Gcd gcd = (Split.Gcd) step;
        return step(
                "Split by a parametric gcd",
                where + "the characteristic polynomial of " + PlainText.of(gcd.t())
                        + " without the factors that are always repeated, and its gcd with its derivative. The gcd's degree shows that the form "
                        + (gcd.separates() ? "separates, and gives the RUR." : "does not separate."),
                List.of(gcd.chi(), gcd.gcd()),
                "Wang et al., Theorem 20");
    }

    /** A step whose polynomials have the parameters before the variables. */
    private Report.Builder step(String title, String text, List<Polynomial> polynomials, String source) {
        return StepLog.step(title, text, polynomials, f -> PlainText.of(f, system.parameterCount()), source);
    }

    private Report.Builder hermite(Split.Hermite hermite, String where) {
        boolean shown = hermite.rows().size() <= 12
                && StepLog.isReadable(
                        hermite.rows().stream().flatMap(List::stream).toList());
        Report.Builder step = Steps.step(
                "Count the solutions",
                where + "Hermite's form on "
                        + (shown
                                ? "these monomials (each row times its denominator)"
                                : hermite.rows().size() + " monomials, too large to show,")
                        + " has rank " + hermite.rank() + ", the number of distinct solutions"
                        + unless(hermite.factors(), "the minor that shows this"),
                shown ? PlainText.of(hermite.monomials(), system.ring()) : List.of(),
                "Wang et al., Theorems 2 and 14");
        return shown
                ? step.rows(
                        "matrix",
                        hermite.rows().stream().map(row -> PlainText.of(row)).toList())
                : step;
    }

    private static String unless(List<Polynomial> factors, String what) {
        if (factors.isEmpty()) {
            return ".";
        }
        Stream<String> places = factors.stream().map(f -> BranchText.upright(f) + " = 0");
        return ", unless " + what + " vanishes"
                + (StepLog.isReadable(factors) ? ": where " + String.join(" or ", places.toList()) : "") + ".";
    }
}

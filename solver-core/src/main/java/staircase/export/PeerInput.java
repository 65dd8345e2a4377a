package staircase.export;

import java.util.List;
import staircase.report.reader.ReportReader;

/** A report's problem as input for Singular, Macaulay2 or msolve. */
final class PeerInput {
    private final PeerProblem problem;

    PeerInput(ReportReader report) {
        problem = new PeerProblem(report);
    }

    String singular() {
        String coefficients = problem.parameters().isEmpty()
                ? problem.characteristic()
                : "(" + problem.characteristic() + ", " + list(problem.parameters()) + ")";
        return problem.remarks("//")
                + "ring polynomials = " + coefficients + ", (" + list(problem.variables()) + "), "
                + problem.order("lp", "Dp", "dp") + ";\n"
                + "ideal equations =\n  " + String.join(",\n  ", problem.equations(PeerSyntax.PLAIN)) + ";\n"
                + "option(redSB);\n"
                + "ideal reduced = groebner(equations);\n"
                + "\"dimension\", dim(reduced);\n"
                + "\"degree\", vdim(reduced);\n"
                + (problem.wantsBasis() ? "short = 0;\nreduced;\n" : "")
                + problem.aboutPoly(
                        PeerSyntax.PLAIN,
                        f -> "short = 0;\npoly given = " + f + ";\n"
                                + (problem.isDivision() ? "division(given, equations);" : "reduce(given, reduced);"))
                + problem.aboutElimination((gone, kept) -> "short = 0;\n"
                        + (gone.isEmpty() ? "reduced;" : "std(eliminate(equations, " + String.join("*", gone) + "));"))
                + problem.formulas("//");
    }

    String macaulay2() {
        String field = problem.characteristic().equals("0") ? "QQ" : "ZZ/" + problem.characteristic();
        String coefficients =
                problem.parameters().isEmpty() ? field : "frac(" + field + "[" + list(problem.parameters()) + "])";
        PeerSyntax bracketed = new PeerSyntax(number -> number.contains("/") ? "(" + number + ")" : number, false);
        List<String> equations = problem.equations(bracketed);
        return problem.remarks("--")
                + "polynomials = (" + coefficients + ")[" + list(problem.variables()) + ", MonomialOrder => "
                + problem.order("Lex", "GLex", "GRevLex") + "];\n"
                + "equations = ideal(0_polynomials,\n  "
                + String.join(",\n  ", equations) + ");\n"
                + "print(dim equations, degree equations)\n"
                + (problem.wantsBasis() ? "print toString flatten entries gens gb equations\n" : "")
                + problem.aboutPoly(bracketed, f -> "print toString((0_polynomials + (" + f + ")) % equations)")
                + problem.aboutElimination((gone, kept) -> "print toString eliminate({" + list(gone) + "}, equations)")
                + problem.formulas("--");
    }

    /** The format has no comments and no choice of order. Its variables are in the report's order. */
    String msolve() {
        return String.join(",", problem.variables()) + "\n" + problem.characteristic() + "\n"
                + String.join(",\n", problem.equations(PeerSyntax.PLAIN)).replace(" ", "") + "\n";
    }

    private static String list(List<String> names) {
        return String.join(", ", names);
    }
}

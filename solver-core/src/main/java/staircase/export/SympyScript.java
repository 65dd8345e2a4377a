package staircase.export;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.export.notation.FamilyLine;
import staircase.report.reader.ReportReader;

/** A report's problem as a Python script for SymPy. */
final class SympyScript {
    /** Python can be set to refuse any longer number in a script's text, whatever the script itself sets. */
    private static final int LONGEST_LITERAL = 640;

    private static final String OPENING = """
            import sys
            from sympy import *

            if hasattr(sys, "set_int_max_str_digits"):
                sys.set_int_max_str_digits(0)

            """;

    private static final String FORMULAS = """
            cbrt = lambda u: real_root(u, 3)
            # Each solution is a dict. A triple (f, t, dict) stands for one solution at each root t of f.
            solutions = {
            CASES}
            print(solutions)
            """;

    private static final PeerSyntax PYTHON = new PeerSyntax(SympyScript::number, true);

    private SympyScript() {}

    static String of(ReportReader report) {
        PeerProblem problem = new PeerProblem(report);
        List<String> names = problem.names();
        List<String> equations = problem.equations(PYTHON);
        String modulus = problem.characteristic().equals("0") ? "" : ", modulus=" + problem.characteristic();
        String ring = String.join(", ", problem.variables()) + ", order=\"" + problem.order("lex", "grlex", "grevlex")
                + "\"" + modulus;
        return problem.remarks("#") + OPENING
                + "[" + String.join(", ", names) + "] = symbols(\"" + String.join(" ", names) + "\", seq=True)\n"
                + formulas(report, problem)
                + "equations = [\n    " + String.join(",\n    ", equations) + ",\n]\n"
                + "print(groebner(equations, " + ring + "))\n"
                + problem.aboutPoly(
                        PYTHON,
                        f -> "print(reduced(" + f + ", "
                                + (problem.isDivision() ? "equations" : "groebner(equations, " + ring + ").exprs")
                                + ", " + ring + "))")
                + problem.aboutElimination((gone, kept) -> "gone = [" + String.join(", ", gone)
                        + "]\nprint([element for element in groebner(equations, *gone, " + String.join(", ", kept)
                        + ", order=\"lex\"" + modulus + ") if not element.has(*gone)])");
    }

    private static String formulas(ReportReader report, PeerProblem problem) {
        StringBuilder cases = new StringBuilder();
        for (FormulaGroup group : FormulaGroup.of(report)) {
            cases.append("    \"" + group.heading(problem::respelled) + "\": [\n");
            group.lines()
                    .forEach(line -> cases.append("        " + solution(line, report.variables(), problem) + "\n"));
            cases.append("    ],\n");
        }
        return cases.isEmpty() ? "" : FORMULAS.replace("CASES", cases);
    }

    private static String solution(FamilyLine line, List<String> variables, PeerProblem problem) {
        UnaryOperator<String> code = formula -> problem.respelled(formula, PYTHON);
        String values = IntStream.range(0, variables.size())
                .mapToObj(k -> code.apply(variables.get(k)) + ": "
                        + code.apply(line.values().get(k)))
                .collect(Collectors.joining(", ", "{", "}"));
        return (line.root().isEmpty()
                        ? values
                        : "(" + code.apply(line.polynomial()) + ", " + code.apply(line.root()) + ", " + values + ")")
                + "," + (line.multiplicity() > 1 ? "  # multiplicity " + line.multiplicity() : "")
                + line.provisos(problem::respelled).stream()
                        .map(proviso -> "  # if " + proviso)
                        .collect(Collectors.joining());
    }

    private static String number(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return "Rational(" + number(text.substring(0, slash)) + ", " + number(text.substring(slash + 1)) + ")";
        }
        return text.length() > LONGEST_LITERAL ? "Integer(\"" + text + "\")" : text;
    }
}

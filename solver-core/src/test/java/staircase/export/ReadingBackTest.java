package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Request;
import staircase.Staircase;
import staircase.expression.Expansion;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.script.ScriptReader;
import staircase.report.Report;

/** Each export of a problem reads as that problem, but for the names that another system would not take. */
class ReadingBackTest {
    static List<String> problems() {
        return List.of(
                "x^2 + y^2 = 4, x*y = 1/2",
                "variables: lambda, x1, mass, θ, I, e, S, k_on\nlambda*x1 = 3/7, x1 = -mass^2, mass = θ*I, θ = 1, I = e, e = 2S, S = k_on, k_on = 2",
                "field: GF(7)\nvariables: y, x\nx^2 = 2, y = x/3",
                "parameters: a, b\na*x^2 = b",
                "x = y\n(x + y + 1)^14 = " + "12345".repeat(140));
    }

    private static List<Object> meaning(String text) {
        PolynomialSystem system = Expansion.of(ScriptReader.read(text, null).problem());
        return List.of(
                system.ring().field(),
                system.variables().size(),
                system.parameterCount(),
                system.equations().stream().map(Polynomial::monomials).toList(),
                system.equations().stream().map(Polynomial::coefficients).toList());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyExportReadsBack(String problem) {
        Report report = Staircase.run(Request.of(problem.startsWith("parameters") ? "solve" : "groebner", problem));
        for (Export export : Export.of(report, report.toJson())) {
            if (!export.label().equals("CSV")) {
                assertEquals(meaning(problem), meaning(export.text().get()), export.label());
            }
        }
    }
}

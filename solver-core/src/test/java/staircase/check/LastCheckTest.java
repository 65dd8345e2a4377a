package staircase.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.expression.Problem;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The check is given the true answer to one problem as the answer to another. */
class LastCheckTest {
    private static void check(String typed, Report report) {
        Problem problem = SystemReader.problem(typed.replace(';', '\n'), null);
        LastCheck.ofSolutions(problem, report);
        LastCheck.ofBranches(problem, report);
        LastCheck.ofGeneral(
                problem, report.has("domain") && report.text("domain").equals("real"), report);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = 2                               | x^2 = 2.0000000001
            x^3 = 1                               | x^3 = 1; x > 0
            x^2 = x                               | x^2 = x; x != 1
            x^2 = x                               | (x^2 - x)/x = 0
            x = (x - 2)^2                         | sqrt(x) = x - 2
            x = -1                                | sqrt(x)^2 = -1
            sin(t) = 1/3                          | sin(t) = 1/3; t < 1
            tan(t) = 2                            | cot(t) = 2
            x = sqrt(-2)                          | x = -sqrt(-2)
            x = acos(1/3) + log(2)                | x = asin(1/3) + log(2)
            x^2 + y^2 = 1; x > 0                  | x^2 + y^2 = 1; x < 0
            x*y = 0; x*(x - 1) = 0                | x*y = 0; x*(x - 2) = 0
            x^2 < 4                               | x^2 < 1/2; x != 0
            x^2 <= 4                              | x^2 < 4
            x^2 > 4                               | x != 7
            x^2 > 1; x > 0                        | x^2 > 1
            sqrt(x) + y = 1                       | sqrt(x) + y = 1; y > -1
            parameters: a; x^2 = a                | parameters: a; x^2 = -a
            parameters: a; x^2 = a^2              | parameters: a; abs(x) = a
            parameters: a; x^2 = a                | parameters: a; x^2 = a; x > 0
            parameters: a; x^5 + x = a            | parameters: a; x^5 - x = a
            parameters: a; cos(t) = a             | parameters: a; cos(t) = a; t > 0
            parameters: a; x = sqrt(a*(a - 1))    | parameters: a; x = sqrt(a)*sqrt(a - 1)
            parameters: a; a*x^2 + x = 1          | parameters: a; a*x^2 + x = 1; (x - 1)^2 > 1/10^9
            """)
    void anAnswerToAnotherProblemIsWithheld(String solved, String typed) {
        Report report = ask("solve", solved.replace(';', '\n'));
        check(solved, report);
        assertTrue(assertThrows(IllegalStateException.class, () -> check(typed, report))
                .getMessage()
                .contains("last check"));
    }

    /** Each would look wrong to plain floating point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = 10^700                          | 15 | 2
            10^700*x^2 = 1                        | 15 | 2
            (x - 1)^20 = 1/10^40                  | 15 | 20
            x^2 = 2; x > 1.41421356237309504880   | 15 | 1
            sqrt(x^2 - 2) = 0                     | 15 | 2
            x^3 = 1000*x + 1                      | 1  | 3
            sin(t) = 1/3; 10^12 < t < 10^12 + 2*pi | 15 | 2
            """)
    void whatDoublesCannotDecideIsLetThrough(String input, String digits, int count) {
        assertEquals(
                count,
                ask("solve", input.replace(';', '\n'), "digits", digits)
                        .parts("solutions")
                        .size());
    }
}

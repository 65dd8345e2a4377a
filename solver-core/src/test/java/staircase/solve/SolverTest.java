package staircase.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.solve.Solving.solve;
import static staircase.solve.Solving.solveAt;
import static staircase.solve.Solving.there;
import static staircase.solve.Solving.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Allowance;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.number.SeededRandom;
import staircase.real.LinePartition;
import staircase.reduction.Guard;
import staircase.reduction.back.LineSet;
import staircase.reduction.back.Selection;
import staircase.result.Answer;
import staircase.result.Argument;
import staircase.result.Components;
import staircase.result.Doubt;
import staircase.result.Empty;
import staircase.result.Evidence;
import staircase.result.Omission;
import staircase.result.Points;
import staircase.result.Variety;
import staircase.solve.proof.Workspace;
import staircase.variety.Geometry;

/** The solver's records for problems without parameters, or at given values of them. */
class SolverTest {
    private static final double CLOSE = 1e-12;
    private static final Optional<Evidence.Certainty> PROVED = Optional.of(Evidence.Certainty.PROVED);

    @Test
    void aPolynomialProblemIsAReductionWithoutHelpers() {
        Answer answer = solve("(x - 1)^2*(x^2 + 1) = 0");
        assertTrue(answer.reduction().isIdentity());
        Points points = (Points) answer.set();
        assertEquals(
                List.of(3, 4, 1),
                List.of(
                        points.solutions().distinct(),
                        points.solutions().degree(),
                        points.solutions().real()));
        assertEquals(4, points.algebra().orElseThrow().rur().orElseThrow().degree());
        assertEquals(Optional.empty(), points.candidates());
        assertEquals(PROVED, answer.evidence().certainty());
        assertEquals(List.of(), answer.omitted());
    }

    /** A factor that is never zero changes the helpers, and nothing else. */
    @Property(seed = "1", tries = 12)
    void plantedRootsAreFoundWhateverHelpersTheProblemNeeds(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        int a = random.nextInt(9) - 4;
        int b = a + 1 + random.nextInt(5);
        String f = "(x - (" + a + "))^2*(x - (" + b + "))";
        for (String factor :
                List.of("1", "sqrt(2)", "1/(x^2 + 1)", "(1 + sqrt(x^2 + 1))", "(2 + sqrt(-1))", "cos(pi/7)")) {
            Answer answer = solve(factor + "*" + f + " = 0");
            assertArrayEquals(new double[] {a, b}, values(answer.set()), CLOSE, factor);
            assertEquals(3, ((Points) answer.set()).solutions().degree(), factor);
            assertEquals(PROVED, answer.evidence().certainty(), factor);
        }
    }

    @Test
    void aRejectedCandidateKeepsTheGuardThatItFails() {
        Points points = (Points) solve("sqrt(x + 2) = x").set();
        assertArrayEquals(new double[] {2}, values(points), CLOSE);
        List<Selection.Rejected> rejected =
                points.candidates().orElseThrow().selection().rejected();
        assertEquals(
                List.of(Guard.Kind.EVEN_ROOT),
                rejected.stream().map(one -> one.guard().kind()).toList());
        Empty empty = (Empty) solve("x/(x - 1) = 1/(x - 1)").set();
        assertTrue(empty.candidates()
                .orElseThrow()
                .selection()
                .rejected()
                .get(0)
                .guard()
                .isDenominator());
    }

    @Test
    void anApproximatedConstantLeavesTheAnswerProbable() {
        Answer answer = solve("constants: pi; x^2 = pi", Option.PROVE);
        assertArrayEquals(new double[] {-Math.sqrt(Math.PI), Math.sqrt(Math.PI)}, values(answer.set()), CLOSE);
        assertTrue(answer.evidence().isNumerical());
        assertEquals(Optional.of(Evidence.Certainty.PROBABLE), answer.evidence().certainty());
    }

    @Test
    void aRealProblemMayHaveOnePointOnAComplexCurve() {
        Points points = (Points) solve("sqrt(x) + sqrt(y) = 0").set();
        assertArrayEquals(new double[] {0, 0}, values(points), CLOSE);
        assertFalse(points.counted());
    }

    @Test
    void denominatorsAloneStillGiveComponents() {
        Variety variety = (Variety) solve("x*y*(x + y - 1)/x = 0").set();
        assertEquals(
                List.of(Geometry.FLAT, Geometry.FLAT),
                variety.components().orElseThrow().list().stream()
                        .map(Components.Component::geometry)
                        .toList());
        assertEquals(1, variety.system().orElseThrow().nonZero().size());
    }

    @Test
    void conditionsMayLeaveFinitelyManyWithTheirMultiplicities() {
        Points left = ((Variety) solve("x*(x - 1)^2 = 0; x*y = 0; x != 0").set())
                .finite()
                .orElseThrow();
        assertArrayEquals(new double[] {1, 0}, values(left), CLOSE);
        assertEquals(2, left.solutions().listed().get(0).solution().multiplicity());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 <= 4; x != -2            | -2    | 2
            abs(x) <= 2; x != -2         | -2    | 2
            1/x >= 2                     | 0     | 0.5
            2/x >= pi                    | 0     | 0.636619772367581
            abs(x - 1) <= pi; x > 0      | 0     | 4.14159265358979
            sin(x) >= 0; 0 < x < 2*pi    | 0     | 3.14159265358979
            """)
    void oneVariableGivesOneKindOfSetOnTheLine(String input, double from, double to) {
        LinePartition<LineSet.End, Boolean> line = ((Variety) solve(input).set())
                .real()
                .orElseThrow()
                .line()
                .orElseThrow()
                .partition();
        assertEquals(List.of(false, false, true, true, false), line.labels());
        assertArrayEquals(
                new double[] {from, to},
                line.cuts().stream()
                        .mapToDouble(end -> Double.parseDouble(end.value().text()))
                        .toArray(),
                CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = a             | 9/4
            x^2 = a             | sqrt(2)
            x^2 = a             | RootOf(a^3 - 2, 1)
            sqrt(x + a) = x     | 2
            1/x + 1/(x - a) = 1 | sqrt(3)
            3*sin(x) = a        | pi/2
            """)
    void valuesGiveWhatTypingThemGives(String equation, String value) {
        String typed = value.startsWith("RootOf") ? "cbrt(2)" : value;
        double[] expected =
                values(solve(equation.replaceAll("\\ba\\b", "(" + typed + ")")).set());
        assertNotEquals(0, expected.length);
        assertArrayEquals(expected, values(there(solveAt("parameters: a; " + equation, "a=" + value))), CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 1/a        | 0
            x = pi/(a - 1) | 1
            x = tan(a)     | pi/2
            """)
    void whereSomethingHasNoValueThereIsNoSolution(String equation, String value) {
        Answer answer = solveAt("parameters: a; " + equation, "a=" + value);
        assertTrue(((Empty) there(answer)).undefined().isPresent());
        assertEquals(PROVED, answer.evidence().certainty());
    }

    @Test
    void aDenominatorThatOnlySeemsToBeZeroProvesNothing() {
        Answer answer = solveAt("parameters: a, b; x = 1/(a - b)", "a=log(6),b=log(2)+log(3)");
        assertTrue(((Empty) there(answer)).undefined().isPresent());
        assertEquals(List.of(Doubt.GUESSED), answer.evidence().doubts());
    }

    /** Each has a solution at a = I, so "no solution" would be false. */
    @ParameterizedTest
    @ValueSource(strings = {"x = cos(a)", "sqrt(a*x) = 0", "x^2 = x; a*x >= 0"})
    void whatCannotBeSolvedAtAPointIsRefused(String equations) {
        assertThrows(Refusal.class, () -> solveAt("parameters: a; " + equations, "a=sqrt(-1)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + y^2 = sqrt(2)                         | COMPONENTS_WITH_HELPERS
            x*y = 0; x*(x^2 + sqrt(2)) = 0; x != 0      | SOLUTIONS_WITH_HELPERS
            parameters: a; sqrt(x) + y = a              | GENERAL_FORMULAS_WITH_HELPERS
            x + sqrt(-1)*y = 1                          | REAL_POINTS_WITH_COMPLEX_COEFFICIENTS
            field: GF(7); x*y = 1                       | COMPONENTS_OVER_FINITE_FIELD
            field: GF(7); 1/x + 1/y = 1                 | CONDITIONS_NOT_APPLIED
            field: GF(2); x^2 = 0                       | RUR_WITH_VANISHING_DENOMINATOR
            parameters: a; a*x = sqrt(2)                | BRANCHES_WITH_HELPERS
            parameters: a; x^2 = sqrt(-1)*a             | REGIONS_WITH_COMPLEX_COEFFICIENTS
            parameters: a; x^2 = cos(a)                 | REGIONS_WITH_GIVEN_ANGLE
            parameters: a; sin(x) = a; 0 < x < 50000*pi | REGIONS_WITH_WINDING_ANGLE
            parameters: a; sin(x) = a; 0 < x < 200*pi   | GENERAL_WITH_WINDING_ANGLE
            parameters: a; x = sqrt(1 + sqrt(a))        | REGIONS_WITH_COMPLEX_ROOTS
            parameters: a; abs(x) = sqrt(1 + sqrt(a))   | GENERAL_WITH_COMPLEX_ROOTS
            parameters: a; constants: pi; x^2 = a - pi  | REGIONS_WITH_TRANSCENDENTAL_WALLS
            """)
    void givingUpIsAValue(String input, Omission expected) {
        assertTrue(
                solve(input).omitted().contains(expected),
                () -> solve(input).omitted().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*y = 2", "x*y = sqrt(2)", "1/x + 1/y = 1"})
    void theDimensionIsHeardBeforeTheRestAndClaimsNoCertainty(String input) {
        List<Answer> heard = new ArrayList<>();
        solveAt(input, "", new EarlyResults() {
            @Override
            public void soFar(Answer answer) {
                heard.add(answer);
            }
        });
        Variety first = (Variety) heard.get(0).set();
        assertEquals(1, first.dimension());
        assertEquals(Optional.empty(), first.real());
        assertEquals(Optional.empty(), heard.get(0).evidence().certainty());
    }

    @Test
    void anAbandonedAttemptLeavesNothingInTheRecord() {
        Workspace work = Solving.workspace();
        work.omit(Omission.CONDITIONS_OUTSIDE_TASK);
        Runnable restart = work.checkpoint();
        work.argue(Argument.CONTRADICTION);
        work.doubt(Doubt.UNPROVED);
        work.omit(Omission.CLOSED_FORMS_OVER_BUDGET);
        restart.run();
        assertEquals(Evidence.NONE, work.evidence());
        assertEquals(List.of(Omission.CONDITIONS_OUTSIDE_TASK), work.omitted());
    }

    /** The option that an omission names must really lift its budget, and be one that solve takes. */
    @Test
    void anOptionLiftsTheBudgetsThatNameIt() {
        for (Allowance allowance : Allowance.values()) {
            assertTrue(Solving.workspace().budget(allowance).isLimited());
            allowance
                    .liftedBy()
                    .forEach(option -> assertFalse(
                            Solving.workspace(option).budget(allowance).isLimited()));
        }
        for (Omission omission : Omission.values()) {
            omission.liftedBy()
                    .ifPresent(option -> assertTrue(
                            option.isSwitch() && TaskName.SOLVE.options().contains(option)));
        }
    }
}

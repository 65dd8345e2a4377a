package staircase.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.solve.Solving.solve;
import static staircase.solve.Solving.solveAt;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Answers;
import staircase.control.Option;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.parametric.Outcome;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.read.PointOfParameters;
import staircase.real.LinePartition;
import staircase.reduction.back.SolvedBranch;
import staircase.reduction.back.SolvedFamily;
import staircase.reduction.back.SolvedFamily.Formula;
import staircase.reduction.back.SolvedFamily.Proviso;
import staircase.result.Empty;
import staircase.result.Omission;
import staircase.result.Parametric;
import staircase.roots.Coordinate;

/** The solver's records for problems with parameters. */
class ParametricSolverTest {
    private static Parametric parametric(String equations) {
        return (Parametric) solve("parameters: a; " + equations).set();
    }

    private static List<SolvedFamily.Row> rows(String equations) {
        return parametric(equations).general().orElseThrow().families().stream()
                .flatMap(family -> family.rows().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = a                 | 0 1 2
            sqrt(2)*x^2 = a         | 0 1 2
            x^2/(x^2 + 1) = a       | 0 1 2 0 0
            sqrt(x) = a             | 0 1 1
            cos(x) = a              | 0 1 2 1 0
            constants: pi; pi*x^2 = a | 0 1 2
            """)
    void theRealCountsAreALabelledLine(String equations, String counts) {
        LinePartition<Coordinate, Integer> line =
                parametric(equations).counts().orElseThrow().line().orElseThrow();
        assertEquals(counts, line.labels().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    @Test
    void theRowOfANegativeRootIsDropped() {
        // y is the root, so only one of the two signs is a solution.
        List<SolvedFamily.Row> rows = rows("y = sqrt(x); x = a");
        assertEquals(1, rows.size());
        assertEquals(1, rows.get(0).provided().size());
        assertInstanceOf(Proviso.Signed.class, rows.get(0).provided().get(0));
    }

    @Test
    void anAbsoluteValueOfAParameterNeedsNoProviso() {
        assertEquals(List.of(), rows("sqrt(x) = abs(a)").get(0).provided());
        assertInstanceOf(
                Proviso.Signed.class,
                rows("sqrt(x) = sqrt(a)").get(0).provided().get(0));
    }

    /** The two equations agree only because of a relation, so the constant is solved for, and its conjugate must go. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = a*sqrt(2); x^2 = 2*a^2",
                "x = a*sqrt(8); x^2 = 8*a^2",
                "x = a*sqrt(-1); x^2 = -a^2",
                "x = sqrt(a); x^2 = a"
            })
    void aRootThatIsSolvedForKeepsItsOwnSign(String equations) {
        List<SolvedFamily.Row> rows = rows(equations);
        assertEquals(1, rows.size());
        assertEquals(List.of(), rows.get(0).provided());
        Fraction x = ((Formula.Element) rows.get(0).formulas().get(0)).value();
        int sign = x.numerator().leadingCoefficient().signum()
                * x.denominator().leadingCoefficient().signum();
        assertEquals(1, rows.get(0).signs() == 0 ? sign : -sign);
    }

    @Test
    void anAngleComesBackAsAnArccosineOfEitherSign() {
        assertEquals(
                Set.of(Rational.of(1, 2), Rational.of(-1, 2)),
                rows("cos(x/2) = a").stream()
                        .map(row -> ((Formula.Arccosine) row.formulas().get(0))
                                .factor()
                                .inverse())
                        .collect(Collectors.toSet()));
    }

    @Test
    void branchesWithDenominatorsHaveOnlyTheVariablesThatWereTyped() {
        List<SolvedBranch> branches =
                parametric("1/x = a").branches().orElseThrow().list();
        assertEquals(
                List.of(1, 0), branches.stream().map(SolvedBranch::matching).toList());
        assertTrue(branches.get(1).conditions().holdAt(List.of(Rational.ZERO)));
        assertEquals(
                1,
                branches.get(0)
                        .families()
                        .orElseThrow()
                        .get(0)
                        .rows()
                        .get(0)
                        .formulas()
                        .size());
        assertEquals(
                1,
                ((Outcome.Finite) branches.get(0).outcome()).rur().numerators().size());
    }

    @Test
    void aRationalPointIsPlacedAmongTheBranches() {
        Parametric set =
                (Parametric) solveAt("parameters: a, b; a*x = b - 3", "a=0,b=1").set();
        Parametric.AtPoint point = set.point().orElseThrow();
        assertInstanceOf(Empty.class, point.solutions());
        Parametric.Place place = point.place().orElseThrow();
        assertInstanceOf(
                Outcome.Inconsistent.class,
                set.branches().orElseThrow().list().get(place.branch()).outcome());
        assertEquals(List.of(List.of(Rational.ZERO), List.of(Rational.of(3))), place.special());
    }

    @Test
    void whatWasNotAskedForIsNotAnOmission() {
        assertEquals(
                List.of(), solve("parameters: a; a*x = sqrt(2)", Option.GENERIC).omitted());
        assertEquals(
                List.of(),
                solveAt("parameters: a; a*x = 1", "a=sqrt(2)", Option.GENERIC).omitted());
        assertEquals(
                List.of(Omission.GENERAL_AT_POINT, Omission.BRANCHES_AT_POINT),
                solveAt("parameters: a; a*x = 1", "a=sqrt(2)").omitted());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=sqrt(2),b=2                  | true
            a=sqrt(2),b=sqrt(4)            | true
            a=RootOf(a^4 - 2, 1),b=sqrt(2) | true
            a=sqrt(2),b=1.9999999999999    | false
            a=3,b=9                        | true
            a=pi,b=10                      | false
            """)
    void aPointLiesOnABoundaryExactly(String values, boolean expected) {
        List<String> names = List.of("a", "b");
        Polynomial parabola = Answers.parse("a^2 - b", new Ring(Field.Q, names, MonomialOrder.GREVLEX));
        assertEquals(
                expected,
                PointOfParameters.read(values, names, names, note -> {}).isZeroOf(parabola));
    }
}

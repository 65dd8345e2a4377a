package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.ProgressListener;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The systems of Wang et al., and random ones, against Singular and against solving at single points. */
class CasesTaskTest {
    private static final Path SYSTEMS = Path.of("src/test/resources/parametric");
    private static final Map<List<String>, Report> SOLVED = new HashMap<>();
    private static final String QUADRATIC = "parameters: a, b, c\na*x^2 + b*x + c";

    static Stream<String> systems() throws IOException {
        return samples().map(sample -> sample.get(0)).distinct();
    }

    private static Stream<List<String>> samples() throws IOException {
        return Files.readAllLines(SYSTEMS.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)));
    }

    @ParameterizedTest
    @MethodSource("systems")
    @Tag("slow")
    void bothAlgorithmsAgreeWithSingularAtItsSamples(String name) throws IOException {
        for (String algorithm : List.of("1", "2")) {
            BranchOracle oracle = exampleOracle(name, algorithm);
            for (List<String> sample :
                    samples().filter(row -> row.get(0).equals(name)).toList()) {
                Report branch = oracle.branchAt(point(sample.get(1)));
                List<Object> found = branch.has("rur")
                        ? List.of("finite", branch.count("degree"), branch.count("distinct"))
                        : List.of(branch.text("status"), 0, 0);
                assertEquals(sample.subList(2, 5).toString(), found.toString(), sample.get(1));
            }
        }
    }

    /** These have branches that hold no rational point, or none that is easy to find. */
    @ParameterizedTest
    @CsvSource({
        "F2,1", "F2,2", "F3,1", "F4,2", "F6,1", "F7,2", "F8,1", "S4,1", "S7,2", "S10,1", "S12,2", "S15,1", "E3,1",
        "E3,2"
    })
    @Tag("slow")
    void everyFiniteBranchHoldsWithItsConditionsAsEquations(String name, String algorithm) throws IOException {
        BranchOracle oracle = exampleOracle(name, algorithm);
        oracle.report().parts("branches").stream()
                .filter(branch -> branch.has("rur"))
                .forEach(oracle::checkSomewhereIn);
    }

    @Property(seed = "1", tries = 25)
    void exactlyOneBranchAppliesAndAgreesWithSolvingThere(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<String> variables = List.of("x", "y").subList(0, random.nextInt(4) == 0 ? 1 : 2);
        String input = "variables: " + String.join(", ", variables) + "\nparameters: a, b\n"
                + IntStream.range(0, variables.size() + (random.nextInt(5) == 0 ? 1 : 0))
                        .mapToObj(k -> equation(variables, 4 / variables.size(), random))
                        .collect(Collectors.joining("\n"));
        String conditions = random.nextInt(2) == 0 ? "" : "\n" + equation(variables.subList(0, 1), 2, random) + " != 0";
        Set<List<Report>> checked = new HashSet<>();
        for (String algorithm : List.of("1", "2")) {
            BranchOracle oracle = oracle(Request.of("cases", input + conditions), algorithm, seed);
            if (checked.add(oracle.report().parts("branches"))) {
                oracle.report().parts("branches").forEach(oracle::checkSomewhereIn);
            }
            oracle.checkAt(List.of(Rational.of(random.between(-50, 50), 7), Rational.of(random.between(-50, 50), 3)));
            for (int k = 0; k < 3; k++) {
                oracle.checkAt(List.of(Rational.of(random.between(-1, 1)), Rational.of(random.between(-1, 1))));
            }
            for (int k = algorithm.equals("1") ? 0 : 1; k < 16; k += 2) {
                oracle.checkIndependentlyAt(List.of(Rational.of(k / 4 - 1), Rational.of(k % 4 - 1)));
            }
            IntStream.range(0, 49)
                    .forEach(k -> oracle.branchAt(List.of(Rational.of(k / 7 - 3), Rational.of(k % 7 - 3))));
        }
    }

    private static String equation(List<String> variables, int most, SeededRandom random) {
        List<String> coefficients = List.of("1", "1", "-1", "2", "a", "b", "a", "(a - b)", "(b + 1)");
        List<String> terms = new ArrayList<>();
        for (int k = random.between(2, 3); k > 0; k--) {
            StringBuilder term = new StringBuilder(coefficients.get(random.nextInt(coefficients.size())));
            for (int degree = random.between(k > 1 ? 1 : 0, most); degree > 0; degree--) {
                term.append('*').append(variables.get(random.nextInt(variables.size())));
            }
            terms.add("(" + term + ")");
        }
        return String.join(" + ", terms);
    }

    @Test
    void theQuadraticHasItsFiveCasesAndSolveGivesThemToo() {
        Report report = Staircase.run(Request.of("solve", QUADRATIC));
        assertEquals(
                List.of(
                        "If a != 0 and b^2 - 4*a*c != 0: 2 solutions.",
                        "If b^2 - 4*a*c = 0 and a != 0: one solution (2 with multiplicity).",
                        "If a = 0 and b != 0: one solution.",
                        "If a = 0 and b = 0 and c != 0: no solution.",
                        "If a = 0 and b = 0 and c = 0: infinitely many solutions (dimension 1)."),
                summaries(report.parts("branches")));
        assertEquals(List.of("a*(b^2 - 4*a*c)"), report.parts("branches").get(0).texts("notAllZero"));
    }

    @Test
    void theSpecialCasesOfTheQuadraticAndTheCubicHaveTheirTextbookFormulas() {
        List<Report> quadratic = Staircase.run(Request.of("cases", QUADRATIC)).parts("branches");
        assertEquals(List.of("2: -b/(2*a)"), formulas(quadratic.get(1)));
        assertEquals(List.of("1: -c/b"), formulas(quadratic.get(2)));
        assertEquals(
                List.of("2: -3*q/(2*p)", "1: 3*q/p"),
                formulas(Staircase.run(Request.of("cases", "parameters: p, q\nx^3 + p*x + q"))
                        .parts("branches")
                        .get(1)));
    }

    private static List<String> formulas(Report branch) {
        return branch.parts("families").stream()
                .flatMap(family -> family.rows("formulas").stream()
                        .map(row -> family.count("multiplicity") + ": " + String.join(", ", row)))
                .toList();
    }

    @Test
    void aConditionCutsWhereItRemovesASolutionAndLeavesTheEquationsKeysAlone() {
        List<Report> branches = Staircase.run(Request.of("cases", "parameters: a\nx^2 = a\nx != 1"))
                .parts("branches");
        assertEquals(
                Set.of(
                        "If a != 0 and a - 1 != 0: 2 solutions.",
                        "If a - 1 = 0: one solution (the conditions rule out one more).",
                        "If a = 0: one solution (2 with multiplicity)."),
                Set.copyOf(summaries(branches)));
        assertEquals(
                List.of(2, 1),
                List.of(branches.get(1).count("distinct"), branches.get(1).count("matching")));
        assertEquals(List.of("1: -1"), formulas(branches.get(1)));
    }

    @Test
    void aBranchThatFillsAGapAndSaysTheSameIsJoinedToIt() {
        List<String> found = summaries(
                Staircase.run(Request.of("cases", "parameters: a, b, c, d, e, f\na*x + b*y = e\nc*x + d*y = f"))
                        .parts("branches"));
        assertEquals(
                List.of("If a*d - b*c != 0: one solution."),
                found.stream()
                        .filter(summary -> summary.contains("one solution"))
                        .toList());
    }

    /** Most of the points lie where solutions meet, escape or fail a condition. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x, y | p, q, r | x - p + (x*y - r)*y, y - q + (x*y - r)*x | 2 2 0; 0 0 1; 0 0 0; 1 -1 0; 5 6 8",
                "x, y | a, p, q | y - x^3 - a*x, x - p + (3*x^2 + a)*(y - q) | 0 0 0; 1 2 3; -2 0 0",
                "S, I | m, b, g | m - b*S*I - m*S, b*S*I - (g + m)*I, I != 0 | 1 2 1; 1 3 1; 1 3 0; 0 1 1; 1 0 -1",
                "x, y | a, b, r | x^2 + y^2 - 4, (x - a)^2 + (y - b)^2 - r^2 | 3 4 3; 3 4 7; 3 0 1; 0 3 1; 0 0 2; 1 0 2",
                "x | a, b, c | x^4 + a*x^2 + b*x + c | -2 0 1; -6 8 -3; 0 0 0; 1 0 0; 0 -4 3",
                "x, y | a, b, c | x*(a*y - 1), x*(x - b*y), x != 0, y != c | 1 1 1; 1 1 2; 0 1 1; 2 0 1"
            })
    void everyKindOfBranchAgreesWithRingsAtASpecialPoint(
            String variables, String parameters, String lines, String points) {
        String input = "variables: " + variables + "\nparameters: " + parameters + "\n" + lines;
        BranchOracle oracle = oracle(Request.of("cases", input), "1", 1);
        for (String point : points.split("; ", -1)) {
            oracle.checkIndependentlyAt(Stream.of(point.split(" ", -1))
                    .map(value -> Rational.of(Long.parseLong(value)))
                    .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void exampleTwentyTwoHasThePrintedRepresentations(String algorithm) throws IOException {
        BranchOracle oracle = oracle(example("example-22"), algorithm, 1);
        Report generic = oracle.branchAt(point("u1=1,u2=1")).part("rur");
        assertEquals("u1^2*T^4 - u1^2*T^2 + 2*u1*u2*T^2 + u2^2", generic.text("polynomial"));
        Report doubled = oracle.branchAt(point("u1=4,u2=1"));
        assertEquals(List.of("u1 - 4*u2"), doubled.texts("zero"));
        assertEquals("16*T^4 - 8*T^2 + 1", doubled.part("rur").text("polynomial"));
        assertEquals("4*T", doubled.part("rur").text("denominator"));
        assertEquals(List.of("1", "-8*T"), doubled.part("rur").texts("numerators"));
    }

    @Test
    void aPointGetsItsSolutionsItsBranchAndItsSpecialValues() throws IOException {
        Report report = Staircase.run(example("example-22").with("at", "u2 = 0.5, u1=2"));
        assertEquals(
                List.of("u1 - 4*u2"),
                report.parts("branches").get(report.count("branch")).texts("zero"));
        assertEquals(
                Set.of("2: -1/2 -2", "2: 1/2 -2"),
                report.parts("solutions").stream()
                        .map(s -> s.count("multiplicity") + ": "
                                + s.parts("coordinates").stream()
                                        .map(c -> c.text("exact"))
                                        .collect(Collectors.joining(" ")))
                        .collect(Collectors.toSet()));
        assertEquals(List.of("0", "2"), report.parts("at").get(0).texts("special"));
    }

    @Test
    void conditionsApplyAtAPoint() {
        assertEquals(
                1,
                Staircase.run(Request.of("cases", "parameters: a\nx^2 = a\nx > a")
                                .with("at", "a=1/4"))
                        .count("matching"));
    }

    @Test
    void givenFormsAreTriedInTurnAndPassedOverWhereTheyFail() {
        Request request = Request.of("cases", "parameters: a\nx^2 = 1\ny^2 = a")
                .with("separating", "x")
                .with("separating", "x - y");
        BranchOracle oracle = oracle(request, "1", 1);
        assertEquals("x - y", oracle.branchAt(point("a=2")).part("rur").text("separating"));
        assertEquals("x", oracle.branchAt(point("a=0")).part("rur").text("separating"));
        oracle.checkAt(point("a=1"));
    }

    @Test
    void theNewVariableAvoidsAParametersName() {
        BranchOracle oracle = oracle(Request.of("cases", "parameters: T\nx^2 = T"), "1", 1);
        assertEquals("T1", oracle.branchAt(point("T=2")).part("rur").text("variable"));
        oracle.checkAt(point("T=2"));
    }

    @Test
    void branchesAreHeardAsTheyAreFoundAndTheListenerCanStopTheRun() {
        List<Report> heard = new ArrayList<>();
        ProgressListener impatient = new ProgressListener() {
            @Override
            public void progress(String phase, int done, int total) {
                if (heard.size() == 2) {
                    throw new IllegalStateException("stop");
                }
            }

            @Override
            public void partial(Report part) {
                if (part.has("zero")) {
                    heard.add(part);
                }
            }
        };
        assertThrows(IllegalStateException.class, () -> Staircase.run(Request.of("cases", QUADRATIC), impatient));
        assertEquals(
                summaries(Staircase.run(Request.of("cases", QUADRATIC)).parts("branches"))
                        .subList(0, 2),
                summaries(heard));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "at | a=1,b=2 | missing for c",
                "at | a=1,b=2,c=3,d=4 | d is not a parameter",
                "at | a=1,b=2,c=3,a=4 | two values",
                "at | a=1,b=2,c=x | not a number",
                "at | a=1,b=2,c | does not give",
                "separating | a*x | cannot hold a parameter",
                "algorithm | 3 | Choose from 1, 2",
                "field | GF(7) | over Q only"
            })
    void badOptionsAreRefused(String option, String value, String words) {
        assertRefused(Request.of("cases", QUADRATIC).with(option, value), words);
    }

    @Test
    void badSystemsAreRefused() {
        assertRefused(Request.of("cases", "x^2 = a"), "no parameters");
        assertRefused(Request.of("cases", "variables: x, a\nparameters: a\nx = a"), "both");
    }

    @Test
    void theStepsShowEachKindOfSplit() throws IOException {
        for (String algorithm : List.of("1", "2")) {
            List<Report> steps = Staircase.run(
                            example("example-22").with("steps").with("algorithm", algorithm))
                    .parts("steps");
            Report count = steps.stream()
                    .filter(step -> step.has("matrix"))
                    .findFirst()
                    .orElseThrow();
            // The first row of the paper's matrix is 4, -2 u1 / u2, 0, 0.
            assertEquals(
                    List.of("4*u2", "-2*u1", "0", "0"), count.rows("matrix").get(0));
            assertTrue(
                    count.text("text").contains("rank 4") && count.text("text").contains("u1 - 4*u2 = 0"));
            String split = algorithm.equals("1") ? "Split by a subresultant" : "Split by a parametric gcd";
            assertEquals(
                    3,
                    steps.stream()
                            .filter(step -> step.text("title").equals(split)
                                    && !step.text("text").contains("does not"))
                            .count());
        }
    }

    private static List<String> summaries(List<Report> branches) {
        return branches.stream().map(branch -> branch.text("summary")).toList();
    }

    private static void assertRefused(Request request, String words) {
        String message = assertThrows(StaircaseException.class, () -> Staircase.run(request))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static Request example(String name) throws IOException {
        return Request.of("cases", Files.readString(SYSTEMS.resolve(name + ".txt")));
    }

    /** Several tests look at the same examples, which are solved once. */
    private static BranchOracle exampleOracle(String name, String algorithm) throws IOException {
        Report report = SOLVED.computeIfAbsent(
                List.of(Files.readString(SYSTEMS.resolve(name + ".txt")), algorithm),
                key -> Staircase.run(Request.of("cases", key.get(0)).with("algorithm", key.get(1))));
        return new BranchOracle(report, new SeededRandom(1));
    }

    private static BranchOracle oracle(Request request, String algorithm, long seed) {
        return new BranchOracle(Staircase.run(request.with("algorithm", algorithm)), new SeededRandom(seed));
    }

    /** The values in a text such as {@code a=1,b=-1/2}. */
    private static List<Rational> point(String text) {
        return SystemReader.read(text.replace(",", "\n"), null).equations().stream()
                .map(f -> f.constantTerm().negate())
                .toList();
    }
}

package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Answers;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.poly.Polynomial;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The examples of Ma's paper, and the inputs on which the method as printed goes wrong. */
class EliminantTaskTest {
    private static final String W =
            "(z^13 + 9z^12 + 36z^11 + 84z^10 + 126z^9 + 126z^8 + 85z^7 + 31z^6 + 19z^5 - 9z^4 + 4z^3 - 4z^2 - 3z - 1)";

    @ParameterizedTest
    @CsvFileSource(resources = "/eliminant/expected.tsv", delimiter = '\t')
    void agreesWithSingular(String name, String status, int dimension, int degree, String eliminant)
            throws IOException {
        Report report = Staircase.run(example(name));
        assertEquals(status, report.text("status"));
        assertEquals(dimension, report.count("dimension"));
        assertEquals(degree, report.has("degree") ? report.count("degree") : 0);
        assertAlike(List.of(eliminant), List.of(report.text("eliminant")));
    }

    @Test
    void bothFactorsOfExampleFourTwelveAreIncompatibleAndKept() throws IOException {
        Report report = Staircase.run(example("ma-example-4-12"));
        assertEquals("1", report.text("compatiblePart"));
        assertAlike(List.of("y", "y + 1"), column(report.parts("compositeDivisors"), "kept"));
    }

    @Test
    void exampleNineOneGivesThePrintedBasis() throws IOException {
        Report report = Staircase.run(example("ma-example-9-1"));
        String lead = "(3z^4 - 4z^3 - 2z^2 + z + 1)";
        assertAlike(List.of(lead), report.texts("multipliers"));
        assertEquals(report.text("eliminant"), report.text("pseudoEliminant"));
        assertAlike(
                List.of(
                        lead + "y + 2z^6 - z^5 - 3z^4 + z^2 + z + 2",
                        lead + "x - z^6 + 3z^5 + 2z^4 - 5z^3 - 2z^2 + 2z + 3"),
                report.parts("components").get(0).texts("basis"));
        assertEquals("17", report.text("largestCoefficient"));
    }

    @Test
    void exampleNineTwoDropsThePrintedFactorsAndHoldsALine() throws IOException {
        Report report = Staircase.run(example("ma-example-9-2"));
        assertAlike(List.of("z^8 (z + 1)^3 (z - 1)^5" + W), List.of(report.text("pseudoEliminant")));
        assertAlike(List.of("(z + 1)^3", "z^2"), column(report.parts("compositeDivisors"), "dropped"));
        assertAlike(List.of("z^6", "(z - 1)^5" + W), column(report.parts("components"), "modulus"));
        assertEquals(List.of("x"), report.texts("freeVariables"));
        Report atZero = Staircase.run(example("ma-example-9-2").with("canonical")).parts("components").stream()
                .filter(component -> component.text("modulus").equals("z^6"))
                .findFirst()
                .orElseThrow();
        assertAlike(List.of("z^2 y", "y^2", "z^2 x + (3z - 1)y", "x^2 y - 5z^5 + z^4"), atZero.texts("basis"));
    }

    @Test
    void anIncompatibleComponentHasTheLeadingTermsThatThePseudoBasisLacks() throws IOException {
        Report report = Staircase.run(example("zero-divisors").with("member", "x*y"));
        assertAlike(
                List.of("z*y", "y^2", "z*x + y", "x*y", "x^2"),
                report.parts("components").get(0).texts("basis"));
        assertTrue(report.flag("member"));
    }

    @Test
    void twoReducedBasesOfOneIdealHaveOneCanonicalForm() {
        for (String first : List.of("x + y", "x + (1 + z)y")) {
            Request request = Request.of("eliminant", first + ", z*y, y^2, z^2")
                    .with("canonical")
                    .with("member", "(1 + z)y");
            Report component = Staircase.run(request).parts("components").get(0);
            assertAlike(List.of("z*y", "y^2", "x + y"), component.texts("basis"));
            assertNotEquals("0", component.text("remainder"));
        }
    }

    @Test
    void aMemberOfOneComponentAloneIsNoMember() {
        Report report = Staircase.run(
                Request.of("eliminant", "y*(x^2 + 1), (y + 1)(2x + 1)").with("member", "2x + 1"));
        assertFalse(report.flag("member"));
        assertEquals(
                1,
                column(report.parts("components"), "remainder").stream()
                        .filter("0"::equals)
                        .count());
    }

    @Test
    void theNormalFormJoinsTheComponents() {
        // The values of x y at (-1/2, 0) and (±i, -1) are those of -x + (-1/2)(y + 1).
        Request request =
                Request.of("eliminant", "y*(x^2 + 1), (y + 1)(2x + 1)").with("member", "x*y");
        assertEquals("-x - 1/2*y - 1/2", Staircase.run(request).text("normalForm"));
        assertEquals(
                "-x - 1/2*y - 1/2", Staircase.run(request.with("canonical")).text("normalForm"));
    }

    @Test
    void theNormalFormDividesByAUnitOfHighDegree() {
        // The inverse of z/3 modulo z^12 - 2z - 5 is 3 (z^11 - 2)/5.
        Request request = Request.of("eliminant", "z*x - 3, z^12 - 2z - 5").with("member", "x/7");
        assertEquals("3/35*z^11 - 6/35", Staircase.run(request).text("normalForm"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(z - 1)*x - 1, (z - 1)*y - 1, z^2 - 2 | Corollary 3.7 and Lemma 7.3",
                "(z - 1)*x*y - 1, x^2*y - y, x*y^2 - x, z^2 - 2z | Lemmas 3.8 and 7.2"
            })
    void aMultiplierThatIsCoprimeToThePseudoEliminantSoFarIsPruned(String system, String lemma) {
        Report report = Staircase.run(Request.of("eliminant", system).with("steps"));
        Report pruned = report.parts("steps").stream()
                .filter(step -> step.text("source").endsWith(lemma))
                .findFirst()
                .orElseThrow();
        assertEquals("z - 1", pruned.texts("polynomials").get(2));
        if (lemma.endsWith("7.3")) {
            assertEquals(List.of(), report.texts("multipliers"));
        }
    }

    @Test
    @Tag("slow")
    void cyclicFiveHasTheKnownEliminant() {
        Report report = Answers.ask("eliminant", Answers.system("cyclic-5"));
        assertEquals("x5^15 + 122*x5^10 - 122*x5^5 - 1", report.text("eliminant"));
        assertEquals(70, report.count("degree"));
    }

    @Test
    void degenerateSystemsGetATrueStatus() {
        Report none = Staircase.run(Request.of("eliminant", "z*x - 1, z^2").with("member", "1"));
        assertEquals(List.of("inconsistent", "1"), List.of(none.text("status"), none.text("eliminant")));
        assertTrue(none.flag("member"));
        Report single = Staircase.run(Request.of("eliminant", "x^3 - x, x^2 - 1"));
        assertEquals(List.of("finite", "x^2 - 1"), List.of(single.text("status"), single.text("eliminant")));
        // Over the generic z there is a point, and over z = 0 a plane.
        Report mixed = Staircase.run(Request.of("eliminant", "z*x, z*y").with("member", "x"));
        assertEquals(List.of("0", "0"), List.of(mixed.text("eliminant"), mixed.text("pseudoEliminant")));
        assertEquals(2, mixed.count("dimension"));
        assertFalse(mixed.flag("member"));
        assertEquals(
                1, Staircase.run(Request.of("eliminant", "variables: x\n0 = 0")).count("dimension"));
    }

    @Test
    void aCandidateInAnUnknownNameIsRefused() {
        StaircaseException refusal = assertThrows(
                StaircaseException.class,
                () -> Staircase.run(Request.of("eliminant", "x^2, z^2").with("member", "q")));
        assertTrue(refusal.getMessage().startsWith("In --member"));
    }

    @Test
    void theStepsPassThroughThePapersPolynomialsAndEndInTheAnswer() throws IOException {
        Report report = Staircase.run(example("ma-example-9-1").with("steps"));
        List<Report> steps = report.parts("steps");
        Set<Polynomial> shown = forms(steps.stream()
                .flatMap(step -> step.texts("polynomials").stream())
                .toList());
        assertTrue(
                shown.containsAll(forms(List.of("-y^3 + z*y + z^3 - z - 2", "y^2 + (2z^2 - z - 1)y + z^2(z^2 - 1)"))));
        List<String> last = steps.get(steps.size() - 1).texts("polynomials");
        assertEquals(report.parts("components").get(0).texts("basis"), last.subList(1, last.size()));
    }

    @Test
    void aLongRunIsOutlined() {
        String system = Stream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)
                .map(k -> "x" + k + "^2")
                .collect(Collectors.joining(","));
        List<String> titles = column(
                Staircase.run(Request.of("eliminant", system).with("steps")).parts("steps"), "title");
        assertEquals(List.of("The rest in outline", "The pseudo-eliminant"), titles.subList(60, 62));
    }

    private static Request example(String name) throws IOException {
        return Request.of("eliminant", Files.readString(Path.of("src/test/resources/eliminant", name + ".txt")));
    }

    private static List<String> column(List<Report> parts, String key) {
        return parts.stream().map(part -> part.text(key)).toList();
    }

    /** The two lists hold the same polynomials, up to order and constant factors. */
    private static void assertAlike(List<String> expected, List<String> actual) {
        assertEquals(forms(expected), forms(actual));
    }

    private static Set<Polynomial> forms(List<String> polynomials) {
        String input = "variables: x, y, z, X2, x3\n" + String.join("\n", polynomials);
        return SystemReader.read(input, null).equations().stream()
                .map(Polynomial::primitive)
                .collect(Collectors.toSet());
    }
}

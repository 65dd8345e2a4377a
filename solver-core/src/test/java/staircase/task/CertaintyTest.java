package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Answers;
import staircase.StaircaseException;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.control.TaskName;
import staircase.explain.StatusKeys;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;
import staircase.report.Report;
import staircase.rur.NotSeparating;
import staircase.rur.Pur;
import staircase.rur.Rur;
import staircase.solve.proof.Prover;
import staircase.task.run.Question;
import staircase.task.run.Run;

/** Inputs that are built against the primes. */
class CertaintyTest {
    private static final List<Integer> BAD = List.of(268435399, 268435367);
    private static final String PRODUCT = "268435399*268435367";

    private static Run run(Question question) {
        return new Run(question, TaskName.SOLVE, Progress.NONE, part -> {}, Schedule.ALONE);
    }

    private static BigInteger firstPrimes(Question question) {
        Primes primes = run(question).lifter().primes();
        return IntStream.range(0, 80)
                .mapToObj(k -> BigInteger.valueOf(primes.next().p()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void everyPartOfARequestChangesThePrimesExceptTheWorking() {
        Question plain = Question.of("solve", "x^2 - 1, y^2 - 1");
        BigInteger primes = firstPrimes(plain);
        Stream.of(plain.with("separating", "x + 2*y"), Question.of("solve", plain.input() + ", x > 0"))
                .forEach(other -> assertEquals(BigInteger.ONE, primes.gcd(firstPrimes(other))));
        assertEquals(primes, firstPrimes(plain.with("steps", "true")));
    }

    @Test
    void aFormOrAConditionThatTheEquationsPrimesDivideDoesNoHarm() {
        String square = "x^2 - 1, y^2 - 1";
        BigInteger primes = firstPrimes(Question.of("solve", square));
        assertEquals(
                4, ask("solve", square, "separating", "x + " + primes + "*y").count("distinct"));
        assertEquals(
                1,
                ask("solve", square + ", x - 1 + " + primes + "*(y - 1) >= 0").count("matching"));
    }

    @Test
    void aConstantThatSteeredASimpleHashGivesNoFalseSolutions() {
        Report report = ask("solve", "x = 1, x = 56518901860050324, y^400 - y = 5302817480886037056300");
        assertEquals("inconsistent", report.text("status"));
    }

    /** What each attempt took the ideal for, when the first two primes are bad and no proof can be afforded. */
    private static List<String> attempts(String input, BiConsumer<ModularIdeal, Prover> claim) {
        PolynomialSystem system = SystemReader.read(input, null);
        List<String> seen = new ArrayList<>();
        return ModularIdeal.study(system.ring(), system.equations(), new Lifter(new Primes(1, BAD)), ideal -> {
            seen.add(StatusKeys.of(ideal.leading(), system.ring(), Progress.NONE)
                    .build()
                    .text("status"));
            Prover prover = new Prover(run(Question.of("solve", input)).work(), Field.Q);
            prover.prove(budget -> {
                throw new Budget.Exhausted();
            });
            claim.accept(ideal, prover);
            return seen;
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x - 1, x - 1 - P, y^3 - 2 | finite | inconsistent",
                "x*y - 1, x*y - 1 - P*(x - 2) | positive-dimensional | finite",
                "P*x - 1 | inconsistent | finite"
            })
    void aFreshPrimeRefutesAStaircaseThatTwoPrimesAgreeOn(String pattern, String first, String truth) {
        assertEquals(
                List.of(first, truth),
                attempts(pattern.replace("P", PRODUCT), (ideal, prover) -> prover.proveStaircase(ideal)));
    }

    @Test
    void aFreshPrimeRefutesSolutionsThatAreNone() {
        String input = "x - 1, x - 1 - " + PRODUCT + ", y^3 - 2";
        for (boolean rational : List.of(true, false)) {
            assertEquals(List.of("finite", "inconsistent"), attempts(input, (ideal, prover) -> {
                if (ideal.leading().isFinite()) {
                    prover.proveSolutions(
                            ideal,
                            rational
                                    ? Rur.of(ideal, null)
                                    : Pur.of(ideal, null).orElseThrow().representation());
                }
            }));
        }
    }

    @Test
    void theProofOfARefusalFailsIfOnlyThePrimesJoinTheValues() {
        PolynomialSystem system = SystemReader.read("x^2 - 1, y^2 - 1", null);
        Primes primes = new Primes(1, List.of(268435399, 268435367, 268435361));
        ModularIdeal ideal = ModularIdeal.study(system.ring(), system.equations(), new Lifter(primes), same -> same);
        NotSeparating failure = assertThrows(
                NotSeparating.class,
                () -> Rur.of(ideal, Answers.parse("x + " + PRODUCT + "*268435361*y", ideal.ring())));
        assertThrows(Unlucky.class, () -> failure.prove(ideal, Budget.UNLIMITED));
    }

    private static String refusal(String task, String input, String... options) {
        return assertThrows(StaircaseException.class, () -> ask(task, input, options))
                .getMessage();
    }

    @Test
    @Tag("slow")
    void aRefusalSaysWhenItsFactIsOnlyProbable() {
        // Verifying a basis with such a coefficient is past the budget of unasked proofs.
        String costly = "y^2 - 3^35000*3^35000*y - 1, ";
        for (List<String> request : List.of(
                List.of("solve", "x^2 - 1", "separating", "x"), List.of("solve", "x^20000 - 1", "digits", "5"))) {
            String task = request.get(0);
            String option = request.get(2);
            String value = request.get(3);
            assertFalse(
                    refusal(task, "y^2 - 2, " + request.get(1), option, value).contains("probable"));
            String proved = refusal(task, costly + request.get(1), option, value, "prove", "true");
            assertFalse(proved.contains("probable"));
            assertTrue(refusal(task, costly + request.get(1), option, value).startsWith(proved + " This is probable"));
        }
    }
}

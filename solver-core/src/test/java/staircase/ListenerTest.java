package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.ideal.ModularIdeal;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.poly.MonomialOrder;
import staircase.poly.PolynomialSystem;
import staircase.quotient.ConvertedBasis;
import staircase.read.system.SystemReader;
import staircase.roots.Solutions;
import staircase.rur.Pur;
import staircase.rur.Rur;

/** A listener can stop a run in the middle of any long computation. */
class ListenerTest {
    private static final String CUBICS = "x^3 - 2*y*z - 1, y^3 - 3*x*z + 2, z^3 - 5*x*y + 7";

    /** Asserts that the listener is called from within a class, and that what it throws there ends the run. */
    private static void assertStopsIn(String className, Request request) {
        RuntimeException stop = new RuntimeException();
        int[] stops = {0};
        ProgressListener listener = (phase, done, total) -> {
            if (StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().endsWith("." + className)))) {
                stops[0]++;
                throw stop;
            }
        };
        assertSame(stop, assertThrows(RuntimeException.class, () -> Staircase.run(request, listener), className));
        assertEquals(1, stops[0]);
    }

    /** Products of three out of so many variables, with no pattern that would make them easy. */
    private static String monomials(int count, int variables) {
        return IntStream.range(0, count)
                .mapToObj(k -> "x" + k % variables + "*x" + (k * k / 7 + 1) % variables + "*x"
                        + (k * k / 3 + 5 * k + 2) % variables)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void inAResultant() {
        Request surface = Request.of("solve", "x^6 + y^6 + z^6 + 3*x^2*y*z^2 - 7*x^3*y + 11*x*y*z - 5*x^2 + y^3 = 1");
        assertStopsIn("Resultant", surface.with("real"));
    }

    @Test
    void inTheCriticalPairs() {
        assertStopsIn("PairSet", Request.of("groebner", monomials(1000, 40)));
    }

    @Test
    void inTheSearchForFreeVariables() {
        assertStopsIn("IndependentSet", Request.of("groebner", monomials(150, 60)));
        assertStopsIn("IndependentSet", Request.of("solve", monomials(150, 60)));
    }

    @Test
    void inAnElementaryFunction() {
        assertStopsIn("Transcendental", Request.of("solve", "x = sin(10^3000)"));
        assertStopsIn("Transcendental", Request.of("solve", "sin(t) = 1/3").with("digits", "3000"));
    }

    @Test
    void inADivision() {
        assertStopsIn("Division", Request.of("member", CUBICS).with("poly", "(x + y + z + 1)^20"));
    }

    @Test
    void inOneProduct() {
        assertStopsIn("ProductTable", Request.of("groebner", "(x + y + z + 1)^16*(x - y + 2*z + 3)^16"));
    }

    @Test
    void inFactoring() {
        Request request = Request.of("rur", "x^240 - 1").with("split");
        assertStopsIn("ModFactoring", request);
        assertStopsIn("HenselLifting", request);
    }

    @Test
    void inLinearAlgebra() {
        assertStopsIn("MultiplicationMatrix", Request.of("rur", "x^7 - 1, y^7 - 2, z^7 - 3"));
        assertStopsIn("Inertia", Request.of("hermite", "x^9 - 3*x*y^5 - y - 1, y^9 - 5*x^4*y - x - 3"));
    }

    @Test
    void inRefiningARoot() {
        assertStopsIn("Horner", Request.of("solve", "x^20 - x - 1").with("digits", "3000"));
    }

    /** Hears every unit of work, since a heartbeat on a wrong thread would come only in a long run. */
    @Test
    void workOnOtherThreadsIsNotTold() {
        Set<Thread> callers = ConcurrentHashMap.newKeySet();
        Progress progress = new Progress() {
            @Override
            public void report(String phase, int done, int total) {
                callers.add(Thread.currentThread());
            }

            @Override
            public void worked(long units) {
                callers.add(Thread.currentThread());
            }
        };
        Schedule elsewhere = new Schedule() {
            @Override
            public void runAll(List<Runnable> jobs) {
                jobs.forEach(job -> CompletableFuture.runAsync(job).join());
            }
        };
        Lifter lifter = new Lifter(new Primes(1), progress, elsewhere);
        PolynomialSystem system = SystemReader.read("x^2*y - 3*z - 1, x*y^2 - 5*z^2 + x, x*y*z + 7*y - 3", null);
        ModularIdeal.study(system.ring(), system.equations(), lifter, ideal -> {
            ideal.reference().proveBound(lifter);
            return List.of(
                    ConvertedBasis.of(ideal, MonomialOrder.LEX),
                    Pur.of(ideal, null).orElseThrow().representation(),
                    new Solutions(Rur.of(ideal, null), 15, lifter).list(List.of(), false));
        });
        assertEquals(Set.of(Thread.currentThread()), callers);
    }
}

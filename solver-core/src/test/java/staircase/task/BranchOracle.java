package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Request;
import staircase.Staircase;
import staircase.family.FamilyOracle;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/**
 * Checks a {@code cases} report. At rational points Rings counts the solutions. Any other point is given as equations to
 * the solver for systems without parameters, so every branch can be reached.
 */
record BranchOracle(Report report, SeededRandom random) {
    /** Counts and dimensions are those over Q for all but a few primes, and need neither lifting nor proofs there. */
    private static final String LARGE_FIELD = "GF(268435399)";

    /** The only branch that holds a rational point. */
    Report branchAt(List<Rational> point) {
        Ring ring = new Ring(Field.Q, parameters(), MonomialOrder.GREVLEX);
        List<Report> holding = report.parts("branches").stream()
                .filter(branch -> branch.texts("zero").stream().allMatch(f -> vanishes(f, ring, point)))
                .filter(branch -> branch.texts("notAllZero").isEmpty()
                        || !branch.texts("notAllZero").stream().allMatch(f -> vanishes(f, ring, point)))
                .toList();
        assertEquals(1, holding.size(), "branches that hold " + point);
        return holding.get(0);
    }

    private static boolean vanishes(String f, Ring ring, List<Rational> point) {
        return SystemReader.expression(f, ring, note -> {}).evaluate(point).isZero();
    }

    /** Exactly one branch holds the point, and it describes the solutions there. */
    void checkAt(List<Rational> point) {
        check(
                branchAt(point),
                IntStream.range(0, point.size())
                        .mapToObj(i -> parameters().get(i) + " - (" + point.get(i) + ")")
                        .toList(),
                1);
    }

    /** The branch that holds the point has the counts that Rings finds there, and its families are the solutions. */
    void checkIndependentlyAt(List<Rational> point) {
        Report branch = branchAt(point);
        List<String> values = IntStream.range(0, point.size())
                .mapToObj(i -> parameters().get(i) + " - (" + point.get(i) + ")")
                .toList();
        List<String> names = join(report.texts("variables"), parameters());
        List<String> system = join(report.texts("equations"), values);
        String where = system + " " + inequations();
        RingsCount all = RingsCount.of(names, system);
        assertEquals(
                all,
                branch.has("rur")
                        ? new RingsCount(0, branch.count("degree"), branch.count("distinct"))
                        : new RingsCount(branch.count("dimension"), 0, 0),
                where);
        RingsCount wanted = all;
        if (!inequations().isEmpty()) {
            wanted = RingsCount.of(join(names, List.of("w")), join(system, inequations()));
            assertEquals(
                    wanted.dimension() > 0 ? -1 : wanted.distinct(),
                    branch.has("matching") ? branch.count("matching") : -1,
                    where);
        }
        if (branch.has("families")) {
            List<Report> families = branch.parts("families");
            assertEquals(
                    wanted.distinct(),
                    families.stream().mapToInt(family -> family.count("count")).sum(),
                    where);
            Map<String, Numeric> at = new HashMap<>();
            List<String> given = new ArrayList<>();
            for (int i = 0; i < point.size(); i++) {
                at.put(parameters().get(i), Numeric.of(point.get(i).toString(), Map.of()));
                given.add(parameters().get(i) + "=" + point.get(i));
            }
            List<String> lines = join(
                    List.of("parameters: " + String.join(", ", parameters())),
                    join(report.texts("equations"), typedConditions()));
            Report there = Staircase.run(request("solve", report.texts("variables"), lines)
                    .with("generic")
                    .with("at", String.join(",", given)));
            FamilyOracle.assertAmong(families, there, at, where);
        }
    }

    private List<String> typedConditions() {
        return report.has("conditions") ? report.texts("conditions") : List.of();
    }

    /** One equation in w that says that the conditions, which are all !=, hold; or none. */
    private List<String> inequations() {
        return typedConditions().isEmpty()
                ? List.of()
                : List.of(typedConditions().stream()
                        .map(c -> "*(" + c.replace("!= 0", ")"))
                        .collect(Collectors.joining("", "w", " - 1")));
    }

    /** The branch is not empty, describes the solutions at some of its points, and no other branch holds those. */
    void checkSomewhereIn(Report branch) {
        List<String> names = join(List.of("inverse"), parameters());
        List<String> equations = new ArrayList<>(conditions(branch));
        int dimension = run("groebner", names, equations).count("dimension");
        assertTrue(dimension >= 0, "an empty branch");
        for (int k = 0; k < dimension; k++) {
            equations.add(combination(join(parameters(), List.of("1"))));
        }
        Report slice = Staircase.run(
                modular("groebner", names, equations).with("order", "lex").with("radical"));
        List<String> points = slice.texts("basis").stream()
                .filter(f -> !f.contains("inverse"))
                .toList();
        check(branch, points, slice.count("distinct"));
        for (Report other : report.parts("branches")) {
            if (!other.equals(branch)) {
                assertEquals(
                        -1,
                        run("groebner", names, join(points, conditions(other))).count("dimension"),
                        "an overlap");
            }
        }
    }

    /** Equations whose solutions are almost all points of the branch. */
    private List<String> conditions(Report branch) {
        List<String> notAllZero = branch.texts("notAllZero");
        return join(
                branch.texts("zero"),
                List.of("inverse*(" + (notAllZero.isEmpty() ? "1" : combination(notAllZero)) + ") - 1"));
    }

    private String combination(List<String> polynomials) {
        return polynomials.stream()
                .map(f -> random.between(100, 999) + "*(" + f + ")")
                .collect(Collectors.joining(" + "));
    }

    /** The branch describes the solutions over {@code count} parameter values, given by their radical ideal. */
    private void check(Report branch, List<String> points, int count) {
        List<String> names = join(report.texts("variables"), parameters());
        List<String> system = join(report.texts("equations"), points);
        Report solved = run("rur", names, system);
        assertEquals(solved.count("dimension"), branch.count("dimension"));
        assertEquals(solved.text("status"), branch.text("status"));
        if (branch.has("matching")) {
            Report wanted = run("rur", join(names, List.of("w")), join(system, inequations()));
            assertEquals(
                    count * branch.count("matching"), wanted.count("dimension") < 0 ? 0 : wanted.count("distinct"));
        }
        if (!branch.has("rur")) {
            return;
        }
        assertEquals(solved.count("degree"), count * branch.count("degree"));
        assertEquals(solved.count("distinct"), count * branch.count("distinct"));
        Report rur = branch.part("rur");
        List<String> inT = join(List.of(rur.text("variable")), parameters());
        List<String> roots = join(points, List.of(rur.text("polynomial")));
        Report ofRoots = run("rur", inT, roots);
        assertEquals(solved.count("degree"), ofRoots.count("degree"), "the leading coefficient vanishes");
        assertEquals(solved.count("distinct"), ofRoots.count("distinct"));
        assertEquals(
                -1,
                run("groebner", inT, join(roots, List.of(rur.text("denominator"))))
                        .count("dimension"));
        // Every solution is the one that the RUR gives for its value of the separating form.
        List<String> claims =
                new ArrayList<>(List.of(rur.text("polynomial"), rur.text("variable") + " = " + rur.text("separating")));
        for (int i = 0; i < report.texts("variables").size(); i++) {
            claims.add("(" + rur.text("denominator") + ")*" + names.get(i) + " = "
                    + rur.texts("numerators").get(i));
        }
        Report both = run("rur", join(inT.subList(0, 1), names), join(system, claims));
        assertNotEquals("inconsistent", both.text("status"));
        assertEquals(solved.count("distinct"), both.count("distinct"));
    }

    private List<String> parameters() {
        return report.texts("parameters");
    }

    private static Report run(String task, List<String> names, List<String> equations) {
        return Staircase.run(modular(task, names, equations));
    }

    private static Request modular(String task, List<String> names, List<String> equations) {
        return request(task, names, equations).with("field", LARGE_FIELD);
    }

    private static Request request(String task, List<String> names, List<String> equations) {
        return Request.of(task, "variables: " + String.join(", ", names) + "\n" + String.join("\n", equations));
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

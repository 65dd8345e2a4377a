package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.FormulaText;
import staircase.expression.PlainText;
import staircase.parametric.Branch;
import staircase.parametric.Conditions;
import staircase.parametric.Outcome;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.back.SolvedBranch;
import staircase.report.Report;

/** Prints the branches of a parametric system. */
public final class BranchText {
    private BranchText() {}

    static Report report(SolvedBranch branch, PolynomialSystem system, FamilyKeys families) {
        Conditions conditions = branch.conditions();
        List<List<Polynomial>> products =
                conditions.notAllZero().isEmpty() && !conditions.nonZero().isEmpty()
                        ? List.of(List.of())
                        : conditions.notAllZero();
        Report.Builder report = Report.builder()
                .text("summary", sentence(branch, system))
                .text("outcome", outcome(branch, system))
                .texts("allOf", allOf(conditions))
                .texts("anyOf", anyOf(conditions))
                .texts(
                        "zero",
                        conditions.zero().stream().map(BranchText::factored).toList())
                .texts(
                        "notAllZero",
                        products.stream()
                                .map(own -> product(Stream.concat(conditions.nonZero().stream(), own.stream())
                                        .toList()))
                                .toList());
        if (branch.outcome() instanceof Outcome.Finite finite) {
            report.all(StatusKeys.of(0).build())
                    .count("degree", finite.degree())
                    .count("distinct", finite.distinct());
        } else if (branch.outcome() instanceof Outcome.Infinite infinite) {
            report.all(StatusKeys.of(infinite.freeVariables().size()).build())
                    .texts(
                            "freeVariables",
                            infinite.freeVariables().stream()
                                    .map(system.variables()::get)
                                    .toList());
        } else {
            report.all(StatusKeys.of(-1).build());
        }
        if (branch.matching() != Branch.INFINITE && isFiltered(system)) {
            report.count("matching", branch.matching());
        }
        branch.families().ifPresent(found -> report.parts("families", families.of(found)));
        if (branch.outcome() instanceof Outcome.Finite finite) {
            report.part("rur", rur(finite.rur()));
        }
        return report.build();
    }

    private static boolean isFiltered(PolynomialSystem system) {
        return !system.nonZero().isEmpty();
    }

    private static Report rur(Outcome.Rur rur) {
        Function<Polynomial, String> printer = f -> PlainText.of(f, f.ring().size() - 1);
        return Report.builder()
                .text("separating", PlainText.of(rur.separating()))
                .text("variable", rur.polynomial().ring().names().get(0))
                .text("polynomial", printer.apply(rur.polynomial()))
                .text("denominator", printer.apply(rur.denominator()))
                .texts("numerators", rur.numerators().stream().map(printer).toList())
                .build();
    }

    /** {@code 3 cases: 2 with finitely many solutions, 1 with no solution.} It counts the solutions that match. */
    static String summary(List<SolvedBranch> branches, PolynomialSystem system) {
        if (branches.size() == 1) {
            return "One case. " + sentence(branches.get(0), system);
        }
        long finite = branches.stream().filter(branch -> branch.matching() > 0).count();
        long none = branches.stream().filter(branch -> branch.matching() == 0).count();
        List<String> kinds = new ArrayList<>();
        if (finite > 0) {
            kinds.add(finite + " with finitely many solutions");
        }
        if (finite + none < branches.size()) {
            kinds.add((branches.size() - finite - none) + " with infinitely many solutions");
        }
        if (none > 0) {
            kinds.add(none + " with no solution");
        }
        return branches.size() + (system.isOrdered() ? " cases before the inequalities: " : " cases: ")
                + String.join(", ", kinds) + ".";
    }

    /** {@code If a = 0 and b != 0: one solution.} */
    private static String sentence(SolvedBranch branch, PolynomialSystem system) {
        return clause(branch.conditions()) + ": " + outcome(branch, system) + ".";
    }

    private static String outcome(SolvedBranch branch, PolynomialSystem system) {
        int count = branch.matching();
        String outcome = count == 0 ? "no solution" : count == 1 ? "one solution" : count + " solutions";
        if (branch.outcome() instanceof Outcome.Finite finite) {
            int others = finite.distinct() - count;
            if (others > 0) {
                outcome += " (the conditions rule out " + (others == 1 ? "one" : others) + (count > 0 ? " more)" : ")");
            } else if (finite.degree() > count) {
                outcome += " (" + finite.degree() + " with multiplicity)";
            }
        } else if (branch.outcome() instanceof Outcome.Infinite infinite) {
            outcome = count == Branch.INFINITE
                    ? "infinitely many solutions"
                            + (isFiltered(system)
                                    ? ""
                                    : " (dimension " + infinite.freeVariables().size() + ")")
                    : outcome + " (the conditions rule out infinitely many" + (count > 0 ? " more)" : ")");
        }
        if (branch.families().filter(List::isEmpty).isPresent()) {
            return "no solution meets the conditions";
        }
        return outcome + (count != 0 && system.isOrdered() ? " before the inequalities" : "");
    }

    /** {@code If a = 0 and b != 0}, or {@code Always}. */
    public static String clause(Conditions conditions) {
        List<String> parts = new ArrayList<>(allOf(conditions));
        if (!conditions.notAllZero().isEmpty()) {
            parts.add((parts.isEmpty() ? "" : "either ") + String.join(" or ", anyOf(conditions)));
        }
        return parts.isEmpty() ? "Always" : "If " + String.join(" and ", parts);
    }

    private static List<String> allOf(Conditions conditions) {
        return Stream.concat(
                        conditions.zero().stream().map(f -> factored(f) + " = 0"),
                        conditions.nonZero().stream().map(f -> upright(f) + " != 0"))
                .toList();
    }

    private static List<String> anyOf(Conditions conditions) {
        return conditions.notAllZero().stream()
                .map(factors -> product(factors) + " != 0")
                .toList();
    }

    /** A polynomial in the parameters whose sign does not matter. */
    public static String upright(Polynomial f) {
        return FormulaText.upright(f).equals(f)
                ? PlainText.of(f)
                : FormulaText.over(0).of(f.negate());
    }

    private static String factored(Polynomial f) {
        return product(Factors.distinct(f));
    }

    static String product(List<Polynomial> factors) {
        return factors.stream()
                .map(f -> f.size() > 1 && factors.size() > 1 ? "(" + upright(f) + ")" : upright(f))
                .collect(Collectors.joining("*"));
    }
}

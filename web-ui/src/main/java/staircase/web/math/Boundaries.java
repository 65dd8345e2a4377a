package staircase.web.math;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expression.Product;
import staircase.expression.TreeText;
import staircase.read.syntax.Printed;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionSetEntry;

/** The polynomials in the parameters at which an answer changes, as far as a report knows them. */
public final class Boundaries {
    private final List<BranchEntry> branches;
    private final List<String> unless;
    private final List<String> real;

    /** Each move of a slider asks for the factors again. */
    private final Map<String, List<String>> factored = new HashMap<>();

    /** {@code isComplete} says that the report will get no more branches. */
    public Boundaries(ReportReader report, boolean isComplete) {
        branches = report.branches();
        boolean covered = isComplete && report.hasBranches();
        unless = covered
                ? List.of()
                : report.generic().map(SolutionSetEntry::unless).orElse(List.of());
        real = report.boundary();
    }

    /** Each factor of each condition, once. */
    public List<String> all() {
        return factors(branches.stream()
                .flatMap(branch -> Stream.concat(branch.zero().stream(), branch.notAllZero().stream())));
    }

    /** The expanded factors whose zeros alone make a case special. */
    public List<String> walls() {
        return factors(branches.stream()
                        .map(branch -> branch.zero().isEmpty() ? branch.notAllZero() : branch.zero())
                        .filter(conditions -> conditions.size() == 1)
                        .map(conditions -> conditions.get(0)))
                .stream()
                .filter(FloatTerm::isExpanded)
                .toList();
    }

    /** The equations of the branches that have several. */
    public List<List<String>> corners() {
        return branches.stream()
                .map(BranchEntry::zero)
                .filter(zero -> zero.size() > 1)
                .distinct()
                .toList();
    }

    /** The index of the branch of a point where just these of {@link #all} vanish, or -1 if it is not found yet. */
    public int branchWhere(List<String> vanishing) {
        return IntStream.range(0, branches.size())
                .filter(k -> {
                    List<String> notAllZero = branches.get(k).notAllZero();
                    return allVanish(branches.get(k).zero(), vanishing)
                            && (notAllZero.isEmpty() || !allVanish(notAllZero, vanishing));
                })
                .findFirst()
                .orElse(-1);
    }

    private boolean allVanish(List<String> products, List<String> vanishing) {
        return products.stream().allMatch(product -> factorsOf(product).stream().anyMatch(vanishing::contains));
    }

    private List<String> factors(Stream<String> products) {
        return Stream.of(products, unless.stream(), real.stream())
                .flatMap(each -> each)
                .flatMap(product -> factorsOf(product).stream())
                .distinct()
                .toList();
    }

    private List<String> factorsOf(String product) {
        return factored.computeIfAbsent(
                product,
                unused -> Printed.formulas(product).stream()
                        .flatMap(tree -> tree instanceof Product ? tree.parts().stream() : Stream.of(tree))
                        .map(TreeText::of)
                        .toList());
    }
}

package staircase.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import staircase.expression.Expression;
import staircase.expression.Problem;
import staircase.expression.Trees;
import staircase.number.SeededRandom;
import staircase.read.syntax.Printed;
import staircase.report.reader.FamilyEntry;
import staircase.report.reader.SolutionSetEntry;

/** Puts the formulas of a report into the trees that were typed, for a few values of the parameters or free variables. */
final class FormulaCheck {
    private static final int SAMPLES = 4;

    /** The two sides of a proviso that is an equation are equal or far apart, since they are conjugates. */
    private static final double NEAR = 0x1p-30;

    private final Problem problem;
    private final boolean real;

    /** @param real whether the problem is real. An inequality too asks for real rows at real values */
    FormulaCheck(Problem problem, boolean real) {
        this.problem = problem;
        this.real = real
                || problem.conditions().stream()
                        .map(Expression.Comparison::relation)
                        .anyMatch(relation -> relation != null && relation.isOrder());
    }

    /**
     * Checks the families of one set.
     *
     * @param claimed the comparisons that its rows claim to meet
     * @param zero polynomials in the parameters that vanish where it holds
     * @param nonZero lists of polynomials, of each of which at least one does not
     */
    void confirm(
            SolutionSetEntry set, List<Expression.Comparison> claimed, List<String> zero, List<List<String>> nonZero) {
        if (set.families().isEmpty()) {
            return;
        }
        List<String> given = Stream.concat(problem.parameters().stream(), set.freeVariables().stream())
                .toList();
        List<String> names = Stream.concat(
                        problem.ring().names().stream(), set.families().stream().map(FamilyEntry::root))
                .distinct()
                .toList();
        TreeValues ofGiven = new TreeValues(names, given, List.of());
        List<Assignment> places = places(ofGiven, zero);
        places.removeIf(place -> real
                && given.stream()
                        .anyMatch(name -> !place.get(names.indexOf(name)).real()));
        for (List<String> anyOf : nonZero) {
            List<TreeValues.Term> terms = anyOf.stream().map(ofGiven::printed).toList();
            places.removeIf(
                    place -> terms.stream().noneMatch(term -> term.at(place).isApartFromZero()));
        }
        List<Claim> claims = Claim.of(claimed, new TreeValues(names, names, problem.variables()));
        for (FamilyEntry family : places.isEmpty() ? List.<FamilyEntry>of() : set.families()) {
            TreeValues trees = new TreeValues(
                    names,
                    Stream.concat(given.stream(), Stream.of(family.root())).toList(),
                    List.of());
            for (int k = 0; k < family.rows().size(); k++) {
                Row row = new Row(
                        family.rows().get(k).stream().map(trees::printed).toList(),
                        provisos(family.provided(k), names, family.root()),
                        claims);
                if (family.hasFormulas()) {
                    places.forEach(place -> confirm(row, place));
                } else {
                    confirmAtRoots(family, row, trees, places);
                }
            }
        }
    }

    private record Row(List<TreeValues.Term> formulas, List<Claim> provisos, List<Claim> claims) {}

    private List<Claim> provisos(List<String> texts, List<String> names, String root) {
        List<String> bound =
                Stream.concat(problem.ring().names().stream(), Stream.of(root)).toList();
        return Claim.of(
                texts.stream()
                        .map(text -> (Expression.Comparison) Printed.formula(text))
                        .toList(),
                new TreeValues(names, bound, List.of()));
    }

    private void confirmAtRoots(FamilyEntry family, Row row, TreeValues trees, List<Assignment> places) {
        NewtonRoots roots = NewtonRoots.of(Printed.formula(family.polynomial()), family.root(), trees);
        List<TreeValues.Term> unless =
                family.unless().stream().map(trees::printed).toList();
        for (Assignment place : places) {
            for (QuickBall root : roots.at(place)) {
                place.set(family.root(), root);
                if ((root.real() || !real)
                        && unless.stream().allMatch(term -> term.at(place).isApartFromZero())) {
                    confirm(row, place);
                }
            }
        }
    }

    private void confirm(Row row, Assignment place) {
        List<QuickBall> values =
                row.formulas.stream().map(formula -> formula.at(place)).toList();
        if (values.stream().allMatch(value -> value.isKnown() && (value.real() || !real))) {
            for (int i = 0; i < values.size(); i++) {
                place.set(i, values.get(i));
            }
            if (row.provisos.stream().allMatch(proviso -> holds(proviso, place))) {
                Claim.confirm(row.claims, place, "a formula");
            }
        }
    }

    private static boolean holds(Claim proviso, Assignment place) {
        QuickBall gap = proviso.difference().at(place);
        return proviso.holdsAt(place)
                || (proviso.tree().isEquation() && gap.isKnown() && !gap.isApartFromZero() && gap.radius() < NEAR);
    }

    /** Small and large positive values, negative ones, and mixed ones; each then moved to where the polynomials vanish. */
    private static List<Assignment> places(TreeValues trees, List<String> zero) {
        List<Assignment> places = new ArrayList<>();
        SeededRandom random = new SeededRandom(1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            Assignment place = new Assignment(trees.names());
            for (String name : trees.bound()) {
                boolean negative = sample == 2 || (sample == 3 && random.nextInt(2) == 0);
                place.set(
                        name,
                        QuickBall.of(
                                random.between(100, 999) / (sample % 2 == 0 ? 1024.0 : 192.0) * (negative ? -1 : 1)));
            }
            places.add(place);
        }
        List<String> unused = new ArrayList<>(trees.bound());
        for (String text :
                zero.stream().sorted(Comparator.comparingInt(String::length)).toList()) {
            Expression f = Printed.formula(text);
            List<String> fresh = unused.stream()
                    .filter(name -> Trees.any(
                            f,
                            node -> node instanceof Expression.Name own
                                    && own.name().equals(name)))
                    .toList();
            if (fresh.isEmpty()) {
                return new ArrayList<>();
            }
            NewtonRoots roots = NewtonRoots.of(f, fresh.get(0), trees);
            places.removeIf(place -> {
                List<QuickBall> found = roots.at(place);
                found.stream().findFirst().ifPresent(root -> place.set(fresh.get(0), root));
                return found.isEmpty();
            });
            unused.removeAll(fresh);
        }
        return places;
    }
}

package staircase.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expression;
import staircase.expression.NamedNumber;
import staircase.expression.Problem;
import staircase.expression.Trees;
import staircase.read.syntax.Printed;
import staircase.report.Report;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.IntervalEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;

/**
 * Evaluates the trees that were typed at whatever a report lists, in ball arithmetic. It objects only to what is certainly
 * wrong, by throwing an {@link IllegalStateException}, so it proves nothing and changes no report.
 */
public final class LastCheck {
    private LastCheck() {}

    /**
     * Checks the solutions, sample points, intervals and formulas in free variables.
     *
     * @param problem without parameters, or with their values put in
     */
    public static void ofSolutions(Problem problem, Report keys) {
        ReportReader report = new ReportReader(keys);
        if (problem.field().isFinite() || !problem.parameters().isEmpty()) {
            return;
        }
        List<String> names = problem.variables();
        boolean legible = (report.hasFamilies()
                        || report.hasComponents()
                        || !report.periods().isEmpty())
                && isLegible(problem);
        List<SolutionEntry> points = Stream.of(report.solutions(), report.isolated(), report.realPoints())
                .flatMap(List::stream)
                .toList();
        if (!points.isEmpty() || report.hasIntervals()) {
            List<Expression.Comparison> claimed = new ArrayList<>(problem.comparisons());
            report.periods().stream()
                    .flatMap(period -> period.range().stream())
                    .filter(range -> legible)
                    .flatMap(range -> Printed.formulas(range).stream())
                    .forEach(bound -> claimed.add((Expression.Comparison) bound));
            List<Claim> claims = Claim.of(claimed, new TreeValues(names, names, names));
            Assignment place = new Assignment(names);
            for (SolutionEntry point : points) {
                List<CoordinateEntry> coordinates = point.coordinates();
                for (int i = 0; i < names.size(); i++) {
                    place.set(i, disc(coordinates.get(i)));
                }
                Claim.confirm(claims, place, "a solution");
                if ((point.isReal() || report.hasRealDomain())
                        && IntStream.range(0, names.size())
                                .anyMatch(i -> place.get(i).isApartFromReals())) {
                    throw Claim.failure("the solution " + place + " is not real");
                }
            }
            if (report.hasIntervals() && (report.periods().isEmpty() || legible)) {
                confirmLine(report, claims, place);
            }
        }
        FormulaCheck formulas = new FormulaCheck(problem, report.hasRealDomain());
        if (legible) {
            formulas.confirm(report, problem.comparisons(), List.of(), eachAlone(report.unless()));
            report.components().stream()
                    .filter(component -> !component.isExcluded())
                    .forEach(component -> formulas.confirm(component, problem.equations(), List.of(), List.of()));
        }
    }

    /**
     * Checks the formulas for general values.
     *
     * @param real whether the problem is real
     */
    public static void ofGeneral(Problem problem, boolean real, Report keys) {
        new ReportReader(keys)
                .generic()
                .filter(generic -> isLegible(problem))
                .ifPresent(generic -> new FormulaCheck(problem, real)
                        .confirm(generic, problem.comparisons(), List.of(), eachAlone(generic.unless())));
    }

    /** Checks the formulas of the branches, which only a complex problem has. */
    public static void ofBranches(Problem problem, Report keys) {
        List<BranchEntry> branches = new ReportReader(keys).branches();
        if (!branches.isEmpty() && isLegible(problem)) {
            FormulaCheck formulas = new FormulaCheck(problem, false);
            for (BranchEntry branch : branches) {
                formulas.confirm(
                        branch,
                        problem.comparisons(),
                        branch.zero(),
                        branch.notAllZero().isEmpty() ? List.of() : List.of(branch.notAllZero()));
            }
        }
    }

    private static List<List<String>> eachAlone(List<String> polynomials) {
        return polynomials.stream().map(List::of).toList();
    }

    /** Whether its formulas can be read back. The number pi cannot be told from a name so spelt, and a RootOf is no formula. */
    private static boolean isLegible(Problem problem) {
        return !problem.ring().names().contains(NamedNumber.PI.spelling())
                && problem.comparisons().stream()
                        .noneMatch(line -> Trees.any(line, Expression.Algebraic.class::isInstance));
    }

    /** The problem holds inside each interval and at the ends that belong to it, and not in the middle of a gap. */
    private static void confirmLine(ReportReader report, List<Claim> claims, Assignment place) {

        Optional<QuickBall> previous = Optional.empty();
        for (IntervalEntry interval : report.intervals()) {
            Optional<QuickBall> from = interval.from().map(LastCheck::disc);
            Optional<QuickBall> to = interval.to().map(LastCheck::disc);
            if (from.isPresent()) {
                confirmGap(claims, place, between(previous, from));
            }
            for (QuickBall x : List.of(
                    between(from, to),
                    from.filter(end -> interval.includesFrom()).orElse(QuickBall.UNKNOWN),
                    to.filter(end -> interval.includesTo()).orElse(QuickBall.UNKNOWN))) {
                place.set(0, x);
                Claim.confirm(claims, place, "an interval");
            }
            previous = to;
        }
        if (previous.isPresent() || report.intervals().isEmpty()) {
            confirmGap(claims, place, between(previous, Optional.empty()));
        }
    }

    private static void confirmGap(List<Claim> claims, Assignment place, QuickBall x) {
        place.set(0, x);
        if (x.isKnown() && claims.stream().allMatch(claim -> claim.holdsAt(place))) {
            throw Claim.failure("no interval holds the solution " + place);
        }
    }

    /** A number that is certainly between two ends, if they are far enough apart. A missing end is infinite. */
    private static QuickBall between(Optional<QuickBall> from, Optional<QuickBall> to) {
        QuickBall low = from.orElseGet(
                () -> QuickBall.of(-1 - 3 * to.map(QuickBall::size).orElse(1.0)));
        QuickBall high = to.orElseGet(() -> QuickBall.of(1 + 3 * low.size()));
        QuickBall middle = low.plus(high).times(QuickBall.HALF).centre();
        return middle.minus(low).side() > 0 && high.minus(middle).side() > 0 ? middle : QuickBall.UNKNOWN;
    }

    /** A disc around the printed box. */
    private static QuickBall disc(CoordinateEntry coordinate) {
        QuickBall im = side(coordinate.im());
        return im.isZero() ? side(coordinate.re()) : side(coordinate.re()).plus(im.times(QuickBall.I));
    }

    private static QuickBall side(List<String> ends) {
        QuickBall low = QuickBall.of(ends.get(0));
        return ends.get(0).equals(ends.get(1))
                ? low
                : low.plus(QuickBall.around(
                        0, 0, QuickBall.of(ends.get(1)).minus(low).size(), true));
    }
}

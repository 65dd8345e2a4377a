package staircase.solve;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import staircase.control.Allowance;
import staircase.family.GenericSolution;
import staircase.groebner.LeadingIdeal;
import staircase.number.Enclosure;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.real.RealCounter;
import staircase.real.Regions;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.Approximation;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SquareSubsystems;
import staircase.result.Doubt;
import staircase.solve.proof.IdealStudy;
import staircase.solve.proof.Workspace;

/**
 * Finds the finitely many solutions of a system whose parameters are numbers such as pi. Fractions near the numbers stand
 * in for them, and break any relation among them that was not recognised. So where such a relation could matter, the
 * solver either shows that it does not, or refuses the problem as undecided.
 */
final class ApproximateSolver {
    private static final int MOST_BITS = 2048;

    private final SolverContext context;
    private final Reduction reduction;
    private final Workspace work;
    private final PolynomialSystem system;
    private final Optional<Polynomial> form;
    private final Predicate<LeadingIdeal> isWorthListing;

    /** An approximation of the system has infinitely many solutions, or more than are worth listing. */
    static final class Unlisted extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int dimension;

        Unlisted(int dimension) {
            this.dimension = dimension;
        }
    }

    ApproximateSolver(
            SolverContext context,
            PolynomialSystem system,
            Optional<Polynomial> form,
            Predicate<LeadingIdeal> isWorthListing) {
        this.context = context;
        this.system = system;
        this.form = form;
        this.isWorthListing = isWorthListing;
        reduction = context.reduction();
        work = context.work();
    }

    /** @throws Unlisted if they are too many */
    Selection select() {
        Selection whole = approximated(system);
        if (hasOnlyPi()) {
            return whole;
        }
        // With more equations than unknowns, some may have solutions that only a relation lets the others share.
        List<PolynomialSystem> parts = SquareSubsystems.squareParts(reduction, system);
        for (PolynomialSystem part : parts) {
            try {
                Selection ofPart = approximated(part);
                Selection more = SquareSubsystems.meeting(reduction, system, ofPart);
                if (more.kept().size() > whole.kept().size()) {
                    work.doubt(Doubt.GUESSED);
                    return more;
                } else if (isRegular(ofPart)) {
                    return signsChecked(whole);
                }
            } catch (Unlisted unlisted) {
                // Another part may have finitely many.
            }
        }
        if (parts.isEmpty() && isRegular(whole)) {
            return signsChecked(whole);
        }
        checkIndependence(whole.kept().isEmpty());
        return whole;
    }

    /** The candidates are right, but a relation may still make a sign zero, or two complex ones a real one. */
    private Selection signsChecked(Selection selection) {
        if (reduction.real() || context.realOnly() || !system.conditions().isEmpty()) {
            checkIndependence(false);
        }
        return selection;
    }

    /** Whether there are candidates, and Newton's test with the true constants bore out those that were kept. */
    private static boolean isRegular(Selection selection) {
        return !selection.estimated()
                && !(selection.kept().isEmpty() && selection.rejected().isEmpty());
    }

    /** One transcendental number satisfies no relation. */
    private boolean hasOnlyPi() {
        return reduction.symbols().stream()
                .filter(Symbol::isApproximated)
                .allMatch(number -> number.role() == Symbol.Role.PI);
    }

    /**
     * Takes the numbers for parameters, and refuses the problem if their true values seem to lie on the boundary at which
     * its solutions change. A sine is solved for, since its relation to its cosine is known.
     *
     * @param essential whether to refuse it too if that is over budget
     */
    void checkIndependence(boolean essential) {
        PolynomialSystem general =
                reduction.system(false, symbol -> symbol.isApproximated() && symbol.relation() == null);
        boolean independent = hasOnlyPi()
                || work.within(Allowance.RELATED_CONSTANTS, budget -> {
                            GenericSolution generic =
                                    GenericSolution.of(general, new Arithmetic(budget, work.progress()));
                            return Regions.boundaryOf(new RealCounter(general, work.progress()), generic, budget)
                                    .stream()
                                    .noneMatch(this::mayBeZero);
                        })
                        .orElse(!essential);
        if (!independent) {
            throw Approximation.undecided();
        }
    }

    private boolean mayBeZero(Polynomial inNumbers) {
        Enclosure value = bits -> inNumbers.evaluate(
                inNumbers.ring().names().stream()
                        .map(name -> Objects.requireNonNull(
                                        reduction.symbol(name).value())
                                .at(bits))
                        .toList(),
                bits);
        return value.sign(MOST_BITS + 4 * reduction.bits()) == 0;
    }

    private Selection approximated(PolynomialSystem part) {
        return context.approximated(part, values -> exactly(part.at(values)));
    }

    /** A proof for the fractions would prove nothing for the constants, so the checks modulo a prime will do. */
    private Selection exactly(PolynomialSystem fractions) {
        return IdealStudy.of(work, fractions, (ideal, prover) -> {
            LeadingIdeal leading = ideal.leading();
            if (isWorthListing.test(leading)) {
                return new FiniteSolver(context, fractions, ideal, prover).select(form);
            }
            ideal.checkModuloAPrime();
            if (!leading.isUnit()) {
                throw new Unlisted(leading.freeVariables(work.progress()).size());
            }
            return Selection.of(reduction, fractions, List.of());
        });
    }
}

package staircase.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import staircase.control.Allowance;
import staircase.family.GenericSolution;
import staircase.groebner.LeadingIdeal;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.Approximation;
import staircase.reduction.back.ReducedFamilies;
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
        if (hasOneTranscendental()) {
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
                    return whole;
                }
            } catch (Unlisted unlisted) {
                // Another part may have finitely many.
            }
        }
        if (!parts.isEmpty() || !isRegular(whole)) {
            checkIndependence(whole.kept().isEmpty());
        }
        return whole;
    }

    /** Whether there are candidates, and Newton's test with the true constants bore out those that were kept. */
    private static boolean isRegular(Selection selection) {
        return !selection.estimated()
                && !(selection.kept().isEmpty() && selection.rejected().isEmpty());
    }

    /** One transcendental number satisfies no relation. */
    private boolean hasOneTranscendental() {
        List<Symbol> numbers =
                reduction.symbols().stream().filter(Symbol::isApproximated).toList();
        return numbers.size() == 1
                && (numbers.get(0).role() == Symbol.Role.PI
                        || numbers.get(0).meaning().equals("e"));
    }

    /**
     * Solves the system for general values of the numbers, and refuses it if their true values seem to be exceptional.
     *
     * @param essential whether to refuse it too if that is over budget
     */
    void checkIndependence(boolean essential) {
        boolean independent = hasOneTranscendental()
                || work.within(Allowance.RELATED_CONSTANTS, budget -> {
                            Arithmetic exact = new Arithmetic(budget, work.progress());
                            return ReducedFamilies.of(reduction, general -> GenericSolution.of(general, exact), exact)
                                    .isPresent();
                        })
                        .orElse(!essential);
        if (!independent) {
            throw Approximation.undecided();
        }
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

package staircase.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.RealWords;
import staircase.explain.ReductionWords;
import staircase.explain.steps.QuotientSteps;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.poly.PolynomialSystem;
import staircase.real.RealSet;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.Approximation;
import staircase.reduction.back.Cuts;
import staircase.reduction.back.Selection;
import staircase.reduction.back.SquareSubsystems;
import staircase.reduction.back.TrueSet;
import staircase.report.Report;
import staircase.roots.Solutions;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.task.run.Certainty;
import staircase.task.run.Run;

/** Solves the systems of one reduction, chooses their true solutions, and keeps track of what is proved. */
final class ReducedSolver {
    /** Up to this many candidates, the zeros of denominators are solved for too, so that they can be named. */
    private static final int MOST_UNSATURATED = 64;

    private final Run run;
    private final Reduction reduction;
    private final Set<String> arguments = new LinkedHashSet<>();
    private boolean proved = true;
    private boolean numerical;
    private int dimension;
    private @Nullable Selection found;
    private @Nullable Representation rur;

    /** The system has infinitely many solutions, or more than are worth listing. */
    private static final class Unlisted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    ReducedSolver(Run run, Reduction reduction) {
        this.run = run;
        this.reduction = reduction;
    }

    /** The true solutions, if the system has finitely many. */
    Optional<Selection> finite(PolynomialSystem system, boolean last) {
        return listed(system, last).map(whole -> {
            for (PolynomialSystem part : SquareSubsystems.squareParts(reduction, system)) {
                Selection more = listed(part, last)
                        .map(all -> SquareSubsystems.meeting(reduction, system, all))
                        .orElse(null);
                if (more != null && more.kept().size() > whole.kept().size()) {
                    run.note(ReductionWords.GUESSED);
                    return more;
                } else if (more != null) {
                    break;
                }
            }
            return whole;
        });
    }

    private Optional<Selection> listed(PolynomialSystem system, boolean last) {
        try {
            return Optional.of(atConstants(system, exact -> solve(exact, last)));
        } catch (Unlisted infinite) {
            return Optional.empty();
        }
    }

    /** A solver's selection for a system whose parameters, if it has any, are numbers such as pi. */
    private Selection atConstants(PolynomialSystem system, Function<PolynomialSystem, Selection> solver) {
        if (system.parameterCount() == 0) {
            return solver.apply(system);
        }
        numerical = true;
        run.note(ReductionWords.approximated(reduction));
        Selection selection = new Approximation(reduction, system, exact -> {
                    int steps = run.steps().count();
                    try {
                        return solver.apply(exact);
                    } finally {
                        run.steps().dropFrom(steps);
                        rur = null;
                    }
                })
                .selection(run.options().digits());
        if (selection.estimated()) {
            run.note(ReductionWords.ESTIMATED);
        }
        return selection;
    }

    private Selection solve(PolynomialSystem system, boolean last) {
        found = null;
        Report status = IdealTask.always(run, system, (ideal, certainty) -> {
                    LeadingIdeal leading = ideal.leading();
                    BigInteger most = BigInteger.valueOf((long) MOST_UNSATURATED * reduction.conjugates());
                    if (leading.isFinite() && (last || leading.degree().compareTo(most) <= 0)) {
                        select(system, ideal, certainty);
                    } else if (last || leading.isUnit()) {
                        certainty.proveStaircase(ideal);
                        found = leading.isUnit() ? Selection.of(reduction, system, List.of()) : null;
                    }
                    return Report.builder();
                })
                .build();
        dimension = status.count("dimension");
        if (found != null || last) {
            rests(status);
        }
        if (found == null) {
            throw new Unlisted();
        }
        return found;
    }

    private void select(PolynomialSystem system, ModularIdeal ideal, Certainty certainty) {
        // This refuses a system with too many solutions.
        IdealTask.staircase(ideal);
        Rur.Found learnt =
                Rur.find(ideal, run.polynomial(Option.SEPARATING, system.ring()).orElse(null));
        Representation representation = learnt.representation();
        if (reduction.has(Symbol::isApproximated)) {
            // A proof for the fractions would prove nothing for the numbers, so the check modulo a prime will do.
            certainty.prove(budget -> {
                throw new Budget.Exhausted();
            });
        }
        certainty.proveSolutions(ideal, representation);
        if (run.wantsSteps() && !reduction.has(Symbol::isApproximated)) {
            QuotientSteps.addRur(run.steps(), ideal, representation, learnt.method());
        }
        Solutions solutions = new Solutions(representation, run.options().digits(), ideal.lifter());
        found = select(system, solutions);
        certainty.prove(budget -> {
            Unlucky.unless(solutions.verify(budget), "an exact coordinate is wrong");
            return "";
        });
        rur = representation;
    }

    private Selection select(PolynomialSystem system, Solutions solutions) {
        if (run.options().flag(Option.MINIMAL_POLYNOMIALS)) {
            solutions.findMinimalPolynomials();
        }
        run.progress().begin("Choosing the solutions");
        Selection selection = Selection.of(reduction, system, solutions.candidates());
        if (solutions.mayLackClosedForms() && !reduction.has(Symbol::isApproximated)) {
            run.note(SolveTask.CLOSED_FORMS_CUT);
        }
        return selection;
    }

    /** The dimension of some real solutions, and a selection with all of them, or with one on each connected piece. */
    record Real(int dimension, Selection points) {}

    /** The true real solutions of a system with infinitely many complex ones; nothing if the budget runs out. */
    Optional<Real> real(boolean conditional) {
        int[] size = {-1};
        return withIdeals((system, ideals) -> {
                    RealSet set = TrueSet.of(reduction, system, conditional, ideals);
                    size[0] = set.dimension();
                    Solutions solutions = set.enclosed(run.options().digits()).orElse(null);
                    if (solutions == null) {
                        return Selection.of(reduction, system, List.of());
                    }
                    Selection selection = select(system, solutions).real();
                    ideals.prove(budget -> Unlucky.unless(solutions.verify(budget), "an exact coordinate is wrong"));
                    return selection;
                })
                .map(points -> new Real(size[0], points));
    }

    /** Where the solutions of a problem in one variable begin and end; nothing if the budget runs out. */
    Optional<Cuts> cuts() {
        List<Boolean> gaps = new ArrayList<>();
        return withIdeals((system, ideals) -> {
                    Cuts cuts = Cuts.of(reduction, system, run.options().digits(), ideals);
                    gaps.clear();
                    gaps.addAll(cuts.gaps());
                    return cuts.ends();
                })
                .map(ends -> new Cuts(ends, List.copyOf(gaps)));
    }

    private Optional<Selection> withIdeals(BiFunction<PolynomialSystem, Ideals, Selection> work) {
        try {
            return Optional.of(atConstants(reduction.system(true), system -> {
                Certainty certainty = new Certainty(run, Field.Q);
                Selection selection = certainty
                        .withIdeals(
                                InfiniteTask.budget(run, Option.REAL),
                                RealWords.PROOF,
                                ideals -> work.apply(system, ideals))
                        .orElseThrow(Unlisted::new);
                rests(certainty);
                return selection;
            }));
        } catch (Unlisted tooMuch) {
            return Optional.empty();
        }
    }

    void rests(Certainty certainty) {
        Report.Builder keys = Report.builder();
        certainty.addTo(keys);
        rests(keys.build());
    }

    /** The complex dimension of the system that was solved last. */
    int dimension() {
        return dimension;
    }

    Optional<Representation> rur() {
        return Optional.ofNullable(rur);
    }

    /** Takes note that the answer rests on a part with these keys {@code certainty} and {@code proof}. */
    void rests(Report part) {
        proved &= part.text("certainty").equals("proved");
        numerical |= part.has("numerical");
        if (part.has("proof")) {
            arguments.add(part.text("proof"));
        }
    }

    /** The key {@code certainty}, with {@code proof}, or with {@code numerical} if no option would give one. */
    Report certainty(boolean guessed) {
        if (guessed || reduction.guessed()) {
            run.note(ReductionWords.GUESSED);
            numerical = true;
        }
        Report.Builder keys = Report.builder().text("certainty", proved && !numerical ? "proved" : "probable");
        if (numerical) {
            return keys.flag("numerical", true).build();
        }
        return (proved ? keys.text("proof", ReductionWords.proof(List.copyOf(arguments))) : keys).build();
    }
}

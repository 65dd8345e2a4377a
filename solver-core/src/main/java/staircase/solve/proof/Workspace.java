package staircase.solve.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.modular.Lifter;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.result.Argument;
import staircase.result.Doubt;
import staircase.result.Evidence;
import staircase.result.Omission;

/** The means of one request, and its record of what has been established and what has been left out. */
public final class Workspace {
    private final Progress progress;
    private final Supplier<Lifter> lifters;
    private final Predicate<Option> switches;
    private final StepListener steps;
    private Evidence evidence = Evidence.NONE;
    private List<Omission> omitted = List.of();

    /**
     * Starts with an empty record.
     *
     * @param lifters gives a lifter on the request's threads, each time with the same primes
     * @param switches says whether an option that is only on or off is on
     */
    public Workspace(Progress progress, Supplier<Lifter> lifters, Predicate<Option> switches, StepListener steps) {
        this.progress = progress;
        this.lifters = lifters;
        this.switches = switches;
        this.steps = steps;
    }

    public Progress progress() {
        return progress;
    }

    Lifter lifter() {
        return lifters.get();
    }

    public StepListener steps() {
        return steps;
    }

    public boolean isOn(Option option) {
        return switches.test(option);
    }

    /** A fresh budget, which has no limit if an option lifts it. */
    public Budget budget(Allowance allowance) {
        return allowance.liftedBy().stream().anyMatch(switches)
                ? Budget.unlimited(progress)
                : allowance.budget(progress);
    }

    /** The result of some work, or nothing if it needs more than its allowance. */
    public <T> Optional<T> within(Allowance allowance, Function<Budget, T> work) {
        try {
            return Optional.of(work.apply(budget(allowance)));
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }

    public Evidence evidence() {
        return evidence;
    }

    public List<Omission> omitted() {
        return omitted;
    }

    public void argue(Argument argument) {
        evidence = evidence.with(argument);
    }

    public void doubt(Doubt doubt) {
        evidence = evidence.with(doubt);
    }

    /** Takes note that the answer is only as sure as a reduction, which may have guessed that two constants are equal. */
    public void relyOn(Reduction reduction) {
        if (reduction.guessed()) {
            doubt(Doubt.GUESSED);
        }
    }

    /** Takes note that fractions stand in for some constants. */
    public void approximate(List<Symbol> constants) {
        evidence = evidence.withApproximated(constants);
    }

    public void omit(Omission omission) {
        if (!omitted.contains(omission)) {
            omitted = Stream.concat(omitted.stream(), Stream.of(omission)).toList();
        }
    }

    /** Gives a way to forget whatever is recorded from now on, steps included, for an attempt that may be abandoned. */
    public Runnable checkpoint() {
        Evidence evidenceBefore = evidence;
        List<Omission> omittedBefore = omitted;
        Runnable stepsBefore = steps.checkpoint();
        return () -> {
            evidence = evidenceBefore;
            omitted = omittedBefore;
            stepsBefore.run();
        };
    }
}

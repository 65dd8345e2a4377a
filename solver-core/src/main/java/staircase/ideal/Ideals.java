package staircase.ideal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Schedule;
import staircase.groebner.Buchberger;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.modular.Unlucky;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Makes the ideals of one computation, and decides how their bases are found: by Buchberger's algorithm while that is
 * cheap, and otherwise by F4 modulo primes. A lifted basis is verified as long as the budget for proofs lasts.
 */
public final class Ideals {
    private final Progress progress;
    private final Budget work;
    private final Budget proofs;
    private boolean allProved = true;

    /**
     * Prepares for one computation on the calling thread.
     *
     * @param work when it runs out, {@link Budget.Exhausted} is thrown
     * @param proofs when it runs out, later ideals are only probable; to insist on proof, pass {@code work} again
     */
    public Ideals(Progress progress, Budget work, Budget proofs) {
        this.progress = progress;
        this.work = work;
        this.proofs = proofs;
    }

    /** A maker whose ideals are all proved. */
    public static Ideals proved(Progress progress, Budget work) {
        return new Ideals(progress, work, work);
    }

    /** The ideal of polynomials in {@code ring}, with its basis for that ring's order. */
    public Ideal of(Ring ring, List<Polynomial> generators) {
        return of(ring, generators, true);
    }

    public Progress progress() {
        return progress;
    }

    public Budget budget() {
        return work;
    }

    /** Whether every ideal made so far is proved, and with them whatever was concluded from them. */
    public boolean allProved() {
        return allProved;
    }

    /** The same, for generators that are themselves {@code proved} to be the intended ones, or not. */
    Ideal of(Ring ring, List<Polynomial> generators, boolean proved) {
        Optional<List<Polynomial>> direct = work.attempt(
                allProved && !ring.field().isFinite() ? Allowance.DIRECT_BASIS.work() : Allowance.TINY_BASIS.work(),
                budget -> Buchberger.reducedBasis(generators, budget));
        if (direct.isPresent()) {
            return new Ideal(this, ring, direct.get(), proved);
        }
        List<Polynomial> basis = ModularIdeal.study(ring, generators, lifter(generators), ideal -> {
            List<Polynomial> lifted = ideal.basis(ring.order());
            if (!ideal.isExact()) {
                prove(budget ->
                        Unlucky.unless(ideal.verified(budget).agreesWith(ring, lifted), "the lifted basis is wrong"));
                if (!allProved) {
                    ideal.checkModuloAPrime();
                }
            }
            return lifted;
        });
        return new Ideal(this, ring, basis, proved && allProved);
    }

    /** A lifter on the calling thread that spends this budget, with primes drawn from what it is to work on. */
    public Lifter lifter(List<Polynomial> subject) {
        return new Lifter(new Primes(Polynomial.digest(subject)), progress, Schedule.ALONE).within(work);
    }

    /** Makes a proof if all before it were made. If it costs too much, whatever follows is only probable. */
    public void prove(Consumer<Budget> proof) {
        try {
            if (allProved) {
                proof.accept(proofs);
            }
        } catch (Budget.Exhausted tooMuch) {
            work.spend(0);
            allProved = false;
        }
    }

    /** An ideal from another maker, so that further work on it spends this budget. */
    public Ideal adopt(Ideal ideal) {
        allProved &= ideal.isProved();
        return new Ideal(this, ideal.ring(), ideal.basis(), ideal.isProved());
    }
}

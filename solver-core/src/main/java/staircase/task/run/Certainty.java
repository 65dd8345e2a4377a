package staircase.task.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.ideal.DimensionProof;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.report.Report;
import staircase.rur.Representation;
import staircase.rur.RurProof;
import staircase.rur.Substitution;

/**
 * Whether everything in an answer is proved, and by which argument. One proof that is not made leaves it probable, and
 * then it is checked against the equations modulo a fresh prime instead.
 */
public final class Certainty {
    /** The work always allowed to proofs that nobody asked for: a few tenths of a second. */
    private static final long AUTOMATIC_WORK = 400_000_000;

    private static final String VERIFIED =
            "A Gröbner basis of the homogenised equations was verified in exact arithmetic.";
    private static final String KRULL = "Krull's theorem shows that the free variables are free, and ";

    private final Run run;
    private final Budget budget;
    private final boolean exact;
    private final Set<String> arguments = new LinkedHashSet<>();
    private boolean proved = true;

    public Certainty(Run run, Field field) {
        this.run = run;
        budget = run.options().flag(Option.PROVE) ? Budget.UNLIMITED : Budget.of(AUTOMATIC_WORK);
        exact = field.isFinite();
        if (exact) {
            arguments.add("Everything was computed exactly in " + field + ".");
        }
    }

    /**
     * Makes a proof about something lifted from primes, if the budget allows and all before it were made.
     *
     * @param proof gives its argument in a sentence, or an empty one; it throws {@link Unlucky} if it refutes the claim
     */
    public void prove(Function<Budget, String> proof) {
        if (proved && !exact) {
            run.progress().begin("Proving");
            try {
                arguments.add(proof.apply(budget));
            } catch (Budget.Exhausted tooMuch) {
                proved = false;
            }
        }
    }

    /**
     * A part of the answer that is worked out with ideals, or nothing if it needs more than {@code work}. Their bases are
     * proved out of the budget for proofs.
     *
     * @param argument why the part is right if its ideals are
     */
    public <T> Optional<T> withIdeals(Budget work, String argument, Function<Ideals, T> part) {
        Ideals ideals = new Ideals(run.progress(), work, proved ? budget : Budget.of(0));
        try {
            T result = part.apply(ideals);
            proved &= ideals.allProved();
            arguments.add(argument);
            return Optional.of(result);
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }

    /** Takes in a part of the answer that has a certainty of its own. */
    public void include(boolean isProved) {
        proved &= isProved;
    }

    /** Allows proofs half of some {@code work} that the answer took. */
    public void earn(long work) {
        budget.grant(work / 2);
    }

    /** Proves the staircase, and with it status, dimension and degree. */
    public void proveStaircase(ModularIdeal ideal) {
        proveOrCheck(ideal, allowance -> {
            ideal.verified(allowance);
            return VERIFIED;
        });
    }

    /** Proves status, dimension and free variables of a staircase that is not finite. */
    public void proveDimension(ModularIdeal ideal) {
        proveOrCheck(ideal, allowance -> switch (DimensionProof.of(ideal, allowance)) {
            case TOP_FORMS -> KRULL + "the equations' top forms modulo a prime allow no larger dimension.";
            case MEMBERS -> KRULL + "members of the ideal, verified over Q, allow no larger dimension.";
            case CONTRADICTION -> "The steps that lead from the equations to 1 = 0 were verified over Q.";
            case VERIFIED_BASIS -> VERIFIED;
        });
    }

    private void proveOrCheck(ModularIdeal ideal, Function<Budget, String> proof) {
        prove(proof);
        if (!proved) {
            ideal.checkModuloAPrime();
        }
    }

    /** Proves that {@code basis} is the ideal's Gröbner basis for {@code order}. */
    public void proveBasis(ModularIdeal ideal, MonomialOrder order, List<Polynomial> basis) {
        proveStaircase(ideal);
        prove(allowance -> {
            Unlucky.unless(
                    ideal.verified(allowance).agreesWith(ideal.ring().withOrder(order), basis),
                    "the lifted basis is not that of the ideal");
            return "";
        });
    }

    /** Proves that a representation has exactly the ideal's solutions, with their multiplicities. */
    public void proveSolutions(ModularIdeal ideal, Representation representation) {
        proveChecked(ideal, representation);
        if (!proved) {
            checkSolutions(ideal, representation);
        }
    }

    /** What makes a representation probable: it solves the equations modulo a fresh prime. */
    public void checkSolutions(ModularIdeal ideal, Representation representation) {
        Unlucky.unless(
                new Substitution(representation, ideal.lifter()).isSoundModuloAPrime(ideal.generators()),
                "the representation does not solve the equations modulo a fresh prime");
    }

    /** The proof alone, for a caller that has {@linkplain #checkSolutions checked} the representation. */
    public void proveChecked(ModularIdeal ideal, Representation representation) {
        prove(allowance -> "Exact substitution shows that every solution listed solves the equations, and "
                + switch (RurProof.of(ideal, representation, allowance)) {
                    case DEGREE_BOUND ->
                        "none is missing: the top-degree forms have no common zero modulo a prime, "
                                + "so the degree there, which they reach, is an upper bound.";
                    case MEMBERS -> "none is missing: members of the ideal, verified over Q, allow no more.";
                    case MULTIPLE_PART ->
                        "none is missing: with the multiplicities from a Gröbner basis of the multiple ones, "
                                + "verified over Q, they reach an upper bound on the degree.";
                    case HERMITE_FORM ->
                        "a Gröbner basis verified over Q gives their number, as the rank of Hermite's form, "
                                + "and their multiplicities, from the characteristic polynomial.";
                });
    }

    /** A refusal that states a fact, once the proof of that fact has been tried. It says so if the fact is unproved. */
    public Refusal qualified(Refusal refusal) {
        String reason = refusal.reason() + " This is probable, and --prove would prove it.";
        return proved ? refusal : refusal.isLimit() ? Refusal.limit(reason) : Refusal.badInput(reason);
    }

    public void addTo(Report.Builder report) {
        report.text("certainty", proved ? "proved" : "probable");
        if (proved) {
            report.text("proof", String.join(" ", arguments).trim().replace("  ", " "));
        }
    }
}

package staircase.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import staircase.modular.Field;
import staircase.reduction.Symbol;
import staircase.report.Report;
import staircase.result.Argument;
import staircase.result.Doubt;
import staircase.result.Evidence;

/** Prints evidence: the keys {@code certainty}, {@code proof} and {@code numerical}, and the notes on doubts. */
public final class EvidenceKeys {
    private static final String KRULL = "Krull's theorem shows that the free variables are free, and ";
    private static final String SUBSTITUTED =
            "Exact substitution shows that every solution listed solves the equations, and ";
    private static final String REWRITTEN =
            "Every solution of the equations as typed solves the reduced system, and each denominator, sign and "
                    + "constant was decided exactly. For that system: ";

    private EvidenceKeys() {}

    /**
     * The keys, of which there are none while nothing is claimed.
     *
     * @param reduced whether the arguments are about a reduced system, from whose solutions the true ones were chosen
     */
    public static Report of(Evidence evidence, Field field, boolean reduced) {
        Report.Builder keys = Report.builder();
        evidence.certainty().ifPresent(certainty -> {
            boolean proved = certainty == Evidence.Certainty.PROVED;
            keys.text("certainty", proved ? "proved" : "probable");
            String proof = evidence.arguments().stream()
                    .map(argument -> sentence(argument, field))
                    .filter(sentence -> !sentence.isEmpty())
                    .collect(Collectors.joining(" "));
            if (evidence.isNumerical()) {
                keys.flag("numerical", true);
            } else if (proved && !proof.isEmpty()) {
                keys.text("proof", reduced ? REWRITTEN + proof : proof);
            }
        });
        return keys.build();
    }

    /** A sentence for each doubt that the word "probable" and the omissions do not explain. */
    public static List<String> notes(Evidence evidence) {
        List<String> notes = new ArrayList<>();
        if (evidence.doubts().contains(Doubt.APPROXIMATED)) {
            List<String> numbers = new ArrayList<>(evidence.approximated().stream()
                    .map(Symbol::meaning)
                    .distinct()
                    .toList());
            Collections.reverse(numbers);
            notes.add("The count is probable, because it rests on enclosures of " + String.join(", ", numbers) + ".");
        }
        if (evidence.doubts().contains(Doubt.ESTIMATED)) {
            notes.add(
                    "Some boxes rest on the agreement of two approximations, because Newton's test needs a simple solution.");
        }
        if (evidence.doubts().contains(Doubt.GUESSED)) {
            notes.add(
                    "Two numbers were taken to be equal because they agree to more than fifty digits, which is no proof.");
        }
        return notes;
    }

    private static String sentence(Argument argument, Field field) {
        return switch (argument) {
            case EXACT_METHOD -> "";
            case FINITE_FIELD -> "Everything was computed exactly in " + field + ".";
            case VERIFIED_BASIS -> "A Gröbner basis of the homogenised equations was verified in exact arithmetic.";
            case DIMENSION_BY_TOP_FORMS -> KRULL + "the equations' top forms modulo a prime allow no larger dimension.";
            case DIMENSION_BY_MEMBERS -> KRULL + "members of the ideal, verified over Q, allow no larger dimension.";
            case CONTRADICTION -> "The steps that lead from the equations to 1 = 0 were verified over Q.";
            case SOLUTIONS_BY_DEGREE_BOUND ->
                SUBSTITUTED + "none is missing: the top-degree forms have no common zero modulo a prime, "
                        + "so the degree there, which they reach, is an upper bound.";
            case SOLUTIONS_BY_MEMBERS ->
                SUBSTITUTED + "none is missing: members of the ideal, verified over Q, allow no more.";
            case SOLUTIONS_BY_MULTIPLE_PART ->
                SUBSTITUTED + "none is missing: with the multiplicities from a Gröbner basis of the multiple ones, "
                        + "verified over Q, they reach an upper bound on the degree.";
            case SOLUTIONS_BY_HERMITE_FORM ->
                SUBSTITUTED + "a Gröbner basis verified over Q gives their number, as the rank of Hermite's form, "
                        + "and their multiplicities, from the characteristic polynomial.";
            case PRIME_COMPONENTS ->
                "Each component contains the equations, and is prime because a minimal polynomial "
                        + "over its free variables is irreducible. Together they cover the solutions, since every split kept them all. "
                        + "Their formulas solve them exactly.";
            case REAL_CELLS ->
                "The real solutions were sampled exactly over every open cell of the free "
                        + "variables, and again wherever the set is singular.";
            case SATURATION -> "The zeros of the denominators were removed by saturation.";
            case RADICAL_OF_POINTS ->
                "The basis vanishes on them, and its monomial basis has as many monomials as there are points.";
            case RADICAL_OF_PRIMES ->
                "The radical is the intersection of prime ideals that contain the equations and cover their solutions.";
            case FIBRE_PARTS ->
                "Each component reduces that basis to zero, and has the image found modulo a prime that keeps the solutions apart.";
            case ELIMINATION ->
                "The elimination theorem was applied to an exact Gröbner basis, for an order that puts the other variables first.";
            case DIVISION -> "The division was made in exact arithmetic.";
            case NORMAL_FORM ->
                "The normal form is the remainder by an exact Gröbner basis, and Rabinowitsch's trick decides the radical.";
            case COFACTORS ->
                "The cofactors times the equations were multiplied out in exact arithmetic, and give the polynomial.";
        };
    }
}

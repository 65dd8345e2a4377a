package staircase.parametric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.poly.Polynomial;
import staircase.poly.elimination.ParametricUnivariate;
import staircase.poly.elimination.Resultant;

/** A branch with the set on which it holds. */
record Stratum(Locus locus, Branch branch) {
    static Stratum of(Locus untidy, Outcome outcome, int matching) {
        Locus locus = untidy.tidied();
        return new Stratum(locus, new Branch(locus.conditions(), outcome, matching, List.of()));
    }

    /** The strata from general to special, with each that fills a gap in another and says the same joined to it. */
    static List<Stratum> merged(List<Stratum> strata) {
        List<Stratum> merged = new ArrayList<>(strata);
        merged.sort(Comparator.comparingInt(stratum -> -stratum.locus.ideal().dimension()));
        // A stratum can absorb only later ones, which have by then absorbed what they can. Each new start has one
        // fewer.
        for (int i = merged.size() - 1; i >= 0; i--) {
            for (int j = merged.size() - 1; j > i; j--) {
                Stratum general = merged.get(i);
                Stratum special = merged.get(j);
                Optional<Locus> union = general.resembles(special)
                        ? Budget.unlimited(general.locus.ideal().maker().progress())
                                .attempt(Allowance.JOINING.work(), budget -> general.union(special, budget))
                                .flatMap(found -> found)
                        : Optional.empty();
                if (union.isPresent()) {
                    merged.set(i, of(union.get(), general.branch.outcome(), general.branch.matching()));
                    merged.remove(j);
                    j = merged.size();
                }
            }
        }
        return merged;
    }

    /** Whether the counts agree, and the other stratum lies in the closure of this one. */
    private boolean resembles(Stratum special) {
        Outcome other = special.branch.outcome();
        // Finitely many out of infinitely many have no RUR here, to show that they move continuously across the gap.
        boolean alike = (branch.outcome() instanceof Outcome.Finite own && other instanceof Outcome.Finite theirs)
                ? own.degree() == theirs.degree() && own.distinct() == theirs.distinct()
                : branch.outcome().equals(other) && branch.matching() <= 0;
        return alike
                && branch.matching() == special.branch.matching()
                && special.locus.ideal().contains(locus.ideal());
    }

    /** The union, if the other stratum is an open part of a gap that one inequation of this one leaves, or all its alternatives. */
    private Optional<Locus> union(Stratum special, Budget budget) {
        Locus inner = special.locus.within(budget);
        List<Polynomial> lost =
                locus.nonZero().stream().filter(inner.ideal()::contains).toList();
        List<Polynomial> kept =
                locus.nonZero().stream().filter(f -> !lost.contains(f)).toList();
        List<List<Polynomial>> alternatives = locus.notAllZero().isEmpty() ? List.of(lost) : locus.notAllZero();
        if (lost.size() != (locus.notAllZero().isEmpty() ? 1 : 0)) {
            return Optional.empty();
        }
        List<Polynomial> gap = alternatives.stream().map(locus::product).toList();
        Locus open = new Locus(
                        Zeros.within(locus.ideal(), budget),
                        Stream.concat(kept.stream(), inner.nonZero().stream()).toList(),
                        inner.notAllZero())
                .whereZero(gap);
        if (!gap.stream().allMatch(inner.ideal()::contains)
                || !kept.stream().allMatch(inner::avoids)
                || !inner.ideal().basis().stream()
                        .allMatch(f -> open.whereNonZero(f).isEmpty())
                || (branch.outcome() instanceof Outcome.Finite finite && !extendsTo(finite.rur(), inner, budget))) {
            return Optional.empty();
        }
        Locus whole = new Locus(open.ideal(), kept);
        List<Polynomial> more =
                inner.nonZero().stream().filter(f -> !whole.avoids(f)).toList();
        List<List<Polynomial>> all = new ArrayList<>(alternatives);
        for (List<Polynomial> product :
                inner.notAllZero().isEmpty() ? List.of(List.<Polynomial>of()) : inner.notAllZero()) {
            all.add(Stream.concat(more.stream(), product.stream()).toList());
        }
        return Optional.of(new Locus(locus.ideal(), kept, all.contains(List.<Polynomial>of()) ? List.of() : all));
    }

    /**
     * Whether the RUR keeps its degree on a part of the boundary, and its denominator is nowhere zero at a root. Its
     * points there are then distinct limits of solutions, and so they are all, if there are no more than before.
     */
    private static boolean extendsTo(Outcome.Rur rur, Locus boundary, Budget budget) {
        Layers layers = new Layers(rur.polynomial().ring(), boundary.ideal().ring());
        ParametricUnivariate chi = layers.byPowers(rur.polynomial());
        if (!boundary.avoids(chi.lead())) {
            return false;
        }
        Polynomial resultant = Resultant.of(
                layers.join(chi.map(boundary.ideal()::normalForm)),
                layers.join(layers.byPowers(rur.denominator()).map(boundary.ideal()::normalForm)),
                0,
                budget);
        return boundary.avoids(resultant.into(layers.parameters()));
    }
}

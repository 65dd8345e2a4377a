package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Progress;
import staircase.family.GenericSolution;
import staircase.groebner.LeadingIdeal;
import staircase.parametric.GroebnerSystem.Segment;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;

/** Algorithms 1 and 2 of Wang et al.: disjoint branches that cover all complex values of the parameters. */
public final class Cases {
    /** How to find where a form separates. */
    public enum Algorithm {
        /** Algorithm 1. */
        SUBRESULTANTS,
        /** Algorithm 2. */
        GCDS
    }

    /** Hears of the steps, and of each branch as soon as it is found. It is true, but may yet be joined to another. */
    public record Observer(Progress progress, Consumer<Branch> branches, Consumer<Split> steps) {
        public static final Observer NONE = new Observer(Progress.NONE, branch -> {}, step -> {});
    }

    /** A part of a cell with the number of solutions that meet the conditions. */
    private record Matching(Cell cell, int count) {}

    private final PolynomialSystem system;
    private final Layers layers;
    private final Layers withT;

    /** The product of the polynomials that must not vanish. */
    private final Polynomial avoided;

    private final Algorithm algorithm;
    private final Representations representations;
    private final Observer observer;
    private final List<Stratum> strata = new ArrayList<>();

    private Cases(PolynomialSystem system, Algorithm algorithm, List<Polynomial> forms, Observer observer) {
        this.system = system;
        this.algorithm = algorithm;
        this.observer = observer;
        layers = Layers.over(system.parameterRing(), system.variables());
        avoided = system.nonZero().stream().reduce(system.ring().one(), Polynomial::multiply);
        withT = Layers.over(layers.parameters(), List.of(layers.whole().freshName("T")));
        Ring variables = layers.variables();
        representations = new Representations(
                withT,
                algorithm,
                new FormCandidates(
                        variables, forms.stream().map(t -> t.in(variables)).toList()),
                observer.steps);
    }

    /**
     * The branches of a system, from general to special.
     *
     * @param generic its solution for general values, unless that costs too much
     * @param forms separating elements to try first, in the variables alone
     */
    public static List<Branch> of(
            PolynomialSystem system,
            Optional<GenericSolution> generic,
            Algorithm algorithm,
            List<Polynomial> forms,
            Observer observer) {
        Cases cases = new Cases(system, algorithm, forms, observer);
        BranchFamilies formulas = new BranchFamilies(system, generic, observer.progress());
        return cases.on(Cell.everything(cases.layers.parameters(), observer.progress)).stream()
                .map(formulas::of)
                .toList();
    }

    private List<Stratum> on(Cell whole) {
        List<Polynomial> equations =
                system.equations().stream().map(f -> f.in(layers.whole())).toList();
        for (Segment segment : new GroebnerSystem(layers, equations, this::equallyFree, observer.steps).on(whole)) {
            Cell cell = segment.cell();
            if (segment.isInconsistent()) {
                add(Stratum.of(Locus.of(cell, segment.excluded()), new Outcome.Inconsistent(), 0));
            } else if (freeVariables(segment.basis()).isEmpty()) {
                representations.on(cell, new TraceAlgebra(layers, segment.basis(), cell), this::addFinite);
            } else {
                addInfinite(cell, new Outcome.Infinite(freeVariables(segment.basis())));
            }
        }
        return Stratum.merged(strata);
    }

    private void add(Stratum stratum) {
        strata.add(stratum);
        observer.branches.accept(stratum.branch());
    }

    private List<Integer> freeVariables(List<Polynomial> basis) {
        LeadingIdeal leading = layers.leading(basis);
        return leading.isUnit() ? List.of() : leading.freeVariables();
    }

    /** Whether two bases have infinitely many solutions with the same free variables, which is all that is said. */
    private boolean equallyFree(List<Polynomial> a, List<Polynomial> b) {
        return !freeVariables(a).isEmpty() && freeVariables(a).equals(freeVariables(b));
    }

    private void addFinite(Representations.Separated found) {
        Form form = found.form();
        int distinct = found.squareFree().degree();
        List<Matching> parts = avoided.degree() == 0
                ? List.of(new Matching(found.cell(), distinct))
                : byMatching(found.cell(), new Form(avoided, form.algebra()), distinct);
        for (Matching part : parts) {
            Outcome.Rur rur = form.representation(found.squareFree(), part.cell, withT);
            add(Stratum.of(
                    Locus.of(part.cell, List.of()),
                    new Outcome.Finite(form.algebra().degree(), distinct, rur),
                    part.count));
        }
    }

    /**
     * Cuts a cell with {@code distinct} solutions by the number at which h is not zero. The others, with multiplicity, are
     * the order of 0 as a root of h's characteristic polynomial. Where that does not settle it, Hermite's form does.
     */
    private List<Matching> byMatching(Cell cell, Form h, int distinct) {
        List<Polynomial> coefficients = h.chi().coefficients();
        int degree = h.chi().degree();
        int order = 0;
        // The leading coefficient vanishes nowhere.
        while (cell.vanishes(coefficients.get(order))) {
            order++;
        }
        Rank rank = order == 0 || order == degree || distinct == degree
                ? new Rank(Math.max(0, distinct - order), coefficients.get(order))
                : Rank.of(h.algebra().on(cell).hermiteRows(avoided), cell);
        return Partition.of(
                        cell,
                        cell.factors(rank.minor()),
                        part -> byMatching(part, h, distinct),
                        part -> part.count == rank.value())
                .with(part -> new Matching(part, rank.value()));
    }

    /** The solutions that match are those of the system with one more variable, the inverse of what must not vanish. */
    private void addInfinite(Cell cell, Outcome outcome) {
        if (avoided.degree() == 0) {
            add(Stratum.of(Locus.of(cell, List.of()), outcome, Branch.INFINITE));
            return;
        }
        Observer quiet = new Observer(observer.progress, branch -> {}, step -> {});
        List<Stratum> parts = new Cases(withInverse(), algorithm, List.of(), quiet).on(cell);
        if (parts.stream().allMatch(part -> part.branch().matching() == Branch.INFINITE)) {
            add(Stratum.of(Locus.of(cell, List.of()), outcome, Branch.INFINITE));
        } else {
            parts.forEach(part -> add(new Stratum(
                    part.locus(),
                    new Branch(
                            part.branch().conditions(), outcome, part.branch().matching(), List.of()))));
        }
    }

    /** The system without conditions whose solutions are those that match, with the inverse of their product. */
    private PolynomialSystem withInverse() {
        Ring ring = system.ring();
        List<String> names = new ArrayList<>(ring.names());
        names.add(system.variableCount(), ring.freshName("w"));
        Ring larger = new Ring(ring.field(), names, ring.order());
        Polynomial product = avoided.into(larger).multiply(larger.variable(system.variableCount()));
        return new PolynomialSystem(
                larger,
                system.parameterCount(),
                Cell.with(
                        system.equations().stream().map(f -> f.into(larger)).toList(), product.subtract(larger.one())),
                List.of());
    }
}

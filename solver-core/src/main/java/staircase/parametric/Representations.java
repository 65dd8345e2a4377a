package staircase.parametric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.poly.Polynomial;
import staircase.poly.elimination.ParametricUnivariate;
import staircase.poly.elimination.Subresultant;

/**
 * Steps 2 to 4 of Wang et al.'s algorithms: a cell with one quotient algebra, cut into parts with one RUR each.
 *
 * <p>The paper first makes the number of solutions constant, by cutting along minors of Hermite's form. Here that is done
 * only on linear cells: on others a minor vanishes on many components that do not matter. It is enough to know the
 * largest number k on the cell, since wherever a form takes k values it separates, and there are k solutions.
 */
final class Representations {
    /** A part on which {@code form} separates, and its characteristic polynomial has this square-free part. */
    record Separated(Cell cell, Form form, ParametricUnivariate squareFree) {}

    /** A cell with the largest rank of Hermite's form on it. The forms {@code tried} nowhere take so many values. */
    private record Counted(Cell cell, TraceAlgebra algebra, Rank rank, List<Polynomial> tried) {
        int distinct() {
            return rank.value();
        }
    }

    /** The parts of a cell on which a form separates, and the other parts. */
    private record Verdict(List<Separated> separated, List<Cell> rest) {}

    private final Layers rurLayers;
    private final Cases.Algorithm algorithm;
    private final FormCandidates candidates;
    private final Consumer<Split> steps;

    Representations(Layers rurLayers, Cases.Algorithm algorithm, FormCandidates candidates, Consumer<Split> steps) {
        this.rurLayers = rurLayers;
        this.algorithm = algorithm;
        this.candidates = candidates;
        this.steps = steps;
    }

    /** Hands over disjoint parts that cover the cell, each as soon as it is known. */
    void on(Cell cell, TraceAlgebra algebra, Consumer<Separated> found) {
        Deque<Counted> open = new ArrayDeque<>(byRank(cell, algebra));
        // What a form leaves over is closed in its cell and not all of it, and no chain of closed sets falls for ever.
        while (!open.isEmpty()) {
            Counted part = open.removeFirst();
            List<Polynomial> tried = new ArrayList<>(part.tried);
            Verdict verdict = firstSeparating(part, tried);
            verdict.separated.forEach(found);
            TraceAlgebra used = verdict.separated.get(0).form.algebra();
            for (Cell rest : verdict.rest) {
                open.addAll(
                        rest.vanishes(part.rank.minor())
                                ? byRank(rest, used)
                                : List.of(new Counted(rest, used, part.rank, tried)));
            }
        }
    }

    /** Split 2: the number of distinct solutions is the rank of Hermite's form (Theorem 14). */
    private List<Counted> byRank(Cell cell, TraceAlgebra larger) {
        TraceAlgebra algebra = larger.on(cell);
        List<List<Polynomial>> rows = algebra.hermiteRows();
        Rank rank = Rank.of(rows, cell);
        boolean cuts = cell.ideal().isLinear();
        List<Polynomial> factors =
                cuts || rank.minor().isConstant() || cell.ideal().isFinite()
                        ? cell.factors(rank.minor())
                        : List.of(rank.minor());
        steps.accept(new Split.Hermite(cell.conditions(), algebra.monomials(), rows, rank.value(), factors));
        return Partition.of(
                        cell,
                        cuts ? factors : List.of(),
                        part -> byRank(part, algebra),
                        part -> part.distinct() == rank.value())
                .with(part -> new Counted(part, cuts ? algebra : larger, rank, List.of()));
    }

    /** Step 3: tries forms until one separates somewhere. The rounds reach one for any point with the most solutions. */
    private Verdict firstSeparating(Counted part, List<Polynomial> tried) {
        List<TraceAlgebra> algebras = part.algebra.versionsOn(part.cell);
        for (int round = 0; ; round++) {
            for (Form form : candidates.round(round, tried, algebras)) {
                Verdict verdict =
                        algorithm == Cases.Algorithm.SUBRESULTANTS ? bySubresultant(part, form) : byGcd(part, form);
                tried.add(form.t());
                if (!verdict.separated.isEmpty()) {
                    return verdict;
                }
                steps.accept(new Split.Rejected(
                        part.cell.conditions(), form.t(), rurLayers.join(form.chi()), part.distinct()));
            }
        }
    }

    /** Algorithm 1: with d the degree less the number of solutions, the form separates where PSC_d is not 0 (Theorem 15). */
    private Verdict bySubresultant(Counted part, Form form) {
        Cell cell = part.cell;
        ParametricUnivariate chi = form.withoutEvidentRepeats(rurLayers);
        int index = chi.degree() - part.distinct();
        List<Subresultant> sequence =
                index < 0 ? List.of() : Subresultant.sequence(chi, chi.derivative(), index, cell, cell.arithmetic());
        Optional<Subresultant> found = sequence.stream()
                .filter(s -> s.index() == index && !cell.vanishes(s.principal()))
                .findFirst();
        if (found.isEmpty()) {
            return new Verdict(List.of(), List.of(cell));
        }
        ParametricUnivariate gcd = found.get().regular(cell);
        List<Polynomial> factors = cell.factors(gcd.lead());
        steps.accept(new Split.Separates(
                cell.conditions(),
                form.t(),
                rurLayers.join(form.chi()),
                form.chi().degree() - part.distinct(),
                factors));
        Partition<Cell> cut = Partition.bySubresultant(cell, factors, gcd);
        ParametricUnivariate squareFree = index == 0 ? chi : found.get().cofactor();
        return new Verdict(List.of(new Separated(cut.generic().orElseThrow(), form, squareFree)), cut.special());
    }

    /** Algorithm 2: the form separates on the parts where the parametric gcd has the least possible degree (Theorem 20). */
    private Verdict byGcd(Counted part, Form form) {
        ParametricUnivariate chi = form.withoutEvidentRepeats(rurLayers);
        Verdict verdict = new Verdict(new ArrayList<>(), new ArrayList<>());
        if (chi.degree() < part.distinct()) {
            return verdict;
        }
        for (ParametricGcd gcd : ParametricGcd.withDerivative(chi, part.cell)) {
            boolean separates = gcd.value().degree() == chi.degree() - part.distinct();
            steps.accept(new Split.Gcd(
                    gcd.cell().conditions(), form.t(), rurLayers.join(chi), rurLayers.join(gcd.value()), separates));
            if (separates) {
                ParametricUnivariate squareFree = Subresultant.pseudoQuotient(chi, gcd.value(), part.cell.arithmetic());
                verdict.separated.add(new Separated(gcd.cell(), form, squareFree));
            } else {
                verdict.rest.add(gcd.cell());
            }
        }
        return verdict;
    }
}

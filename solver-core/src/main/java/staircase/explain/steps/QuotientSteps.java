package staircase.explain.steps;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.number.RationalVector;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.quotient.ExactQuotient;
import staircase.quotient.Inertia;
import staircase.report.Report;
import staircase.rur.Representation;
import staircase.rur.Rur;

/** The working in a finite quotient algebra: Rouillier's method, run exactly on the input. */
public final class QuotientSteps {
    /** Larger matrices fit on no screen. */
    private static final int LARGEST_SHOWN = 16;

    private final Steps out;
    private final Ring ring;
    private final ExactQuotient quotient;

    private QuotientSteps(Steps out, Ring ring, List<Polynomial> basis) {
        this.out = out;
        this.ring = ring;
        quotient = new ExactQuotient(ring, basis, Budget.UNLIMITED);
    }

    /** Adds the steps from the equations to the traces, or an outline of them. */
    private static Optional<QuotientSteps> begin(Steps out, ModularIdeal ideal) {
        Optional<List<Polynomial>> worked = BasisSteps.add(out, ideal, MonomialOrder.GREVLEX);
        if (ideal.leading().degree().intValue() > LARGEST_SHOWN) {
            out.add(Steps.step(
                    "Matrices, in outline",
                    "With more than " + LARGEST_SHOWN
                            + " monomials the matrices are too large to show. Multiplying by a "
                            + "polynomial and taking the remainder is a linear map on the monomials under the staircase. Its "
                            + "eigenvalues are the polynomial's values at the solutions.",
                    List.of(),
                    "Rouillier, Theorem 2.1"));
            return Optional.empty();
        }
        QuotientSteps steps =
                new QuotientSteps(out, ideal.ring(), worked.orElseGet(() -> ideal.basis(MonomialOrder.GREVLEX)));
        steps.addMatrices();
        return Optional.of(steps);
    }

    /** The working for {@code hermite}. */
    public static void addHermite(Steps out, ModularIdeal ideal, Polynomial h, String conclusion) {
        Optional<QuotientSteps> steps = begin(out, ideal);
        Report.Builder step = hermiteStep(h, conclusion);
        steps.ifPresent(shown -> step.rows("matrix", rows(shown.quotient.hermite(h))));
        out.add(step);
    }

    /** The working for {@code solve} and {@code rur}; over a small field there may be no RUR. */
    public static void addRur(Steps out, ModularIdeal ideal, @Nullable Representation rur, Rur.Method method) {
        Optional<QuotientSteps> steps = begin(out, ideal);
        int p = ideal.ring().field().characteristic();
        boolean smallField = rur == null || (p > 0 && p <= rur.degree());
        if (rur != null && !smallField && steps.isPresent()) {
            steps.get().addSeparation(rur);
            steps.get().addCoordinates(rur);
            return;
        }
        String caveat = smallField ? "Traces can miss solutions in characteristic " + p + ". " : "";
        List<String> form = rur == null ? List.of() : List.of(PlainText.of(rur.form()));
        String lifting = p > 0 ? "" : " This ran modulo primes, and the result was lifted to Q.";
        String text =
                switch (method) {
                    case RECURRENCE ->
                        "The powers of the form span all the remainders. A random linear map turned them into a "
                                + "sequence, and the Berlekamp-Massey algorithm found its shortest recurrence: the "
                                + "characteristic polynomial. The same map on the powers times a variable gave that "
                                + "variable's numerator.";
                    case TRACES ->
                        "The form takes a different value at each solution. The traces of its powers gave the "
                                + "polynomial that has those values as roots, and the traces of its powers times a "
                                + "variable gave that variable's numerator.";
                    case RADICAL ->
                        "Adding the square-free part of each variable's minimal polynomial to the equations left "
                                + "every solution simple, and the new staircase counted them."
                                + (rur == null
                                        ? ""
                                        : " There, linear algebra wrote each variable as a polynomial in the form.");
                };
        out.add(Steps.step(
                smallField ? "Counting in a small field" : "The RUR, in outline",
                caveat + text + lifting,
                form,
                switch (method) {
                    case RECURRENCE ->
                        "Bostan, Salvy and Schost, Fast algorithms for zero-dimensional polynomial systems using duality";
                    case TRACES -> "Rouillier, Theorem 3.1";
                    case RADICAL -> "Seidenberg's lemma";
                }));
    }

    public static List<List<String>> rows(List<RationalVector> matrix) {
        return matrix.stream()
                .map(row -> IntStream.range(0, row.length())
                        .mapToObj(j -> row.get(j).toString())
                        .toList())
                .toList();
    }

    private void addMatrices() {
        List<String> monomials = PlainText.of(quotient.basis(), ring);
        for (int i = 0; i < ring.size(); i++) {
            String x = ring.names().get(i);
            out.add(Steps.step(
                            "Multiplication by " + x,
                            "Row k is the remainder of " + x
                                    + " times the k-th of these monomials, written in the same "
                                    + "monomials. The eigenvalues of this matrix are the values of " + x
                                    + " at the solutions.",
                            monomials,
                            "Rouillier, Theorem 2.1")
                    .rows("matrix", rows(quotient.matrix(ring.variable(i)))));
        }
        out.add(Steps.step(
                        "Traces",
                        "The trace of each monomial's matrix is the sum of its values at the solutions, with multiplicity. "
                                + "Every other trace is a combination of these.",
                        monomials,
                        "Rouillier, Lemma 4.1")
                .rows("matrix", rows(List.of(quotient.trace()))));
    }

    private static Report.Builder hermiteStep(Polynomial h, String conclusion) {
        String factor = h.equals(h.ring().one()) ? "" : " and " + PlainText.of(h);
        return Steps.step(
                "Hermite's form",
                "Entry (i, j) is the trace of the product of monomials i and j" + factor + ". " + conclusion,
                List.of(),
                "Rouillier, Theorem 2.2");
    }

    private void addSeparation(Representation rur) {
        List<RationalVector> matrix = quotient.hermite(ring.one());
        int distinct = Inertia.rank(matrix, ring.field(), Progress.NONE);
        Unlucky.unless(distinct == rur.distinct(), "the textbook run finds another number of solutions");
        out.add(hermiteStep(ring.one(), "The rank, " + distinct + ", is the number of distinct solutions.")
                .rows("matrix", rows(matrix)));
        for (int i = 0; i < ring.size(); i++) {
            Univariate characteristic = quotient.characteristicPolynomial(ring.variable(i));
            if (characteristic.squareFreePart().degree() < distinct) {
                addCandidate(ring.variable(i), characteristic, distinct);
            }
        }
        addCandidate(rur.form(), quotient.characteristicPolynomial(rur.form()), distinct);
    }

    private void addCandidate(Polynomial form, Univariate characteristic, int distinct) {
        int values = characteristic.squareFreePart().degree();
        String name = PlainText.of(form);
        out.add(Steps.step(
                name + (values < distinct ? " does not separate" : " separates") + " the solutions",
                "Newton's identities turn the traces of its powers into this characteristic polynomial. It has "
                        + Words.count(values, "distinct root")
                        + (values < distinct
                                ? ", fewer than the " + distinct + " solutions, so some solutions share a value."
                                : ", one for each solution, and their multiplicities are the solutions'."),
                List.of(print(characteristic)),
                "Rouillier, Definition 2.1 and Algorithm Compute-chi"));
    }

    private void addCoordinates(Representation rur) {
        Univariate characteristic = quotient.characteristicPolynomial(rur.form());
        Univariate f = characteristic.squareFreePart();
        Univariate one = quotient.rouillierNumerator(ring.one(), rur.form(), f);
        List<Univariate> numerators = IntStream.range(0, ring.size())
                .mapToObj(i -> quotient.rouillierNumerator(ring.variable(i), rur.form(), f))
                .toList();
        Unlucky.unless(
                Representation.of(rur.form(), rur.parts(), one, numerators).equals(rur)
                        && rur.characteristic().monic().equals(characteristic),
                "the textbook run gives another RUR");
        out.add(Steps.step(
                "The coordinates",
                "For v equal to 1 and then to " + String.join(", ", ring.names())
                        + ", the traces of v times the powers of the "
                        + "form give these polynomials g(v). At each root, a variable is its g over g(1). The RUR is these, "
                        + "times one constant.",
                Stream.concat(Stream.of(one), numerators.stream())
                        .map(this::print)
                        .toList(),
                "Rouillier, Theorem 3.1 and Algorithm Compute-g"));
    }

    private String print(Univariate f) {
        return PlainText.of(f.in(ring.extended("T"), ring.size()));
    }
}

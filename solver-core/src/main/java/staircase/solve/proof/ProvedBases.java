package staircase.solve.proof;

import java.util.List;
import staircase.control.Refusal;
import staircase.ideal.Ideal;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.quotient.ConvertedBasis;
import staircase.result.Argument;
import staircase.rur.Radical;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.variety.Decomposition;
import staircase.variety.RadicalIdeal;

/** Reduced Gröbner bases of an ideal and of its radical, with their proofs. */
public final class ProvedBases {
    private ProvedBases() {}

    public static List<Polynomial> of(ModularIdeal ideal, MonomialOrder order, Prover prover) {
        List<Polynomial> basis = ConvertedBasis.of(ideal, order);
        prover.proveBasis(ideal, order, basis);
        return basis;
    }

    public static List<Polynomial> ofRadical(ModularIdeal ideal, MonomialOrder order, Prover prover) {
        if (ideal.leading().isUnit()) {
            return of(ideal, order, prover);
        }
        if (!ideal.leading().isFinite()) {
            return ofComponents(ideal, order, prover);
        }
        if (ideal.isExact()) {
            return Radical.basis(ideal, order);
        }
        Representation rur = Rur.of(ideal, null);
        prover.proveSolutions(ideal, rur);
        if (rur.distinct() == rur.degree()) {
            return of(ideal, order, prover);
        }
        List<Polynomial> basis = Radical.basis(rur, order, ideal.lifter());
        prover.prove(budget -> {
            Unlucky.unless(Radical.isBasis(rur, basis, ideal.lifter(), budget), "the radical's basis is wrong");
            return Argument.RADICAL_OF_POINTS;
        });
        return basis;
    }

    private static List<Polynomial> ofComponents(ModularIdeal ideal, MonomialOrder order, Prover prover) {
        if (ideal.isExact() && ideal.generators().stream().anyMatch(f -> f.degree() > 1)) {
            throw Refusal.badInput(
                    "Over " + ideal.ring().field() + ", --radical needs finitely many solutions, and this "
                            + "system has infinitely many. Add equations, work over Q, or leave the option out.");
        }
        prover.proveStaircase(ideal);
        Ideal radical = prover.withIdeals(
                Argument.RADICAL_OF_PRIMES,
                ideals -> RadicalIdeal.of(Decomposition.of(ideals, ideal.ring(), ideal.generators(), List.of()))
                        .in(order));
        return radical.basis().stream().map(Polynomial::monic).toList();
    }
}

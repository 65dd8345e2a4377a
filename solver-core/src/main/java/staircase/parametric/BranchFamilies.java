package staircase.parametric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.family.Family;
import staircase.family.GenericSolution;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.poly.elimination.ParametricUnivariate;

/**
 * The families of a branch. Its equations are solved for parameters wherever that divides by nothing that vanishes on it,
 * and the values are put into the system. What solves that system in general holds on the branch, if none of the
 * exceptions meets it. Otherwise one or two rational solutions can still be read from the RUR.
 */
final class BranchFamilies {
    private final PolynomialSystem system;
    private final Budget allowance;
    private final Map<PolynomialSystem, Optional<GenericSolution>> solved = new HashMap<>();

    BranchFamilies(PolynomialSystem system, Optional<GenericSolution> generic, Progress progress) {
        allowance = Allowance.ALL_BRANCH_FORMULAS.budget(progress);
        this.system = system;
        solved.put(system, generic);
    }

    /** The branch of a stratum, with its families if they are found within the budget. */
    Branch of(Stratum stratum) {
        Branch branch = stratum.branch();
        if (branch.matching() <= 0) {
            return branch;
        }
        try {
            List<Family> families = allowance
                    .attempt(
                            Allowance.BRANCH_FORMULAS.work(),
                            budget -> bySubstitution(stratum.locus().within(budget), branch.matching()))
                    .filter(found -> !found.isEmpty())
                    .or(() -> allowance.attempt(
                            Allowance.BRANCH_FORMULAS.work(),
                            budget -> RationalSolutions.of(
                                    branch, Zeros.within(stratum.locus().ideal(), budget))))
                    .orElse(List.of());
            return new Branch(branch.conditions(), branch.outcome(), branch.matching(), families);
        } catch (Budget.Exhausted tooMuch) {
            return branch;
        }
    }

    private List<Family> bySubstitution(Locus locus, int count) {
        PolynomialSystem own = restricted(system, locus.ideal().basis(), locus);
        Optional<GenericSolution> generic =
                solved.computeIfAbsent(own, key -> Optional.of(GenericSolution.of(key, arithmetic(locus))));
        // Solutions that coincide at a point of the branch would leave fewer than its count.
        return generic.orElse(null) instanceof GenericSolution.Finite finite
                        && finite.distinct() == count
                        && finite.families().stream()
                                .allMatch(family -> family.provisos().isEmpty())
                        && finite.unless().stream()
                                .allMatch(f -> finite.collisions().contains(f)
                                        || locus.avoids(f.into(locus.ideal().ring())))
                ? finite.families()
                : List.of();
    }

    private static Arithmetic arithmetic(Locus locus) {
        return new Arithmetic(
                locus.ideal().maker().budget(), locus.ideal().maker().progress());
    }

    /** A system that is the same on the locus, without the parameters that {@code equations} give. Each call removes one. */
    private static PolynomialSystem restricted(PolynomialSystem system, List<Polynomial> equations, Locus locus) {
        record Choice(int parameter, Polynomial rest, Polynomial coefficient) {}
        List<Choice> choices = new ArrayList<>();
        for (Polynomial f : equations) {
            int[] degrees = f.degrees();
            for (int i = degrees.length - 1; i >= 0; i--) {
                if (degrees[i] == 1) {
                    List<Polynomial> parts = f.coefficientsIn(i);
                    choices.add(new Choice(i, parts.get(0), parts.get(1)));
                }
            }
        }
        choices.sort(Comparator.comparingInt((Choice c) -> c.coefficient.degree())
                .thenComparingInt(c -> c.coefficient.size() + c.rest.size()));
        for (Choice choice : choices) {
            if (locus.avoids(choice.coefficient)) {
                UnaryOperator<Polynomial> put = f -> {
                    Ring ring = f.ring();
                    ParametricUnivariate inParameter =
                            ParametricUnivariate.of(f, ring.size() - system.parameterCount() + choice.parameter);
                    return inParameter
                            .numeratorAt(
                                    choice.rest.negate().into(ring),
                                    choice.coefficient.into(ring),
                                    inParameter.degree())
                            .primitive();
                };
                return restricted(
                        system.map(system.ring(), system.parameterCount(), put),
                        equations.stream().map(put).toList(),
                        locus);
            }
        }
        return system;
    }
}

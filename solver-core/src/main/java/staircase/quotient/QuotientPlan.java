package staircase.quotient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.groebner.ModularBasis;
import staircase.groebner.RewritingRules;
import staircase.modular.PrimeField;
import staircase.poly.Monomial;

/** Which normal forms make up some multiplication matrices, learnt modulo one prime and replayed for others. */
public final class QuotientPlan {
    private final PrimeField field;
    private final MonomialBasis basis;
    private final RewritingRules rules;
    private final Progress progress;

    /** For each rule, the basis index of each term after the first. */
    private final List<int[]> tails = new ArrayList<>();

    // A product is coded as its basis index, or as -1 less the number of its rule.
    private final int[] variableCodes;
    private final Map<Integer, int[]> productCodes = new TreeMap<>();

    /** Plans the matrices of the {@code wanted} variables, for a finite grevlex basis. */
    public QuotientPlan(ModularBasis modular, IntPredicate wanted) {
        field = modular.field();
        progress = modular.progress();
        basis = new MonomialBasis(modular.leading());
        Map<Monomial, Integer> border = new LinkedHashMap<>();
        ToIntFunction<Monomial> code = monomial -> {
            int index = basis.indexOf(monomial);
            return index >= 0 ? index : -1 - border.computeIfAbsent(monomial, unused -> border.size());
        };
        variableCodes = new int[modular.ring().size()];
        for (int i = 0; i < variableCodes.length; i++) {
            int variable = i;
            variableCodes[i] = code.applyAsInt(basis.monomials().get(0).timesVariable(i));
            if (wanted.test(i)) {
                productCodes.put(
                        i,
                        basis.monomials().stream()
                                .mapToInt(monomial -> code.applyAsInt(monomial.timesVariable(variable)))
                                .toArray());
            }
        }
        rules = modular.rules(List.copyOf(border.keySet()));
        for (List<Monomial> support : rules.image().supports()) {
            tails.add(support.stream().skip(1).mapToInt(basis::indexOf).toArray());
        }
    }

    /** The algebra modulo the prime that was learnt from. */
    public Quotient reference() {
        return assemble(field, rules.image().values(), progress);
    }

    /** The algebra modulo another prime, or null if that prime behaves differently. Any thread may ask. */
    public @Nullable Quotient at(PrimeField other) {
        List<int[]> values = rules.trace().replay(other);
        return values == null ? null : assemble(other, values, Progress.NONE);
    }

    private Quotient assemble(PrimeField prime, List<int[]> values, Progress listener) {
        int[][] normalForms = new int[tails.size()][];
        for (int r = 0; r < normalForms.length; r++) {
            int[] tail = tails.get(r);
            int[] residues = values.get(r);
            normalForms[r] = new int[tail.length == 0 ? 0 : tail[0] + 1];
            for (int k = 0; k < tail.length; k++) {
                normalForms[r][tail[k]] = prime.negate(residues[k + 1]);
            }
        }
        List<int[]> variables = new ArrayList<>();
        for (int code : variableCodes) {
            int[] element = code < 0 ? normalForms[-1 - code] : new int[code + 1];
            if (code >= 0) {
                element[code] = 1;
            }
            variables.add(element);
        }
        Map<Integer, MultiplicationMatrix> matrices = new HashMap<>();
        productCodes.forEach((variable, codes) -> matrices.put(
                variable,
                new MultiplicationMatrix(
                        prime,
                        codes,
                        Arrays.stream(codes)
                                .filter(code -> code < 0)
                                .mapToObj(code -> normalForms[-1 - code])
                                .toArray(int[][]::new),
                        listener)));
        return new Quotient(prime, basis, variables, matrices, listener);
    }
}

package staircase.soak.generator;

import java.util.List;

/** Equations with roots, absolute values and cosines of parameters, which are often related to one another. */
final class RelatedParameters implements Generator {
    /** A problem takes its functions from one of these lists. */
    private static final List<List<String>> FUNCTIONS = List.of(
            List.of("%s", "-%s", "abs(%s)", "abs(%s)", "sqrt(%s^2)"),
            List.of("%s", "abs(%s)", "abs(%s - 1)", "1 - %s"),
            List.of("sqrt(%s)", "2*sqrt(%s)", "sqrt(4*%s)", "sqrt(%s - 1)"),
            List.of("%s", "sqrt(%s)", "sqrt(%s + 1)", "sqrt(-%s)", "cbrt(%s)", "abs(%s)"),
            List.of("cos(%s)", "cos(%s)", "sin(%s)", "cos(2*%s)"));

    @Override
    public void write(Draft draft) {
        draft.declareParameters(draft.oneIn(6) ? 2 : 1);
        List<String> functions = FUNCTIONS.get(draft.between(0, FUNCTIONS.size() - 1));
        String first = "(" + draft.pick(functions).formatted(draft.pick(draft.parameters())) + ")";
        String second = "(" + draft.pick(functions).formatted(draft.pick(draft.parameters())) + ")";
        if (draft.oneIn(6)) {
            draft.declareAngles(1);
            draft.add(draft.pick("%2$s*%1$s = %3$s", "%1$s = %2$s").formatted(Angles.wave(draft, "t"), first, second));
            return;
        }
        draft.declareUnknowns(1);
        switch (draft.between(0, 5)) {
            case 0 -> {
                String value =
                        draft.pick("%s", "%s*%s", "%s*%s", "%s + %s", "%s/%s").formatted(first, second);
                draft.add("x = " + value);
                draft.plant("x", value);
            }
            case 1, 2 -> {
                draft.add(draft.pick("x^2 = (%s)^2", "abs(x) = %s", "x*(x - %s) = 0")
                        .formatted(first));
                draft.add("x " + draft.pick("!=", "!=", ">", "<=") + " " + second);
                draft.plant("x", first);
            }
            case 3 -> draft.add("(%s - %s)*x = %s".formatted(first, second, draft.level()));
            case 4 -> draft.equate(() -> first + "*" + draft.quadratic("x"));
            default -> draft.equate(() -> Roots.root(draft, "x") + " + " + first);
        }
    }
}

package staircase.soak.generator;

/** Equations with roots and absolute values, whose arguments often vanish at a solution. */
final class Roots implements Generator {
    @Override
    public void write(Draft draft) {
        int count = draft.few(1, 2);
        draft.declareUnknowns(count);
        draft.declareParameters(draft.few(0, 3 - count));
        for (String name : draft.unknowns()) {
            draft.equate(() -> switch (draft.between(0, count == 1 ? 4 : 1)) {
                case 0 -> root(draft, name);
                case 1 -> root(draft, name) + " - " + draft.linear(draft.pick(draft.unknowns()));
                case 2 -> root(draft, name) + " + " + draft.coefficient() + "*" + squareRoot(draft, name);
                case 3 -> root(draft, name) + "*" + draft.linear(name);
                default -> draft.linear(name) + "/" + root(draft, name);
            });
        }
    }

    static String root(Draft draft, String name) {
        if (draft.oneIn(3)) {
            return draft.pick("cbrt(%s)", "cbrt(%s)", "(%s)^(1/4)", "(%s)^(2/3)", "(%s)^(3/2)", "(%s)^(1/5)")
                    .formatted(draft.linear(name));
        }
        return draft.oneIn(2) ? squareRoot(draft, name) : draft.pick("sqrt", "abs") + "(" + draft.quadratic(name) + ")";
    }

    private static String squareRoot(Draft draft, String name) {
        return draft.pick("sqrt(%2$s)", "abs(%2$s)", "sqrt(%1$s*%2$s)", "sqrt(%2$s^2)")
                .formatted(draft.oneIn(10) ? "0" : draft.coefficient(), draft.linear(name));
    }
}

package staircase.soak.generator;

/** Square systems of polynomials, often with factors and multiple solutions. */
final class Polynomials implements Generator {
    @Override
    public void write(Draft draft) {
        int count = draft.few(1, 3);
        draft.declareUnknowns(count);
        draft.declareParameters(draft.few(0, count == 3 ? 1 : 2));
        if (draft.oneIn(8)) {
            draft.plant("x", draft.pick("I", "sqrt(2)", "1 - I"));
        }
        for (String name : draft.unknowns()) {
            draft.equate(() -> switch (draft.between(0, count == 1 ? 4 : 1)) {
                case 0 -> draft.quadratic(name);
                case 1 -> draft.quadratic(name) + " + " + draft.linear(draft.pick(draft.unknowns()));
                case 2 -> draft.quadratic(name) + "*" + draft.quadratic(name);
                case 3 -> draft.linear(name) + "^2*" + draft.linear(name);
                default -> name + "^" + draft.between(3, 5) + " + " + draft.quadratic(name);
            });
        }
    }
}

package staircase.soak.generator;

/** Systems with infinitely many solutions: too few equations, or equations with a common factor. */
final class Underdetermined implements Generator {
    @Override
    public void write(Draft draft) {
        if (draft.oneIn(6)) {
            draft.declareAngles(1);
            draft.declareUnknowns(1);
            draft.equate(() -> draft.pick("x*%s", "x + %s", "x^2 - %s").formatted(Angles.wave(draft, "t")));
            return;
        }
        draft.declareUnknowns(draft.few(2, 3));
        draft.declareParameters(draft.oneIn(5) ? 1 : 0);
        switch (draft.between(0, 4)) {
            case 0 -> draft.equate(() -> draft.quadratic("x") + " + " + draft.quadratic("y"));
            case 1 -> draft.equate(() -> draft.quadratic("x") + "/" + draft.linear("y"));
            case 2 -> draft.equate(() -> Roots.root(draft, "x") + " + " + draft.linear("y"));
            case 3 ->
                draft.equate(() -> draft.pick("sqrt(%s) + sqrt(%s)", "abs(%s) + abs(%s)", "%s^2 + %s^2", "%s + %s")
                        .formatted(draft.linear("x"), draft.linear("y")));
            default -> {
                String common = draft.quadratic("x");
                draft.add(common + "*" + draft.linear("x") + " = 0");
                draft.add(common + "*" + draft.linear("y") + " = 0");
            }
        }
    }
}

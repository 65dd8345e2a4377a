package staircase.soak.generator;

/** Equations in one or two angles, with multiples and sums, at times beside an unknown that is no angle. */
final class Angles implements Generator {
    @Override
    public void write(Draft draft) {
        int count = draft.oneIn(5) ? 2 : 1;
        draft.declareAngles(count);
        draft.declareParameters(draft.between(0, 1) + (draft.oneIn(10) ? 1 : 0));
        if (count == 2) {
            draft.equate(() -> draft.pick("cos(t) + cos(t + u)", "cos(t)*cos(u)", "sin(t - u)", "2*cos(t) + sin(u)"));
            draft.equate(() -> draft.pick("sin(t) + sin(t + u)", "sin(t)*cos(u)", "sin(u)", "cos(2*u)"));
        } else if (draft.oneIn(6)) {
            draft.declareUnknowns(1);
            draft.equate(() -> "x*" + wave(draft, "t"));
            draft.equate(() -> draft.pick("x*sin(t)", "x + cos(t)", "x^2"));
        } else {
            draft.equate(() -> switch (draft.between(0, 4)) {
                case 0 -> wave(draft, "t");
                case 1 -> wave(draft, "t") + " + " + draft.coefficient() + "*" + draft.pick("sin(t)", "cos(t)");
                case 2 -> draft.pick("abs", "sqrt") + "(" + wave(draft, "t") + ")";
                default ->
                    draft.pick("sin(t)", "cos(t)", "(cos(t) - 1)") + "*(" + wave(draft, "t") + " - " + draft.level()
                            + ")";
            });
        }
    }

    /** A circular function of a multiple of an angle, which may be shifted. */
    static String wave(Draft draft, String name) {
        String multiple = draft.oneIn(2)
                ? name
                : draft.pick("%s", "2*%s", "2*%s", "3*%s", "%s/2", "-%s").formatted(name);
        String shift = draft.oneIn(5) ? draft.pick(" + pi/2", " - pi/3", " + pi/4", " + pi", " + 1") : "";
        String function = draft.oneIn(5) ? draft.pick("tan", "tan", "cot", "sec", "csc") : draft.pick("sin", "cos");
        return function + "(" + multiple + shift + ")";
    }
}

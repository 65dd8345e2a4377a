package staircase.soak.generator;

/** Equations whose coefficients are algebraic, complex or known only by enclosures. */
final class Constants implements Generator {
    @Override
    public void write(Draft draft) {
        boolean angle = draft.oneIn(5);
        if (angle) {
            draft.declareAngles(1);
        } else {
            draft.declareUnknowns(draft.oneIn(4) ? 2 : 1);
        }
        draft.declareParameters(draft.oneIn(4) ? 1 : 0);
        String constant = draft.oneIn(6) ? draft.pick("I", "sqrt(-3)", "(1 + I)") : real(draft);
        if (!angle && draft.oneIn(4)) {
            draft.plant("x", constant);
        }
        for (String name : draft.unknowns()) {
            draft.equate(() -> angle
                    ? constant + "*" + Angles.wave(draft, name)
                    : draft.pick(
                                    "%1$s*%2$s",
                                    "%2$s + %1$s*%3$s",
                                    "(%3$s - %1$s)^2",
                                    "%1$s/%3$s + %3$s",
                                    "%1$s*abs(%3$s) - %1$s*%3$s",
                                    "sqrt(%3$s + %1$s)",
                                    "%1$s*%2$s + %4$s*%3$s")
                            .formatted(constant, draft.quadratic(name), draft.linear(name), real(draft)));
        }
    }

    static String real(Draft draft) {
        return draft.oneIn(2)
                ? draft.pick("sqrt(2)", "sqrt(3)", "sqrt(6)", "cbrt(2)", "cbrt(-2)", "(1 + sqrt(5))", "cos(pi/7)")
                : draft.pick("pi", "pi", "e", "log(2)", "log(4)", "cos(1)", "sin(1)", "cos(pi/19)");
    }
}

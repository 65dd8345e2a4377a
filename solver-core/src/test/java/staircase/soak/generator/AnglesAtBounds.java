package staircase.soak.generator;

/** An angle between bounds that are at least a period apart, so that solutions or pieces are cut at their ends. */
final class AnglesAtBounds implements Generator {
    @Override
    public void write(Draft draft) {
        draft.declareAngles(1);
        String start = draft.atPlanted("t");
        String wave = draft.oneIn(3) ? Angles.wave(draft, "t") : draft.pick("sin(t)", "cos(t)");
        String excess = draft.pick("pi/6", "pi/4", "pi/3", "pi/2", "pi", "2*pi");
        if (draft.oneIn(2)) {
            draft.add(wave + " " + draft.pick("<", "<=", ">", ">=") + " " + draft.pick("0", draft.atPlanted(wave)));
        } else {
            draft.declareParameters(1);
            String factor = draft.pick("1", "sin(t - %s)", "(cos(t) - cos(%s))").formatted(start);
            draft.add("%s*(%s - %s) = 0".formatted(factor, wave, draft.pick("a", "a", "a/2", "a^2")));
            excess = draft.oneIn(4) ? excess : "0";
        }
        String end = draft.atPlanted("(t + 2*pi + " + excess + ")/pi") + "*pi";
        draft.add(String.join(" ", start, draft.pick("<", "<=", "<="), "t", draft.pick("<", "<=", "<="), end));
    }
}

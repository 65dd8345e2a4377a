package staircase.soak.generator;

/** Inequalities without an equation. */
final class ConditionsAlone implements Generator {
    @Override
    public void write(Draft draft) {
        boolean angle = draft.oneIn(3);
        if (angle) {
            draft.declareAngles(1);
        } else {
            draft.declareUnknowns(draft.oneIn(6) ? 2 : 1);
        }
        for (int k = draft.few(1, 2); k > 0; k--) {
            String left = angle ? Angles.wave(draft, "t") : side(draft, draft.pick(draft.unknowns()));
            String right =
                    switch (draft.between(0, 3)) {
                        case 0 -> draft.atPlanted(left);
                        case 1, 2 -> angle ? "0" : Constants.real(draft);
                        default -> draft.level();
                    };
            draft.add(left + " " + draft.pick("<", "<=", ">", ">=") + " " + right);
        }
    }

    private static String side(Draft draft, String name) {
        return switch (draft.between(0, 3)) {
            case 0 -> draft.quadratic(name) + "*" + draft.linear(name);
            case 1 -> draft.pick("1", draft.quadratic(name)) + "/" + draft.linear(name);
            case 2 -> Roots.root(draft, name) + " - " + draft.linear(name);
            default -> Roots.root(draft, name);
        };
    }
}

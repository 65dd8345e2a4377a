package staircase.soak.generator;

/** Equations whose sides only touch, often at a single value of the parameter. */
final class Tangencies implements Generator {
    @Override
    public void write(Draft draft) {
        draft.declareParameters(draft.oneIn(5) ? 0 : draft.few(1, 2));
        String level = draft.level();
        String gap = "(" + level + " - " + draft.atPlanted(level) + ")";
        String small = draft.pick("%s^2", "%s^2", "(-%s^2)", "%s", "abs(%s)").formatted(gap);
        if (draft.oneIn(3)) {
            draft.declareAngles(1);
            draft.add(draft.pick("%s = 1 + %s", "%s = -1 - %s", "%s^2 = -%s", "abs(%s) = 1 + %s")
                    .formatted(Angles.wave(draft, "t"), small));
            return;
        }
        draft.declareUnknowns(draft.oneIn(5) ? 2 : 1);
        String offset = "(x - " + draft.atPlanted("x") + ")";
        if (draft.unknowns().size() == 2) {
            draft.add(draft.pick("%s^2 + y^2 = 1", "abs(%s) + y^2 = 1", "y = sqrt(1 - %s^2)")
                    .formatted(offset));
            draft.add("y = 1 + " + small);
            draft.plant("y", "1");
            return;
        }
        draft.add(draft.pick(
                        "abs(%1$s) = -%2$s",
                        "sqrt(%1$s) = -%2$s",
                        "%1$s^2 = -%2$s",
                        "sqrt(1 - %1$s^2) = 1 + %2$s",
                        "sqrt(%1$s^2 + %3$s^2) = %3$s*%1$s",
                        "sqrt(%1$s) + sqrt(-%1$s) = %2$s",
                        "%1$s + 1 + 1/(%1$s + 1) = 2 - %2$s",
                        "abs(%1$s) + abs(%1$s - 1) = 1 - %2$s")
                .formatted(offset, small, gap));
    }
}

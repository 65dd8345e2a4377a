package staircase.soak.generator;

/** Sums, products, quotients, roots and absolute values, nested at random. */
final class NestedFunctions implements Generator {
    @Override
    public void write(Draft draft) {
        boolean angles = draft.oneIn(2);
        int count = draft.oneIn(5) ? 2 : 1;
        if (angles) {
            draft.declareAngles(count);
        } else {
            draft.declareUnknowns(count);
        }
        int largest = count == 1 ? 3 : (angles ? 1 : 2);
        for (int k = 0; k < count; k++) {
            draft.equate(() -> expression(draft, draft.between(1, largest), angles));
        }
    }

    private static String expression(Draft draft, int size, boolean angles) {
        if (size == 0) {
            String sum =
                    draft.pick("1", "2", "-1", "-2") + "*" + draft.unknowns().get(0);
            if (draft.unknowns().size() > 1) {
                sum += draft.pick("", " + %s", " - %s")
                        .formatted(draft.unknowns().get(1));
            }
            return (angles ? "(sin(%1$s + %2$s*pi/2) + %2$s/4)" : "(%s + %s)").formatted(sum, draft.integer());
        } else if (draft.oneIn(2)) {
            String function = angles ? draft.pick("abs", "sqrt") : draft.pick("abs", "sqrt", "cbrt");
            return function + "(" + expression(draft, size - 1, angles) + ")";
        }
        int left = draft.between(0, size - 1);
        return "(" + expression(draft, left, angles) + draft.pick("+", "*", "/")
                + expression(draft, size - 1 - left, angles) + ")";
    }
}

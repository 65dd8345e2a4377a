package staircase.soak.generator;

/** Equations with denominators, which often share a zero with a numerator. */
final class Fractions implements Generator {
    @Override
    public void write(Draft draft) {
        draft.declareUnknowns(draft.few(1, 2));
        draft.declareParameters(draft.few(0, 2));
        for (String name : draft.unknowns()) {
            draft.equate(() -> draft.pick(
                            "%1$s/%2$s",
                            "%3$s/%2$s + %4$s",
                            "%4$s/%2$s + 1/%3$s",
                            "%2$s*%3$s/%2$s",
                            "%2$s/%1$s",
                            "1/(%4$s + 1/%2$s)",
                            "%3$s + %2$s^(-2)")
                    .formatted(draft.quadratic(name), draft.linear(name), draft.linear(name), draft.coefficient()));
        }
    }
}

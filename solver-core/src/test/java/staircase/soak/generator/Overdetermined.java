package staircase.soak.generator;

import java.util.List;

/** More equations than unknowns, which agree only because their constants are related. */
final class Overdetermined implements Generator {
    @Override
    public void write(Draft draft) {
        List<String> sides;
        if (draft.oneIn(2)) {
            int count = draft.between(1, 2);
            draft.declareAngles(count);
            draft.plant("t", draft.pick("pi/19", "pi/23", "2*pi/19", "pi/7", "pi/5", "1"));
            if (count == 2) {
                draft.plant("u", draft.pick("pi/4", "pi/6", "pi/3"));
            }
            sides = count == 1
                    ? List.of("cos(t)", draft.pick("sin(t)", "sin(2*t)", "sin(t + pi/4)", "cos(3*t)"))
                    : List.of("cos(t)*cos(u)", "sin(t)*cos(u)", "sin(u)");
        } else {
            draft.declareUnknowns(draft.between(1, 2));
            for (String name : draft.unknowns()) {
                draft.plant(name, Constants.real(draft));
            }
            sides = draft.unknowns().size() == 1
                    ? List.of(draft.quadratic("x"), draft.quadratic("x"))
                    : List.of("x + y", draft.pick("x*y", "x^2 + y^2"), draft.linear("x"));
        }
        for (String side : sides) {
            draft.add(side + " = " + draft.atPlanted(side) + (draft.oneIn(12) ? " + 1/1000" : ""));
        }
    }
}

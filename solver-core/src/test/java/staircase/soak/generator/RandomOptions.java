package staircase.soak.generator;

import java.util.HashMap;
import java.util.Map;
import staircase.Tree;
import staircase.soak.trial.SoakCase;

/** Chooses the task, its options, and any values of the parameters. */
final class RandomOptions {
    private RandomOptions() {}

    static SoakCase finish(Draft draft) {
        SoakCase plain = draft.toCase();
        boolean parametric = !plain.parameters().isEmpty();
        Map<String, Tree> at = new HashMap<>();
        if (parametric && draft.oneIn(4)) {
            for (String name : plain.parameters()) {
                at.put(name, Tree.of(value(draft, name)));
            }
        }
        boolean atPoint = !parametric || !at.isEmpty();
        Map<String, String> options = new HashMap<>();
        if (draft.oneIn(4)) {
            options.put("real", "");
        }
        if (draft.oneIn(8)) {
            options.put("steps", "");
        }
        if (parametric && draft.oneIn(atPoint ? 2 : 5)) {
            options.put("generic", "");
        } else if (parametric && draft.oneIn(5)) {
            options.put("algorithm", draft.pick("1", "2", "2"));
        }
        if (atPoint && draft.oneIn(6)) {
            options.put("digits", draft.pick("3", "8", "30", "60"));
        }
        if (atPoint && draft.oneIn(8)) {
            options.put("prove", "");
        }
        if (atPoint && draft.oneIn(8)) {
            options.put("minimalPolynomials", "");
        }
        String task = parametric && draft.oneIn(5) ? "cases" : "solve";
        return new SoakCase(task, plain.unknowns(), plain.parameters(), plain.lines(), options, at, plain.planted());
    }

    private static String value(Draft draft, String parameter) {
        return switch (draft.between(0, 3)) {
            case 0 -> draft.atPlanted(parameter);
            case 1 -> draft.pick("0", "-1", "-4", "1/3", "5/2");
            case 2 -> draft.pick("sqrt(2)", "-sqrt(3)/2", "cbrt(2)", "pi", "pi/3", "log(2)");
            default -> draft.pick("I", "I", "-I", "1 + I", "sqrt(-2)");
        };
    }
}

package staircase.soak.generator;

import java.util.List;
import staircase.Tree;

/** Adds conditions on unknowns and parameters, and bounds on angles. The planted point often lies on their edge. */
final class RandomConditions {
    private RandomConditions() {}

    static void addTo(Draft draft) {
        List<String> angles = draft.toCase().angles();
        for (String name : draft.unknowns()) {
            if (angles.contains(name)) {
                if (draft.toCase().lines().stream()
                        .noneMatch(line -> line.left().head().equals(name))) {
                    bound(draft, name);
                }
                restrict(draft, name);
            } else if (draft.oneIn(draft.unknowns().size() + 2)) {
                compare(draft, draft.oneIn(3) ? withoutAngles(draft, name, angles) : name);
            }
        }
        List<Tree> roots = draft.toCase()
                .nodes()
                .filter(node -> (node.rootIndex() != 1 || node.head().equals("abs")) && node.names(draft.unknowns()))
                .toList();
        if (!roots.isEmpty() && draft.oneIn(4)) {
            compare(draft, "(" + roots.get(draft.between(0, roots.size() - 1)) + ")");
        }
        if (!draft.parameters().isEmpty() && draft.oneIn(6)) {
            String name = draft.pick(draft.parameters());
            boolean isAngle = draft.toCase().nodes().anyMatch(node -> node.isCircular() && node.names(List.of(name)));
            compare(draft, isAngle ? "cos(" + name + ")" : name);
        }
    }

    private static String withoutAngles(Draft draft, String name, List<String> angles) {
        if (!angles.isEmpty()) {
            return name + "^2";
        }
        return draft.pick(draft.quadratic(name), draft.linear(name), "1/" + draft.linear(name));
    }

    private static void compare(Draft draft, String left) {
        String right = draft.pick("0", draft.level(), draft.integer(), draft.atPlanted(left));
        right = right.equals(left) ? "1" : right;
        draft.add(left + " " + draft.pick("!=", "!=", "<", "<=", ">", ">=") + " " + right);
    }

    private static void bound(Draft draft, String angle) {
        String end = draft.oneIn(5)
                ? draft.atPlanted(angle)
                : draft.pick("0", "0", "0", "0", "(-pi)", "pi", "pi/2", "(-pi/3)", "2*pi", "(-2*pi)", "1");
        switch (draft.between(0, 6)) {
            case 0, 1 -> draft.add(angle + " " + draft.pick("<", "<=", ">", ">=") + " " + end);
            case 2 -> draft.add("%1$s <= %2$s <= %1$s + 2*pi".formatted(end, angle));
            case 3, 4 -> {
                String length = draft.pick("pi/2", "pi", "3*pi/2", "2*pi", "2*pi", "5*pi/2", "7*pi/3", "4*pi", "7");
                draft.add(String.join(" ", end, draft.pick("<", "<="), angle, draft.pick("<", "<="), end, "+", length));
            }
            default -> {}
        }
    }

    private static void restrict(Draft draft, String angle) {
        if (draft.oneIn(5)) {
            draft.add(angle + " != " + draft.pick("0", "pi", "pi/2", "2*pi", draft.atPlanted(angle)));
        }
        if (draft.oneIn(8)) {
            compare(draft, draft.pick("sin", "cos") + "(" + angle + ")");
        }
    }
}

package staircase.report;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.ComponentEntry;

/** Lays out the components of infinitely many solutions as lines of text. */
final class ComponentLines {
    private ComponentLines() {}

    /** A paragraph for each component of positive dimension. The whole space needs none. */
    static List<String> of(List<ComponentEntry> components, List<String> variables) {
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < components.size(); k++) {
            ComponentEntry component = components.get(k);
            if (!component.isProper()) {
                continue;
            }
            lines.add("Component " + (k + 1) + ": a " + component.shape() + " of dimension "
                    + component.dimension() + " and degree " + component.degree()
                    + component.remark().map(remark -> ". " + remark).orElse(""));
            if (component.hasFamilies()) {
                lines.add("  In terms of " + String.join(", ", component.freeVariables()) + ":");
                FamilyLines.of(component.families(), variables).forEach(line -> lines.add("    " + line));
            }
            lines.add("  Its equations:");
            component.basis().forEach(g -> lines.add("    " + g + " = 0"));
            lines.add("");
        }
        return lines;
    }
}

package staircase.web.view;

import java.util.List;
import staircase.report.reader.FamilyEntry;
import staircase.report.reader.SolutionSetEntry;
import staircase.web.dom.El;

/** The answer for general values of the parameters: its formulas, and the values that it leaves out. */
record GeneralAnswer(El section) {
    static GeneralAnswer of(AnsweredQuery answer) {
        SolutionSetEntry generic = answer.report().generic().orElseThrow();
        List<FamilyEntry> families = generic.families();
        return new GeneralAnswer(El.of("div", "generic")
                .add(Families.of(families, answer.report().variables()))
                .add(Families.zeros("unless", families.isEmpty() ? "This holds unless" : "unless", generic.failures()))
                .add(Families.zeros("collisions", "Solutions may coincide where", generic.collisions())));
    }
}

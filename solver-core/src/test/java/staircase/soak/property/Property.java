package staircase.soak.property;

import java.util.List;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Checks one thing about the answers to a case. To add a check, implement this and add it to {@link #all}. */
public interface Property {
    static List<Property> all() {
        return List.of(
                new ListedPointsHold(),
                new KnownSolutionsAreFound(),
                new FormulasAgree(),
                new CountsAgree(),
                new BranchesAgree(),
                new FreeFormulasHold(),
                new FormsAgree(),
                new HarmlessChanges(),
                new SingularAgrees(),
                new Z3Agrees());
    }

    /** False if it needs a program that is not installed. */
    default boolean isAvailable() {
        return true;
    }

    /** Makes its requests and its comparisons through {@code trial}, which throws a finding at the first fault. */
    void check(SoakCase problem, Trial trial);
}

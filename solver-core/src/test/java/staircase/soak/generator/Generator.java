package staircase.soak.generator;

import java.util.List;
import staircase.number.SeededRandom;
import staircase.soak.trial.SoakCase;

/** Writes one kind of problem. To add a kind, implement this and add it to {@link #all}. */
public interface Generator {
    static List<Generator> all() {
        return List.of(
                new Polynomials(),
                new Fractions(),
                new Roots(),
                new Angles(),
                new AnglesAtBounds(),
                new Constants(),
                new NestedFunctions(),
                new Tangencies(),
                new RelatedParameters(),
                new Overdetermined(),
                new Underdetermined(),
                new ConditionsAlone());
    }

    /** Declares the names of a draft, and writes its lines. */
    void write(Draft draft);

    /** A whole case, with conditions and options. */
    default SoakCase generate(long seed) {
        Draft draft = new Draft(new SeededRandom(seed));
        write(draft);
        RandomConditions.addTo(draft);
        return RandomOptions.finish(draft);
    }
}

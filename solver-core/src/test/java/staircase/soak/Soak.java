package staircase.soak;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import staircase.number.SeededRandom;
import staircase.soak.generator.Generator;
import staircase.soak.property.Property;
import staircase.soak.trial.Finding;
import staircase.soak.trial.Patience;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Runs numbered cases through every property. A seed and a number fix a case, whatever ran before it. */
final class Soak {
    /** All requests for a case may take so many times the limit for one. */
    private static final int LIMITS_FOR_A_CASE = 3;

    private static final int LIMITS_FOR_SHRINKING = 4;

    private final List<Generator> generators = Generator.all();
    private final List<Property> properties;
    private final long seed;
    private final Patience patience;
    private final Map<String, Tally> byGenerator = new LinkedHashMap<>();
    private final Map<String, Tally> byProperty = new LinkedHashMap<>();
    private final Set<String> kindsSeen = new HashSet<>();

    Soak(List<Property> properties, long seed, Patience patience) {
        this.properties = properties.stream().filter(Property::isAvailable).toList();
        this.seed = seed;
        this.patience = patience;
        generators.forEach(generator -> byGenerator.put(name(generator), new Tally()));
        this.properties.forEach(property -> byProperty.put(name(property), new Tally()));
    }

    private static String name(Object part) {
        return part.getClass().getSimpleName();
    }

    private Generator generator(int number) {
        return generators.get(number % generators.size());
    }

    private long seedOf(int number) {
        return new SeededRandom(SeededRandom.mix(seed, number)).nextLong();
    }

    SoakCase problem(int number) {
        return generator(number).generate(seedOf(number));
    }

    /** Runs one case, and describes each finding. */
    List<String> run(int number) {
        SoakCase problem = problem(number);
        Trial trial = new Trial(patience.inAll(LIMITS_FOR_A_CASE), seedOf(number));
        Map<String, String> findings = new LinkedHashMap<>();
        for (Property property : properties) {
            int compared = trial.compared();
            int skipped = trial.skipped();
            Optional<Finding> finding =
                    finding(property, problem, trial).filter(found -> !findings.containsKey(found.kind()));
            finding.ifPresent(found -> findings.put(found.kind(), describe(number, property, problem, found)));
            byProperty
                    .get(name(property))
                    .add(
                            trial.wasAnswered(problem),
                            trial.compared() - compared,
                            trial.skipped() - skipped,
                            finding.isPresent() ? 1 : 0);
        }
        byGenerator
                .get(name(generator(number)))
                .add(trial.wasAnswered(problem), trial.compared(), trial.skipped(), findings.size());
        return List.copyOf(findings.values());
    }

    /** A report that a property cannot read, because a key is missing or a formula is malformed, is a finding too. */
    private static Optional<Finding> finding(Property property, SoakCase problem, Trial trial) {
        try {
            Trial.withoutCrash(problem, () -> {
                property.check(problem, trial);
                return property;
            });
            return Optional.empty();
        } catch (Finding finding) {
            return Optional.of(finding);
        }
    }

    private String describe(int number, Property property, SoakCase problem, Finding finding) {
        String generator = name(generator(number));
        Finding shown = finding;
        // Shrinking is slow, so later findings of one kind from one generator are shown as they are.
        if (kindsSeen.add(generator + finding.kind())) {
            Patience forShrinking = patience.inAll(LIMITS_FOR_SHRINKING);
            shown = Shrinker.shrink(
                    problem,
                    finding,
                    smaller -> finding(property, smaller, new Trial(forShrinking, seedOf(number)))
                            .filter(again -> again.kind().equals(finding.kind())));
        }
        return "Case %s (%s, %s): %s%n  %s%n"
                .formatted(number, generator, name(property), shown.getMessage(), shown.command());
    }

    /** The generators and properties that have made no comparison. */
    List<String> idle() {
        return Stream.concat(byGenerator.entrySet().stream(), byProperty.entrySet().stream())
                .filter(entry -> entry.getValue().compared() == 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    String tables() {
        return Tally.table("Generator", byGenerator) + System.lineSeparator() + Tally.table("Property", byProperty);
    }
}

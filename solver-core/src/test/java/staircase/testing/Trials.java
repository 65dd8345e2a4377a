package staircase.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Lengthens or shortens the random tests by the factor in the environment variable {@code TEST_MULTIPLIER}. jqwik finds this hook as
 * a service and applies it to every property. A loop over random cases takes its length from {@link #times}.
 */
public final class Trials implements AroundPropertyHook {
    /** What jqwik gives a property that names no number of tries. */
    private static final int DEFAULT_TRIES = 1000;

    /** How many cases a random test tries, if it tries {@code usual} without a multiplier. */
    public static int times(int usual) {
        String setting = System.getenv("TEST_MULTIPLIER");
        if (setting == null || setting.isEmpty()) {
            return usual;
        }
        if (!setting.matches("[0-9]{1,5}(\\.[0-9]+)?") || Double.parseDouble(setting) == 0) {
            throw new IllegalArgumentException(
                    "TEST_MULTIPLIER must be a positive number, such as 10 or 0.5: " + setting);
        }
        return Math.toIntExact((long) Math.ceil(usual * Double.parseDouble(setting)));
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        attributes.setTries(times(attributes.tries().orElse(DEFAULT_TRIES)));
        return property.execute();
    }
}

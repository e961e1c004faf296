package org.stockline.engine.guard;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.api.plugin.Definition;

/**
 * A cost whose every answer is checked, so that a fault is reported under its plugin's name.
 *
 * @param builtFrom the id and values that it was built from, if it was built by id
 */
public record GuardedCost(
        CostFunction plugin, PluginFaults faults, @Nullable Definition builtFrom) implements CostFunction {

    /** Returns the cost guarded once. */
    public static GuardedCost of(CostFunction cost) {
        return cost instanceof GuardedCost guarded ? guarded : new GuardedCost(cost, PluginFaults.of(cost), null);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        try {
            Map<String, Double> parts = plugin.parts(state);
            for (Map.Entry<String, Double> part : parts.entrySet()) {
                Objects.requireNonNull(part.getKey(), "the name of a part");
                if (!isCost(part.getValue())) {
                    throw faults.blame("gave " + part.getKey() + " = " + part.getValue() + " at " + state.policy()
                            + ", but a cost is finite and not negative.");
                }
            }
            return parts;
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("parts()", e);
        }
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        try {
            return Objects.requireNonNull(plugin.linearCost(smallestOrder, largestOrder), "a null for an Optional");
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("linearCost()", e);
        }
    }

    @Override
    public double lowerBound(PolicyBox box) {
        try {
            double bound = plugin.lowerBound(box);
            if (!isCost(bound)) {
                throw faults.blame("gave a lower bound of " + bound + ", but a cost is finite and not negative.");
            }
            return bound;
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("lowerBound()", e);
        }
    }

    private static boolean isCost(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Definition> definition() {
        try {
            return GuardedLeadTime.chooseDefinition(builtFrom, plugin.definition());
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("definition()", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        Optional<Definition> definition = definition();
        return definition.isPresent()
                ? other instanceof CostFunction that && definition.equals(that.definition())
                : other instanceof GuardedCost guarded && plugin.equals(guarded.plugin);
    }

    @Override
    public int hashCode() {
        return definition().map(Definition::hashCode).orElseGet(plugin::hashCode);
    }

    @Override
    public String toString() {
        return definition().map(Definition::toString).orElseGet(plugin::toString);
    }
}

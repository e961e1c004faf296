package org.stockline.plugins.cost.family;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.api.plugin.Definition;

/** A built-in cost together with the type and values that it was made from, by which it is compared. */
record DefinedCost(Definition madeFrom, CostFunction cost) implements CostFunction {

    @Override
    public Optional<Definition> definition() {
        return Optional.of(madeFrom);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        return cost.parts(state);
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return cost.linearCost(smallestOrder, largestOrder);
    }

    @Override
    public double lowerBound(PolicyBox box) {
        return cost.lowerBound(box);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostFunction that && definition().equals(that.definition());
    }

    @Override
    public int hashCode() {
        return madeFrom.hashCode();
    }

    @Override
    public String toString() {
        return madeFrom.toString();
    }
}

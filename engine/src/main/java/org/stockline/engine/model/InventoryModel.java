package org.stockline.engine.model;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.state.Estimate;

/**
 * The steady states of one scenario's policies. A model reads the demand, the lead time and the service, but no cost and
 * no constraint, so one instance serves any number of searches. It caches, and is for one thread; the states that it
 * returns are for any.
 */
public interface InventoryModel {
    /** Returns the policies that have exact formulas and bounds, among which an optimum can be proven. */
    Optional<ExactFormulas> exactFormulas();

    /** Returns the lost-sales (r, Q) policies that {@link #exactFormulas} leaves out, if there are any. */
    default Optional<Approximation> approximation() {
        return Optional.empty();
    }

    /** Returns the model of each case of demand, in their order. Only a model with an approximation need tell them apart. */
    default List<? extends InventoryModel> byCase() {
        return List.of(this);
    }

    /** Returns whether {@link #state} is exact for this policy. If it is not, the model has an approximation. */
    default boolean isExact(Policy policy) {
        return true;
    }

    SteadyState state(Policy policy);

    /** Returns the steady state by formula, marked as exact or approximate. */
    default Estimate estimate(Policy policy) {
        return isExact(policy) ? Estimate.exact(state(policy)) : Estimate.approximate(state(policy));
    }
}

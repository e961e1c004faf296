package org.stockline.engine.result;

import org.stockline.engine.scenario.PresentState;

/**
 * Decides one scenario's orders. Finding it can take a second and asking it microseconds, so keep it for all reviews.
 * Immutable. The engine implements it, and may add methods.
 *
 * @since 1.2
 */
public interface OrderingRule {
    /**
     * Returns the order of a review that finds this state.
     *
     * @throws org.stockline.api.error.InvalidInputException if the state does not fit the scenario
     */
    OrderResult at(PresentState state);
}

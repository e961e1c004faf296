package org.stockline.engine.estimate;

import java.util.Optional;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.HalfWidths;

/**
 * A steady state, and how far it can be trusted.
 *
 * @param halfWidths empty if the state is exact
 * @param doubt why the intervals may be too narrow, as a sentence
 */
public record Estimate(SteadyState state, Optional<HalfWidths> halfWidths, Optional<String> doubt) {
    /** Returns a state that comes from formulas. */
    public static Estimate exact(SteadyState state) {
        return new Estimate(state, Optional.empty(), Optional.empty());
    }
}

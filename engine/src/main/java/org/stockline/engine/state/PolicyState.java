package org.stockline.engine.state;

import java.util.OptionalDouble;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;

/** A steady state from its parts. */
public record PolicyState(
        Policy policy,
        Measures measures,
        CountDistribution stock,
        CountDistribution netStock,
        CountDistribution queue,
        CountDistribution orderSize,
        OptionalDouble serviceRate)
        implements SteadyState {
    @Override
    public String toString() {
        return policy + " " + measures;
    }
}

package org.stockline.engine.state;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Percentile;

/**
 * A steady state, how it was obtained, and how far it can be trusted.
 *
 * @param halfWidths present exactly if the state is simulated
 * @param doubt why the intervals may be too narrow, as a sentence
 * @param timeInSystem percentiles of a customer's time in the system, if a simulation observed them
 */
public record Estimate(
        SteadyState state,
        Method method,
        Optional<HalfWidths> halfWidths,
        Optional<String> doubt,
        List<Percentile> timeInSystem) {
    /** The half-widths of the 95% intervals. */
    public record Widths(Measures measures, double cost) implements HalfWidths {}

    public static Estimate exact(SteadyState state) {
        return new Estimate(state, Method.EXACT, Optional.empty(), Optional.empty(), List.of());
    }

    public static Estimate approximate(SteadyState state) {
        return new Estimate(state, Method.APPROXIMATE, Optional.empty(), Optional.empty(), List.of());
    }

    public static Estimate simulated(SteadyState state, HalfWidths halfWidths) {
        return new Estimate(state, Method.SIMULATED, Optional.of(halfWidths), Optional.empty(), List.of());
    }

    /** Returns a copy that says why its intervals may be too narrow. */
    public Estimate withDoubt(String sentence) {
        return new Estimate(state, method, halfWidths, Optional.of(sentence), timeInSystem);
    }

    /** Returns a copy with percentiles of the time in the system. */
    public Estimate withTimeInSystem(List<Percentile> percentiles) {
        return new Estimate(state, method, halfWidths, doubt, List.copyOf(percentiles));
    }
}

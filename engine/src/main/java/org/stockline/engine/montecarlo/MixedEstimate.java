package org.stockline.engine.montecarlo;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.MixedState;

/** Joins simulations of the cases of an uncertain demand. The runs must be independent, so that variances add. */
public final class MixedEstimate {

    private MixedEstimate() {}

    /** Joins one estimate for each of the demand's cases, in their order. Exact ones among them add no variance. */
    public static Estimate of(Demand demand, List<Estimate> estimates) {
        MixedState state =
                MixedState.of(demand, estimates.stream().map(Estimate::state).toList());
        double costVariance = 0;
        for (int i = 0; i < estimates.size(); i++) {
            double part = state.cases().get(i).weight()
                    * estimates.get(i).halfWidths().map(HalfWidths::cost).orElse(0.0);
            costVariance += part * part;
        }
        Measures widths = Measures.ofAll(measure -> halfWidth(measure, state, estimates));
        Estimate mixed = Estimate.simulated(state, new Estimate.Widths(widths, Math.sqrt(costVariance)));
        return estimates.stream()
                .flatMap(estimate -> estimate.doubt().stream())
                .findFirst()
                .map(doubt -> mixed.withDoubt(doubt + " That is so in at least one case of demand."))
                .orElse(mixed);
    }

    /**
     * By the delta method. A ratio moves with a case's own figure, and with the simulated denominator that weighs it.
     * Their correlation is not known, so the two add in full.
     */
    private static double halfWidth(Measure measure, MixedState state, List<Estimate> estimates) {
        double variance = 0;
        double total = 0;
        for (int i = 0; i < estimates.size(); i++) {
            double weight = state.weight(i, measure);
            total += weight;
            Optional<Measures> widths = estimates.get(i).halfWidths().map(HalfWidths::measures);
            if (widths.isPresent()) {
                double distance = state.states().get(i).measures().get(measure)
                        - state.measures().get(measure);
                double weightWidth = state.cases().get(i).weight() * MixedState.denominator(measure, widths.get(), 0);
                double part = weight * widths.get().get(measure) + weightWidth * Math.abs(distance);
                variance += part * part;
            }
        }
        return Math.sqrt(variance) / total;
    }
}

package org.stockline.engine.optimize;

import java.util.function.ToDoubleFunction;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TimeAverages;

/**
 * The service that a lost-sales policy fails to give, over what its targets allow: up to 1 they are met, and without
 * targets it is 0. It is about proportional to the losses, whichever target is the tightest.
 */
final class ServiceShortfall {
    private ServiceShortfall() {}

    static double of(TimeAverages averages, FeasibleRegion region) {
        if (!region.hasServiceTarget()) {
            return 0;
        }
        return of(
                averages.lostSalesRate() / (averages.salesRate() + averages.lostSalesRate()),
                averages.shortCycleRate() / averages.orderRate(),
                averages.meanCustomers() / averages.throughput(),
                averages.meanWaitingForStock() / averages.meanCustomers(),
                region);
    }

    /** Returns the shortfall this many half-widths above the estimate: 1 at the bad end of its interval, −1 at the good. */
    static double of(Estimate estimate, double halfWidths, FeasibleRegion region) {
        Measures seen = estimate.state().measures();
        ToDoubleFunction<Measure> margin = measure -> estimate.halfWidths()
                .map(widths -> halfWidths * widths.measures().get(measure))
                .orElse(0.0);
        return of(
                1 - seen.fillRate() + margin.applyAsDouble(Measure.FILL_RATE),
                1 - seen.cycleServiceLevel() + margin.applyAsDouble(Measure.CYCLE_SERVICE_LEVEL),
                seen.get(Measure.MEAN_TIME_IN_SYSTEM) + margin.applyAsDouble(Measure.MEAN_TIME_IN_SYSTEM),
                seen.stockoutProbability(),
                region);
    }

    private static double of(
            double lostShare, double shortCycles, double timeInSystem, double emptyShare, FeasibleRegion region) {
        double shortfall = region.minFillRate() > 0 ? lostShare / (1 - region.minFillRate()) : 0;
        if (region.minServiceLevel() > 0) {
            shortfall = Math.max(shortfall, shortCycles / (1 - region.minServiceLevel()));
        }
        if (timeInSystem > 0 && region.maxMeanTimeInSystem() < Double.POSITIVE_INFINITY) {
            // The time is inversely proportional to the share of time with stock, so the limit allows an empty share.
            double excess = (1 - emptyShare) * (timeInSystem / region.maxMeanTimeInSystem() - 1);
            double allowed = emptyShare - excess;
            shortfall = Math.max(
                    shortfall, allowed > 0 ? emptyShare / allowed : excess > 0 ? ScoredPolicy.OUT_OF_REACH : 0);
        }
        return shortfall;
    }
}

package org.stockline.planning.forecast;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Demand;

/**
 * Where an item's demand comes from and how sure it is, in few enough figures to go with every plan.
 *
 * @param isForecast false if the item's own figure gives it
 * @param firstPeriod the first of the history that counts
 * @param leastPerDay the lowest case that the plan allows for; NaN if the demand is taken as known
 * @param mostPerDay the highest
 */
public record DemandBasis(boolean isForecast, int firstPeriod, double leastPerDay, double mostPerDay) {
    /** Takes null for an item that failed before its demand was found. */
    public static DemandBasis of(@Nullable ItemDemand found) {
        if (found == null) {
            return new DemandBasis(false, 0, Double.NaN, Double.NaN);
        }
        Demand demand = found.demand();
        if (demand == null || !demand.isUncertain()) {
            return new DemandBasis(found.source() != null, found.firstPeriod(), Double.NaN, Double.NaN);
        }
        DoubleSummaryStatistics cases = demand.cases().stream()
                .mapToDouble(one -> one.demand().unitRate())
                .summaryStatistics();
        return new DemandBasis(found.source() != null, found.firstPeriod(), cases.getMin(), cases.getMax());
    }
}

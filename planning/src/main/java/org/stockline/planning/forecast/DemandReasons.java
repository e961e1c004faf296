package org.stockline.planning.forecast;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.replay.RecordedDemand;

/**
 * What an item's demand rests on.
 *
 * @param perDay the units that it is planned for
 * @param customers their rate and baskets, with the cases of a calibrated forecast; empty if there is no demand
 * @param history empty if the item has none
 */
public record DemandReasons(double perDay, Optional<Demand> customers, Optional<History> history) {
    /**
     * An item's history, and the part of it that counts.
     *
     * @param isForecastFrom false if the item has a figure of its own, so that the history gives at most its variation
     * @param first the first period that counts: earlier ones are too old, or before a new item's first sale
     * @param end the first period that is held out, or else the number of periods
     * @param periodsWithDemand among those that count
     * @param unitsPerDay in those periods, after returns. A calibrated forecast weighs them by age, and borrows from like items
     */
    public record History(
            DemandHistory periods,
            boolean isForecastFrom,
            int first,
            int end,
            int periodsWithDemand,
            double units,
            double unitsPerDay) {}

    /** Returns the reasons for a demand that was found with so many periods held out. */
    public static DemandReasons of(Item item, ItemDemand demand, int holdout) {
        return new DemandReasons(
                demand.perDay(),
                Optional.ofNullable(demand.demand()),
                item.history().map(history -> {
                    RecordedDemand used = RecordedDemand.of(
                            history, demand.firstPeriod(), history.periods().count() - holdout);
                    long withDemand = IntStream.range(used.first(), used.end())
                            .filter(period -> used.units(period) > 0)
                            .count();
                    return new History(
                            history,
                            demand.source() != null,
                            used.first(),
                            used.end(),
                            (int) withDemand,
                            used.total(),
                            used.mean());
                }));
    }
}

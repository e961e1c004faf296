package org.stockline.planning.summary;

import java.util.Optional;
import java.util.function.Function;
import org.stockline.planning.plan.ProjectedOrders;
import org.stockline.planning.replay.Replay;

/** Adds up the items that order by their projected stock, and their replays in both ways. */
final class OrderingTotals {
    private record Sums(double demanded, double served, double stockValue, double cost)
            implements ProjectedOrders.Replay {
        Sums plus(Replayed item, double unitCost) {
            return new Sums(
                    demanded + item.demanded(),
                    served + item.served(),
                    stockValue + (Double.isNaN(unitCost) ? 0 : item.meanStock() * unitCost),
                    cost + item.costPerYear());
        }

        @Override
        public double fillRate() {
            return served / demanded;
        }

        @Override
        public double costPerYear() {
            return cost;
        }
    }

    private record Result(long items, Optional<Replay> byLevels, Optional<Replay> byProjection)
            implements ProjectedOrders {}

    private long items;
    private Sums byLevels = new Sums(0, 0, 0, 0);
    private Sums byProjection = byLevels;

    void add(PlannedItem item, PolicyScore proposed) {
        PlannedItem.Projection projection = item.extras().projection();
        if (projection != null) {
            items++;
            Replayed levels = projection.replayedByLevels();
            if (levels != null && proposed.replayed() != null && !Double.isNaN(levels.costPerYear())) {
                byLevels = byLevels.plus(levels, proposed.unitCost());
                byProjection = byProjection.plus(proposed.replayed(), proposed.unitCost());
            }
        }
    }

    Optional<ProjectedOrders> result() {
        Function<Sums, Optional<ProjectedOrders.Replay>> ifAny =
                sums -> sums.demanded > 0 ? Optional.of(sums) : Optional.empty();
        return items == 0
                ? Optional.empty()
                : Optional.of(new Result(items, ifAny.apply(byLevels), ifAny.apply(byProjection)));
    }
}

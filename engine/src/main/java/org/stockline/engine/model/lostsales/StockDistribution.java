package org.stockline.engine.model.lostsales;

import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;

/**
 * The law of the stock in all one-order shelves. In units demanded, a cycle spends T(r − k) at a level k up to r, and 1
 * at each level from there to the plateau's top. Above the top, up to r + x, it spends 1 − T(r + x − k): the chance
 * that the delivery comes early enough to get there.
 *
 * @param top Q, or F under fill on delivery
 * @param extraAtTop the further time at the top with baskets, because deliveries end exactly there
 */
record StockDistribution(UnitDemand demand, Cycle cycle, long quantity, long top, double extraAtTop)
        implements CountDistribution {

    @Override
    public long min() {
        return 0;
    }

    @Override
    public long max() {
        return cycle.reorderPoint() + quantity;
    }

    @Override
    public double probability(long level) {
        if (level < 0 || level > max()) {
            return 0;
        }
        // A tail may be a rounding error outside [0, 1].
        return Math.max(0, timeAt(level)) / cycle.demanded((double) quantity);
    }

    private double timeAt(long level) {
        if (level == 0) {
            return cycle.emptyTime();
        }
        if (level <= cycle.reorderPoint()) {
            return demand.tail(cycle.reorderPoint() - level);
        }
        return level < top ? 1 : level == top ? 1 + extraAtTop : 1 - demand.tail(max() - level);
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        Limits.requireSummable("stock levels", max(), "Set constraints.maxStock, or count in packs.");
        if (demand.meanOvershoot() > 0) {
            Limits.requireBasketLevels(cycle.reorderPoint());
        }
        return CountDistribution.super.expectation(f);
    }

    @Override
    public double tail(long level) {
        if (level < 0 || level >= max()) {
            return level < 0 ? 1 : 0;
        }
        long r = cycle.reorderPoint();
        double time = max() - Math.max(level, r) + (level < top ? extraAtTop : 0);
        // Σ T(j) over j < n is the mean less B(n).
        time += level < r ? demand.mean() - demand.loss(r - level) : 0;
        time -= top < max() ? demand.mean() - demand.loss(Math.min(r, max() - level)) : 0;
        return Math.max(0, time) / cycle.demanded((double) quantity);
    }

    @Override
    public double expectedExcess(long level) {
        if (level >= max()) {
            return 0;
        }
        if (level <= 0) {
            return cycle.meanStock((double) quantity) - level;
        }
        long r = cycle.reorderPoint();
        long room = max() - level;
        double belowPlateau = (double) Math.max(0, r - level);
        double sum = (room * (room + 1.0) - belowPlateau * (belowPlateau + 1)) / 2
                + extraAtTop * (double) Math.max(0, top - level);
        if (level < r) {
            sum += demand.rundownStock(r - level);
        }
        if (top < max()) {
            sum -= room <= r
                    ? demand.rundownStock(room)
                    : demand.rundownStock(r) + (room - r) * (demand.mean() - demand.loss(r));
        }
        return Math.max(0, sum) / cycle.demanded((double) quantity);
    }
}

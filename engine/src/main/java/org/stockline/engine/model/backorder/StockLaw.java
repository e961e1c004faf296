package org.stockline.engine.model.backorder;

import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.guard.Limits;

/**
 * The law of the net stock, or of its positive part, which is the stock on the shelf. Lowering the net stock by k is
 * lowering the window of positions by k, so every figure is a sum over a window.
 *
 * @param net whether units owed count as negative stock
 */
record StockLaw(PositionSums sums, long reorderPoint, long max, boolean net) implements CountDistribution {
    private static final double NEGLIGIBLE = 1e-15;

    @Override
    public long min() {
        if (!net) {
            return 0;
        }
        long likely = -1;
        long rare = 1 + (long) sums.mean();
        for (; rare < Policy.MAX_LEVEL && sums.units().tail(rare) >= NEGLIGIBLE; rare *= 2) {
            likely = rare;
        }
        return reorderPoint
                + 1
                - Bisection.first(likely, rare, level -> sums.units().tail(level) < NEGLIGIBLE);
    }

    @Override
    public double probability(long value) {
        if (value > max || value < (net ? -2 * Policy.MAX_LEVEL : 0)) {
            return 0;
        }
        double weight = value == 0 && !net
                ? sums.emptySum(reorderPoint, max)
                : sums.units().tail(reorderPoint - value) - sums.units().tail(max - value);
        return Math.max(0, weight) / quantity();
    }

    @Override
    public double tail(long level) {
        if (level < (net ? -2 * Policy.MAX_LEVEL : 0)) {
            return 1;
        }
        return level >= max ? 0 : 1 - sums.emptySum(reorderPoint - level, max - level) / quantity();
    }

    @Override
    public double expectedExcess(long level) {
        long floor = net ? -2 * Policy.MAX_LEVEL : 0;
        if (level < floor) {
            return expectedExcess(floor) + ((double) floor - (double) level);
        }
        return level >= max ? 0 : sums.heldSum(reorderPoint - level, max - level) / quantity();
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        Limits.requireSummable("stock levels", max() - min(), "Set constraints.maxStock, or count in packs.");
        return CountDistribution.super.expectation(f);
    }

    private double quantity() {
        return (double) (max - reorderPoint);
    }
}

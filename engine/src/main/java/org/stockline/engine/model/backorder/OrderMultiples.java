package org.stockline.engine.model.backorder;

import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.engine.guard.Limits;

/**
 * The law of an order's size: the least multiple of Q that lifts the position above r, however far it has fallen.
 *
 * @param ordersPerLot one over the mean number of lots in an order
 */
record OrderMultiples(Reviews reviews, long quantity, long max, double ordersPerLot) implements CountDistribution {
    OrderMultiples(Reviews reviews, long quantity) {
        this(reviews, quantity, quantity * (1 + (reviews.mostUnits() - 1) / quantity), reviews.shareWithin(quantity));
    }

    @Override
    public long min() {
        return quantity;
    }

    /** Returns E[(size/Q − count)⁺], for a count from 0. */
    private double lotsBeyond(long count) {
        return count * quantity >= max() ? 0 : reviews.shareBeyond(count * quantity) / ordersPerLot;
    }

    @Override
    public double tail(long level) {
        if (level < quantity || level >= max()) {
            return level < quantity ? 1 : 0;
        }
        return Math.max(0, Math.min(1, lotsBeyond(level / quantity) - lotsBeyond(level / quantity + 1)));
    }

    @Override
    public double probability(long size) {
        return size < quantity || size % quantity != 0 ? 0 : Math.max(0, tail(size - 1) - tail(size));
    }

    @Override
    public double expectedExcess(long level) {
        if (level < quantity) {
            return quantity * (1 + lotsBeyond(1)) - level;
        }
        return level >= max() ? 0 : quantity * lotsBeyond(level / quantity) - level % quantity * tail(level);
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        long lots = max() / quantity;
        Limits.requireSummable("order sizes", lots, "Count in packs.");
        double sum = 0;
        double reached = 1;
        for (long count = 1; count <= lots && reached > 0; count++) {
            double passed = tail(count * quantity);
            sum += (reached - passed) * f.applyAsDouble(count * quantity);
            reached = passed;
        }
        return sum;
    }
}

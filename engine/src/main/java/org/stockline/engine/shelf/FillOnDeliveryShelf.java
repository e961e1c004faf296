package org.stockline.engine.shelf;

import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;

/** The shelf that each delivery fills to F = r + x. A cycle runs down from F to r, then lasts one lead time. */
record FillOnDeliveryShelf(UnitDemand demand) implements ShelfModel {
    FillOnDeliveryShelf {
        UnitDemand.requireMeanAtMost(demand.mean(), Limits.SUMMED_LEAD_TIME_DEMAND);
    }

    @Override
    public Cycle cycle(long r) {
        double overshoot = demand.meanOvershoot();
        return new Cycle(
                r,
                demand.mean() + overshoot,
                r + 0.5 + overshoot,
                demand.rundownStock(r) + overshoot * r,
                demand.deficitLoss(r),
                demand.loss(r),
                0,
                demand.deficitTail(r));
    }

    @Override
    public Cycle cycleWithoutLoss(long reorderPoint) {
        return new Cycle(reorderPoint, demand.mean() + demand.meanOvershoot(), 0, 0, 0, 0, 0, 0);
    }

    @Override
    public Policy policy(long reorderPoint, long quantity) {
        return Policy.fillOnDelivery(reorderPoint, reorderPoint + quantity);
    }

    @Override
    public CountDistribution stock(Cycle cycle, long quantity) {
        return new StockDistribution(demand, cycle, quantity, cycle.reorderPoint() + quantity, demand.meanOvershoot());
    }

    @Override
    public CountDistribution orderSize(long reorderPoint, long quantity) {
        return new DeliverySize(demand, quantity, reorderPoint + quantity);
    }

    @Override
    public long leastQuantity(long reorderPoint) {
        return 1;
    }

    @Override
    public long largestOrder(long reorderPoint, long quantity) {
        return reorderPoint + quantity;
    }

    /** A delivery brings x, and whatever of the last r units was sold. */
    private record DeliverySize(UnitDemand demand, long min, long max) implements CountDistribution {
        @Override
        public double probability(long size) {
            if (size < min || size > max) {
                return 0;
            }
            synchronized (demand) {
                double atLeast = demand.deficitTail(size - min - 1);
                return size == max ? atLeast : Math.max(0, atLeast - demand.deficitTail(size - min));
            }
        }

        @Override
        public double tail(long size) {
            synchronized (demand) {
                return size >= max ? 0 : demand.deficitTail(Math.max(-1, size - min));
            }
        }

        @Override
        public double expectedExcess(long size) {
            long from = Math.max(min, Math.min(size, max));
            synchronized (demand) {
                return Math.max(0, min - size)
                        + Math.max(0, demand.deficitLoss(from - min) - demand.deficitLoss(max - min));
            }
        }
    }
}

package org.stockline.engine.model.lostsales;

import org.stockline.api.CountDistribution;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;

/** The shelf that each delivery fills to F = r + x. A cycle runs down from F to r, then lasts one lead time. */
record FillOnDeliveryShelf(UnitDemand demand, DeliverySizes sizes) implements OneOrderShelf {
    FillOnDeliveryShelf(UnitDemand demand) {
        this(demand, new DeliverySizes(demand));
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
    public CountDistribution stock(Cycle cycle, long quantity) {
        return new StockDistribution(demand, cycle, quantity, cycle.reorderPoint() + quantity, demand.meanOvershoot());
    }

    @Override
    public CountDistribution orderSize(long reorderPoint, long quantity) {
        return sizes.law(reorderPoint, quantity);
    }

    @Override
    public long leastQuantity(long reorderPoint) {
        return 1;
    }

    @Override
    public long largestOrder(long reorderPoint, long quantity) {
        return reorderPoint + quantity;
    }
}

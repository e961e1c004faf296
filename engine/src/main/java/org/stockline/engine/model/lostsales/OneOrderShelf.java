package org.stockline.engine.model.lostsales;

import org.stockline.api.CountDistribution;
import org.stockline.api.PolicyType;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.state.PointMass;

/**
 * The exact shelf of one scenario, with one order open at a time. A policy is a reorder point r and a quantity x, which
 * is its highest stock less r. A model is for one thread; the distributions that it returns are for any.
 */
public interface OneOrderShelf {
    /** Returns the shelf of a type of policy. */
    static OneOrderShelf of(PolicyType type, UnitDemand demand) {
        return switch (type) {
            case REORDER_QUANTITY -> new ReorderQuantityShelf(demand);
            case EMERGENCY_SUPPLY -> new EmergencySupplyShelf(demand);
            case FILL_ON_DELIVERY -> new FillOnDeliveryShelf(demand);
        };
    }

    /** Returns the law of the units demanded in a lead time. */
    UnitDemand demand();

    /** Returns the cycle at a reorder point. */
    Cycle cycle(long reorderPoint);

    /** Returns a stand-in for a cycle far above any other: it loses nothing, and its stock is not known. */
    default Cycle cycleWithoutLoss(long reorderPoint) {
        return new Cycle(reorderPoint, 0, 0, 0, 0, 0, 0, 0);
    }

    /** Returns the law of the stock. */
    CountDistribution stock(Cycle cycle, long quantity);

    /** Returns the law of a delivery's size. */
    default CountDistribution orderSize(long reorderPoint, long quantity) {
        return new PointMass(quantity);
    }

    /** Returns the least quantity that keeps one order open at a time. */
    default long leastQuantity(long reorderPoint) {
        return reorderPoint + 1;
    }

    /** Returns the size of the largest delivery; the smallest is the quantity. */
    default long largestOrder(long reorderPoint, long quantity) {
        return quantity;
    }
}

package org.stockline.engine.shelf;

import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.scenario.Scenario;

/**
 * The exact shelf of one scenario, with one order open at a time. A policy is a reorder point r and a quantity x, which
 * is its highest stock less r. A model is for one thread; the distributions that it returns are for any.
 */
public interface ShelfModel {
    /** Returns the model for the scenario's type of policy. */
    static ShelfModel of(Scenario scenario) {
        UnitDemand demand = UnitDemand.of(scenario.demand(), scenario.leadTime());
        return switch (scenario.policyType()) {
            case REORDER_QUANTITY -> new ReorderQuantityShelf(demand);
            case EMERGENCY_SUPPLY -> new EmergencySupplyShelf(demand);
            case FILL_ON_DELIVERY -> new FillOnDeliveryShelf(demand);
        };
    }

    /** Refuses the one combination whose behaviour is not defined. */
    static void requireDefined(Scenario scenario) {
        if (scenario.policyType() == PolicyType.EMERGENCY_SUPPLY
                && scenario.demand().meanBasket() > 1) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "demand.meanBasket",
                    "is above 1, but emergency-supply is defined only for customers who take one unit."
                            + " Use reorder-quantity or fill-on-delivery with baskets.");
        }
    }

    /** Returns the law of the units demanded in a lead time. */
    UnitDemand demand();

    /** Returns its mean. */
    default double leadTimeDemand() {
        return demand().mean();
    }

    /** Returns about how many closed-form steps a cycle takes: with baskets it is a sum that grows as √r. */
    default long effort(long reorderPoint) {
        return demand().meanOvershoot() == 0 ? 1 : 1 + (long) Math.sqrt((double) reorderPoint) / 4;
    }

    /** Returns the cycle at a reorder point. */
    Cycle cycle(long reorderPoint);

    /** Returns a stand-in for a cycle far above any other: it loses nothing, and its stock is not known. */
    default Cycle cycleWithoutLoss(long reorderPoint) {
        return new Cycle(reorderPoint, 0, 0, 0, 0, 0, 0, 0);
    }

    /** Returns the policy with this reorder point and quantity. */
    Policy policy(long reorderPoint, long quantity);

    /** Returns the law of the stock. */
    CountDistribution stock(Cycle cycle, long quantity);

    /** Returns the law of a delivery's size. */
    default CountDistribution orderSize(long reorderPoint, long quantity) {
        return new Certain(quantity);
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

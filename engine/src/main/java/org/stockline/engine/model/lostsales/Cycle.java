package org.stockline.engine.model.lostsales;

import org.stockline.api.PolicyType;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.state.ShelfMeasures;

/**
 * What a cycle at one reorder point holds on average, as polynomials in the quantity x: Q, or F − r under fill on
 * delivery. Time is counted in units demanded, so every measure is one of these figures over {@link #demanded}.
 *
 * @param reorderPoint r
 * @param demandOffset the units demanded in a cycle, less x
 * @param stockSlope the coefficient of x in {@link #stockTime}; never falls as r rises
 * @param stockOffset its constant term; never falls as r rises
 * @param lost the units lost
 * @param emptyTime the time with an empty shelf; with baskets it is less than the units lost
 * @param emergencies the probability of an emergency order
 * @param lossProbability the probability that any unit is lost
 */
public record Cycle(
        long reorderPoint,
        double demandOffset,
        double stockSlope,
        double stockOffset,
        double lost,
        double emptyTime,
        double emergencies,
        double lossProbability) {

    /** Returns the cycle of a type of policy at the reorder point r. */
    static Cycle of(PolicyType type, UnitDemand demand, long r) {
        return switch (type) {
            case REORDER_QUANTITY -> reorderQuantity(demand, r);
            case EMERGENCY_SUPPLY -> emergencySupply(demand, r);
            case FILL_ON_DELIVERY -> fillOnDelivery(demand, r);
        };
    }

    /**
     * With B the units lost in a cycle and m the mean lead-time demand, a cycle lasts Q + B and the mean stock is
     * Q·((Q + 1)/2 + r − m + B)/(Q + B), with or without baskets.
     */
    private static Cycle reorderQuantity(UnitDemand demand, long r) {
        double lost = demand.deficitLoss(r);
        return new Cycle(
                r, lost, 0.5 + (r + (lost - demand.mean())), 0, lost, demand.loss(r), 0, demand.deficitTail(r));
    }

    /** The empty time is cut out: a cycle lasts Q, and has an emergency with probability P(N ≥ r). */
    private static Cycle emergencySupply(UnitDemand demand, long r) {
        return new Cycle(r, 0, 0.5 + (r + (demand.loss(r) - demand.mean())), 0, 0, 0, demand.deficitTail(r - 1), 0);
    }

    /** Each delivery fills the shelf to F = r + x. A cycle runs down from F to r, then lasts one lead time. */
    private static Cycle fillOnDelivery(UnitDemand demand, long r) {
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

    /** Returns the units demanded in a cycle, which is its length. */
    public double demanded(double quantity) {
        return quantity + demandOffset;
    }

    /** Returns Σ k·(time with k units in stock). */
    public double stockTime(double quantity) {
        return (quantity / 2 + stockSlope) * quantity + stockOffset;
    }

    /** Returns the units on the shelf, averaged over time. It rises with r and with x. */
    public double meanStock(double quantity) {
        return stockTime(quantity) / demanded(quantity);
    }

    /** Returns the share of demanded units that are sold. It rises with r and with x. */
    public double fillRate(double quantity) {
        return (quantity + (demandOffset - lost)) / demanded(quantity);
    }

    /** Returns the share of time with stock on the shelf. */
    public double stockedShare(double quantity) {
        return (quantity + (demandOffset - emptyTime)) / demanded(quantity);
    }

    /** Returns all that the shelf contributes to the measures. */
    public ShelfMeasures measures(double quantity) {
        double perUnit = 1 / demanded(quantity);
        return new ShelfMeasures(
                emptyTime * perUnit,
                stockedShare(quantity),
                fillRate(quantity),
                lost * perUnit,
                serviceLevel(),
                meanStock(quantity),
                perUnit,
                emergencies * perUnit);
    }

    /** Returns the share of cycles that lose no unit. */
    public double serviceLevel() {
        // Rounding may take the probability just past 1.
        return Math.max(0, 1 - lossProbability);
    }
}

package org.stockline.engine.overlap;

import java.util.random.RandomGenerator;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Scenario;

/**
 * The textbook picture of overlapping orders, in which the units on order are a bell curve and nothing is lost. It gives
 * a search its first guess and its scale, and never a figure of a result.
 *
 * @param demand the mean units demanded in a lead time
 * @param steadiness E[min(L₁, L₂)]/E[L]: 1 for a fixed lead time, and less the more orders overtake
 */
record Backorders(double demand, double meanBasket, double steadiness) {
    private static final int SAMPLES = 200;

    /** Losses fall by a factor of e for this much more safety stock, in spreads, at usual service levels. */
    static final double TAIL_SCALE = 0.45;

    static Backorders of(Scenario scenario) {
        LeadTime leadTime = GuardedLeadTime.of(scenario.leadTime());
        RandomGenerator random = new RandomStreams(SimulatedOverlap.SEED, 0).next()::nextLong;
        double shorter = 0;
        double both = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double first = leadTime.sample(random);
            double second = leadTime.sample(random);
            shorter += Math.min(first, second);
            both += first + second;
        }
        return new Backorders(
                scenario.demand().unitRate() * leadTime.mean(),
                scenario.demand().meanBasket(),
                both == 0 ? 1 : 2 * shorter / both);
    }

    /** Returns the standard deviation of the units on order, from demand and from whole orders that come early or late. */
    double spread(long quantity) {
        double lot = quantity + 2 * (meanBasket - 1);
        return Math.sqrt(
                demand * ((2 * meanBasket - 1) * steadiness + lot * (1 - steadiness)) + meanBasket * meanBasket);
    }

    /** Returns the units in an order, roughly: the basket that triggers it may take it past Q. */
    double lot(Policy policy) {
        return policy.orderQuantity() + meanBasket - 1;
    }

    /** Returns the safety stock in spreads. */
    double safetyFactor(Policy policy) {
        return (policy.reorderPoint() - demand) / spread(policy.orderQuantity());
    }

    /** Returns the reorder point that has this safety factor. */
    long reorderPoint(long quantity, double safetyFactor) {
        return Math.round(demand + safetyFactor * spread(quantity));
    }

    /** Returns ln(share of units lost · mean stock), roughly. It levels off where the shelf is often empty. */
    double logLossTimesStock(Policy policy) {
        double quantity = (double) policy.orderQuantity();
        double spread = spread(policy.orderQuantity());
        double plateau = spread * spread / (demand + spread) + spread * quantity / (quantity + spread) / 2;
        double safety = (safetyFactor(policy) - 0.5) / TAIL_SCALE;
        return Math.log(plateau) - (safety > 30 ? safety : Math.log1p(Math.exp(safety)));
    }
}

package org.stockline.engine.model.lostsales;

import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TabulatedDistribution;

/** The exact shelf with r ≥ Q for customers who take one unit, and a lead time that is exponential or zero. */
final class ExponentialShelf {
    /** Less demand in a lead time than this is none, to any tolerance; dividing by it could overflow. */
    private static final double LEAST_DEMAND = 1e-100;

    private static final double RESCALE_ABOVE = 1e100;

    private final double demand;
    private final boolean applies;

    ExponentialShelf(Demand demand, LeadTime leadTime) {
        GuardedLeadTime guarded = GuardedLeadTime.of(leadTime);
        this.demand = Math.max(LEAST_DEMAND, demand.rate() * guarded.mean());
        this.applies =
                demand.meanBasket() == 1 && (guarded.memorylessRate().isPresent() || this.demand == LEAST_DEMAND);
    }

    /** Returns whether the demand and the lead time are of that kind. */
    boolean applies() {
        return applies;
    }

    SteadyState state(Policy policy, ProductForm system) {
        int r = (int) policy.reorderPoint();
        int quantity = (int) policy.orderQuantity();
        CountDistribution stock = new LazyDistribution(() -> TabulatedDistribution.of(weights(r, quantity), 1));
        return system.state(policy, measures(r, quantity), stock, new PointMass(quantity));
    }

    ShelfMeasures measures(int r, int quantity) {
        double[] weights = weights(r, quantity);
        double stocked = 0;
        double stockTime = 0;
        for (int level = 1; level < weights.length; level++) {
            stocked += weights[level];
            stockTime += level * weights[level];
        }
        double total = weights[0] + stocked;
        // The shelf runs out at most once in a cycle, by a sale of its last unit.
        double runsOut = quantity * weights[1] / stocked;
        double customerFirst = demand == LEAST_DEMAND ? 0 : demand / (demand + openOrders(r, quantity, 0));
        return new ShelfMeasures(
                weights[0] / total,
                stocked / total,
                stocked / total,
                weights[0] / total,
                Math.max(0, 1 - runsOut * customerFirst),
                stockTime / total,
                stocked / total / quantity,
                0);
    }

    /** Balances the cut above each level: m·w(k + 1) = Σ w(j)·(orders open at j), over the Q levels j up to k. */
    private double[] weights(int r, int quantity) {
        double[] weights = new double[r + quantity + 1];
        weights[0] = 1;
        double deliveries = 0;
        int lowestLeft = 0;
        for (int k = 0; k < r + quantity; k++) {
            if (k >= quantity) {
                deliveries = Math.max(0, deliveries - weights[k - quantity] * openOrders(r, quantity, k - quantity));
            }
            deliveries += weights[k] * openOrders(r, quantity, k);
            weights[k + 1] = deliveries / demand;
            if (weights[k + 1] > RESCALE_ABOVE) {
                double scale = 1 / weights[k + 1];
                deliveries *= scale;
                for (int level = lowestLeft; level <= k + 1; level++) {
                    weights[level] *= scale;
                }
                while (weights[lowestLeft] == 0) {
                    lowestLeft++;
                }
            }
        }
        return weights;
    }

    private static int openOrders(int r, int quantity, int stock) {
        return stock > r ? 0 : (r - stock) / quantity + 1;
    }
}

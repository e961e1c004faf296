package org.stockline.engine.search;

import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.shelf.Cycle;
import org.stockline.engine.shelf.ShelfModel;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** What a search works on: the shelf, the queue, the costs and the allowed policies. */
record Problem(ShelfModel shelf, ProductForm system, TotalCost cost, Region region) {
    static InvalidInputException noOptimum(String why) {
        return new InvalidInputException(
                InvalidInputException.Reason.NO_OPTIMUM,
                "cost",
                why + ", so no policy is the best. Give a holding cost, or cap the stock with constraints.maxStock.");
    }

    Problem within(Region other) {
        return new Problem(shelf, system, cost, other);
    }

    LinearObjective objective(LinearCost rates) {
        return new LinearObjective(rates, system, region);
    }

    SteadyState state(Cycle cycle, long quantity) {
        return system.state(shelf, cycle, quantity);
    }

    /** Returns the least allowed quantity at a reorder point or above, service targets aside. */
    long leastQuantity(long reorderPoint) {
        return region.roundUp(Math.max(region.minQuantity(), shelf.leastQuantity(reorderPoint)));
    }

    /** Returns the least allowed quantity from {@code reorderPoint} up to that of the cycle {@code highest}. */
    long leastQuantity(long reorderPoint, Cycle highest) {
        return Math.max(leastQuantity(reorderPoint), region.roundUp(region.leastForService(highest)));
    }

    /** Returns the greatest allowed quantity at a reorder point or above. */
    long mostQuantity(long reorderPoint) {
        return region.roundDown(Math.min(region.maxQuantity(), region.maxStock() - reorderPoint));
    }

    /** Returns the highest reorder point that leaves room for an allowed quantity; below the lowest if none does. */
    long lastReorderPoint() {
        long last = Math.min(region.maxReorderPoint(), region.maxStock() - 1);
        if (!region.isCapped()) {
            return last;
        }
        long fits = region.minReorderPoint() - 1;
        for (long fails = last + 1; fails - fits > 1; ) {
            long middle = (fits + fails) >> 1;
            if (leastQuantity(middle) <= mostQuantity(middle)) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return fits;
    }

    /** Returns the next reorder point at which to ask whether all higher ones are too dear. */
    long nextProbe(long reorderPoint, long last) {
        return Math.min(last, Math.max(2 * reorderPoint, (long) shelf.leadTimeDemand() + 1));
    }
}

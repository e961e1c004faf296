package org.stockline.engine.search;

import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.engine.shelf.Cycle;

/** The policies between two reorder points and two quantities, all four included. It may be empty. */
record Box(Problem problem, Cycle low, Cycle high, long minQuantity, long maxQuantity) implements PolicyBox {
    /** Returns the box with its quantities narrowed to those that the constraints may allow. */
    static Box of(Problem problem, Cycle low, Cycle high, long least, long most) {
        return new Box(
                problem,
                low,
                high,
                Math.max(problem.region().roundUp(least), problem.leastQuantity(low.reorderPoint(), high)),
                Math.min(problem.region().roundDown(most), problem.mostQuantity(low.reorderPoint())));
    }

    @Override
    public long minReorderPoint() {
        return low.reorderPoint();
    }

    @Override
    public long maxReorderPoint() {
        return high.reorderPoint();
    }

    @Override
    public SteadyState leastStocked() {
        return problem.state(low, minQuantity);
    }

    long largestOrder() {
        return problem.shelf().largestOrder(high.reorderPoint(), maxQuantity);
    }

    LinearCost rates() {
        return problem.cost().linear(minQuantity, largestOrder());
    }

    /** Returns a cost that no policy in the box undercuts. */
    double bound() {
        if (minQuantity > maxQuantity) {
            return Double.POSITIVE_INFINITY;
        }
        return problem.objective(rates()).bound(low, high, minQuantity, maxQuantity)
                + problem.cost().boundOnRest(this, minQuantity, largestOrder());
    }
}

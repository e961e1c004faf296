package org.stockline.engine.optimize;

import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.engine.model.FeasibleRegion;

/** The policies between two reorder points and two quantities, all four included. It may be empty. */
record SearchBox(SearchProblem problem, long minReorderPoint, long highestPoint, long minQuantity, long maxQuantity)
        implements PolicyBox {
    /**
     * Returns the box with its quantities narrowed to those that the constraints may allow.
     *
     * @param high {@link FeasibleRegion#UNLIMITED} for every allowed reorder point from {@code low} up
     */
    static SearchBox of(SearchProblem problem, long low, long high, long least, long most) {
        return new SearchBox(
                problem,
                low,
                high,
                Math.max(problem.region().roundUp(least), problem.leastQuantity(low, high)),
                Math.min(problem.region().roundDown(most), problem.mostQuantity(low)));
    }

    @Override
    public long maxReorderPoint() {
        return highestPoint == FeasibleRegion.UNLIMITED ? problem.lastReorderPoint() : highestPoint;
    }

    /** A corner below r = −Q is no policy. The one at r = −Q, which never holds stock, stands in for it. */
    @Override
    public SteadyState leastStocked() {
        return problem.formulas().state(Math.max(minReorderPoint, -minQuantity), minQuantity);
    }

    long largestOrder() {
        return problem.formulas().largestOrder(maxReorderPoint(), maxQuantity);
    }

    LinearCost rates() {
        return problem.cost().linear(minQuantity, largestOrder());
    }

    /** Returns a cost that no policy in the box undercuts. */
    double bound() {
        if (minQuantity > maxQuantity) {
            return Double.POSITIVE_INFINITY;
        }
        return problem.objective(rates()).bound(minReorderPoint, highestPoint, minQuantity, maxQuantity)
                + problem.cost().boundOnNonlinear(this, minQuantity, largestOrder());
    }
}

package org.stockline.engine.model;

import java.util.OptionalDouble;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.state.TotalCost;

/**
 * Exact figures for a range of policies, with the bounds that prove an optimum among them.
 *
 * <p>A policy is a reorder point r and a quantity, which is its highest stock less r: Q, or F − r under fill on delivery.
 * Ranges include both ends. A range of reorder points that ends at {@link FeasibleRegion#UNLIMITED} has no upper end,
 * and must be answered without tabulating that far.
 *
 * <p>For every level, the probability of more stock than that level must not fall as r or the quantity rises: {@link
 * org.stockline.api.cost.PolicyBox} promises it to cost plugins.
 */
public interface ExactFormulas {
    /** Returns the mean units demanded in a lead time, which gives a search its scale. */
    double leadTimeDemand();

    /** Returns the least quantity of any policy with a reorder point in the range. */
    long leastQuantity(long lowestPoint, long highestPoint);

    /** Returns the size of the largest delivery of any policy up to this one; the smallest delivery is the quantity. */
    long largestOrder(long reorderPoint, long quantity);

    /**
     * Returns a quantity below which no policy up to this reorder point meets the region's service targets: at least 1,
     * and above {@link FeasibleRegion#UNLIMITED} if none does. It need not be a multiple of the pack size.
     */
    long leastForService(FeasibleRegion region, long highestPoint);

    /**
     * Returns whether a policy whose quantity is at least {@link #leastForService} meets the service targets. Override
     * it if that method gives only a bound.
     */
    default boolean meetsTargets(FeasibleRegion region, long reorderPoint, long quantity) {
        return true;
    }

    /** Returns the cost with these rates as a function of the policy. */
    LinearObjective objective(LinearCost rates, FeasibleRegion region);

    /** Returns the steady state of a policy. Its distributions should be computed only as they are read. */
    SteadyState state(long reorderPoint, long quantity);

    /**
     * Returns the cost that ever larger and rarer orders approach, if the region lets backorders grow without end and
     * nothing prices the time that they wait. No policy is then the best unless one costs less than this.
     */
    default OptionalDouble costOfEndlessBacklog(TotalCost cost, FeasibleRegion region) {
        return OptionalDouble.empty();
    }

    /** Returns whether the formulas end at r &lt; Q, so that this rule can hold the optimum back. */
    default boolean keepsOneOrderOpen() {
        return false;
    }

    /** Returns about how many closed-form steps a new reorder point takes; searches count their work in these. */
    long effort(long reorderPoint);
}

package org.stockline.engine.model;

import java.util.Optional;
import org.stockline.api.Policy;

/**
 * A linear cost as a function of the policy, in money per time. Policies and ranges are as in {@link ExactFormulas}.
 * The two methods suffice for a proof; each nested interface makes it faster.
 */
public interface LinearObjective {
    double cost(long reorderPoint, long quantity);

    /**
     * Returns a cost that no policy in the box undercuts. It must approach the cost as the box shrinks.
     *
     * @param leastQuantity a multiple of the pack size
     * @param mostQuantity likewise, and at least {@code leastQuantity}; up to {@link FeasibleRegion#UNLIMITED}
     */
    double bound(long lowestPoint, long highestPoint, long leastQuantity, long mostQuantity);

    /** The same for the reorder points strictly between two, whose own figures the model has. */
    default double boundBetween(long lowPoint, long highPoint, long leastQuantity, long mostQuantity) {
        return bound(lowPoint, highPoint, leastQuantity, mostQuantity);
    }

    /**
     * An objective that finds the best quantity at a reorder point by itself, so that the search branches on r alone.
     * Its bound must then approach the least cost as the range of r shrinks, however wide that of the quantity is.
     */
    interface WithBestQuantity extends LinearObjective {
        /** Returns true only if every quantity costs more than this at a reorder point. It is a quick test, and may miss. */
        default boolean exceeds(long reorderPoint, double cost) {
            return false;
        }

        /**
         * Returns the cheapest multiple of the pack size from {@code least} to {@code most}, which are multiples too,
         * among those that {@linkplain ExactFormulas#meetsTargets meet the targets}; any of them if none does. A tie
         * goes to the smaller.
         */
        long bestQuantity(long reorderPoint, long least, long most);
    }

    /** An objective with an algorithm of its own for the whole optimum. */
    interface WithOptimum extends LinearObjective {
        /**
         * Returns the cheapest policy of the region that this objective was made for, with ties going to the smaller r
         * and then the smaller quantity. If it returns nothing, the branch and bound runs.
         */
        Optional<Policy> optimum();

        /** Returns whether the last optimum is proven. If not, the algorithm ran out of work and gave its best so far. */
        boolean wasProven();
    }
}

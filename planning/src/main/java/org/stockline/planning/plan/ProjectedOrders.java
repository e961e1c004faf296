package org.stockline.planning.plan;

import java.util.Optional;

/**
 * The items that order by their {@linkplain Ordering#PROJECTED projected stock}. Stockline implements it, and may add
 * methods.
 *
 * @since 1.2
 */
public interface ProjectedOrders {
    /**
     * What those items did in the held-out periods.
     *
     * @since 1.2
     */
    interface Replay {
        /** Returns the share of the demanded units that were served. */
        double fillRate();

        /** Returns the mean stock's value, of the items that have a unit cost. */
        double stockValue();

        /** Returns the cost of holding, ordering and shortage, without a goal's penalty. */
        double costPerYear();
    }

    /** Returns how many there are. */
    long items();

    /** Returns their replay under the proposed levels, if held-out periods had demand. */
    Optional<Replay> byLevels();

    /** Returns the replay of the same customers under the projection. */
    Optional<Replay> byProjection();
}

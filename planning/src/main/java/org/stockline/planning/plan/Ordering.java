package org.stockline.planning.plan;

/**
 * What today's orders follow.
 *
 * @since 1.2
 */
public enum Ordering {
    /** The levels: the fewest lots that lift the position above the reorder point. */
    LEVELS,

    /** The stock that is projected for the order's arrival, on items that lose sales and have a review period. */
    PROJECTED
}

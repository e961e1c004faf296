package org.stockline.planning.allocation;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * The other policies that one item could take to fill the last gap, of which at most one is taken.
 *
 * @param key finds the item again
 * @param hash orders equal offers; unlike the key, it does not depend on the unit of money
 * @param changes not empty, by rising {@link Change#markup}
 */
record Offer(long key, long hash, int segment, List<Change> changes) implements Serializable {
    /** The best offers first. */
    static final Comparator<Offer> ORDER = Comparator.comparingLong(
                    (Offer offer) -> offer.changes.get(0).markup())
            .thenComparingLong(Offer::hash);

    /**
     * One such policy.
     *
     * @param sums what it changes
     * @param regret what it adds to the item's penalized cost
     * @param markup the regret, in billionths of the penalty on the shortage that it moves
     */
    record Change(Allocation.Levels levels, PlanSums sums, double regret, long markup) implements Serializable {}
}

package org.stockline.engine.model;

import org.stockline.engine.state.TimeAverages;

/** Lost-sales (r, Q) policies that no bound covers: a fast formula to search by, for every r ≥ 0 and Q ≥ 1. */
public interface Approximation {
    /** Returns the mean units demanded in a lead time, which gives a search its scale. */
    double leadTimeDemand();

    /** Returns the figures of {@link InventoryModel#state} that a search needs, in far less time. */
    TimeAverages averages(long reorderPoint, long quantity);
}

package org.stockline.planning.plan;

import java.util.OptionalDouble;

/** The figures of many items' policies together. Stockline implements it, and may add methods. */
public interface Totals {
    /** Returns the number of items, which is at least 1. */
    long items();

    /** Returns how many of them have simulated figures. */
    long simulatedItems();

    /** Returns the fill rate that the model promises, weighted by units demanded. */
    double fillRate();

    /** Returns the value of the mean stock, over the items with a unit cost; nothing if none has one. */
    OptionalDouble stockValue();

    /** Returns the cost of holding, ordering, lost sales and waiting in a year. */
    double costPerYear();

    /** Returns the orders placed in a year. */
    double ordersPerYear();

    /** Returns the share of the held-out periods' units that a replay sold, if there were any. */
    OptionalDouble replayedFillRate();
}

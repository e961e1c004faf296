package org.stockline.planning.plan;

import java.util.OptionalDouble;

/** The figures of many items' policies together. Stockline implements it, and may add methods. */
public interface Totals {
    /** Returns the number of items, which is at least 1. */
    long items();

    /** Returns how many of them have simulated figures. */
    long simulatedItems();

    /** Returns the fill rate that the model promises, weighted by units demanded; 1 without any items. */
    double fillRate();

    /** Returns the value of the mean stock, over the items with a unit cost; nothing if none has one. */
    OptionalDouble stockValue();

    /** Returns the cost of holding, ordering, lost sales and waiting in a year. */
    double costPerYear();

    /** Returns the orders placed in a year. */
    double ordersPerYear();

    /** Returns the share of the held-out periods' units that a replay sold, if there were any. */
    OptionalDouble replayedFillRate();

    /**
     * Returns how many of the items have approximate figures.
     *
     * @since 1.1
     */
    default long approximateItems() {
        return 0;
    }

    /**
     * Returns the promised fill rate; nothing by value if no item has one.
     *
     * @since 1.1
     */
    default OptionalDouble fillRate(Weighing weighing) {
        return weighing == Weighing.UNITS ? OptionalDouble.of(fillRate()) : OptionalDouble.empty();
    }

    /**
     * Returns the fill rate of the replay, if the held-out periods had demand that this weighing counts.
     *
     * @since 1.1
     */
    default OptionalDouble replayedFillRate(Weighing weighing) {
        return weighing == Weighing.UNITS ? replayedFillRate() : OptionalDouble.empty();
    }

    /**
     * Returns the lower end of the 95% interval of the replayed fill rate by units. It is wide where a few items carry it.
     *
     * @since 1.1
     */
    default OptionalDouble replayedFillRateLow() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the upper end of that interval.
     *
     * @since 1.1
     */
    default OptionalDouble replayedFillRateHigh() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the fill rate by units that was promised for the held-out periods, over all plans if they were renewed.
     *
     * @since 1.1
     */
    default OptionalDouble promisedFillRateInReplay() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the value of the mean stock in the replay, over the items with a unit cost.
     *
     * @since 1.1
     */
    default OptionalDouble replayedStockValue() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the cost of the replay, at the rate of a year.
     *
     * @since 1.1
     */
    default OptionalDouble replayedCostPerYear() {
        return OptionalDouble.empty();
    }

    /**
     * Returns how many of the items have a unit cost, and so count in the stock value and the fill rate by value.
     *
     * @since 1.1
     */
    default long itemsWithUnitCost() {
        return stockValue().isPresent() ? items() : 0;
    }
}

package org.stockline.planning.plan;

import java.util.OptionalDouble;
import org.stockline.api.Policy;
import org.stockline.engine.result.Method;

/** What one policy does for one item. Stockline implements it, and may add methods. */
public interface PolicyFigures {
    /** Returns r and Q. */
    Policy policy();

    /** Returns the level that makes the user's system order, under its {@link Trigger}. */
    long min();

    /** Returns r + Q, or the whole sets in that for an item that is ordered in sets. */
    default long max() {
        return policy().maxStock();
    }

    /** Returns r less the mean units demanded in a lead time. */
    double safetyStock();

    /** Returns the share of demanded units that the model promises to sell. */
    double fillRate();

    /** Returns the share of cycles in which no unit is lost. */
    double cycleServiceLevel();

    /** Returns the units on the shelf, averaged over time. */
    double meanStock();

    /** Returns the mean stock times the unit cost, if the row has one. */
    OptionalDouble stockValue();

    /** Returns the orders placed in a year. */
    double ordersPerYear();

    /** Returns the cost of holding, ordering, lost sales and waiting in a year. */
    double costPerYear();

    /** Returns whether the figures are exact or simulated. */
    Method method();

    /** Returns the 95% half-width of the fill rate; 0 if it is exact. */
    double fillRateHalfWidth();

    /** Returns the 95% half-width of the yearly cost, in money a year; 0 if it is exact. */
    double costHalfWidth();

    /** Returns the share of the held-out periods' units that a replay sold, if there were any. */
    OptionalDouble replayedFillRate();

    /**
     * Returns the days of demand that one order holds, if the item is stocked.
     *
     * @since 1.1
     */
    default OptionalDouble coverDays() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the units on backorder, averaged over time; 0 where they are lost.
     *
     * @since 1.1
     */
    default double meanBackorders() {
        return 0;
    }

    /**
     * Returns the value of the mean stock in the replay of the held-out periods, if the row has a unit cost.
     *
     * @since 1.1
     */
    default OptionalDouble replayedStockValue() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the cost of that replay, at the rate of a year.
     *
     * @since 1.1
     */
    default OptionalDouble replayedCostPerYear() {
        return OptionalDouble.empty();
    }
}

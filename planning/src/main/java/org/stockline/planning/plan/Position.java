package org.stockline.planning.plan;

import java.util.OptionalDouble;

/**
 * What an item's stock and open orders of today mean under its proposed policy. Stockline implements it, and may add
 * methods.
 *
 * @since 1.1
 */
public interface Position {
    /** Returns the units on the shelf; negative where customers wait. */
    long onHand();

    /** Returns the units in open orders. */
    long onOrder();

    /**
     * Returns the units that are promised to customers. The position is stock plus open orders, less these.
     *
     * @since 1.2
     */
    default long reserved() {
        return 0;
    }

    /** Returns the units to order now: by levels, the least multiple of Q that lifts the position above r, unless a supplier's terms change that. */
    long orderNow();

    /** Returns their value, if the item has a unit cost. */
    OptionalDouble orderValue();

    /** Returns the chance that some unit is short before the next delivery, if the item is stocked. With nothing on order, that is the delivery of an order placed now. */
    OptionalDouble runOutProbability();

    /** Returns the units by which the position is above the maximum; all of them for an item without one. */
    long excessUnits();

    /** Returns their value, if the item has a unit cost. */
    OptionalDouble excessValue();

    /**
     * Returns the mean stock just before an order of today arrives, if the item {@linkplain Ordering#PROJECTED orders by it}.
     *
     * @since 1.2
     */
    default OptionalDouble projectedStock() {
        return OptionalDouble.empty();
    }
}

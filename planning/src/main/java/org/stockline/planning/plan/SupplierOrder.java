package org.stockline.planning.plan;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Today's order from a supplier that has terms. Stockline implements it, and may add methods.
 *
 * @since 1.2
 */
public interface SupplierOrder {
    /** Returns the supplier's name. */
    String supplier();

    /** Returns whether an order is to be sent today. If not, all its items have an {@link Position#orderNow} of 0. */
    boolean sendNow();

    /** Returns why it is sent or waits, as a sentence. */
    String reason();

    /** Returns the number of lines to order today. */
    long lines();

    /** Returns their value. */
    double value();

    /** Returns the value of what the items would order by themselves. */
    double valueDue();

    /** Returns the least value that the supplier accepts, if it has one. */
    OptionalDouble minOrderValue();

    /** Returns the size of today's order, if the supplier has a capacity. */
    OptionalDouble size();

    /** Returns the largest size of an order, if there is one. */
    OptionalDouble capacity();

    /** Returns the days that are expected between orders. */
    double cycleDays();

    /** Returns the number of orders in the held-out periods, if the items were replayed. */
    OptionalLong replayedOrders();
}

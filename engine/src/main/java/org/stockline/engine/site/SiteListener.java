package org.stockline.engine.site;

/**
 * Hears what a {@link Site} does, on the thread that steps it. The site has finished its step by then, so a listener may
 * read it and step it further: to deliver an order at once, for one. Customers are numbered from 0 as they arrive, lost
 * ones too.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface SiteListener {
    /** Hears of an order, which stays open until the caller {@linkplain Site#deliver delivers} it. */
    void ordered(double time, Order order);

    /** Hears that an emergency order has brought the units of an open one. Delivering that one now does nothing. */
    default void replaced(double time, Order order) {}

    /** Hears that a customer leaves with units. One who had to wait for backorders leaves once, with all of them. */
    default void sold(double time, long customer, long units) {}

    /** Hears that units are lost: all that a customer wanted, or those beyond the last on the shelf. */
    default void lost(double time, long customer, long units) {}

    /** Hears that a customer waits for this many units. Customers get their backorders in the order of arrival. */
    default void backordered(double time, long customer, long units) {}

    /** Hears that a service begins or resumes. It lasts until the caller {@linkplain Site#endService ends} it. */
    default void serviceStarted(double time, long customer) {}

    /** Hears that a service pauses because the shelf is empty. It cannot end until it has started again. */
    default void servicePaused(double time, long customer) {}
}

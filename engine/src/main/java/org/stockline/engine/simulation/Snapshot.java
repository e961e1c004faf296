package org.stockline.engine.simulation;

/** The system just after an event. Immutable. The engine implements it, and may add methods. */
public interface Snapshot {
    /** Returns the time since the start of the path, in the scenario's unit. */
    double time();

    /** Returns the units on the shelf. */
    long stock();

    /**
     * Returns the units owed to customers; 0 under lost sales.
     *
     * @since 1.1
     */
    default long backorders() {
        return 0;
    }

    /** Returns the customers queueing or in service. */
    long customers();

    /** Returns the units in open orders; under fill on delivery, what a delivery would bring now. */
    long onOrder();

    /**
     * Returns how many events since the snapshot before have none of their own. It is 0 throughout a path that shows
     * every event; in a thinned one, the stock may have been lower between two snapshots than at either.
     *
     * @since 1.2
     */
    default long skippedEvents() {
        return 0;
    }
}

package org.stockline.engine.scenario;

/** A limit that {@link Constraints} can put on the search. */
public enum Constraint {
    /** Holds r fixed. */
    REORDER_POINT("reorderPoint"),
    /** The least share of demanded units to serve at once. */
    MIN_FILL_RATE("minFillRate"),
    /** The least share of cycles without a lost or backordered unit. */
    MIN_CYCLE_SERVICE_LEVEL("minCycleServiceLevel"),
    /** The least Q. */
    MIN_ORDER_QUANTITY("minOrderQuantity"),
    /** The greatest Q. */
    MAX_ORDER_QUANTITY("maxOrderQuantity"),
    /** The pack size, of which Q is a multiple. */
    ORDER_MULTIPLE("orderMultiple"),
    /** The greatest r + Q, or fill level. */
    MAX_STOCK("maxStock"),
    /**
     * The most servers. With it the optimiser also chooses their number, from the service's own up.
     *
     * @since 1.1
     */
    MAX_SERVERS("maxServers"),
    /**
     * The longest mean time from a customer's arrival to the end of service.
     *
     * @since 1.1
     */
    MAX_MEAN_TIME_IN_SYSTEM("maxMeanTimeInSystem"),
    /**
     * The time within which a {@linkplain Constraints#timeInSystemShare() share} of customers must be done.
     *
     * @since 1.2
     */
    MAX_TIME_IN_SYSTEM("maxTimeInSystem"),
    /**
     * The least r.
     *
     * @since 1.2
     */
    MIN_REORDER_POINT("minReorderPoint"),
    /**
     * The greatest r.
     *
     * @since 1.2
     */
    MAX_REORDER_POINT("maxReorderPoint");

    private final String key;

    Constraint(String key) {
        this.key = key;
    }

    /** Returns the name in scenario files, such as {@code minFillRate}. */
    public String key() {
        return key;
    }
}

package org.stockline.engine.scenario;

/** A limit that {@link Constraints} can put on the search. */
public enum Constraint {
    /** Holds r fixed. */
    REORDER_POINT("reorderPoint"),
    /** The least share of demanded units to sell. */
    MIN_FILL_RATE("minFillRate"),
    /** The least share of cycles without a lost unit. */
    MIN_CYCLE_SERVICE_LEVEL("minCycleServiceLevel"),
    /** The least Q. */
    MIN_ORDER_QUANTITY("minOrderQuantity"),
    /** The greatest Q. */
    MAX_ORDER_QUANTITY("maxOrderQuantity"),
    /** The pack size, of which Q is a multiple. */
    ORDER_MULTIPLE("orderMultiple"),
    /** The greatest r + Q, or fill level. */
    MAX_STOCK("maxStock");

    private final String key;

    Constraint(String key) {
        this.key = key;
    }

    /** Returns the name in scenario files, such as {@code minFillRate}. */
    public String key() {
        return key;
    }
}

package org.stockline.engine.result;

/**
 * The policies that an optimum was sought among, and for which alone its {@link Optimality} speaks.
 *
 * @since 1.2
 */
public enum OptimalityScope {
    /** All policies of the scenario's type that keep its constraints. */
    ALL_POLICIES("all-policies"),
    /**
     * Only those with r &lt; Q, which keep one order open at a time. One with overlapping orders may be cheaper: a note
     * of the kind {@link Note.Kind#ONE_ORDER_BINDS} says where that is likely.
     */
    ONE_ORDER_OPEN("one-order-open");

    private final String id;

    OptimalityScope(String id) {
        this.id = id;
    }

    /** Returns the word in JSON and CSV results. */
    public String id() {
        return id;
    }
}

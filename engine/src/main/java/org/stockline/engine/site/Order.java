package org.stockline.engine.site;

/**
 * An order that a {@link Site} has placed. Hand it back to {@link Site#deliver} when it arrives. Orders are compared by
 * identity.
 *
 * @since 1.2
 */
public final class Order {
    private final long quantity;
    private final double placedAt;

    /** Whether an emergency order took its place. */
    boolean replaced;

    Order(long quantity, double placedAt) {
        this.quantity = quantity;
        this.placedAt = placedAt;
    }

    /** Returns the units ordered; under fill on delivery, those that would have filled the shelf when it was placed. */
    public long quantity() {
        return quantity;
    }

    /** Returns when it was placed, on the caller's clock. For an order of the starting state that is before the start. */
    public double placedAt() {
        return placedAt;
    }

    @Override
    public String toString() {
        return "Order[quantity=" + quantity + ", placedAt=" + placedAt + "]";
    }
}

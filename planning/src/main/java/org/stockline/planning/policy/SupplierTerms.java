package org.stockline.planning.policy;

/**
 * What a supplier asks of a whole order.
 *
 * @param minOrderValue 0 for none
 * @param orderCost paid once for an order, beside each line's own
 * @param reviewDays between the days on which an order can be sent; 0 for any day
 * @param capacity the most that one order holds, in the unit of the items' sizes; infinite for no limit
 */
public record SupplierTerms(
        String supplier, double minOrderValue, double orderCost, double reviewDays, double capacity) {
    public static final SupplierTerms NONE = new SupplierTerms("", 0, 0, 0, Double.POSITIVE_INFINITY);

    /** Returns whether the order's value or size is limited, or the order has a cost of its own. */
    public boolean joinsLines() {
        return minOrderValue > 0 || orderCost > 0 || Double.isFinite(capacity);
    }
}

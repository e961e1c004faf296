package org.stockline.planning.purchase;

import org.jspecify.annotations.Nullable;

/**
 * One item, as its supplier's order sees it today.
 *
 * @param costs null for an item without demand or stock, which only rides along
 * @param position stock and open orders, less what is promised
 * @param due the units that the item would order now by itself
 */
public record SupplierLine(LineTerms terms, @Nullable LineCosts costs, double position, long due) {
    /** Returns in how many days the item would order again, if it got just what is due. */
    double daysUntilDue() {
        return costs == null ? Double.POSITIVE_INFINITY : costs.daysUntilDue(position + (double) due);
    }
}

package org.stockline.planning.summary;

import org.jspecify.annotations.Nullable;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.StockPosition;

/** What the proposed policies order at once. */
record PurchaseTotals(
        double value, double valueUnderToday, long itemsWithPosition, long itemsToOrder, long itemsEstimated)
        implements PlanSummary.Purchases {
    static final PurchaseTotals NONE = new PurchaseTotals(0, 0, 0, 0, 0);

    PurchaseTotals plus(FirstOrder order, @Nullable StockPosition position) {
        return new PurchaseTotals(
                value + order.value(),
                valueUnderToday + order.valueUnderToday(),
                itemsWithPosition + (position != null ? 1 : 0),
                itemsToOrder + (position != null && position.orderNow() > 0 ? 1 : 0),
                itemsEstimated + (position == null ? 1 : 0));
    }
}

package org.stockline.planning.summary;

import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.StockPosition;

/** Adds up what the proposed policies order at once. */
final class PurchaseTotals implements PlanSummary.Purchases {
    private double value;
    private double valueUnderToday;
    private long withPosition;
    private long toOrder;
    private long estimated;

    void add(PlannedItem item) {
        FirstOrder order = item.extras().firstOrder();
        StockPosition position = item.stockPosition();
        if (order != null) {
            value += order.value();
            valueUnderToday += order.valueUnderToday();
            withPosition += position != null ? 1 : 0;
            toOrder += position != null && position.orderNow() > 0 ? 1 : 0;
            estimated += position == null ? 1 : 0;
        }
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueUnderToday() {
        return valueUnderToday;
    }

    @Override
    public long itemsWithPosition() {
        return withPosition;
    }

    @Override
    public long itemsToOrder() {
        return toOrder;
    }

    @Override
    public long itemsEstimated() {
        return estimated;
    }
}

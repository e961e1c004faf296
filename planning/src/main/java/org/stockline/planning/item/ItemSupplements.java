package org.stockline.planning.item;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.api.cost.CostFunction;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.history.HistorySource;

/** What the items get from outside their own named columns. */
public record ItemSupplements(
        @Nullable HistorySource history,
        DemandAdjustments adjustments,
        @Nullable SupplierLeadTimes leadTimes,
        @Nullable OpenOrderLines openOrders,
        StockLines stockLines,
        @Nullable OverrideLines overrides,
        @Nullable SupplierTable suppliers,
        @Nullable PriceTable prices,
        EndDates lastDays,
        List<CostFunction> yearlyCosts,
        boolean hasGoal) {
    /** Returns whether some supplier's order has a cost of its own. */
    boolean hasOrderCosts() {
        return suppliers != null && suppliers.hasOrderCosts();
    }
}

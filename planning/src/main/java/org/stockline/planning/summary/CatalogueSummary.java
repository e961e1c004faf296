package org.stockline.planning.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.ProjectedOrders;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.SupplierOrder;
import org.stockline.planning.plan.Totals;

/** A plan's totals and short lists. */
record CatalogueSummary(
        Map<Status, Long> statuses,
        Optional<Totals> proposed,
        Optional<Comparison> comparison,
        Optional<Holdout> holdout,
        List<ItemPlan> largestChanges,
        List<ItemPlan> largestCosts,
        List<ItemPlan> worstServed,
        List<ItemPlan> attention,
        long rowsNeedingAttention,
        long changedRows,
        Map<Cause, Long> causes,
        List<String> assumptions,
        List<String> warnings,
        Optional<GoalOutcome> goal,
        Optional<ForecastSummary> forecast,
        Optional<String> historyDescription,
        List<Subtotal> groups,
        List<Subtotal> abcClasses,
        double stockValueWithoutDemand,
        double stockValueLeftAlone,
        double costPerYearLeftAlone,
        Optional<Purchases> purchasesNow,
        OptionalDouble excessValue,
        List<SupplierSaving> supplierSavings,
        List<SupplierOrder> supplierOrders,
        Optional<ProjectedOrders> projectedOrders,
        long rowsToReview,
        List<ItemPlan> toReview,
        long overriddenRows,
        double overridesCostPerYear)
        implements PlanSummary {
    @Override
    public long rows() {
        return statuses.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public long rows(Status status) {
        return statuses.getOrDefault(status, 0L);
    }
}

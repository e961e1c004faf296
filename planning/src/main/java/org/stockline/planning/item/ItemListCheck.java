package org.stockline.planning.item;

import static org.stockline.planning.item.ItemColumns.byDefault;

import java.util.List;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.RequiredColumns;

/** Holds the columns of an item list against what a plan needs, given its other tables. */
public record ItemListCheck(ItemColumns columns, ItemSupplements given) {
    /** Refuses a table none of whose rows could be planned, and names all that it lacks at once. */
    public void requireEnough(boolean needsStock) {
        boolean hasFits = given.leadTimes() != null;
        boolean hasCosts = !given.yearlyCosts().isEmpty();
        RequiredColumns needs = columns.table.needs();
        needs.unless(columns.sku.exists(), "item code", "", "sku");
        needs.unless(
                given.history() != null || columns.demand.exists(),
                "demand",
                Message.of(
                        " (or per day, week or year), or head each period's column with its date alone, such as 2025-01 or 2025-W05, or give ",
                        Setting.of("sales", "FILE")),
                "demand_per_month",
                "demand_per_day",
                "demand_per_week",
                "demand_per_year");
        needs.unless(
                hasFits || columns.leadTime.exists(),
                "lead time",
                Message.of(
                        " (or in weeks or months), or give ",
                        byDefault("lead_time_days=DAYS"),
                        " or ",
                        Setting.of("leadTimes", "FILE")),
                ItemColumns.LEAD_TIME.names().toArray(String[]::new));
        needs.unless(
                given.leadTimes() == null || given.leadTimes().hasItems() || columns.supplier.exists(),
                Message.of("supplier for ", Setting.of("leadTimes"), " to go by"),
                "",
                "supplier");
        needs.unless(
                hasCosts || columns.holdingCost.exists() || columns.unitCost.exists(),
                "unit cost",
                ", or give holding_cost_per_year",
                "unit_cost",
                "holding_cost_per_year");
        needs.unless(
                hasCosts || columns.holdingCost.exists() || columns.holdingRate.exists(),
                "holding rate",
                Message.of(", or give ", byDefault("holding_rate=0.2"), " for 20% a year"),
                "holding_rate");
        needs.unless(
                given.hasGoal()
                        || hasCosts
                        || columns.targetFillRate.exists()
                        || columns.targetCycleServiceLevel.exists()
                        || columns.lostSaleCost.exists()
                        || columns.backorderCost.exists(),
                "service target or lost_sale_cost",
                Message.of(
                        ", or give ",
                        byDefault("target_fill_rate=0.95"),
                        " for each item, or ",
                        Setting.of("overallFillRate", "0.95"),
                        " for all together"),
                "target_fill_rate",
                "target_cycle_service_level",
                "lost_sale_cost");
        SupplierTable suppliers = given.suppliers();
        needs.unless(
                suppliers == null || columns.supplier.exists(),
                Message.of("supplier for ", Setting.of("suppliers"), " to go by"),
                "",
                "supplier");
        needs.unless(
                suppliers == null || !suppliers.hasCapacities() || columns.size.exists(),
                "size of a unit, which a supplier's capacity counts",
                Message.of(", or give ", byDefault("size=1"), " if it counts units"),
                "size");
        needs.unless(
                suppliers == null || !suppliers.hasMinimums() || columns.unitCost.exists(),
                "unit cost, which a supplier's minimum counts",
                "",
                "unit_cost");
        needs.unless(
                !columns.source.exists() || columns.location.exists(), "location for source to name", "", "location");
        needs.unless(
                !needsStock || columns.onHand.exists(),
                "stock on hand, from which orders are worked out",
                "",
                "on_hand");
        needs.check();
    }

    /** Warns of columns that the whole table lacks, or has in vain. */
    public void review(Consumer<Message> warnings) {
        String file = columns.table.file().name();
        for (TimeUnitColumns timed : List.of(
                columns.demand,
                columns.demandSd,
                columns.leadTime,
                columns.leadTimeSd,
                columns.review,
                columns.maxCover,
                columns.shelfLife,
                columns.backorderCost,
                columns.service,
                columns.waitingCost)) {
            timed.checkHeaders(columns.table, warnings);
        }
        if (!columns.orderCost.exists()
                && !given.hasOrderCosts()
                && given.yearlyCosts().isEmpty()) {
            warnings.accept(Message.of(
                    file + " has no order_cost, so ordering counts as free and orders will be small. Give one with ",
                    byDefault("order_cost=AMOUNT"),
                    "."));
        }
        if (columns.importance.exists() && !given.hasGoal()) {
            warnings.accept(Message.of(
                    file + ": importance has no effect without a goal. Give ",
                    Setting.of("overallFillRate"),
                    " or ",
                    Setting.of("budget"),
                    "."));
        }
        if (columns.reserved.exists() && (!columns.onHand.exists() || columns.stockIsNet())) {
            warnings.accept(Message.of(file + ": reserved has no effect"
                    + (columns.onHand.exists()
                            ? ", since the header of on_hand says that it is taken off already."
                            : " without on_hand.")));
        }
        if (columns.onOrder.exists() && !columns.onHand.exists()) {
            warnings.accept(Message.of(file + ": on_order has no effect without on_hand."));
        } else if (columns.onOrder.exists() && given.openOrders() != null) {
            warnings.accept(Message.of(
                    file + ": on_order has no effect, since ", Setting.of("openOrders"), " takes its place."));
        }
    }
}

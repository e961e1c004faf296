package org.stockline.planning.item;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.stockline.planning.history.HistoryOptions;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.tables.cell.Texts;

/** Puts into words what a plan takes for granted about its tables. */
public final class Assumptions {
    private Assumptions() {}

    /**
     * Returns a new list with one sentence for each.
     *
     * @param holdout the number of periods that are kept out of the estimates, or 0
     * @param used the number of periods before those that are used, or 0 for all
     */
    public static List<String> of(
            ItemColumns columns,
            ItemSupplements given,
            HistoryOptions options,
            boolean fromSales,
            int holdout,
            int used) {
        List<String> list = new ArrayList<>();
        if (given.history() != null) {
            list.add("Demand and its lumpiness come from " + (used > 0 ? "the last " + used + " of " : "")
                    + given.history().describe()
                    + (holdout > 0 ? ", less the last " + Texts.count(holdout, "period") : "") + ".");
            if (options.blanks() != null && !fromSales) {
                list.add(
                        "A blank period " + (options.blanks() == Blanks.ZERO ? "had no demand." : "was not recorded."));
            }
            list.add(
                    options.returns() == Returns.NET
                            ? "Returns cancel earlier demand."
                            : "Returns do not lower demand.");
            list.addAll(given.adjustments().describe());
        } else if (!columns.demandSd.exists()) {
            list.add("Customers take one unit each, since demand has no standard deviation.");
        }
        if (given.leadTimes() != null) {
            list.add("A row without a lead time of its own takes "
                    + (given.leadTimes().hasItems() ? "that of the item's orders, or else " : "") + "its supplier's.");
        } else if (!columns.leadTimeSd.exists() && !columns.leadTimeType.exists()) {
            list.add("Lead times never vary, since they have no standard deviation.");
        }
        StringJoiner defaults = new StringJoiner(", ", "Rows without their own have ", ".");
        columns.table.file().defaults().forEach((name, value) -> defaults.add(name + " = " + value));
        if (!columns.table.file().defaults().isEmpty()) {
            list.add(defaults.toString());
        }
        addCosts(columns, given, list);
        if (given.openOrders() != null) {
            list.add("Open orders are as old as they were on "
                    + given.openOrders().asOf() + ".");
        } else if (columns.hasStock()) {
            list.add(
                    columns.onOrder.exists()
                            ? "What is on order was ordered today, so the chances of running out err on the high side."
                            : "Nothing is on order, since there is no on_order.");
        }
        return list;
    }

    private static void addCosts(ItemColumns columns, ItemSupplements given, List<String> list) {
        if (!given.yearlyCosts().isEmpty()) {
            list.add(
                    "Every item also bears " + Texts.count(given.yearlyCosts().size(), "further cost") + ", per year.");
            return;
        }
        if (!columns.orderCost.exists()) {
            list.add(
                    given.hasOrderCosts()
                            ? "A line of an order is free, since the items have no order_cost."
                            : "Ordering is free, since there is no order_cost.");
        }
        if (!columns.lostSaleCost.exists() && !columns.backorderCost.exists()) {
            list.add("Costs leave out " + (columns.shortage.exists() ? "shortages" : "lost sales")
                    + ", since no cost is given for them. The " + (given.hasGoal() ? "goal" : "service target")
                    + " limits them instead.");
        }
    }
}

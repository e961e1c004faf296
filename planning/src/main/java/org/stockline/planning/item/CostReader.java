package org.stockline.planning.item;

import java.util.List;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.Require;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.source.Row;

/**
 * Reads a row's money.
 *
 * @param yearlyCosts added to every item; they may stand in for the row's holding cost
 */
record CostReader(ItemColumns columns, List<CostFunction> yearlyCosts) {
    /**
     * Reads what a unit is worth and costs to hold, and returns the former or NaN. Systems write 0 for "no price", so the
     * default stands in where 0 cannot be planned.
     */
    double readUnitCost(Row row, ItemBuilder item) {
        double unitCost = columns.unitCost.value(row);
        double fallback = columns.unitCost.fallback();
        if (unitCost == 0 && fallback > 0 && holdingPerYear(row, 0) == 0 && !isCapped(row)) {
            item.addNote(
                    ItemNote.Kind.REMARK,
                    Cause.FIGURE_REPLACED,
                    "unit_cost is 0, so the default of " + Require.show(fallback) + " was used.");
            unitCost = fallback;
        }
        if (!Double.isNaN(unitCost)) {
            item.unitCost(unitCost);
        }
        item.holdingCostPerYear(orZero(holdingPerYear(row, unitCost)));
        return unitCost;
    }

    /** Reads the other costs. Where the supplier's whole order has a cost, its lines need none. */
    void read(Row row, double unitCost, boolean orderHasCost, ItemBuilder item) {
        double holding = holdingPerYear(row, unitCost);
        if (Double.isNaN(holding)
                && (yearlyCosts.isEmpty() || columns.holdingRate.exists() || columns.holdingCost.exists())) {
            String blank = Double.isNaN(unitCost) ? "unit_cost" : "holding_rate";
            throw new BadRow(blank + " is blank, and there is no holding_cost_per_year. Fill one in.");
        }
        if (holding == 0 && unitCost == 0 && yearlyCosts.isEmpty() && !isCapped(row)) {
            throw new BadRow(
                    "unit_cost is 0, so stock costs nothing to hold and no order size is best. Give a cost, or a max_stock, or ",
                    ItemColumns.byDefault("unit_cost=AMOUNT"),
                    " for all such rows.");
        }
        double ordering = columns.orderCost.exists() ? columns.orderCost.value(row) : 0;
        if (Double.isNaN(ordering) && !orderHasCost) {
            throw new BadRow(
                    "order_cost is blank. Fill it in, or give ", ItemColumns.byDefault("order_cost=AMOUNT"), ".");
        }
        item.orderCost(orZero(ordering))
                .lostSaleCost(orZero(columns.lostSaleCost.value(row)))
                .backorderCostPerDay(orZero(columns.backorderCost.value(row)))
                .waitingCostPerDay(orZero(columns.waitingCost.value(row)));
        yearlyCosts.forEach(item::addYearlyCost);
    }

    private boolean isCapped(Row row) {
        return columns.maxStock.numbers().value(row) > 0;
    }

    /** The row's own figures come before defaults, and an amount before a rate. NaN if there is neither. */
    private double holdingPerYear(Row row, double unitCost) {
        double holding = columns.holdingCost.own(row);
        holding = Double.isNaN(holding) ? unitCost * columns.holdingRate.own(row) : holding;
        holding = Double.isNaN(holding) ? columns.holdingCost.fallback() : holding;
        return Double.isNaN(holding) ? unitCost * columns.holdingRate.fallback() : holding;
    }

    private static double orZero(double cost) {
        return Double.isNaN(cost) ? 0 : cost;
    }
}

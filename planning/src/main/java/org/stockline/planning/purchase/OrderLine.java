package org.stockline.planning.purchase;

import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;

/** One item to order now. It holds no more of its plan than a buyer needs, since a list may be long. */
public record OrderLine(
        String supplier,
        String sku,
        String location,
        String description,
        Position position,
        double leadTimeDays,
        String note) {
    /** Returns the line of an item whose position is known. A lead time that is not known is NaN. */
    public static OrderLine of(ItemPlan item) {
        return new OrderLine(
                item.supplier(),
                item.sku(),
                item.location(),
                item.description(),
                item.position().orElseThrow(),
                item.leadTimeDays().orElse(Double.NaN),
                item.note());
    }
}

package org.stockline.planning.item;

import org.jspecify.annotations.Nullable;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.Trigger;

/**
 * What the user chose for every row.
 *
 * @param holdout the number of periods to keep out of the estimates, or 0
 */
public record Choices(
        @Nullable SupplierLeadTimes leadTimes,
        @Nullable Blanks blanks,
        Returns returns,
        Trigger trigger,
        boolean overlappingOrders,
        int holdout) {
    /** Returns {@code min} less r. */
    int minOffset() {
        return trigger == Trigger.BELOW ? 1 : 0;
    }
}

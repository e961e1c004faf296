package org.stockline.planning.fit;

import java.util.ArrayList;
import java.util.List;
import org.stockline.engine.text.Figures;
import org.stockline.tables.cell.Texts;

/** The doubts about one supplier's lead time. They are stored with it, so that they reach each item that uses it. */
final class SupplierWarnings {
    /** The reasons that go with how long an order took, so that the remaining lines may be untypical. */
    private static final List<SkipReason> BIASING = List.of(
            SkipReason.UNREADABLE_RECEIPT_DATE,
            SkipReason.IMPLAUSIBLE_DATE,
            SkipReason.NEGATIVE_LEAD_TIME,
            SkipReason.ZERO_LEAD_TIME);

    private SupplierWarnings() {}

    static List<String> of(SupplierOrders orders, SupplierOrders all, double meanDays) {
        List<String> warnings = new ArrayList<>();
        String subject = "The fitted lead time of " + Figures.amount(meanDays) + " days ";
        long stale = orders.staleOrders(all);
        if (stale > 0) {
            warnings.add(subject + "counts " + Texts.count(stale, "order") + " still open after more than twice the"
                    + " longest delivery, of " + Texts.count(orders.longestComparableDelivery(all), "day")
                    + ". Fit again without any that were cancelled.");
        }
        long veryLong = orders.deliveries.days().stream()
                .filter(SupplierOrders::isImplausiblyLong)
                .count();
        if (veryLong > 0) {
            warnings.add(subject + "counts " + Texts.count(veryLong, "order")
                    + " that took over three years. Check the years of those dates.");
        }
        if (orders.receivedInFuture() > 0) {
            warnings.add(subject + "counts " + Texts.count(orders.receivedInFuture(), "receipt")
                    + " dated after the day of the export. Check whether those dates are only promised.");
        }
        long unusable = BIASING.stream()
                .mapToLong(reason -> orders.skipped().getOrDefault(reason, 0L))
                .sum();
        if (unusable > orders.observations()) {
            warnings.add(subject + "rests on " + Texts.count(orders.observations(), "order") + ", while "
                    + Texts.count(unusable, "line") + " were skipped for their dates.");
        }
        return warnings;
    }
}

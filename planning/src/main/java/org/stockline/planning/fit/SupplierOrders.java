package org.stockline.planning.fit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What an order history holds for one supplier, one of its items, or all suppliers. It is filled by its reader. */
final class SupplierOrders {
    private static final int THREE_YEARS = 1095;

    /** No order is called stale before this age, however fast its supplier is. */
    private static final int LEAST_STALE_AGE = 4;

    /** The positive lead times. */
    final Durations deliveries = new Durations();

    final Durations sameDay = new Durations();

    /** The ages of open orders. */
    final Durations open = new Durations();

    /** The supplier's orders of each item, by its code. */
    final SortedMap<String, SupplierOrders> items = new TreeMap<>();

    private final String supplier;
    private final Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
    private int receivedInFuture;

    SupplierOrders(String supplier) {
        this.supplier = supplier;
    }

    void addDelivery(int days, double weight, boolean inFuture) {
        (days == 0 ? sameDay : deliveries).add(days, weight);
        receivedInFuture += inFuture ? 1 : 0;
    }

    void addSkipped(SkipReason reason, long lines) {
        skipped.merge(reason, lines, Long::sum);
    }

    void sort() {
        deliveries.sort();
        sameDay.sort();
        open.sort();
        items.values().forEach(SupplierOrders::sort);
    }

    String supplier() {
        return supplier;
    }

    int receivedInFuture() {
        return receivedInFuture;
    }

    Map<SkipReason, Long> skipped() {
        return Collections.unmodifiableMap(skipped);
    }

    /** Returns the deliveries, those on the same day included. */
    int delivered() {
        return deliveries.count() + sameDay.count();
    }

    /** Returns how many whole orders those amount to. */
    double deliveredWeight() {
        return deliveries.weight() + sameDay.weight();
    }

    int observations() {
        return delivered() + open.count();
    }

    static boolean isImplausiblyLong(int days) {
        return days > THREE_YEARS;
    }

    /** Returns the longest delivery that its open orders are judged by: its own, or all suppliers' if it has none. */
    int longestComparableDelivery(SupplierOrders all) {
        return (delivered() > 0 ? this : all).deliveries.longest();
    }

    /** Returns how many orders have been open for so long that they may have been cancelled. */
    long staleOrders(SupplierOrders all) {
        int limit = Math.max(LEAST_STALE_AGE, 2 * longestComparableDelivery(all));
        return open.days().stream().filter(age -> age > limit).count();
    }
}

package org.stockline.planning.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What an order history holds for one supplier, or for all together, with times in days. It is filled by its reader. */
final class SupplierOrders {
    private static final int THREE_YEARS = 1095;

    /** No order is called stale before this age, however fast its supplier is. */
    private static final int LEAST_STALE_AGE = 4;

    private final String supplier;
    private final List<Integer> deliveries = new ArrayList<>();
    private final List<Integer> open = new ArrayList<>();
    private final Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
    private int sameDay;
    private int receivedInFuture;

    SupplierOrders(String supplier) {
        this.supplier = supplier;
    }

    void addDelivery(int days, boolean inFuture) {
        if (days == 0) {
            sameDay++;
        } else {
            deliveries.add(days);
        }
        receivedInFuture += inFuture ? 1 : 0;
    }

    void addOpenOrder(int age) {
        open.add(age);
    }

    void addSkipped(SkipReason reason, long lines) {
        skipped.merge(reason, lines, Long::sum);
    }

    void sort() {
        Collections.sort(deliveries);
        Collections.sort(open);
    }

    String supplier() {
        return supplier;
    }

    /** Returns the positive lead times, ascending. */
    List<Integer> deliveries() {
        return Collections.unmodifiableList(deliveries);
    }

    /** Returns the ages of open orders, ascending. */
    List<Integer> open() {
        return Collections.unmodifiableList(open);
    }

    int sameDay() {
        return sameDay;
    }

    int receivedInFuture() {
        return receivedInFuture;
    }

    Map<SkipReason, Long> skipped() {
        return Collections.unmodifiableMap(skipped);
    }

    /** Returns the deliveries, those on the same day included. */
    int delivered() {
        return deliveries.size() + sameDay;
    }

    int observations() {
        return delivered() + open.size();
    }

    int longestDelivery() {
        return deliveries.isEmpty() ? 0 : deliveries.get(deliveries.size() - 1);
    }

    static boolean isImplausiblyLong(int days) {
        return days > THREE_YEARS;
    }

    /** Returns the longest delivery that its open orders are judged by: its own, or all suppliers' if it has none. */
    int longestComparableDelivery(SupplierOrders all) {
        return (delivered() > 0 ? this : all).longestDelivery();
    }

    /** Returns how many orders have been open for so long that they may have been cancelled. */
    long staleOrders(SupplierOrders all) {
        int limit = Math.max(LEAST_STALE_AGE, 2 * longestComparableDelivery(all));
        return open.stream().filter(age -> age > limit).count();
    }

    /** Returns whether every positive lead time is the same, and no open order is older. */
    boolean neverVaries() {
        int first = deliveries.get(0);
        return longestDelivery() == first && (open.isEmpty() || open.get(open.size() - 1) <= first);
    }
}

package org.stockline.planning.fit;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.plugin.Observations;

/** The lead times of a supplier's deliveries and the ages of its open orders, in days. */
record Sample(String supplier, List<Integer> deliveries, List<Integer> open) {
    Sample(String supplier) {
        this(supplier, new ArrayList<>(), new ArrayList<>());
    }

    Sample sorted() {
        return new Sample(
                supplier,
                deliveries.stream().sorted().toList(),
                open.stream().sorted().toList());
    }

    Observations observations() {
        return Observations.of(
                deliveries.stream().mapToDouble(days -> days).toArray(),
                open.stream().mapToDouble(days -> days).toArray());
    }

    /** Returns whether every delivery took the same time, and no open order is older. */
    boolean neverVaries() {
        int first = deliveries.get(0);
        return deliveries.stream().allMatch(days -> days == first)
                && open.stream().allMatch(days -> days <= first);
    }
}

package org.stockline.planning.plan;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the items with the largest amounts; among equals, the earliest. */
final class Largest {
    private record Entry(double amount, ItemPlan item) {}

    private static final Comparator<Entry> RANK = Comparator.comparingDouble(Entry::amount)
            .thenComparingLong(entry -> -entry.item().line());

    private final PriorityQueue<Entry> kept = new PriorityQueue<>(RANK);

    void offer(ItemPlan item, double amount) {
        if (kept.size() == PlanSummary.LISTED) {
            if (amount <= kept.element().amount()) {
                return;
            }
            kept.remove();
        }
        kept.add(new Entry(amount, item));
    }

    List<ItemPlan> toList() {
        return kept.stream().sorted(RANK.reversed()).map(Entry::item).toList();
    }
}

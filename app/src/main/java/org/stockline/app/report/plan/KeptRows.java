package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.ItemDetails;

/** The items of a page, gathered as the plans pass. Above its cap it keeps those that matter most. */
final class KeptRows {
    /** A page of this many items still sorts and filters as one types. */
    static final int MOST = 25_000;

    private record Weight(boolean toReview, boolean failed, double money, long place) {
        static final Comparator<Weight> LISTED = Comparator.comparing(Weight::toReview)
                .thenComparingDouble(Weight::money)
                .reversed()
                .thenComparingLong(Weight::place);
        static final Comparator<Weight> LIGHTEST_FIRST = Comparator.comparing(Weight::toReview)
                .thenComparing(Weight::failed)
                .thenComparing(LISTED.reversed());
    }

    private record Kept(Weight weight, ItemRow row) {}

    private final PriorityQueue<Kept> kept =
            new PriorityQueue<>(Comparator.comparing(Kept::weight, Weight.LIGHTEST_FIRST));
    private final List<ItemPanel.Axis> axes = new ArrayList<>();
    private List<Figure> columns = List.of();
    private long seen;

    void add(ItemDetails item) {
        ItemPlan plan = item.plan();
        boolean toReview = !plan.review().isEmpty();
        Weight weight = new Weight(toReview, plan.status() == Status.ERROR, item.money(), seen++);
        if (kept.size() == MOST) {
            if (Weight.LIGHTEST_FIRST.compare(weight, kept.element().weight()) < 0) {
                return;
            }
            kept.remove();
        }
        columns = item.figures().listed();
        kept.add(new Kept(weight, ItemRow.of(plan, columns, new ItemPanel(item, axes))));
    }

    /** Returns the list, with what matters most first. {@code planFile} has any items that it leaves out. */
    ItemList toList(String planFile) {
        List<ItemRow> rows = kept.stream()
                .sorted(Comparator.comparing(Kept::weight, Weight.LISTED))
                .map(Kept::row)
                .toList();
        return new ItemList(rows, columns, axes, seen - rows.size(), planFile);
    }
}

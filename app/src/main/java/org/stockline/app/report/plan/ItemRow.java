package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.SummaryFigures;

/**
 * What the lists of a page keep of an item.
 *
 * @param cells each is a figure, and on a second line today's
 */
record ItemRow(
        long line,
        String sku,
        String detail,
        String badge,
        String review,
        String note,
        Set<Cause> causes,
        boolean failed,
        boolean changes,
        List<String> cells,
        ItemPanel panel) {
    static final int LONGEST_NOTE = 600;

    /** The filters that stand before those by cause. */
    static final List<String> MAIN_TAGS = List.of("To review", "Levels change", "Failed");

    static ItemRow of(ItemPlan item, List<Figure> figures, ItemPanel panel) {
        return new ItemRow(
                item.line(),
                NameText.clip(item.sku()),
                SummaryFigures.detail(item),
                item.status() == Status.PLANNED
                        ? String.join(", ", SummaryFigures.marks(item))
                        : item.status().id().replace('-', ' '),
                item.review(),
                NameText.clip(item.note(), LONGEST_NOTE),
                item.causes(),
                item.status() == Status.ERROR,
                Math.abs(Figure.find(figures, "minChange").value()) > 0
                        || Math.abs(Figure.find(figures, "maxChange").value()) > 0,
                figures.stream()
                        .map(figure -> (figure.show() + "\n" + figure.showToday()).stripTrailing())
                        .toList(),
                panel);
    }

    boolean needsReview() {
        return !review.isEmpty();
    }

    List<String> cells(List<Integer> columns) {
        return columns.stream().map(cells::get).toList();
    }

    /** Returns the names of the filters that show this row. */
    List<String> tags() {
        List<Boolean> applies = List.of(needsReview(), changes, failed);
        List<String> tags = new ArrayList<>(MAIN_TAGS);
        tags.removeIf(tag -> !applies.get(MAIN_TAGS.indexOf(tag)));
        causes.forEach(cause -> tags.add(cause.description()));
        return tags;
    }
}

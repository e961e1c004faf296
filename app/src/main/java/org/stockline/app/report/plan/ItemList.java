package org.stockline.app.report.plan;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;
import org.stockline.planning.report.SummaryFigures;

/** Every item of the plan, gathered as the plans pass. Above its cap it keeps those that matter most. */
final class ItemList {
    /** A page of this many items is about 5 MB, and still sorts and filters as one types. */
    static final int MOST = 25_000;

    private static final int LONGEST_NOTE = 600;

    /** Errors matter most, and then money: the change in the yearly cost, or without one the cost itself. */
    private record Weight(boolean error, double money, long place) {
        static final Comparator<Weight> LIGHTEST_FIRST = Comparator.comparing(Weight::error)
                .thenComparingDouble(Weight::money)
                .thenComparing(Weight::place, Comparator.reverseOrder());
    }

    private record Row(
            Weight weight,
            String sku,
            String detail,
            String badge,
            String note,
            Set<Cause> causes,
            List<String> figures) {}

    private final PriorityQueue<Row> kept =
            new PriorityQueue<>(Comparator.comparing(Row::weight, Weight.LIGHTEST_FIRST));
    private List<String> headings = List.of();
    private long seen;

    void add(ItemPlan item) {
        double cost = item.proposed().map(PolicyFigures::costPerYear).orElse(0.0);
        Weight weight = new Weight(
                item.status() == Status.ERROR, Math.abs(item.savingPerYear().orElse(cost)), seen++);
        if (kept.size() == MOST) {
            if (Weight.LIGHTEST_FIRST.compare(weight, kept.element().weight()) < 0) {
                return;
            }
            kept.remove();
        }
        List<Figure> figures = SummaryFigures.item(item);
        headings = figures.stream().map(Figure::label).toList();
        kept.add(new Row(
                weight,
                NameText.clip(item.sku()),
                SummaryFigures.detail(item),
                badge(item),
                NameText.clip(item.note(), LONGEST_NOTE),
                item.causes(),
                figures.stream().map(Figure::show).toList()));
    }

    private static String badge(ItemPlan item) {
        return item.status() == Status.PLANNED
                ? String.join(", ", SummaryFigures.marks(item))
                : item.status().id().replace('-', ' ');
    }

    /** Returns the table, with the columns that some item has. {@code planFile} is where the other items are. */
    Element section(String planFile) {
        List<Row> rows = kept.stream()
                .sorted(Comparator.comparingDouble((Row row) -> -row.weight().money())
                        .thenComparingLong(row -> row.weight().place()))
                .toList();
        List<Integer> shown = IntStream.range(0, headings.size())
                .boxed()
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.figures().get(column).isEmpty()))
                .toList();
        List<Cause> causes = rows.stream()
                .flatMap(row -> row.causes().stream())
                .distinct()
                .sorted()
                .toList();
        HtmlTable table = HtmlTable.ofFigures(
                "items", "Item", shown.stream().map(headings::get).toList());
        String scope = "Those that matter most in money come first.";
        if (seen > MOST) {
            scope = "This page holds " + NumberText.whole(MOST) + " of the " + NumberText.whole(seen)
                    + " items: the failed ones, and those that matter most in money. Sorting ranks only these.";
            table.whenNotFound("The item may be among the " + NumberText.whole(seen - MOST)
                    + " that this page leaves out: look in " + planFile + ", which has them all.");
        }
        List<HtmlTable.LazyRow> lazy = rows.stream()
                .map(row -> new HtmlTable.LazyRow(
                        row.sku(),
                        row.detail(),
                        row.badge(),
                        row.note(),
                        row.causes().stream().map(causes::indexOf).sorted().toList(),
                        shown.stream().map(row.figures()::get).toList()))
                .toList();
        return Blocks.section(
                        seen > MOST ? "The items" : "Every item",
                        Element.of("p.aside", scope),
                        table.withLazyRows(
                                "Find an item",
                                causes.stream().map(Cause::description).toList(),
                                lazy))
                .with("id", "items");
    }
}

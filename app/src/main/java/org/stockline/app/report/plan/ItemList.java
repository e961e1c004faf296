package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.PageData;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/**
 * The page's tables of single items, and the panels that their rows open to.
 *
 * @param rows with those to review first, so that a row's place is its panel's number in both tables
 * @param columns any item's figures, for their keys and labels
 * @param leftOut the number of items that the page does not hold
 * @param planFile has all the items
 */
record ItemList(List<ItemRow> rows, List<Figure> columns, List<ItemPanel.Axis> axes, long leftOut, String planFile) {
    private static final List<String> REVIEW_COLUMNS = List.of("stake", "min", "max", "fillRate", "stockValue");
    private static final int COLUMNS_ON_PAPER = 10;

    /** Returns the number of an item's panel, or {@link HtmlTable#NO_PANEL} if the page leaves the item out. */
    int panelOf(ItemPlan item) {
        // The summary cuts a long code in its own way, so the code only tells apart the items of one line.
        int[] onLine = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).line() == item.line())
                .toArray();
        return IntStream.of(onLine)
                .filter(row -> onLine.length == 1 || rows.get(row).sku().equals(NameText.clip(item.sku())))
                .findFirst()
                .orElse(HtmlTable.NO_PANEL);
    }

    /** Returns the table of the rows to review, if there are any. */
    List<Element> toReview() {
        List<ItemRow> marked = rows.stream().takeWhile(ItemRow::needsReview).toList();
        if (marked.isEmpty()) {
            return List.of();
        }
        List<Integer> shown = filled(REVIEW_COLUMNS.stream(), marked);
        List<HtmlTable.LazyRow> lazy = marked.stream()
                .map(row -> new HtmlTable.LazyRow(
                        row.sku(), row.detail(), row.badge(), "", row.review(), List.of(), row.cells(shown)))
                .toList();
        List<Element> html = new ArrayList<>(List.of(Element.of("p.aside", howToRead(marked))));
        html.addAll(table("review", shown)
                .whenSearched("Rows that need no review are in the list of items.")
                .withLazyRows("Find a row to review", List.of(), lazy));
        return html;
    }

    /** Returns the list of all items, with the panels. */
    Element section() {
        List<Integer> shown = filled(columns.stream().map(Figure::key).filter(key -> !key.equals("stake")), rows);
        HtmlTable table = table("items", shown);
        if (shown.size() > COLUMNS_ON_PAPER) {
            // These can be read off the levels beside them.
            filled(Stream.of("minChange", "maxChange"), rows)
                    .forEach(column -> table.onScreenOnly(shown.indexOf(column) + 1));
        }
        String scope = "Any rows to review come first, and then those that matter most in money. ";
        if (leftOut > 0) {
            scope += "This page holds " + NumberText.whole(rows.size()) + " of the "
                    + NumberText.whole(rows.size() + leftOut)
                    + " items; failed ones are kept before others. Sorting ranks only these. ";
            table.whenSearched("The item may be among the " + NumberText.whole(leftOut)
                    + " that this page leaves out: look in " + planFile + ", which has them all.");
        }
        List<String> tags = tags();
        List<HtmlTable.LazyRow> lazy = rows.stream()
                .map(row -> new HtmlTable.LazyRow(
                        row.sku(),
                        row.detail(),
                        row.badge(),
                        row.review(),
                        row.note(),
                        row.tags().stream().map(tags::indexOf).sorted().toList(),
                        row.cells(shown)))
                .toList();
        List<byte[]> panels = new ArrayList<>(List.of(ItemPanel.json(axes)));
        rows.forEach(row -> panels.add(row.panel().json()));
        return Blocks.section(
                        leftOut > 0 ? "The items" : "Every item",
                        Element.of("p.aside", scope + howToRead(rows)),
                        table.withLazyRows("Find an item", tags, lazy),
                        PageData.packed("item-panels", panels))
                .with("id", "items");
    }

    private HtmlTable table(String name, List<Integer> shown) {
        return HtmlTable.ofFigures(
                name,
                "Item",
                shown.stream().map(column -> columns.get(column).label()).toList());
    }

    /** Returns the places of those columns in which some row has a figure. */
    private List<Integer> filled(Stream<String> keys, List<ItemRow> among) {
        List<String> all = columns.stream().map(Figure::key).toList();
        return keys.map(all::indexOf)
                .filter(column ->
                        among.stream().anyMatch(row -> !row.cells().get(column).isEmpty()))
                .toList();
    }

    private static String howToRead(List<ItemRow> rows) {
        boolean hasToday = rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.contains("\n"));
        return "A code opens to its history and reasons."
                + (hasToday ? " Today's figures stand below the plan's, in grey." : "");
    }

    private List<String> tags() {
        Set<String> used = rows.stream().flatMap(row -> row.tags().stream()).collect(Collectors.toSet());
        return Stream.concat(
                        ItemRow.MAIN_TAGS.stream(), Stream.of(Cause.values()).map(Cause::description))
                .filter(used::contains)
                .distinct()
                .toList();
    }
}

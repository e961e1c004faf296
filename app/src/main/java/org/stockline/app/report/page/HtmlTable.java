package org.stockline.app.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.planning.report.NumberText;

/** A table whose first cell names its row. It scrolls sideways where the screen is too narrow. */
public final class HtmlTable {
    /** A cell that sorts by a number, whatever it shows. */
    public record Ranked(double rank, Object content) {
        public static Ranked whole(long count) {
            return new Ranked((double) count, NumberText.whole(count));
        }
    }

    /**
     * A row that the page draws only while it is in view. It opens to the panel whose number is its place in the table.
     *
     * @param alert stands before the note, in bold
     * @param tags indexes into the table's tags, by which the reader can choose rows
     * @param figures each sorts by its first number; a second line stands below it in grey
     */
    public record LazyRow(
            String name,
            String detail,
            String badge,
            String alert,
            String note,
            List<Integer> tags,
            List<String> figures) {}

    /** Stands for the panel of a row that does not open. */
    public static final int NO_PANEL = -1;

    private final String alignments;
    private final List<Element> headings = new ArrayList<>();
    private final Element head = Element.of("tr");
    private final Element body = Element.of("tbody");
    private final Element table = Element.of("table", Element.of("thead", head), body);

    /** Starts a table; {@code alignments} has an {@code l} for each column of text and an {@code r} for figures. */
    public HtmlTable(String name, String alignments, Object... headings) {
        this.alignments = alignments;
        table.with("data-table", name);
        for (int i = 0; i < headings.length; i++) {
            this.headings.add(cell("th", i, headings[i]).with("scope", "col"));
        }
        head.add(this.headings);
    }

    /** Starts a table with a column of figures under each of these headings, after that of the rows' names. */
    public static HtmlTable ofFigures(String name, Object first, List<?> headings) {
        Object[] all = Stream.concat(Stream.of(first), headings.stream()).toArray();
        return new HtmlTable(name, "l" + "r".repeat(headings.size()), all);
    }

    /** Adds a row of texts, elements or {@link Ranked} cells. The last cell of a short row spans the rest. */
    public HtmlTable row(Object... cells) {
        return rowOpening(NO_PANEL, cells);
    }

    /** Adds a row whose name opens to the item's panel of this number. */
    public HtmlTable rowOpening(int panel, Object... cells) {
        body.add(panel == NO_PANEL ? rowOf(cells) : rowOf(cells).with("data-panel", panel));
        return this;
    }

    public HtmlTable total(Object... cells) {
        table.add(Element.of("tfoot", rowOf(cells)));
        return this;
    }

    public HtmlTable sortable() {
        table.with("data-sortable", "");
        return this;
    }

    /** Lets the reader filter by any text, and shows a long table's first rows until she asks for more. */
    public HtmlTable searchable() {
        table.with("data-searchable", "");
        return this;
    }

    /** Keeps a column of figures in {@linkplain #withLazyRows lazy rows} off the paper. */
    public HtmlTable onScreenOnly(int column) {
        headings.get(column).with("class", "figure screen-only");
        return this;
    }

    /** Says, during a search, where else a row may be. */
    public HtmlTable whenSearched(String advice) {
        table.with("data-elsewhere", advice);
        return this;
    }

    /** Returns the table with tens of thousands of rows, which as elements would make the page slow. */
    public List<Element> withLazyRows(String searchLabel, List<String> tags, List<LazyRow> rows) {
        sortable().table.with("data-lazy", "").with("data-searchable", searchLabel);
        String json = rows.stream()
                .map(row -> PageData.json(
                        List.of(row.name, row.detail, row.badge, row.alert, row.note, row.tags, row.figures)))
                .collect(Collectors.joining(",", "{\"tags\":" + Chart.toJson(tags) + ",\"rows\":[", "]}"));
        return List.of(toElement(), Element.data(json));
    }

    public Element toElement() {
        return Element.of("div.scroll", table);
    }

    private Element rowOf(Object[] cells) {
        Element row = Element.of("tr", cell("th", 0, cells[0]).with("scope", "row"));
        for (int i = 1; i < cells.length; i++) {
            int remaining = alignments.length() - i;
            boolean spans = i == cells.length - 1 && remaining > 1;
            row.add(spans ? Element.of("td.remark", cells[i]).with("colspan", remaining) : cell("td", i, cells[i]));
        }
        return row;
    }

    private Element cell(String tag, int column, Object content) {
        Element cell = Element.of(alignments.charAt(column) == 'r' ? tag + ".figure" : tag);
        return content instanceof Ranked ranked
                ? cell.with("data-rank", ranked.rank()).add(ranked.content())
                : cell.add(List.of(content));
    }
}

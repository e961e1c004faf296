package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.FigureTable;
import org.stockline.planning.report.FigureTable.Kind;
import org.stockline.planning.report.FigureTable.Row;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;
import org.stockline.planning.report.Section;

/** Renders the sections of a plan's summary for a page. */
final class SummaryHtml {
    private static final int FEW_ROWS = 10;
    private static final int MOST_ROWS = 2000;

    /** A table of this many columns at most takes half of the page's width. */
    private static final int NARROW = 4;

    private SummaryHtml() {}

    static List<Element> brief(Section brief) {
        String aside = String.join(" ", brief.notes()) + " " + brief.explanation() + " ";
        List<Element> top = new ArrayList<>(List.of(Element.of("p.lead", findings(brief))));
        top.add(Element.of("p.aside", aside, Blocks.link("items", "Find an item"), "."));
        top.addAll(tables(brief, List.of()));
        return top;
    }

    /** Returns a section whose own tables stand in for this one where scripts do not run. */
    static Element withScriptedTable(Section section, List<Element> table) {
        return heading(section).add(table, Element.of("noscript", tables(section, List.of())));
    }

    private static Element heading(Section section) {
        Element html = Blocks.section(section.title());
        return section.findings().isEmpty()
                        && section.explanation().isEmpty()
                        && section.marks().isEmpty()
                ? html
                : html.add(
                        Element.of("p.aside", findings(section), section.explanation(), Blocks.marks(section.marks())));
    }

    /** Returns a section of results, with any charts beside its tables. If its rows are items, they open to {@code panels}. */
    static Element results(Section section, List<Element> charts, List<Integer> panels) {
        List<Element> tables = tables(section, panels);
        boolean narrow = section.tables().stream().allMatch(SummaryHtml::isNarrow);
        Element html = heading(section);
        html.add(
                !charts.isEmpty()
                        ? Blocks.columns(charts, Element.of("div", tables))
                        : narrow ? Blocks.columns(tables) : tables);
        return section.notes().isEmpty() ? html : html.add(Element.of("p.footnote", String.join(" ", section.notes())));
    }

    /** Returns a section that says what the plan rests on. */
    static Element basis(Section section) {
        return Blocks.section(section.title(), Blocks.bullets(section.findings()), tables(section, List.of()));
    }

    /** Returns a row's name, with its marks and below it its detail. */
    static List<Object> name(String name, List<Object> marks, String detail) {
        return List.of(
                NameText.clip(name), marks, detail.isEmpty() ? "" : List.of(" ", Element.of("span.detail", detail)));
    }

    private static List<Object> findings(Section section) {
        List<Object> sentences = new ArrayList<>();
        section.findings()
                .forEach(text -> sentences.add(List.of(sentences.isEmpty() ? Element.of("b", text) : text, " ")));
        return sentences;
    }

    private static List<Element> tables(Section section, List<Integer> panels) {
        return section.tables().stream()
                .map(table -> table.kind() == Kind.KEY_FIGURES ? tiles(table, section.marks()) : table(table, panels))
                .toList();
    }

    private static boolean isNarrow(FigureTable table) {
        return table.kind() == Kind.PLAIN && table.headings().size() <= NARROW;
    }

    private static Element tiles(FigureTable table, List<String> marks) {
        return Blocks.tiles(table.rows().stream()
                .map(row -> Blocks.tile(
                        row.name(), row.figures().get(0).show(), List.of(row.detail(), Blocks.marks(marks))))
                .toList());
    }

    private static Element table(FigureTable table, List<Integer> panels) {
        HtmlTable html = new HtmlTable(
                table.key(),
                "l" + "r".repeat(table.headings().size() - 1),
                table.headings().toArray());
        if (table.kind() == Kind.RANKING && table.rows().size() > FEW_ROWS) {
            html.sortable().searchable();
        }
        for (int i = 0; i < Math.min(MOST_ROWS, table.rows().size()); i++) {
            Row row = table.rows().get(i);
            List<Object> name = name(row.name(), Blocks.marks(row.marks()), row.detail());
            Object styled = switch (row.style()) {
                case PLAIN -> name;
                case BOLD -> Element.of("b", name);
                case INDENTED -> Element.of("span.indented", name);
            };
            html.rowOpening(
                    i < panels.size() ? panels.get(i) : HtmlTable.NO_PANEL,
                    Stream.concat(Stream.of(styled), row.figures().stream().map(SummaryHtml::cell))
                            .toArray());
        }
        Element panel = Element.of(isNarrow(table) ? "div.panel.narrow" : "div.panel", html.toElement());
        if (table.rows().stream()
                .flatMap(row -> row.figures().stream())
                .anyMatch(figure -> Double.isFinite(figure.today()))) {
            panel.add(Element.of("p.footnote", "Today's figures stand below the plan's, in grey."));
        }
        return table.rows().size() <= MOST_ROWS
                ? panel
                : panel.add(Element.of("p.footnote", "Only the first " + NumberText.whole(MOST_ROWS) + " are listed."));
    }

    private static Object cell(Figure figure) {
        Object today = figure.showToday().isEmpty() ? "" : Element.of("span.detail", figure.showToday());
        return figure.isKnown() ? new HtmlTable.Ranked(figure.value(), List.of(figure.show(), today)) : "–";
    }
}

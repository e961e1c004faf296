package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.FigureTable;
import org.stockline.planning.report.NumberText;
import org.stockline.planning.report.Section;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.report.Unit;

/** Renders a plan's summary for a terminal. */
record SummaryText(Writer out) {
    private static final int RANKED_ROWS = 5;
    private static final int MOST_ROWS = 25;

    void write(SummaryModel model) throws IOException {
        sentences(model.brief().notes(), "");
        out.write('\n');
        sentences(model.brief().findings(), "");
        for (Section section :
                Stream.concat(model.results().stream(), model.basis().stream()).toList()) {
            out.write("\n" + section.title() + "\n");
            sentences(section.findings(), "  ");
            for (FigureTable table : section.tables()) {
                out.write(section.findings().isEmpty() ? "" : "\n");
                table(table);
            }
            out.write(section.notes().isEmpty() ? "" : "\n");
            sentences(section.notes(), "  ");
        }
    }

    private void sentences(List<String> sentences, String indent) throws IOException {
        for (String sentence : sentences) {
            out.write(indent + TextTable.printable(sentence) + "\n");
        }
    }

    private void table(FigureTable table) throws IOException {
        TextTable text =
                new TextTable("l" + "r".repeat(table.rows().get(0).figures().size()) + "l");
        if (!table.headings().isEmpty()) {
            text.row(table.headings().toArray(String[]::new));
        }
        int shown = Math.min(table.rows().size(), table.kind() == FigureTable.Kind.RANKING ? RANKED_ROWS : MOST_ROWS);
        for (FigureTable.Row row : table.rows().subList(0, shown)) {
            text.row((row.style() == FigureTable.Style.INDENTED ? "  " : "") + row.name());
            row.figures().forEach(figure -> text.append(cell(figure)));
            text.append(row.remark());
        }
        text.write(out, "  ");
        if (shown < table.rows().size()) {
            out.write("  and " + (table.rows().size() - shown) + " more, which a workbook or a report lists\n");
        }
    }

    /** Large amounts keep their decimals, so that the digits of a column line up. */
    private static String cell(Figure figure) {
        if (!figure.isKnown()) {
            return "none";
        }
        return figure.unit() == Unit.AMOUNT ? NumberText.amount(figure.value()) : figure.show();
    }
}

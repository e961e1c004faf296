package org.stockline.planning.report;

import java.util.List;
import org.stockline.tables.write.FreeSheet;
import org.stockline.tables.write.FreeSheet.Style;
import org.stockline.tables.write.WorkbookWriter;

/** Renders a summary as sheets of a workbook, with its figures as numbers. */
public final class SummarySheets {
    private SummarySheets() {}

    /** Adds the sheet of results. Its first column is narrow, so a sentence runs on over the empty cells beside it. */
    public static void writeSummary(SummaryModel model, WorkbookWriter book) {
        FreeSheet sheet = book.sheet("Summary", 44, 24, 24, 17, 15, 15, 15, 18);
        sheet.text(model.brief().title(), Style.TITLE).endRow();
        sentences(model.brief().findings(), Style.PLAIN, sheet);
        sentences(model.brief().notes(), Style.PLAIN, sheet);
        model.results().forEach(section -> write(section, Style.PLAIN, sheet));
    }

    /** Adds what the plan rests on, and the run's warnings, which a reader of the workbook would otherwise not see. */
    public static void writeAssumptions(SummaryModel model, WorkbookWriter book) {
        FreeSheet sheet = book.sheet("Assumptions", 110, 12, 12, 12);
        model.basis().forEach(section -> write(section, Style.WRAPPED, sheet));
        if (!model.warnings().isEmpty()) {
            sheet.endRow().text("Warnings", Style.TITLE).endRow();
            sentences(model.warnings(), Style.WRAPPED, sheet);
        }
    }

    private static void write(Section section, Style sentences, FreeSheet sheet) {
        sheet.endRow().text(section.title(), Style.TITLE).endRow();
        sentences(section.findings(), sentences, sheet);
        section.tables().forEach(table -> write(table, sheet));
        sentences(section.notes(), sentences, sheet);
    }

    private static void write(FigureTable table, FreeSheet sheet) {
        if (!table.headings().isEmpty()) {
            sheet.text(table.headings().get(0), Style.HEADING);
            table.headings().stream().skip(1).forEach(heading -> sheet.text(heading, Style.RIGHT_HEADING));
            sheet.endRow();
        }
        for (FigureTable.Row row : table.rows()) {
            sheet.text((row.style() == FigureTable.Style.INDENTED ? "    " : "") + row.name(), Style.PLAIN);
            row.figures().forEach(figure -> sheet.number(figure.value(), numberFormat(figure.unit())));
            sheet.text(row.remark(), Style.PLAIN).endRow();
        }
    }

    private static void sentences(List<String> sentences, Style style, FreeSheet sheet) {
        sentences.forEach(sentence -> sheet.text(sentence, style).endRow());
    }

    private static String numberFormat(Unit unit) {
        return switch (unit) {
            case COUNT, UNITS, UNITS_CHANGE -> "#,##0";
            case SHARE, CHANCE -> "0.00%";
            case AMOUNT, SAVING, CHANGE -> "#,##0.00";
        };
    }
}

package org.stockline.tables.write;

import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** A small sheet without fixed columns, which is filled row by row and held until its workbook is finished. */
public final class FreeSheet {
    private static final int TITLE_POINTS = 14;

    /** How a text is set. */
    public enum Style {
        PLAIN,
        TITLE,
        HEADING,
        /** A heading above numbers. */
        RIGHT_HEADING,
        /** On as many lines as it needs. */
        WRAPPED
    }

    private final Worksheet sheet;
    private int row;
    private int column;
    private int width = 1;

    FreeSheet(Worksheet sheet, double[] widths) {
        this.sheet = sheet;
        sheet.hideGridLines();
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.setFitToPage(true);
        for (int i = 0; i < widths.length; i++) {
            sheet.width(i, widths[i]);
        }
    }

    /** Adds a text, which stays text. */
    public FreeSheet text(String text, Style style) {
        WorkbookWriter.putText(sheet, row, column, text);
        StyleSetter cell = sheet.style(row, column++).verticalAlignment("top");
        (switch (style) {
                    case PLAIN -> cell;
                    case TITLE -> cell.bold().fontSize(TITLE_POINTS);
                    case HEADING -> cell.bold().fillColor(WorkbookWriter.HEADER_FILL);
                    case RIGHT_HEADING ->
                        cell.bold().fillColor(WorkbookWriter.HEADER_FILL).horizontalAlignment("right");
                    case WRAPPED -> cell.wrapText(true);
                })
                .set();
        return this;
    }

    /** Adds a number in a format such as {@code 0.0%}, or in the general one if that is empty; a blank for NaN. */
    public FreeSheet number(double value, String format) {
        if (Double.isFinite(value)) {
            sheet.value(row, column, Decimals.of(value).doubleValue());
        }
        StyleSetter cell = sheet.style(row, column++).verticalAlignment("top");
        (format.isEmpty() ? cell : cell.format(format)).set();
        return this;
    }

    /** Ends the row. */
    public FreeSheet endRow() {
        width = Math.max(width, column);
        row++;
        column = 0;
        return this;
    }

    String dimension() {
        return sheet.range(0, 0, Math.max(0, column > 0 ? row : row - 1), Math.max(width, column) - 1)
                .toString();
    }
}

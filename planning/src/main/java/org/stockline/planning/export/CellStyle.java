package org.stockline.planning.export;

import org.stockline.tables.write.ColumnFormat;

/** How a kind of column looks in a workbook. */
enum CellStyle {
    CODE(14, ""),
    NAME(24, ""),
    NOTE(70, ""),
    WHOLE(10, "#,##0"),
    UNITS(12, "#,##0.00"),
    RATE(10, "#,##0.000"),
    MONEY(16, "#,##0.00"),
    SHARE(11, "0.00%");

    /** Room beside a bold header for its filter's button, in characters. */
    private static final int BUTTON = 5;

    private final int width;
    private final String numberFormat;

    CellStyle(int width, String numberFormat) {
        this.width = width;
        this.numberFormat = numberFormat;
    }

    ColumnFormat under(String header) {
        return new ColumnFormat(
                header, Math.min(NOTE.width, Math.max(width, header.length() + BUTTON)), numberFormat, false);
    }
}

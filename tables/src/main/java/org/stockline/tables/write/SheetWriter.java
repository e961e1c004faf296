package org.stockline.tables.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.stockline.tables.source.TableLimits;

/** A table on one sheet of a workbook, with filters, and a header that stays in view. */
final class SheetWriter implements TableWriter {
    private static final int MAX_ROWS = 1 << 20;

    private final String name;
    private final Worksheet sheet;
    private final List<ColumnFormat> columns;

    /** The workbook, if this table is all that it holds. */
    private final List<WorkbookWriter> owned;

    private int rows = 1;

    SheetWriter(
            String name, Worksheet sheet, List<ColumnFormat> columns, int frozenColumns, List<WorkbookWriter> owned) {
        if (columns.size() > TableLimits.COLUMNS) {
            throw TableLimits.exceeded(name, TableLimits.COLUMNS + " columns in a sheet", "Write a .csv file instead.");
        }
        this.name = name;
        this.sheet = sheet;
        this.columns = columns;
        this.owned = owned;
        sheet.freezePane(frozenColumns, 1);
        for (int i = 0; i < columns.size(); i++) {
            sheet.width(i, columns.get(i).width());
            WorkbookWriter.putText(sheet, 0, i, columns.get(i).header());
            aligned(sheet.style(0, i), columns.get(i))
                    .bold()
                    .fillColor(WorkbookWriter.HEADER_FILL)
                    .wrapText(true)
                    .set();
        }
    }

    /** Numbers and their header stand to the right, clear of the filter's button. */
    private static StyleSetter aligned(StyleSetter style, ColumnFormat column) {
        style.verticalAlignment("top");
        return column.numberFormat().isEmpty()
                ? style
                : style.horizontalAlignment("right").indent(2);
    }

    String dimension() {
        return sheet.range(0, 0, rows - 1, columns.size() - 1).toString();
    }

    @Override
    public Block block() {
        return new Cells();
    }

    @Override
    public void finish() throws IOException {
        sheet.setAutoFilter(0, 0, rows - 1, columns.size() - 1);
        sheet.finish();
        for (WorkbookWriter book : owned) {
            book.finish();
        }
    }

    @Override
    public void close() throws IOException {
        for (WorkbookWriter book : owned) {
            book.close();
        }
    }

    private final class Cells implements Block {
        private final List<Object> cells = new ArrayList<>();

        @Override
        public void text(String text) {
            cells.add(text);
        }

        @Override
        public void number(double value) {
            cells.add(Double.isFinite(value) ? Double.valueOf(Decimals.of(value).doubleValue()) : "");
        }

        @Override
        public void endRow() {}

        @Override
        public void append() throws IOException {
            int width = columns.size();
            int added = cells.size() / width;
            if (rows + added > MAX_ROWS) {
                throw TableLimits.exceeded(name, MAX_ROWS + " rows in a sheet", "Write a .csv file instead.");
            }
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof Double number) {
                    sheet.value(rows + i / width, i % width, number);
                } else if (cells.get(i) instanceof String text) {
                    WorkbookWriter.putText(sheet, rows + i / width, i % width, text);
                }
            }
            for (int column = 0; added > 0 && column < width; column++) {
                format(column, rows, rows + added - 1);
            }
            rows += added;
            sheet.flush();
        }

        private void format(int column, int top, int bottom) {
            ColumnFormat format = columns.get(column);
            StyleSetter style = aligned(sheet.range(top, column, bottom, column).style(), format)
                    .wrapText(format.wrap());
            (format.numberFormat().isEmpty() ? style : style.format(format.numberFormat())).set();
        }
    }
}

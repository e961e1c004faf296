package org.stockline.tables.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.workbook.SheetRowBuilder.Merge;

/** The cells of an xls sheet, which may come in any order, in memory. Rows and columns count from 0 to 65,535. */
final class XlsCells {
    private static final int BYTES_PER_CELL = 36;

    /** The content is the cell's text, or the style of its number. */
    private record Cell(char row, char column, double number, Object content) {}

    private final String file;
    private final MemoryBudget budget;
    private final boolean countsFrom1904;
    private final List<Merge> merges = new ArrayList<>();

    private final List<Cell> cells = new ArrayList<>();

    XlsCells(String file, MemoryBudget budget, boolean countsFrom1904) {
        this.file = file;
        this.budget = budget;
        this.countsFrom1904 = countsFrom1904;
    }

    void add(int row, int column, double number, Object content) {
        budget.spend(BYTES_PER_CELL);
        cells.add(new Cell((char) row, (char) column, number, content));
    }

    void merge(int top, int bottom, int column) {
        if (top < bottom) {
            budget.spend(48);
            merges.add(new Merge(top + 1L, bottom + 1L, column));
        }
    }

    void finish() {
        cells.sort(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
        merges.sort(Comparator.comparingLong(Merge::top));
    }

    Rows rows() {
        SheetRowBuilder builder = new SheetRowBuilder(file, merges);
        return new Rows() {
            private int at;

            @Override
            public @Nullable Row next() {
                Row row = null;
                while (row == null && at < cells.size()) {
                    char number = cells.get(at).row;
                    builder.startRow(number + 1L);
                    for (; at < cells.size() && cells.get(at).row == number; at++) {
                        put(cells.get(at));
                    }
                    row = builder.endRow();
                }
                return row;
            }

            private void put(Cell cell) {
                if (cell.content instanceof NumberStyle style) {
                    double number = cell.number;
                    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
                    builder.put(
                            cell.column,
                            style.show(whole ? Long.toString((long) number) : Double.toString(number), countsFrom1904),
                            true);
                } else {
                    builder.put(cell.column, cell.content.toString(), false);
                }
            }

            @Override
            public double progress() {
                return (double) at / Math.max(1, cells.size());
            }

            @Override
            public void close() {}
        };
    }
}

package org.stockline.tables.workbook;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.TableLimits;

/**
 * Collects the cells of one sheet into rows, within the limits. A merged cell holds for all its rows, but only in its
 * first column: a number across three months is not the demand of each.
 */
final class SheetRowBuilder {
    /** The first column of cells that are merged over several rows, which count from 1. */
    record Merge(long top, long bottom, int column) {}

    private record Held(long bottom, String text, @Nullable String number) {}

    private final String file;
    private final List<Merge> merges;
    private final Map<Integer, Held> held = new HashMap<>();
    private int nextMerge;
    private String[] cells = new String[32];
    private @Nullable String[] numbers = new String[32];
    private int width;
    private int length;
    private long line;

    /** Starts a sheet with the merges that are known already, from the top. */
    SheetRowBuilder(String file, List<Merge> merges) {
        this.file = file;
        this.merges = merges;
        Arrays.fill(cells, "");
    }

    void startRow(long number) {
        line = number;
    }

    /** Adds a formula that was never calculated, which must not pass for a blank or a zero. */
    void putUncalculated(int column, CharSequence formula) {
        put(column, "=" + formula, "=" + formula);
    }

    /** Adds a number, as its file spells it. */
    void putNumber(int column, String number, NumberStyle style, boolean countsFrom1904) {
        String shown = style.show(number, countsFrom1904);
        put(column, shown, style.meaning() == NumberStyle.Meaning.CODE ? NumberStyle.PLAIN.show(number, false) : shown);
    }

    /** Adds a cell as it is shown, with the number that it holds, if any. */
    void put(int column, String text, @Nullable String number) {
        if (text.isEmpty()) {
            return;
        }
        length += text.length();
        TableLimits.checkRow(file, line, Math.min(column, TableLimits.COLUMNS) + 1, text.length(), length);
        if (column >= cells.length) {
            int old = cells.length;
            cells = Arrays.copyOf(cells, 2 * column);
            numbers = Arrays.copyOf(numbers, 2 * column);
            Arrays.fill(cells, old, cells.length, "");
        }
        cells[column] = text;
        numbers[column] = number;
        width = Math.max(width, column + 1);
    }

    /** Makes a cell of this row hold down to the row {@code bottom}. */
    void hold(int column, long bottom) {
        if (column >= 0 && column < width) {
            held.put(column, new Held(bottom, cells[column], numbers[column]));
        }
    }

    /** Returns the row, or null if it has no cell of its own. */
    @Nullable
    Row endRow() {
        if (width == 0) {
            return null;
        }
        for (; nextMerge < merges.size() && merges.get(nextMerge).top <= line; nextMerge++) {
            Merge merge = merges.get(nextMerge);
            if (merge.top == line) {
                hold(merge.column, merge.bottom);
            }
        }
        held.values().removeIf(cell -> cell.bottom < line);
        held.forEach((column, cell) -> put(column, cell.text, cell.number));
        Row row = new Row(line, Arrays.copyOf(cells, width), Arrays.copyOf(numbers, width), Row.Origin.SHEET);
        Arrays.fill(cells, 0, width, "");
        Arrays.fill(numbers, 0, width, null);
        width = 0;
        length = 0;
        return row;
    }
}

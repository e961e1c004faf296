package org.stockline.tables.source;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cleaned cells of one row that is not empty. */
public final class Row {
    private final long line;
    private final String[] cells;
    private final @Nullable BitSet typedNumbers;
    private final boolean text;
    private final boolean mayJoinRows;

    private Row(long line, String[] cells, @Nullable BitSet typedNumbers, boolean text, boolean mayJoinRows) {
        this.line = line;
        this.cells = cells;
        this.typedNumbers = typedNumbers;
        this.text = text;
        this.mayJoinRows = mayJoinRows;
    }

    /** Returns a line of text, and takes over its cells. */
    public static Row ofTexts(long line, String[] cells) {
        return new Row(line, cells, null, true, false);
    }

    static Row ofTexts(long line, String[] cells, boolean mayJoinRows) {
        return new Row(line, cells, null, true, mayJoinRows);
    }

    /** Returns a row of a sheet, and takes over its cells. */
    public static Row ofSheet(long line, String[] cells, BitSet typedNumbers) {
        return new Row(line, cells, typedNumbers, false, false);
    }

    /** Returns this row with another cell at one place, which is a number with a decimal point if {@code typed}. */
    public Row with(int index, String cell, boolean typed) {
        String[] changed = Arrays.copyOf(cells, Math.max(cells.length, index + 1));
        Arrays.fill(changed, cells.length, changed.length, "");
        changed[index] = cell;
        BitSet numbers = typedNumbers == null ? new BitSet() : (BitSet) typedNumbers.clone();
        numbers.set(index, typed);
        return new Row(line, changed, numbers, text, mayJoinRows);
    }

    /** Returns the line of the file, or the row of the sheet, from 1. */
    public long line() {
        return line;
    }

    /** Returns the number of cells, empty ones included. */
    public int size() {
        return cells.length;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns a cell, which is empty outside the row. */
    public String cell(int index) {
        return index >= 0 && index < cells.length ? cells[index] : "";
    }

    /** Returns whether a workbook holds the cell as a number, whose point is then a decimal point. */
    public boolean isTypedNumber(int index) {
        return typedNumbers != null && index >= 0 && typedNumbers.get(index);
    }

    /** Returns whether the row is a line of text, where a missing or extra separator shifts cells. */
    public boolean isText() {
        return text;
    }

    /** Returns whether a quoted cell spans lines that look like rows of their own, as between two stray quotes. */
    public boolean mayJoinRows() {
        return mayJoinRows;
    }

    /** Returns roughly the bytes that the row takes in memory. */
    public int weight() {
        int weight = 64;
        for (String cell : cells) {
            weight += cell.isEmpty() ? 4 : 48 + 2 * cell.length();
        }
        return weight;
    }
}

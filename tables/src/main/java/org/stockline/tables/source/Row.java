package org.stockline.tables.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cleaned cells of one row that is not empty. Nobody may change them.
 *
 * @param line of the file, or the row of the sheet, from 1
 * @param stored where a workbook holds a number, that number with a decimal point; its cell may show it as a code
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Row(long line, String[] cells, @Nullable String @Nullable [] stored, Origin origin) {
    /** Where a row comes from. */
    public enum Origin {
        SHEET,
        /** A line of text, where a missing or extra separator shifts cells. */
        LINE,
        /** A quoted cell spans lines that look like rows of their own, as between two stray quotes. */
        JOINED_LINES,
        /** A line that is no valid CSV, read with its quotes as text. */
        BROKEN_QUOTE
    }

    /** Returns this row with another cell at one place, which is a number with a decimal point if {@code typed}. */
    public Row with(int index, String cell, boolean typed) {
        String[] changed = Arrays.copyOf(cells, Math.max(cells.length, index + 1));
        Arrays.fill(changed, cells.length, changed.length, "");
        changed[index] = cell;
        @Nullable
        String[] numbers = stored == null ? new String[changed.length] : Arrays.copyOf(stored, changed.length);
        numbers[index] = typed ? cell : null;
        return new Row(line, changed, numbers, origin);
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
        return storedNumber(index) != null;
    }

    /** Returns the number that a workbook holds in a cell, or null. */
    public @Nullable String storedNumber(int index) {
        return stored != null && index >= 0 && index < stored.length ? stored[index] : null;
    }

    /** Returns whether the cell shows a formula, since the workbook holds no result for it. */
    public boolean isUncalculated(int index) {
        return isTypedNumber(index) && cell(index).startsWith("=");
    }

    /** Returns roughly the bytes that the row takes in memory. */
    public int weight() {
        int weight = stored == null ? 64 : 80 + 4 * stored.length;
        for (String cell : cells) {
            weight += cell.isEmpty() ? 4 : 48 + 2 * cell.length();
        }
        return weight;
    }
}

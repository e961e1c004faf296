package org.stockline.tables.source;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;

/** The sizes beyond which a table is refused, so that none takes long or fills the heap. */
public final class TableLimits {
    /** As in a spreadsheet. */
    public static final int COLUMNS = 16_384;

    /** Characters in a cell, as in a spreadsheet. */
    public static final int CELL = 32_767;

    /** Characters in a row. */
    public static final int ROW = 1 << 20;

    /** Sheets in a workbook. */
    public static final int SHEETS = 1000;

    /** Bytes in a file, and in a workbook once it is unpacked. */
    public static final long BYTES = 16L << 30;

    /** How many times its own size a workbook may unpack to; real ones stay below 50. */
    private static final int EXPANSION = 200;

    private static final long ALWAYS_ALLOWED = 32 << 20;

    private TableLimits() {}

    /** Returns the refusal "{@code place} has more than the limit of {@code limit}". */
    public static InvalidInputException exceeded(String place, String limit, Object... advice) {
        return new InvalidInputException(
                InvalidInputException.Reason.LIMIT_EXCEEDED,
                place,
                Message.of("has more than the limit of " + limit + ". ", Message.of(advice)));
    }

    /** Refuses a workbook of this size if so many bytes are more than it may unpack to. */
    public static void checkUnpacked(String file, long size, long unpacked) {
        long allowed = Math.min(BYTES, Math.max(ALWAYS_ALLOWED, size * EXPANSION));
        if (unpacked > allowed) {
            throw exceeded(
                    file,
                    (allowed >> 20) + " MiB when unpacked (" + EXPANSION + " times its size)",
                    "Save the sheet as CSV.");
        }
    }

    /** Refuses a row that has grown too large with its latest cell. */
    public static void checkRow(String file, long line, int columns, int cellLength, int rowLength) {
        if (columns > COLUMNS || cellLength > CELL || rowLength > ROW) {
            String limit = columns > COLUMNS
                    ? COLUMNS + " columns"
                    : cellLength > CELL ? CELL + " characters in a cell" : ROW + " characters in a row";
            throw exceeded(file + ", line " + line, limit, "Check that the file is a table.");
        }
    }
}

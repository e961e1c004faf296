package org.stockline.tables.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stockline.api.error.InvalidInputException;

/** Writes a table in blocks, which any thread may fill and one thread appends in order. */
public interface TableWriter extends Closeable {
    /** Some consecutive rows. Every row has as many cells as the header. */
    interface Block {
        /** Adds a text, which stays text in a spreadsheet. */
        void text(String text);

        /** Adds a number, or a blank for NaN. */
        void number(double value);

        void endRow();

        /** Appends the rows to their table. */
        void append() throws IOException;
    }

    /** Returns whether the name of a file asks for a workbook. */
    static boolean isWorkbook(Path target) {
        return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Returns a writer that has written the header: of xlsx, TSV or JSON if the file's name ends so, and else of CSV. */
    static TableWriter open(Path target, OutputStream out, List<String> header) throws IOException {
        String name = target.toString().toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        if (name.contains(".") && List.of("xls", "ods", "xlsm", "xlsb").contains(ending)) {
            throw new InvalidInputException(
                    target.toString(), "names a format that is not written. Use .csv, .tsv, .json or .xlsx.");
        }
        if (isWorkbook(target)) {
            List<ColumnFormat> columns = header.stream()
                    .map(text -> new ColumnFormat(text, Math.min(40, Math.max(14, text.length() + 4)), "", false))
                    .toList();
            return new WorkbookWriter(target.toString(), out).onlyTable("Sheet1", columns);
        }
        if (name.endsWith(".json")) {
            return new JsonRowsWriter(out, header);
        }
        TableWriter writer = new DelimitedWriter(out, name.endsWith(".tsv") ? '\t' : ',');
        Block block = writer.block();
        header.forEach(block::text);
        block.endRow();
        block.append();
        return writer;
    }

    Block block();

    default void finish() throws IOException {}

    @Override
    default void close() throws IOException {}
}

package org.stockline.tables.write;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.TableLimits;
import org.stockline.tables.source.TemporaryFiles;

/**
 * Writes an xlsx workbook, whose sheets stand in the order in which they were added. Tables stream, one at a time: each
 * must be finished before rows are appended to another. Not thread-safe, apart from the filling of blocks.
 */
public final class WorkbookWriter implements Closeable {
    static final String HEADER_FILL = "E8EDF2";

    /** The bytes of a sheet within which its dimension stands. */
    private static final int SHEET_HEAD = 2048;

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** What XML cannot hold, and an underscore that would start an escape such as _x000D_. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final String name;
    private final OutputStream out;
    private final Path draft;
    private final OutputStream draftOut;
    private final Workbook book;

    /** For the part of each sheet, the range that its cells fill. */
    private final Map<String, Supplier<String>> dimensions = new HashMap<>();

    /** Starts a workbook, which messages call {@code name}. */
    public WorkbookWriter(String name, OutputStream out) throws IOException {
        this.name = name;
        this.out = out;
        this.draft = TemporaryFiles.create();
        this.draftOut = new BufferedOutputStream(Files.newOutputStream(draft));
        this.book = new Workbook(draftOut, "Stockline", null);
        book.setCompressionLevel(1);
    }

    /** Adds a free sheet, with the widths of its first columns in characters. */
    public FreeSheet sheet(String title, double... widths) {
        FreeSheet sheet = new FreeSheet(book.newWorksheet(title), widths);
        addDimension(sheet::dimension);
        return sheet;
    }

    /** Adds a table, whose header and first {@code frozenColumns} stay in view. */
    public TableWriter table(String title, List<ColumnFormat> columns, int frozenColumns) {
        return table(title, columns, frozenColumns, List.of());
    }

    /** Adds the only table, which finishes and closes the workbook along with itself. */
    TableWriter onlyTable(String title, List<ColumnFormat> columns) {
        return table(title, columns, 1, List.of(this));
    }

    private TableWriter table(String title, List<ColumnFormat> columns, int frozenColumns, List<WorkbookWriter> owned) {
        SheetWriter sheet = new SheetWriter(name, book.newWorksheet(title), columns, frozenColumns, owned);
        addDimension(sheet::dimension);
        return sheet;
    }

    private void addDimension(Supplier<String> range) {
        dimensions.put("xl/worksheets/sheet" + (dimensions.size() + 1) + ".xml", range);
    }

    static void putText(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            String fitting = text.length() > TableLimits.CELL ? Texts.abridge(text, TableLimits.CELL - 3) : text;
            sheet.inlineString(
                    row,
                    column,
                    TO_ESCAPE
                            .matcher(fitting)
                            .replaceAll(found ->
                                    "_x%04X_".formatted((int) found.group().charAt(0))));
        }
    }

    /**
     * Completes the workbook, and closes the stream. The library stamps it with the time, so it is packed again without:
     * same input, same bytes.
     */
    public void finish() throws IOException {
        book.finish();
        draftOut.close();
        try (ZipFile stamped = new ZipFile(draft.toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry part : Collections.list(stamped.entries())) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                Supplier<String> dimension = dimensions.get(part.getName());
                try (InputStream in = stamped.getInputStream(part)) {
                    if (part.getName().equals("docProps/core.xml")) {
                        zip.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                                .getBytes(StandardCharsets.UTF_8));
                    } else if (dimension != null) {
                        // The library declares every sheet as A1, and some importers read no further than that.
                        zip.write(new String(in.readNBytes(SHEET_HEAD), StandardCharsets.ISO_8859_1)
                                .replace("<dimension ref=\"A1\"", "<dimension ref=\"" + dimension.get() + "\"")
                                .getBytes(StandardCharsets.ISO_8859_1));
                    }
                    in.transferTo(zip);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            draftOut.close();
        } finally {
            TemporaryFiles.delete(draft);
        }
    }
}

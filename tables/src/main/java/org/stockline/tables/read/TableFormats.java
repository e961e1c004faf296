package org.stockline.tables.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Warning;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Snapshot;
import org.stockline.tables.source.TableInput;
import org.stockline.tables.source.TextGrid;
import org.stockline.tables.workbook.WorkbookFile;

/** Tells the format of an open file from its first bytes, whatever its name. */
final class TableFormats implements Closeable {
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\320\317\21\340";

    /** Many systems export these under the name .xls. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)[\\s\\xBB-\\xFF]*(<(\\?xml|!doctype|html|table|head|meta|style|workbook)\\b|mime-version:)");

    private static final Pattern UNMARKED_UTF_16 = Pattern.compile("(?s)(?!\0\0\376\377).?\0");

    private final TableInput file;
    private final Snapshot source;
    private @Nullable WorkbookFile workbook;

    TableFormats(TableInput file) throws IOException {
        this.file = file;
        this.source = file.snapshot();
    }

    /** Returns the ways to see the file as rows, the likeliest first. */
    List<Grid> grids(Setting sheet, Consumer<Warning> warnings) throws IOException {
        Path path = source.path();
        String start = source.start(256, StandardCharsets.ISO_8859_1);
        if (start.startsWith(ZIP) || start.startsWith(COMPOUND_FILE)) {
            workbook = start.startsWith(ZIP)
                    ? WorkbookFile.ofZip(file.name(), path)
                    : WorkbookFile.ofCompoundFile(file.name(), path);
            return workbook.grids(file.sheet(), sheet);
        }
        if (start.startsWith("\37\213") || start.startsWith("%PDF")) {
            throw new InvalidInputException(file.name(), "is compressed or a PDF. Give the table as CSV or .xlsx.");
        }
        if (MARKUP.matcher(start.replace("\0", "")).lookingAt()) {
            throw new InvalidInputException(
                    file.name(),
                    "is a web page or an XML file, whatever its name. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
        if (file.sheet().isPresent()) {
            warnings.accept(Warning.unused(file.name() + " is no workbook, so ", sheet, " had no effect."));
        }
        return TextGrid.all(
                source, file.encoding().isPresent() ? file.encoding().get() : charset(start, warnings));
    }

    private Charset charset(String start, Consumer<Warning> warnings) throws IOException {
        if (UNMARKED_UTF_16.matcher(start).lookingAt()) {
            throw new InvalidInputException(
                    file.name(),
                    Message.of(
                            "holds zero bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8, or give its encoding with ",
                            Setting.of("encoding", start.charAt(0) == 0 ? "UTF-16BE" : "UTF-16LE"),
                            "."));
        }
        if (!source.isWindows1252()) {
            return StandardCharsets.UTF_8;
        }
        warnings.accept(Warning.assumed(
                file.name()
                        + " is not UTF-8, and was read as Windows-1252. If names look wrong, give its encoding with ",
                Setting.of("encoding"),
                "."));
        return Snapshot.WINDOWS_1252;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            if (workbook != null) {
                workbook.close();
            }
        }
    }
}

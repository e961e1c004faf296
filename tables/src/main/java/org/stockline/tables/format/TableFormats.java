package org.stockline.tables.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Windows1252;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Snapshot;
import org.stockline.tables.source.TextRows;
import org.stockline.tables.workbook.WorkbookFile;

/** Tells the format of an open file from its first bytes, whatever its name. */
public final class TableFormats implements Closeable {
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\320\317\21\340";

    /** Many systems export these under the name .xls. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)[\\s\\xBB-\\xFF]*(<(\\?xml|!doctype|html|table|head|meta|style|workbook)\\b|mime-version:)");

    private static final Pattern BYTE_ORDER_MARK = Pattern.compile("\357\273\277|(\0\0)?\376\377|\377\376");
    private static final Pattern UNMARKED_UTF_16 = Pattern.compile("(?s)(?!\0\0\376\377).?\0");

    private final Snapshot source;
    private final Consumer<Message> warnings;
    private final WorkbookFile workbook;

    /** Takes over the file, which closes with this. */
    public TableFormats(Snapshot source, Consumer<Message> warnings) {
        this.source = source;
        this.warnings = warnings;
        this.workbook = new WorkbookFile(source.name(), warnings);
    }

    /**
     * Returns the ways to see the file as rows, the likeliest first.
     *
     * @param sheet the setting that gives {@code sheetName}
     */
    public List<Grid> grids(Optional<Charset> encoding, Optional<String> sheetName, Setting sheet) throws IOException {

        String start = source.start(256, StandardCharsets.ISO_8859_1);
        if (start.startsWith(ZIP) || start.startsWith(COMPOUND_FILE)) {
            workbook.open(source.path(), start.startsWith(ZIP));
            if (encoding.isPresent()) {
                warnings.accept(Message.of(
                        source.name() + " is a workbook, so ", Setting.of("encoding"), " had no effect on it."));
            }
            return workbook.grids(sheetName, sheet);
        }
        if (start.startsWith("\37\213") || start.startsWith("%PDF")) {
            throw new InvalidInputException(source.name(), "is compressed or a PDF. Give the table as CSV or .xlsx.");
        }
        if (MARKUP.matcher(start.replace("\0", "")).lookingAt()) {
            throw new InvalidInputException(
                    source.name(),
                    "is a web page or an XML file, whatever its name. Open it in a spreadsheet, and save it as .xlsx or CSV.");
        }
        if (sheetName.isPresent()) {
            warnings.accept(Message.of(source.name() + " is no workbook, so ", sheet, " had no effect."));
        }
        if (encoding.filter(given -> !given.name().startsWith("UTF")).isPresent()
                && BYTE_ORDER_MARK.matcher(start).lookingAt()) {
            warnings.accept(Message.of(
                    source.name() + " is marked as Unicode, so ", Setting.of("encoding"), " had no effect on it."));
        }
        return TextRows.grids(source, encoding.isPresent() ? encoding.get() : charset(start));
    }

    private Charset charset(String start) throws IOException {
        if (UNMARKED_UTF_16.matcher(start).lookingAt()) {
            throw new InvalidInputException(
                    source.name(),
                    Message.of(
                            "holds zero bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8, or give its encoding with ",
                            Setting.of("encoding", start.charAt(0) == 0 ? "UTF-16BE" : "UTF-16LE"),
                            "."));
        }
        Charset charset = source.charset();
        if (charset.equals(Windows1252.CHARSET)) {
            warnings.accept(Message.of(
                    source.name()
                            + " is not UTF-8, and was read as Windows-1252. If names look wrong, give its encoding with ",
                    Setting.of("encoding"),
                    "."));
        }
        return charset;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            workbook.close();
        }
    }
}

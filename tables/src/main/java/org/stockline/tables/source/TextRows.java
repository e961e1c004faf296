package org.stockline.tables.source;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.cell.Texts;

/**
 * The rows of a text file, as FastCSV decodes and splits them. Some exports never quote, and so write lines that are no
 * valid CSV. Only a line that FastCSV refuses is read again with its quotes as plain text.
 */
public final class TextRows implements Rows {
    /** A character that no text holds. */
    static final char NO_QUOTE = '\uFFFF';

    private static final int SAMPLE = 1 << 16;

    /** Each broken line means reading up to it again. Past both limits, the rest of the file must do without quoting. */
    private static final int MOST_BROKEN_LINES = 100;

    private static final long MOST_LINES_READ_AGAIN = 2_000_000;

    /** The charset holds unless there is a byte-order mark. Padding between separators and quotes needs the slower parser. */
    private record Format(Snapshot file, Charset charset, char separator, boolean padded) {}

    private final Format format;
    private final SeekableByteChannel channel;
    private final double size;
    private final Cells cells = new Cells();
    private Iterator<Row> records;
    private boolean readsQuotes;
    private int brokenLines;
    private boolean hasGivenUpQuotes;

    /** The size of the widest row so far. */
    private int widest;

    private TextRows(Format format) throws IOException {
        this.format = format;
        this.size = (double) Math.max(1, Files.size(format.file.path()));
        this.channel = Files.newByteChannel(format.file.path());
        this.records = recordsAfter(0, true);
    }

    /** Returns a grid for each usual separator that the start of the file holds. */
    public static List<Grid> grids(Snapshot file, Charset charset) throws IOException {
        // Separators are ASCII, so they show without the zero bytes even where a byte-order mark overrules the charset.
        String sample = file.start(SAMPLE, charset).replace("\0", "");
        List<Format> formats = new ArrayList<>();
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            if (sample.indexOf(separator) >= 0) {
                boolean padded =
                        separator != '\t' && (sample.contains(separator + " ") || sample.contains("\" " + separator));
                formats.add(new Format(file, charset, separator, padded));
            }
        }
        return (formats.isEmpty() ? List.of(new Format(file, charset, ',', false)) : formats)
                .stream()
                        .map(format -> new Grid("", format.separator == ',', () -> new TextRows(format)))
                        .toList();
    }

    private Iterator<Row> recordsAfter(long lines, boolean withQuotes) throws IOException {
        readsQuotes = withQuotes;
        CsvReader<Row> reader = CsvReader.builder()
                .detectBomHeader(true)
                .fieldSeparator(format.separator)
                .quoteCharacter(withQuotes ? '"' : NO_QUOTE)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(format.padded)
                .allowUnclosedQuote(false)
                .maxBufferSize(8 * TableLimits.CELL)
                .build(cells, Channels.newInputStream(channel.position(0)), format.charset);
        reader.skipLines(Math.toIntExact(lines));
        return reader.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (records.hasNext()) {
                Row row = records.next();
                if (row.width() > 0 && !isCodeFence(row)) {
                    widest = Math.max(widest, row.size());
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof InvalidInputException limit) {
                throw limit;
            }
            if (readsQuotes) {
                return withoutQuotes(cells.line());
            }
            // Without quotes, FastCSV fails only when its buffer is full.
            String place = format.file.name() + ", line " + cells.line();
            throw TableLimits.exceeded(
                    place, TableLimits.CELL + " characters in a cell", "Check that the file is a table.");
        }
    }

    private @Nullable Row withoutQuotes(long line) throws IOException {
        hasGivenUpQuotes = ++brokenLines > MOST_BROKEN_LINES && brokenLines * line > MOST_LINES_READ_AGAIN;
        records = recordsAfter(line - 1, false);
        Row row = next();
        if (row != null && !hasGivenUpQuotes) {
            records = recordsAfter(row.line(), true);
        }
        return row;
    }

    /** What a table keeps around it when it is copied from a web page or a chat. */
    private static boolean isCodeFence(Row row) {
        return row.size() == 1 && row.cell(0).startsWith("```");
    }

    @Override
    public double progress() {
        try {
            return (double) channel.position() / size;
        } catch (IOException closed) {
            return 1;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /** Collects the cells of one record. */
    private final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
        private String[] texts = new String[32];
        private int length;

        /** The place of the last cell with a line break, or −1; and the separators on its first and on its last line. */
        private int multiline;

        private int separatorsBefore;
        private int separatorsAfter;

        long line() {
            return getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            length = 0;
            multiline = -1;
        }

        @Override
        protected void handleField(int index, char[] chars, int offset, int count, boolean quoted) {
            if (quoted) {
                countSeparators(index, chars, offset, count);
            }
            length += count + 1;
            TableLimits.checkRow(format.file.name(), line(), index + 1, count, length);
            if (index == texts.length) {
                texts = Arrays.copyOf(texts, 2 * index);
            }
            String text = Texts.clean(chars, offset, count);
            if (hasGivenUpQuotes && needsQuoting(text)) {
                throw TableLimits.exceeded(
                        format.file.name(),
                        MOST_BROKEN_LINES + " lines with unbalanced quotes, before the quoted cell on line " + line(),
                        "Save it again from a spreadsheet.");
            }
            texts[index] = readsQuotes ? text : unquoted(text);
        }

        /** Returns whether the text is the start of a quoted cell that goes on, or a whole one with doubled quotes. */
        private static boolean needsQuoting(String cell) {
            return cell.startsWith("\"")
                    && (cell.chars().filter(c -> c == '"').count() % 2 == 1 || cell.indexOf("\"\"", 1) > 0);
        }

        private static String unquoted(String cell) {
            boolean isQuoted = cell.startsWith("\"") && cell.indexOf('"', 1) == cell.length() - 1;
            return isQuoted ? Texts.clean(cell.substring(1, cell.length() - 1)) : cell;
        }

        private void countSeparators(int index, char[] chars, int offset, int count) {
            int separators = 0;
            for (int i = offset; i < offset + count; i++) {
                if (chars[i] == '\n' || chars[i] == '\r') {
                    separatorsBefore = multiline == index ? separatorsBefore : separators;
                    multiline = index;
                    separators = 0;
                } else if (chars[i] == format.separator) {
                    separators++;
                }
            }
            separatorsAfter = multiline == index ? separators : separatorsAfter;
        }

        /** Two stray quotes make valid CSV too. Then the first and the last line would each be a row without them. */
        private boolean mayJoinRows() {
            int size = getFieldCount();
            return multiline >= 0
                    && (size != widest || (multiline + 1 + separatorsBefore >= size && separatorsAfter >= multiline));
        }

        @Override
        protected void handleEmpty() {
            texts[0] = "";
        }

        @Override
        protected Row buildRecord() {

            Row.Origin origin =
                    !readsQuotes ? Row.Origin.BROKEN_QUOTE : mayJoinRows() ? Row.Origin.JOINED_LINES : Row.Origin.LINE;
            return new Row(line(), Arrays.copyOf(texts, getFieldCount()), null, origin);
        }
    }
}

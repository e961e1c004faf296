package org.stockline.tables.source;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.cell.Texts;

/** The rows of a text file, as FastCSV decodes and splits them. */
final class TextRows implements Rows {
    private final TextGrid grid;
    private final SeekableByteChannel channel;
    private final double size;
    private final Cells cells = new Cells();
    private final Iterator<Row> records;

    /** The size of the widest row so far. */
    private int widest;

    TextRows(TextGrid grid) throws IOException {
        this.grid = grid;
        this.size = (double) Math.max(1, Files.size(grid.file().path()));
        this.channel = Files.newByteChannel(grid.file().path());
        this.records = CsvReader.builder()
                .detectBomHeader(true)
                .fieldSeparator(grid.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(grid.padded())
                .allowUnclosedQuote(false)
                .maxBufferSize(8 * TableLimits.CELL)
                .build(cells, Channels.newInputStream(channel), grid.charset())
                .iterator();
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
            throw refusal(failure.getCause() == null ? failure : failure.getCause());
        }
    }

    private InvalidInputException refusal(Throwable cause) {
        if (cause instanceof InvalidInputException limit) {
            return limit;
        }
        String place = grid.file().name() + ", line " + cells.line();
        // FastCSV has one exception for a full buffer and for a broken quote.
        return String.valueOf(cause.getMessage()).contains("buffer size")
                ? TableLimits.exceeded(
                        place,
                        TableLimits.CELL + " characters in a cell",
                        "Check that the file is a table, and that the line closes its quotes.")
                : new InvalidInputException(
                        place,
                        "has a quote (\") that is not closed where its cell ends. Remove it; or double it, and put quotes around the cell.");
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
            TableLimits.checkRow(grid.file().name(), line(), index + 1, count, length);
            if (index == texts.length) {
                texts = Arrays.copyOf(texts, 2 * index);
            }
            texts[index] = Texts.clean(chars, offset, count);
        }

        private void countSeparators(int index, char[] chars, int offset, int count) {
            int separators = 0;
            for (int i = offset; i < offset + count; i++) {
                if (chars[i] == '\n' || chars[i] == '\r') {
                    separatorsBefore = multiline == index ? separatorsBefore : separators;
                    multiline = index;
                    separators = 0;
                } else if (chars[i] == grid.separator()) {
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
            return Row.ofTexts(line(), Arrays.copyOf(texts, getFieldCount()), mayJoinRows());
        }
    }
}

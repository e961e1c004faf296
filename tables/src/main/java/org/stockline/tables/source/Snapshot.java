package org.stockline.tables.source;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.text.Windows1252;

/**
 * A private, temporary copy of an input. Every pass reads the same bytes from it, whatever happens to the original.
 *
 * @param name what messages call the input
 * @param path the copy
 */
public record Snapshot(String name, Path path) implements Closeable {
    /** Copies a file or a pipe, and refuses a file that changes meanwhile. */
    public static Snapshot of(String name, Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(name, "is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean isPipe = !Files.isRegularFile(file);
            checkSize(name, isPipe ? 0 : Files.size(file));
            return copy(name, in, isPipe ? null : file);
        }
    }

    /** Copies a stream, which stays open. */
    public static Snapshot of(String name, InputStream in) throws IOException {
        return copy(name, in, null);
    }

    static Snapshot copy(String name, InputStream in, @Nullable Path original) throws IOException {
        Path copy = TemporaryFiles.create();
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                checkSize(name, size);
                try {
                    out.write(buffer, 0, read);
                } catch (IOException full) {
                    throw TemporaryFiles.unwritable(full);
                }
            }
            // Only the bytes tell: a file can be rewritten with the same size and time.
            if (original != null && Files.mismatch(copy, original) >= 0) {
                throw new InvalidInputException(name, "changed while it was read. Run again once it is complete.");
            }
        } catch (IOException | RuntimeException failure) {
            TemporaryFiles.delete(copy);
            throw failure;
        }
        return new Snapshot(name, copy);
    }

    private static void checkSize(String name, long size) {
        if (size > TableLimits.BYTES) {
            throw TableLimits.exceeded(name, (TableLimits.BYTES >> 30) + " GiB", "Split the file.");
        }
    }

    /** Returns up to so many of the first bytes, as text. */
    public String start(int bytes, Charset charset) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(bytes), charset);
        }
    }

    /** Returns the encoding that the bytes are read in, unless they start with a byte-order mark. */
    public Charset charset() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return Windows1252.isAssumedFor(in) ? Windows1252.CHARSET : StandardCharsets.UTF_8;
        }
    }

    /** Returns all the lines of a small text, decoded as a table is. */
    public List<String> lines() throws IOException {
        // With a separator and a quote that no text holds, each line is one field.
        try (CsvReader<CsvRecord> lines = CsvReader.builder()
                .detectBomHeader(true)
                .fieldSeparator('\uFFFE')
                .quoteCharacter(TextRows.NO_QUOTE)
                .skipEmptyLines(false)
                .ofCsvRecord(path, charset())) {
            return lines.stream().map(line -> line.getField(0)).toList();
        } catch (CsvParseException binary) {
            throw new InvalidInputException(name, "is no text file. Check its name.");
        }
    }

    @Override
    public void close() throws IOException {
        TemporaryFiles.delete(path);
    }
}

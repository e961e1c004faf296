package org.stockline.tables.workbook;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.source.TemporaryFiles;

/** The rows of several sheets in a temporary file, from which each sheet can be read again. */
final class RowSpool implements Closeable {
    private static final int ROW_HEAD = Long.BYTES + Short.BYTES;

    /** In place of the length of a cell's number: it has none, or shows it as it is. */
    private static final int NO_NUMBER = -1;

    private static final int AS_SHOWN = -2;

    private final Path path = TemporaryFiles.create();
    private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)));
    private long size;
    private long sheetStart;

    RowSpool() throws IOException {}

    /** Returns the bytes so far, which is where the next row starts. */
    long size() {
        return size;
    }

    void add(long line, Row row) throws IOException {
        out.writeLong(line);
        out.writeShort(row.size());
        size += ROW_HEAD;
        for (int i = 0; i < row.size(); i++) {
            write(row.cell(i));
            String number = row.storedNumber(i);
            if (number == null || number.equals(row.cell(i))) {
                out.writeInt(number == null ? NO_NUMBER : AS_SHOWN);
                size += Integer.BYTES;
            } else {
                write(number);
            }
        }
    }

    private void write(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        size += Integer.BYTES + bytes.length;
    }

    /** Returns the rows that were added since the last call. */
    Grid.Opener endSheet() throws IOException {
        out.flush();
        long from = sheetStart;
        long to = size;
        sheetStart = to;
        return () -> rows(from, to);
    }

    private Rows rows(long from, long to) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(path);
        DataInputStream in =
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel.position(from))));
        return new Rows() {
            private long at = from;

            @Override
            public @Nullable Row next() throws IOException {
                if (at >= to) {
                    return null;
                }
                long line = in.readLong();
                String[] cells = new String[in.readShort()];
                @Nullable String[] numbers = new String[cells.length];
                at += ROW_HEAD;
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = text(in.readInt());
                    int length = in.readInt();
                    numbers[i] = length == NO_NUMBER ? null : length == AS_SHOWN ? cells[i] : text(length);
                    at += 2 * Integer.BYTES;
                }
                return new Row(line, cells, numbers, Row.Origin.SHEET);
            }

            private String text(int length) throws IOException {
                byte[] bytes = new byte[length];
                in.readFully(bytes);
                at += length;
                return new String(bytes, StandardCharsets.UTF_8);
            }

            @Override
            public double progress() {
                return (double) (at - from) / (double) Math.max(1, to - from);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            TemporaryFiles.delete(path);
        }
    }
}

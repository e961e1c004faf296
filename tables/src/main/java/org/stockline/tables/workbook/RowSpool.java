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
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.Grid;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.source.TemporaryFiles;

/** The rows of several sheets in a temporary file, from which each sheet can be read again. */
final class RowSpool implements Closeable {
    private static final int ROW_HEAD = Long.BYTES + Short.BYTES;
    private static final int CELL_HEAD = Integer.BYTES;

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
            byte[] text = row.cell(i).getBytes(StandardCharsets.UTF_8);
            out.writeInt(row.isTypedNumber(i) ? -text.length : text.length);
            out.write(text);
            size += CELL_HEAD + text.length;
        }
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
                BitSet typed = new BitSet();
                at += ROW_HEAD;
                for (int i = 0; i < cells.length; i++) {
                    int signed = in.readInt();
                    byte[] text = new byte[Math.abs(signed)];
                    in.readFully(text);
                    cells[i] = new String(text, StandardCharsets.UTF_8);
                    typed.set(i, signed < 0);
                    at += CELL_HEAD + text.length;
                }
                return new Row(line, cells, typed, Row.Origin.SHEET);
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

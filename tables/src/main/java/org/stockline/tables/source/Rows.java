package org.stockline.tables.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over the rows that are not empty. */
public interface Rows extends Closeable {
    /** Returns the next row, or null after the last. */
    @Nullable
    Row next() throws IOException;

    /** Returns roughly the share of the rows that has been read, from 0 to 1. */
    double progress();

    /** Hands on up to so many rows, and then closes the pass. */
    default void read(long most, Consumer<Row> action) throws IOException {
        try (Rows rows = this) {
            Row row;
            for (long count = 0; count < most && (row = rows.next()) != null; count++) {
                action.accept(row);
            }
        }
    }
}

package org.stockline.tables.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.tables.cell.DateLayout;
import org.stockline.tables.cell.DecimalSeparator;

/**
 * Where a table is, and what the user has said about how to read it.
 *
 * @param name for messages
 * @param path present unless {@code stream} is
 * @param columns the user's header for a column, by the column's name
 * @param defaults the value for a column's blank cells, by the column's name
 */
public record TableInput(
        String name,
        Optional<Path> path,
        Optional<InputStream> stream,
        Map<String, String> columns,
        Map<String, String> defaults,
        Optional<String> sheet,
        Optional<Charset> encoding,
        Optional<DecimalSeparator> decimalMark,
        Optional<DateLayout> dateOrder,
        List<RowCondition> conditions) {
    /** Copies the bytes. */
    public Snapshot snapshot() throws IOException {
        return stream.isPresent() ? Snapshot.of(name, stream.get()) : Snapshot.of(name, path.orElseThrow());
    }
}

package org.stockline.planning.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.input.Table;
import org.stockline.planning.item.ItemReader;
import org.stockline.planning.item.ItemSupplements;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** The rows of a table as a source of items. Each pass reads the file again. */
record RowSource(Table table, ItemSupplements given, ItemReader reader) implements ItemSource<Row> {
    private record Pass(Rows rows) implements Cursor<Row> {
        @Override
        public @Nullable Row next() {
            try {
                return rows.next();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public double progress() {
            return rows.progress();
        }

        @Override
        public void close() {
            try {
                rows.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Override
    public Cursor<Row> open() {
        try {
            Rows rows = given.stockLines().items(table.rows());
            return new Pass(given.history() == null ? rows : given.history().items(rows));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Item item(Row row) {
        return reader.read(row);
    }

    @Override
    public Identity identity(Row row) {
        return reader.identity(row);
    }

    @Override
    public boolean mayHaveHistories() {
        return given.history() != null;
    }

    @Override
    public int bytes(Row row) {
        return row.weight();
    }
}

package org.stockline.tables.source;

import java.io.IOException;

/** A pass that takes its rows from another. */
public abstract class FilteredRows implements Rows {
    protected final Rows rows;

    protected FilteredRows(Rows rows) {
        this.rows = rows;
    }

    @Override
    public double progress() {
        return rows.progress();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}

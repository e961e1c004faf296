package org.stockline.planning.input;

import org.stockline.tables.source.Row;

/**
 * One column of a table.
 *
 * @param index its place, or −1 if the file lacks it
 * @param fallback the value for rows without one, or an empty string
 */
public record Column(String name, int index, String fallback) {
    /** Returns whether the file or a default gives it. */
    public boolean exists() {
        return index >= 0 || !fallback.isEmpty();
    }

    /** Returns the row's text, or else the default. */
    public String text(Row row) {
        String cell = row.cell(index);
        return cell.isEmpty() ? fallback : cell;
    }
}

package org.stockline.tables.source;

import java.io.IOException;

/**
 * One way to see a file as rows: a sheet of a workbook, or a text with one separator. It can be read many times.
 *
 * @param sheet the name of the sheet, or an empty string for a text
 * @param isCommaSeparated whether commas separate the cells, as they do only where the point is the decimal mark
 */
public record Grid(String sheet, boolean isCommaSeparated, Opener opener) {
    /** Starts a pass from the first row. Several may be under way at once. */
    public interface Opener {
        Rows rows() throws IOException;
    }
}

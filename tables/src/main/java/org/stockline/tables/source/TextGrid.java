package org.stockline.tables.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * A text file, split at one separator.
 *
 * @param charset the encoding, unless the file starts with a byte-order mark
 * @param padded whether spaces stand between separators and quotes, which needs the slower parser
 */
public record TextGrid(Snapshot file, Charset charset, char separator, boolean padded) implements Grid {
    private static final int SAMPLE = 1 << 16;

    /** Returns a grid for each usual separator that the start of the file holds. */
    public static List<Grid> all(Snapshot file, Charset charset) throws IOException {
        // Separators are ASCII, so they show without the zero bytes even where a byte-order mark overrules the charset.
        String sample = file.start(SAMPLE, charset).replace("\0", "");
        List<Grid> grids = new ArrayList<>();
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            if (sample.indexOf(separator) >= 0) {
                boolean padded =
                        separator != '\t' && (sample.contains(separator + " ") || sample.contains("\" " + separator));
                grids.add(new TextGrid(file, charset, separator, padded));
            }
        }
        return grids.isEmpty() ? List.of(new TextGrid(file, charset, ',', false)) : grids;
    }

    @Override
    public Rows rows() throws IOException {
        return new TextRows(this);
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }
}

package org.stockline.planning.fuzz;

import java.io.IOException;

/** Any bytes as a table. */
public final class TableFuzzer {
    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Tables.read(bytes);
    }
}

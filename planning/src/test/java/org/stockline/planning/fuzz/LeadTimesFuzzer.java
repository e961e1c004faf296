package org.stockline.planning.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.fit.SupplierLeadTimes;

/** Any bytes as the file that {@code fit -o} stores. */
public final class LeadTimesFuzzer {
    private LeadTimesFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Path file = Files.write(Tables.SCRATCH, bytes);
        try {
            SupplierLeadTimes.read(file, Scenarios.ENGINE.plugins());
        } catch (InvalidInputException refusal) {
            // A refusal is the right answer to most of these bytes.
        }
        Files.delete(file);
    }
}

package org.stockline.planning.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.Planner;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.table.TableFile;

/** What must hold for any table: as orders, items or sales, it is read or refused. */
final class Tables {
    /** In the temporary folder, which the fuzz script makes and removes. */
    static final Path SCRATCH = Path.of(System.getProperty("java.io.tmpdir"), "scratch.csv");

    private static final Fitter FITTER = Fitter.of(Scenarios.ENGINE.plugins());
    private static final Planner PLANNER = Planner.of(Scenarios.ENGINE)
            .withBlanks(Blanks.ZERO)
            .withOverlappingOrders(false)
            .withExecutor(Runnable::run);

    private interface Reading {
        void of(TableFile table) throws IOException;
    }

    private Tables() {}

    static void read(byte[] bytes) throws IOException {
        attempt(bytes, FITTER::fit);
        attempt(bytes, items -> PLANNER.plan(withTerms(items), SCRATCH));
        attempt(bytes, items -> PLANNER.withHoldout(1).plan(withTerms(items), SCRATCH));
        attempt(bytes, sales -> PLANNER.planFromSales(withTerms(sales), SCRATCH));
    }

    private static void attempt(byte[] bytes, Reading reading) throws IOException {
        try {
            reading.of(TableFile.of("table", new ByteArrayInputStream(bytes)));
        } catch (InvalidInputException refusal) {
            // A refusal is the right answer to most of these bytes.
        }
        // Replacing a file makes some file systems wait for the disk.
        Files.deleteIfExists(SCRATCH);
    }

    private static TableFile withTerms(TableFile table) {
        return table.withDefault("lead_time_days", "7")
                .withDefault("unit_cost", "10")
                .withDefault("holding_rate", "0.2")
                .withDefault("order_cost", "40")
                .withDefault("target_fill_rate", "0.95");
    }
}

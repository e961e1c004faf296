package org.stockline.planning.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.Planner;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.history.ColumnHistories;
import org.stockline.planning.history.Content;
import org.stockline.planning.history.HistoryOptions;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.input.AmbiguousTable;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** What must hold for any table: in any role, it is read or refused. */
final class Tables {
    /** In the temporary folder, which the fuzz script makes and removes. */
    static final Path SCRATCH = Path.of(System.getProperty("java.io.tmpdir"), "scratch.csv");

    static final LocalDate AS_OF = LocalDate.of(2024, 4, 25);
    static final Planner PLANNER =
            Planner.of(Scenarios.ENGINE).withBlanks(Blanks.ZERO).withOverlappingOrders(false);

    private static final Fitter FITTER = Fitter.of(Scenarios.ENGINE.plugins());

    interface Reading {
        void run() throws IOException;
    }

    private Tables() {}

    /** Reading alone is many times quicker than planning, so only some inputs go all the way. */
    static void read(byte[] bytes) throws IOException {
        // The length chooses the settings, so that the bytes stay a plain table.
        SalesPeriod unit = List.of(SalesPeriod.values()).get(bytes.length % 3);
        int variant = bytes.length / 3 % 4;
        HistoryOptions options = new HistoryOptions(
                Blanks.ZERO,
                Returns.IGNORE,
                variant == 1 ? unit : null,
                variant == 2 ? unit : null,
                variant > 1 ? AS_OF : null,
                null,
                Content.SALES);
        attempt(() -> readHistories(bytes, options));
        Planner dated = PLANNER.withAsOf(AS_OF);
        attempt(() -> {
            switch (Math.floorMod(Arrays.hashCode(bytes), 64)) {
                case 0 -> FITTER.fit(table(bytes));
                case 1 -> PLANNER.plan(withTerms(bytes), SCRATCH);
                case 2 -> PLANNER.planFromSales(withTerms(bytes), SCRATCH);
                case 3 -> PLANNER.withHoldout(1).withBlanks(Blanks.MISSING).plan(withTerms(bytes), SCRATCH);
                case 4 ->
                    dated.withPeriods(unit)
                            .withKeep("#2")
                            .plan(withTerms(bytes).withColumn("sku", "#1").withWhereNot("#2", "x"), SCRATCH);
                case 5 -> dated.withReturns(Returns.NET).withHoldout(1).planFromSales(withTerms(bytes), SCRATCH);
                case 6 -> dated.withSales(table(bytes)).plan(oneItem(), SCRATCH);
                case 7 ->
                    dated.withOpenOrders(table(bytes)).plan(oneItem().withDefault("demand_per_day", "2"), SCRATCH);
                case 8 -> dated.withInStock(table(bytes)).plan(oneHistory(), SCRATCH);
                case 9 -> dated.withEvents(table(bytes)).plan(oneHistory(), SCRATCH);
                case 10 -> dated.withOwnForecast(table(bytes)).plan(oneHistory(), SCRATCH);
                case 11 -> dated.withOverrides(table(bytes)).plan(oneHistory(), SCRATCH);
                case 12 -> dated.withSuppliers(table(bytes)).plan(oneHistory(), SCRATCH);
                case 13 -> dated.withPrices(table(bytes)).plan(oneHistory(), SCRATCH);
                case 14 -> dated.withPrevious(table(bytes)).plan(oneHistory(), SCRATCH);
                default -> {}
            }
        });
    }

    private static void readHistories(byte[] bytes, HistoryOptions options) throws IOException {
        Schema schema = HistorySource.addSalesColumns(
                Schema.create().add("sku").add("location").add("unit_cost"));
        try (Table table = Table.of(table(bytes), schema, warning -> {})) {
            Column sku = table.column("sku");
            Column location = table.column("location");
            Optional<HistorySource> source = table.column("date").exists()
                    ? Optional.of(HistorySource.inSales(table, table, options, warning -> {}))
                    : ColumnHistories.find(table, false, options, warning -> {});
            table.reportUnused();
            try (Rows rows = source.isPresent() ? source.get().items(table.rows()) : table.rows()) {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    if (!table.isTotal(row, sku) && source.isPresent()) {
                        readHistory(source.get(), row, sku.text(row), location.text(row));
                    }
                }
            }
        } catch (AmbiguousTable ambiguous) {
            throw ambiguous.refusal();
        }
    }

    private static void readHistory(HistorySource source, Row row, String sku, String location) {
        try {
            source.of(row, sku, location, (cause, note) -> {});
        } catch (BadRow bad) {
            // It costs only its row.
        } catch (InvalidInputException refusal) {
            throw new AssertionError("The reader made a history that is not valid", refusal);
        }
    }

    static void attempt(Reading reading) throws IOException {
        try {
            reading.run();
        } catch (InvalidInputException refusal) {
            // A refusal is the right answer to most of these bytes.
        }
        // Replacing a file makes some file systems wait for the disk.
        Files.deleteIfExists(SCRATCH);
    }

    static TableFile table(byte[] bytes) {
        return TableFile.of("table", new ByteArrayInputStream(bytes));
    }

    private static TableFile oneItem() {
        return withTerms("sku,on_hand\nmade-up,5".getBytes(UTF_8));
    }

    private static TableFile oneHistory() {
        return withTerms("sku,supplier,size,on_hand,2024-01,2024-02,2024-03\nmade-up,a,1,5,3,0,8".getBytes(UTF_8));
    }

    static TableFile withTerms(byte[] bytes) {
        return table(bytes)
                .withDefault("lead_time_days", "7")
                .withDefault("unit_cost", "10")
                .withDefault("holding_rate", "0.2")
                .withDefault("order_cost", "40")
                .withDefault("target_fill_rate", "0.95");
    }
}

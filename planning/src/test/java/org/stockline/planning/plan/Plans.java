package org.stockline.planning.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.Planner;
import org.stockline.planning.table.TableFile;

/** What the tests of whole plans share. All their tables are made up. */
abstract class Plans {
    static final Plugins PLUGINS = Plugins.discover();
    static final Planner PLANNER = Planner.of(Engine.create(PLUGINS));

    record Plan(PlanSummary summary, String text) {
        List<NamedCsvRecord> rows() {
            return CsvReader.builder().ofNamedCsvRecord(text).stream().toList();
        }

        List<String> column(String name) {
            return rows().stream().map(row -> row.getField(name)).toList();
        }

        double number(int row, String name) {
            return Double.parseDouble(column(name).get(row));
        }
    }

    @TempDir
    Path folder;

    static TableFile table(byte[] bytes) {
        return TableFile.of("items", new ByteArrayInputStream(bytes));
    }

    static TableFile table(String text) {
        return table(text.getBytes(UTF_8));
    }

    /** Supplies all but the code and the demand. */
    static TableFile withTerms(TableFile table) {
        return table.withDefault("lead_time_days", "7")
                .withDefault("unit_cost", "10")
                .withDefault("holding_rate", "0.2")
                .withDefault("order_cost", "40")
                .withDefault("target_fill_rate", "0.95");
    }

    static TableFile items(String text) {
        return withTerms(table(text));
    }

    /** Returns one of the tables in the resources' folder {@code orders}. */
    static TableFile export(String name) {
        return TableFile.of(name, Plans.class.getResourceAsStream("orders/" + name + ".csv"));
    }

    Plan plan(Planner planner, TableFile items) throws IOException {
        Path output = folder.resolve("plan.csv");
        return new Plan(planner.plan(items, output), Files.readString(output));
    }

    Plan plan(TableFile items) throws IOException {
        return plan(PLANNER, items);
    }

    InvalidInputException assertRefused(Planner planner, TableFile items, String cause) {
        Path output = folder.resolve("refused.csv");
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> planner.plan(items, output));
        assertContains(cause, refusal.getMessage());
        assertFalse(Files.exists(output));
        return refusal;
    }

    static void assertContains(String part, Object whole) {
        assertTrue(whole.toString().contains(part), whole::toString);
    }
}

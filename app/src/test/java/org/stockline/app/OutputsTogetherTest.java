package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.app.command.Terminal;

/** An output that fails only once the work is done leaves all the others as they were. */
class OutputsTogetherTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "upload.csv", "orders.csv", "report.html"})
    void inAPlan(String failing) throws IOException {
        assertNoneReplaced(
                "plan - --one-order --erp odoo18 -o @plan.xlsx --upload @upload.csv --order-list @orders.csv --report @report.html",
                "sku,demand_per_day,lead_time_days,unit_cost,holding_rate,order_cost,target_fill_rate,on_hand\nA,2,7,10,0.2,40,0.95,0",
                failing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lead-times.json", "report.html"})
    void inAFit(String failing) throws IOException {
        assertNoneReplaced(
                "fit - -o @lead-times.json --report @report.html",
                "ordered,received\n2025-01-06,2025-01-15\n2025-02-03,2025-02-17",
                failing);
    }

    private void assertNoneReplaced(String command, String table, String failing) throws IOException {
        List<String> args = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (String word : command.split(" ", -1)) {
            args.add(word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
            if (word.startsWith("@") && !word.endsWith(failing)) {
                others.add(Files.writeString(folder.resolve(word.substring(1)), "old"));
            }
        }
        // The names have been checked by the time that the input is read.
        InputStream in = new FilterInputStream(new ByteArrayInputStream(table.getBytes(UTF_8))) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Files.createDirectories(folder.resolve(failing));
                return super.read(bytes, offset, length);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Launcher.run(Terminal.of(in, OutputStream.nullOutputStream(), err, false), args.toArray(String[]::new));
        assertEquals(2, status);
        assertTrue(
                err.toString(UTF_8).contains(failing + ": it is a folder; no output was replaced"),
                err.toString(UTF_8));
        for (Path other : others) {
            assertEquals("old", Files.readString(other));
        }
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(others.size() + 1, left.count());
        }
    }
}

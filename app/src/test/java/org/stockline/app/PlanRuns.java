package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import jakarta.json.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.app.command.Terminal;

/** Runs {@code plan} through the launcher, with all but the code and the demand supplied. */
abstract class PlanRuns {
    static final double MONTH = 365.0 / 12;
    static final String TERMS = " --one-order --format json --set lead_time_days=14 --set unit_cost=10"
            + " --set holding_rate=20% --set order_cost=40 --set target_fill_rate=95%";

    record Ran(int status, String out, String err, String plan) {
        List<String> column(String name) {
            assertTrue(status != 2, err);
            return CsvReader.builder().ofNamedCsvRecord(plan).stream()
                    .map(row -> row.getField(name))
                    .toList();
        }

        double rate(int row) {
            return Double.parseDouble(column("demand_per_day").get(row));
        }

        String history() {
            return Json.createReader(new StringReader(out)).readObject().getString("history");
        }
    }

    @TempDir
    Path folder;

    /** In the line, @ stands for the folder of files, and ~ for a scratch one. */
    Ran plan(String in, String line, String output) throws IOException {
        Path file = folder.resolve(output);
        Files.deleteIfExists(file);
        String[] args = ("plan " + line + " -o ~" + output + TERMS).split(" ", -1);
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("~", folder + "/").replace("@", "src/test/resources/ordinary-files/");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(Terminal.of(new ByteArrayInputStream(in.getBytes(UTF_8)), out, err, false), args);
        String plan = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8), plan);
    }

    Ran plan(String in, String line) throws IOException {
        return plan(in, line, "plan.csv");
    }

    Ran plan(String line) throws IOException {
        return plan("", line);
    }

    static String sales(int lines, IntFunction<String> line) {
        return IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n", "sku,date,quantity\n", "\n"));
    }

    static LocalDate day(int after) {
        return LocalDate.of(2025, 1, 1).plusDays(after);
    }

    static void assertContains(String part, Object whole) {
        assertTrue(whole.toString().contains(part), whole::toString);
    }
}

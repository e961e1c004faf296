package org.stockline.workbench.input;

import jakarta.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.workbench.json.Json;

/** A made-up catalogue of spare parts, with three years of demand up to last month. */
public final class Demo {
    public static final JsonObject SETTINGS = Json.object(
            "overallFillRate", "95%",
            "erp", "business-central",
            "default", Json.object("holding_rate", "20%", "order_cost", "40"));

    private static final int ITEMS = 150;
    private static final int MONTHS = 36;
    private static final List<String> PARTS = List.of("Bearing", "Seal", "Filter", "Valve", "Belt", "Coupling");
    private static final List<String> SUPPLIERS = List.of("Example Bearings", "Sample Seals", "Model Filters");

    private final Random random = new Random(1);
    private final StringBuilder csv = new StringBuilder(
            "sku,description,group,supplier,unit_cost,lead_time_days,current_min,current_max,on_hand");

    private Demo() {}

    public static byte[] items(YearMonth now) {
        Demo demo = new Demo();
        for (int month = MONTHS; month > 0; month--) {
            demo.csv.append(',').append(now.minusMonths(month));
        }
        IntStream.range(0, ITEMS).forEach(demo::addItem);
        return (demo.csv + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void addItem(int number) {
        String part = PARTS.get(number % PARTS.size());
        int supplier = number % SUPPLIERS.size();
        String item = String.format(
                Locale.ROOT,
                "%c-%d,%s %d mm,%s,%s,%.2f",
                part.charAt(0),
                1000 + number,
                part,
                10 + number,
                number % 7 == 0 ? "Critical" : "Standard",
                SUPPLIERS.get(supplier),
                25 * Math.exp(random.nextGaussian()));
        double perMonth = 5 * Math.exp(random.nextGaussian());
        addRow(item, 20 + 15 * supplier, perMonth, number % 25 == 24);
    }

    /** Today's levels are a rule of thumb with some scatter, so that a plan has something to mend. */
    private void addRow(String start, int leadTime, double perMonth, boolean hasOneOff) {
        long min = Math.round(perMonth * (1 + leadTime / 30.0) * Math.exp(0.6 * random.nextGaussian()));
        long max = min + 1 + Math.round(3 * perMonth);
        csv.append('\n').append(start);
        Stream.of(leadTime, min, max, random.nextLong(max + 1))
                .forEach(cell -> csv.append(',').append(cell));
        for (int month = 0; month < MONTHS; month++) {
            long units = hasOneOff && month == MONTHS - 4 ? Math.round(30 * perMonth) : 0;
            // Customers come at random, and take one or two units.
            for (double time = random.nextExponential(); time < perMonth / 1.5; time += random.nextExponential()) {
                units += 1 + random.nextInt(2);
            }
            csv.append(',').append(units);
        }
    }
}

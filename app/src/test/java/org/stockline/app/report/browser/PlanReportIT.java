package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanReportIT extends BrowserCase {
    private static final int ITEMS = 30;
    private static final int MONTHS = 24;

    /** Made-up items with a history and today's levels; then one without demand, and one with a bad price. */
    private JsonObject showCatalogue() {
        StringBuilder csv = new StringBuilder("sku,description,unit_cost,lead_time_days,current_min,current_max");
        for (int month = 0; month < MONTHS; month++) {
            csv.append(",")
                    .append(2024 + month / 12)
                    .append(month % 12 < 9 ? "-0" : "-")
                    .append(month % 12 + 1);
        }
        Random random = new Random(6);
        for (int i = 0; i < ITEMS; i++) {
            String sku = i == 0 ? AWKWARD_NAME : "P" + i;
            csv.append("\n" + sku + "," + (i % 10 == 3 ? "Valve" : "Seal") + "," + (i == 0 ? 900 : 3 + 7 * i) + ",20,"
                    + (i % 7 * 4) + ",90");
            random.ints(MONTHS, 0, 8 + i).forEach(units -> csv.append(",").append(units));
        }
        csv.append("\nIDLE,,5,20,1,9" + ",0".repeat(MONTHS));
        csv.append("\nBAD,,<i>dear,20,1,9" + ",1".repeat(MONTHS));
        return plan(3, csv.toString(), "--holdout", 6);
    }

    private JsonObject plan(int status, String csv, Object... more) {
        Stream<Object> usual = Stream.of(
                "plan",
                "-",
                "-o",
                folder.resolve("plan.csv"),
                "--one-order",
                "--set",
                "holding_rate=0.2",
                "--set",
                "order_cost=40",
                "--set",
                "target_fill_rate=0.95");
        return show(status, csv, Stream.concat(usual, Stream.of(more)).toArray())
                .asJsonObject();
    }

    @Test
    void showsTheTotalsOfTheJson() {
        JsonObject result = showCatalogue();
        List<String> keys = List.of("fillRate", "stockValue", "costPerYear", "ordersPerYear");
        List<String> labels = List.of("Fill rate", "Stock value", "Cost", "Orders");
        for (int i = 0; i < keys.size(); i++) {
            assertShows(number(result, "/proposed/" + keys.get(i)), browser.tile(labels.get(i)));
            String change = browser.findAll(".pairs figcaption p").get(i).getText();
            assertShows(number(result, "/comparison/today/" + keys.get(i)), change);
            assertShows(
                    number(result, "/comparison/proposed/" + keys.get(i)), change.substring(change.indexOf(" to ")));
        }
        assertShows(
                number(result, "/promisedFillRate"),
                browser.row("replay", "Proposed").get(1));
        assertShows(
                number(result, "/replayedFillRate"),
                browser.row("replay", "Proposed").get(2));
        assertShows(
                number(result, "/comparison/today/replayedFillRate"),
                browser.row("replay", "Today").get(2));
        assertShows(
                number(result, "/noDemand"), browser.row("causes", "No demand").get(1));
        assertEquals(List.of("BAD error", "IDLE"), browser.column("attention", 0));
        assertTrue(browser.row("attention", "BAD").get(2).contains("<i>dear"));
        String page = browser.text("main");
        for (JsonString assumption : result.getJsonArray("assumptions").getValuesAs(JsonString.class)) {
            assertTrue(page.contains(assumption.getString()), assumption.getString());
        }
        browser.assertSound(6);
    }

    @Test
    void listsTheChangesOfThePlanFromTheLargest() throws IOException {
        showCatalogue();
        browser.find(".controls button").click();
        List<NamedCsvRecord> planned;
        try (CsvReader<NamedCsvRecord> plan =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("plan.csv"))) {
            planned = plan.stream()
                    .filter(row -> row.getField("status").equals("planned"))
                    .sorted(Comparator.comparingDouble(row -> -Math.abs(saving(row))))
                    .toList();
        }
        List<List<String>> rows = browser.rows("items");
        assertEquals(ITEMS, rows.size());
        for (int i = 0; i < ITEMS; i++) {
            NamedCsvRecord item = planned.get(i);
            List<String> row = rows.get(i);
            assertEquals(
                    item.getField("sku"),
                    row.get(0).lines().findFirst().orElseThrow().strip());
            assertEquals(item.getField("min") + " – " + item.getField("max"), row.get(4));
            // The file is rounded too, so the two may differ in the last digit shown.
            assertEquals(-saving(item), figure(row.get(1)), Math.abs(saving(item)) < 1000 ? 0.011 : 0.51);
        }
        assertTrue(browser.hover("items", -1000, 0).startsWith(AWKWARD_NAME));
    }

    private static double saving(NamedCsvRecord row) {
        return Double.parseDouble(row.getField("saving_per_year"));
    }

    private static double figure(String text) {
        return Double.parseDouble(text.split("\\s", 2)[0].replace(",", "").replace('−', '-'));
    }

    @Test
    void sortsAndFiltersOnAPhone() {
        showCatalogue();
        browser.open(page(), PHONE);
        browser.find(".controls button").click();
        browser.sortBy("items", "Change in stock value");
        List<Double> values =
                browser.column("items", 2).stream().map(PlanReportIT::figure).toList();
        assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), values);
        browser.find(".controls input").sendKeys("valve");
        browser.sortBy("items", "Item");
        assertEquals(
                List.of("P3", "P13", "P23"),
                browser.column("items", 0).stream()
                        .map(name -> name.split("\\s", 2)[0])
                        .toList());
        assertEquals("3 of 3 matching rows", browser.text(".controls span"));
        browser.assertSound(6);
    }

    @Test
    void staysSmallForALargeCatalogueWithoutPoliciesToday() throws IOException {
        StringBuilder csv = new StringBuilder("sku,demand_per_month,lead_time_days,unit_cost");
        for (int i = 0; i < 20_000; i++) {
            csv.append("\nP" + i + "," + (1 + i % 50) + "," + (i % 10) + "," + (1 + i % 97));
        }
        JsonObject result = plan(0, csv.toString());
        assertTrue(Files.size(page()) < 1_400_000);
        assertShows(number(result, "/proposed/costPerYear"), browser.tile("Cost"));
        assertEquals("15 of 300 rows", browser.text(".controls span"));
        browser.assertSound(1);
    }

    @Test
    void explainsACatalogueInWhichEveryRowFails() {
        plan(3, "sku,demand_per_month,lead_time_days,unit_cost\nA,5,soon,2\n");
        assertEquals("No row could be planned.", browser.text(".lead"));
        assertEquals(List.of("A error"), browser.column("attention", 0));
        browser.assertSound(0);
    }
}

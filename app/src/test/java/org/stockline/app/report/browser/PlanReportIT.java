package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class PlanReportIT extends BrowserCase {
    private static final int ITEMS = 30;
    private static final int MONTHS = 24;

    /** Made-up items with a history and today's levels, a third of them far off; then one without demand, and one with a bad price. */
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
                    + (i % 3 == 0 ? i % 7 * 4 + ",90" : (3 + i / 2) + "," + (25 + i / 2)));
            random.ints(MONTHS, 0, 8 + i).forEach(units -> csv.append(",").append(units));
        }
        csv.append("\nIDLE,,5,20,1,9" + ",0".repeat(MONTHS));
        csv.append("\nBAD,,<i>dear,20,1,9" + ",1".repeat(MONTHS));
        return plan(3, csv.toString(), "--holdout", 6, "--abc");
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
        List<String> labels = List.of("Fill rate", "Stock value", "Cost a year", "Orders a year");
        for (int i = 0; i < keys.size(); i++) {
            assertShows(number(result, "/proposed/" + keys.get(i)), browser.tile(labels.get(i)));
            String change = browser.findAll(".pairs figcaption p").get(i).getText();
            assertShows(number(result, "/comparison/today/" + keys.get(i)), change);
            assertShows(
                    number(result, "/comparison/proposed/" + keys.get(i)), change.substring(change.indexOf(" to ")));
        }
        assertShows(
                number(result, "/promisedFillRate"),
                browser.row("replay", "Fill rate promised").get(2));
        assertShows(
                number(result, "/replayedFillRate"),
                browser.row("replay", "Fill rate replayed").get(2));
        assertShows(
                number(result, "/comparison/today/replayedFillRate"),
                browser.row("replay", "Fill rate replayed").get(1));
        assertShows(
                number(result, "/noDemand"), browser.row("causes", "No demand").get(1));
        assertEquals(List.of("BAD error", "IDLE"), browser.column("attention", 0));
        assertTrue(browser.row("attention", "BAD").get(2).contains("<i>dear"));
        String page = browser.text("main");
        for (JsonString assumption : result.getJsonArray("assumptions").getValuesAs(JsonString.class)) {
            assertTrue(page.contains(assumption.getString()), assumption.getString());
        }
        browser.assertSound(6);
        browser.assertPrintable();
    }

    @Test
    void listsTheChangesOfThePlanFromTheLargest() throws IOException {
        showCatalogue();
        browser.find("#items .controls button").click();
        List<NamedCsvRecord> planned = planRows().stream()
                .filter(row -> row.getField("status").equals("planned"))
                .filter(row -> row.getField("review").isEmpty())
                .sorted(Comparator.comparingDouble(row -> -Math.abs(saving(row))))
                .toList();
        List<List<String>> rows = browser.rows("items");
        assertEquals(ITEMS + 2, rows.size());
        int toReview = ITEMS - planned.size();
        assertTrue(planned.size() > 10);
        for (int i = 0; i < planned.size(); i++) {
            NamedCsvRecord item = planned.get(i);
            List<String> row = rows.get(toReview + i);
            assertTrue(row.get(0).startsWith(item.getField("sku")), row.get(0));
            assertEquals(Double.parseDouble(item.getField("min")), figure(row.get(1)));
            assertEquals(Double.parseDouble(item.getField("max")), figure(row.get(2)));
            // The file is rounded too, so the two may differ in the last digit shown.
            assertEquals(-saving(item), figure(row.get(6)), Math.abs(saving(item)) < 1000 ? 0.011 : 0.51);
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
        browser.find("#items .controls button").click();
        browser.sortBy("items", "Stock value");
        List<Double> values = browser.column("items", 4).stream()
                .limit(ITEMS)
                .map(PlanReportIT::figure)
                .toList();
        assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), values);
        browser.find("#items .controls input").sendKeys("valve");
        browser.sortBy("items", "Item");
        assertEquals(
                List.of("P3", "P13", "P23"),
                browser.column("items", 0).stream()
                        .map(name -> name.split("\\s", 2)[0])
                        .toList());
        assertEquals("3 of 3 matching rows", browser.text("#items .controls span"));
        assertTrue(browser.columnsInView("items") >= 4, "the item, its levels and its fill rate");
        assertTrue(browser.columnsInView("service") >= 4, "the three fill rates");
        browser.assertSound(6);
    }

    private static String rates(int items) {
        StringBuilder csv = new StringBuilder("sku,demand_per_month,lead_time_days,unit_cost");
        for (int i = 0; i < items; i++) {
            csv.append("\nP" + i + "," + (1 + i % 50) + "," + (i % 10) + "," + (i == 1 ? 0.01 : 1 + i % 97));
        }
        return csv.toString();
    }

    private List<NamedCsvRecord> planRows() throws IOException {
        try (CsvReader<NamedCsvRecord> plan =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("plan.csv"))) {
            return plan.stream().toList();
        }
    }

    @Test
    void findsAndRanksAnyOfTwentyThousandItems() throws IOException {
        plan(0, rates(20_000));
        assertTrue(Files.size(page()) < 5_000_000);
        assertEquals("15 of 20,000 rows", browser.text("#items .controls span"));
        List<NamedCsvRecord> rows = planRows();
        browser.sortBy("items", "Cost a year");
        browser.sortBy("items", "Cost a year");
        NamedCsvRecord cheapest = Collections.min(
                rows, Comparator.comparingDouble(row -> Double.parseDouble(row.getField("cost_per_year"))));
        assertEquals(cheapest.getField("sku"), browser.column("items", 0).get(0).split("\\s", 2)[0]);
        for (int item : List.of(1, 777, 19_999)) {
            browser.find("#items .controls input").clear();
            browser.find("#items .controls input").sendKeys("p" + item);
            List<String> first = browser.rows("items").get(0);
            assertEquals("P" + item, first.get(0).split("\\s", 2)[0]);
            assertEquals(
                    rows.get(item).getField("min") + " – " + rows.get(item).getField("max"),
                    (first.get(1) + " – " + first.get(2)).replace(",", ""));
        }
        browser.assertSound(1);
    }

    @Test
    void saysWhereToLookForAnItemBeyondItsCap() {
        plan(0, rates(25_100));
        browser.find("#items .controls input").sendKeys("no such code");
        assertTrue(browser.text("#items .controls span").matches("No row matches.* 100 .*plan.csv.*"));
    }

    @Test
    void theKeyboardAloneFindsAndSortsItemsUnderHeadingsThatStayInView() {
        showCatalogue();
        browser.tabTo("#items input");
        browser.press("P29");
        assertEquals(1, browser.rows("items").size());
        browser.press(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE);
        browser.tabTo("#items .controls button");
        browser.press(Keys.ENTER);
        assertEquals(ITEMS + 2, browser.rows("items").size());
        browser.tabTo("#items thead button");
        browser.press(Keys.ENTER);
        assertEquals("ascending", browser.find("#items thead th").getDomAttribute("aria-sort"));
        assertEquals(0L, browser.<Long>script("""
                document.querySelector('#items tbody tr:nth-child(10)').scrollIntoView();
                return Math.round(document.querySelector('#items thead').getBoundingClientRect().top)"""));
        browser.tabTo("#items select");
        browser.press("No demand");
        assertEquals(1, browser.rows("items").size());
        assertTrue(browser.column("items", 0).get(0).startsWith("IDLE"));
    }

    @Test
    void putsTheCurveOfAGoalBeforeTheTotals() {
        StringBuilder csv = new StringBuilder("sku,demand_per_month,lead_time_days,unit_cost,current_min,current_max");
        for (int i = 0; i < 200; i++) {
            csv.append("\nP" + i + "," + (1 + i % 23) + ",30," + (2 + i * i % 301) + ",12,30");
        }
        JsonObject result = toGoal(csv, "--overall-fill-rate", "97%");
        double stock = number(result, "/proposed/stockValue");
        assertEquals(
                List.of("Rows to review", "Stock against service"),
                browser.findAll("h2").stream().limit(2).map(WebElement::getText).toList());
        assertShows(stock, browser.row("tradeOff", "The plan").get(1));
        assertShows(
                number(result, "/proposed/costPerYear"),
                browser.row("tradeOff", "The plan").get(2));
        assertShows(
                number(result, "/proposed/fillRate"),
                browser.row("tradeOff", "The plan").get(3));
        assertShows(
                number(result, "/comparison/today/stockValue"),
                browser.row("tradeOff", "Today").get(1));
        assertTrue(browser.hover("tradeOff", stock, 0.97).startsWith("Plan"));
        double readOff = figure(browser.row("tradeOff", "15% less").get(3).replace("%", "")) / 100;
        browser.assertSound(6);
        browser.assertPrintable();
        browser.open(page(), PHONE);
        browser.assertSound(6);

        JsonObject leaner = toGoal(csv, "--budget", Math.round(0.85 * stock));
        assertEquals(number(leaner, "/proposed/fillRate"), readOff, 0.003);
    }

    private JsonObject toGoal(CharSequence csv, String flag, Object value) {
        Path out = folder.resolve("plan.csv");
        return show(
                        0,
                        csv.toString(),
                        "plan",
                        "-",
                        "-o",
                        out,
                        "--set",
                        "holding_rate=0.2",
                        "--set",
                        "order_cost=40",
                        flag,
                        value)
                .asJsonObject();
    }

    @Test
    void explainsACatalogueInWhichEveryRowFails() {
        plan(3, "sku,demand_per_month,lead_time_days,unit_cost\nA,5,soon,2\n");
        assertEquals("No row could be planned.", browser.text(".lead"));
        assertEquals(List.of("A error"), browser.column("attention", 0));
        browser.assertSound(0);
    }
}

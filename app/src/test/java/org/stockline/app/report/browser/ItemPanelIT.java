package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** How a planner questions single items on a plan's page. */
class ItemPanelIT extends BrowserCase {
    private static final String MONTHS = IntStream.range(0, 12)
            .mapToObj(month -> YearMonth.of(2025, 1).plusMonths(month).toString())
            .collect(Collectors.joining(","));
    private static final String CATALOGUE =
            "sku,description,unit_cost,lead_time_days,current_min,current_max," + MONTHS + """

            SEAL,Seal,10,30,12,40,7,0,1,9,30,8,0,6,7,8,11,0
            CHEAP,Valve,200,30,1,3,20,20,20,20,20,20,20,20,20,20,20,20
            DEAR,Valve,900,30,1,3,20,20,20,20,20,20,20,20,20,20,20,20
            FULL,Pump,400,30,90,120,2,2,2,2,2,2,2,2,2,2,2,2
            IDLE,Valve,50,30,2,9,0,0,0,0,0,0,0,0,0,0,0,0
            BAD,Valve,20,<i>soon,4,7,1,1,1,1,1,1,1,1,1,1,1,1
            """;

    private void plan(int status, String csv, Object... more) {
        Stream<Object> usual = Stream.of("plan", "-", "-o", folder.resolve("plan.csv"), "--one-order");
        Stream<String> terms = Stream.of("holding_rate=0.2", "order_cost=40", "target_fill_rate=0.95")
                .flatMap(term -> Stream.of("--set", term));
        show(
                status,
                csv,
                Stream.concat(Stream.concat(usual, terms), Stream.of(more)).toArray());
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private CsvReader<NamedCsvRecord> planFile() throws IOException {
        return CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(folder.resolve("plan.csv"));
    }

    private NamedCsvRecord planned(String sku) throws IOException {
        try (CsvReader<NamedCsvRecord> plan = planFile()) {
            return plan.stream()
                    .filter(row -> row.getField("sku").equals(sku))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Returns the text of the list's cell, with today's figure after the plan's. */
    private static String cell(String sku, String heading) {
        List<String> headings = browser.script(
                "return [...document.querySelector('#items thead tr').cells].map(cell => cell.textContent)");
        return browser.row("items", sku).get(headings.indexOf(heading)).replaceAll("\\s+", " ");
    }

    private static List<String> codes(String table) {
        return browser.column(table, 0).stream()
                .map(name -> name.split("\\s", 2)[0])
                .toList();
    }

    private static List<String> texts(String selector) {
        return browser.findAll(selector).stream()
                .map(element -> element.getText().replaceAll("\\s+", " "))
                .toList();
    }

    @Test
    void anItemOpensByKeyboardToItsHistoryForecastLevelsAndReason() throws IOException {
        plan(
                3,
                CATALOGUE,
                "--holdout",
                2,
                "--in-stock",
                file("shelf.csv", "sku," + MONTHS + "\nSEAL,1,0,0.25,1,1,1,1,1,1,1,1,1\n"),
                "--events",
                file("events.csv", "sku,from,to,factor\nSEAL,2025-05-01,2025-05-31,\n"));
        browser.tabTo("#items input");
        browser.press("seal");
        browser.tabTo("#items .opener");
        browser.press(Keys.ENTER);
        browser.await("#items .item svg");
        assertEquals(
                List.of(
                        "Jan 2025 7",
                        "Feb 2025 0 not counted no stock",
                        "Mar 2025 1 25% in stock",
                        "Apr 2025 9",
                        "May 2025 30 not counted event",
                        "Jun 2025 8",
                        "Aug 2025 6",
                        "Sep 2025 7",
                        "Oct 2025 8",
                        "Nov 2025 11 held out"),
                texts(".periods > div"));
        assertTrue(browser.text(".item .footnote").endsWith("from Jan 2025 to Dec 2025, 2 had no use."));
        assertTrue(texts(".item svg text").containsAll(List.of("Held out", "Out of stock", "Event", "Min today")));
        assertEquals("May 2025\n30\nnot counted\nevent", browser.hover("history", 4, 5));

        NamedCsvRecord seal = planned("SEAL");
        List<String> why = texts(".why dd");
        assertTrue(why.containsAll(List.of(seal.getField("reason"), seal.getField("note"))), why.toString());
        assertShows(
                Double.parseDouble(seal.getField("demand_per_day")) * 365 / 12,
                why.get(texts(".why dt").indexOf("Forecast")));
        long min = Long.parseLong(seal.getField("min"));
        assertEquals(
                "Min 12 " + min + " " + String.format("%+d", min - 12).replace('-', '−'),
                texts(".levels tbody tr").get(0));
        browser.assertSound(7);
        browser.assertPrintable();

        browser.press(Keys.ENTER);
        assertEquals(List.of(), texts(".item"));
    }

    @Test
    void theForecastFollowsTheHistoryAndRisesWithAComingEvent() throws IOException {
        plan(3, CATALOGUE, "--events", file("events.csv", "sku,from,to,factor\nDEAR,2026-02-15,2026-04-15,3\n"));
        browser.find("#items input").sendKeys("dear");
        browser.find("#items .opener").click();
        browser.await("#items .item svg");
        JsonObject chart = browser.data("history");
        assertEquals("Mar 2026", chart.getJsonArray("ahead").getString(2));
        JsonArray forecast = chart.getJsonArray("lines").getJsonArray(0);
        assertEquals(20, forecast.getJsonNumber(0).doubleValue(), 0.1);
        assertEquals(60, forecast.getJsonNumber(2).doubleValue(), 0.3);
        assertTrue(browser.hover("history", 14, 30).startsWith("Mar 2026\n60."));
    }

    @Test
    void theRowsToReviewLeadByTheMoneyAtStakeAndOpenOnAPhone() throws IOException {
        plan(3, CATALOGUE);
        browser.open(page(), PHONE);
        assertEquals("Rows to review", browser.text("h2"));
        List<String> marked = codes("review");
        assertEquals(List.of("CHEAP", "DEAR", "FULL"), marked.stream().sorted().toList());
        List<Double> stakes = browser.column("review", 1).stream()
                .map(stake -> Double.parseDouble(stake.replace(",", "")))
                .toList();
        assertEquals(stakes.stream().sorted(Comparator.reverseOrder()).toList(), stakes);
        assertEquals(marked, codes("items").subList(0, 3));
        assertShows(stakes.get(0), cell(marked.get(0), "Change in stock").replace("−", ""));

        for (String table : List.of("review", "worst", "attention")) {
            browser.find("[data-table=" + table + "] .opener").click();
            browser.await("[data-table=" + table + "] .item svg");
            assertTrue(texts("[data-table=" + table + "] .why dd")
                    .contains(planned(codes(table).get(0)).getField("reason")));
        }
        assertEquals(List.of(), browser.script("""
                return [...document.querySelectorAll('.item, .item table')]
                  .filter(part => part.getBoundingClientRect().right > innerWidth).map(part => part.className)"""));
        browser.assertSound(8);
    }

    @Test
    void aSearchFindsTheLastOfManyRowsToReview() throws IOException {
        plan(
                0,
                CATALOGUE.substring(0, CATALOGUE.indexOf('\n'))
                        + IntStream.range(0, 80)
                                .mapToObj(
                                        item -> "\nP" + item + ",Valve," + (900 - item) + ",30,1,3" + ",20".repeat(12))
                                .collect(Collectors.joining()));
        List<String> marked;
        try (CsvReader<NamedCsvRecord> plan = planFile()) {
            marked = plan.stream()
                    .filter(row -> !row.getField("review").isEmpty())
                    .map(row -> row.getField("sku"))
                    .toList();
        }
        assertTrue(marked.size() > 30, "more than the summary lists");
        assertEquals("15 of " + marked.size() + " rows", browser.text("[role=status]"));
        String last = marked.get(marked.size() - 1);
        browser.find("input").sendKeys(last);
        assertEquals(List.of(last), codes("review"));
        assertTrue(browser.text("[data-table=review]").contains(planned(last).getField("review")));
    }

    @Test
    void failedAndIdleItemsShowTodaysLevelsAndValue() {
        plan(3, CATALOGUE);
        // Idle stock has stopped anywhere above the minimum, from 3 to 9 or from 5 to 7: at 6 units on average.
        assertEquals(
                List.of("– 2", "– 9", "– 300.00", "– 4", "– 7", "– 120.00"),
                Stream.of("IDLE", "BAD")
                        .flatMap(sku -> Stream.of("Min", "Max", "Stock value").map(heading -> cell(sku, heading)))
                        .toList());
        browser.find("#items input").sendKeys("bad");
        browser.find("#items .opener").click();
        browser.await("#items .item svg");
        assertEquals(List.of("Min 4 – –", "Max 7 – –", "Stock value 120.00 – –"), texts(".levels tbody tr"));
        assertTrue(browser.text(".why").contains("<i>soon"));
    }

    @Test
    void changesSortByLevelAndByMoneyAndAnOpenItemStaysOpen() throws IOException {
        plan(3, CATALOGUE);
        browser.find("#items .opener").click();
        browser.await("#items .item svg");
        String opened = codes("items").get(0);
        browser.sortBy("items", "Change in stock");
        assertEquals(List.of("DEAR", "CHEAP", "SEAL", "FULL"), codes("items").subList(0, 4));
        browser.sortBy("items", "Change in min");
        browser.sortBy("items", "Change in min");
        assertEquals("FULL", codes("items").get(0));
        assertShows(Double.parseDouble(planned("FULL").getField("min")) - 90, cell("FULL", "Change in min"));
        assertShows(Double.parseDouble(planned("FULL").getField("max")) - 120, cell("FULL", "Change in max"));
        assertEquals(opened, browser.text("#items tr:has(+ .panel-row) .opener"));
    }

    @Test
    void aSearchSaysWhatTheFilterHidesAndPaperNamesBoth() {
        plan(3, CATALOGUE);
        browser.find("#items select").sendKeys("To review");
        browser.find("#items input").sendKeys("valve");
        assertEquals(
                "2 of 2 matching rows. The filter “To review” hides 2 matches.", browser.text("#items [role=status]"));
        String named = "Filter: To review. Search: “valve”.";
        assertFalse(browser.text("#items").contains(named));
        assertTrue(browser.onPaper(() -> browser.text("#items")).contains(named));
        browser.find("#items input").sendKeys(" idle");
        assertEquals("No row matches. The filter “To review” hides 1 match.", browser.text("#items [role=status]"));
        browser.find("#items .unfilter").click();
        assertEquals(List.of("IDLE"), codes("items"));
    }

    @Test
    void aListWithEveryColumnFitsThePaper() {
        String withStock = CATALOGUE.replaceAll("(?m)^(?=.)", "5,").replaceFirst("5,", "on_hand,");
        plan(3, withStock, "--holdout", 2);
        assertEquals(13, browser.findAll("#items thead th").size());
        browser.sortBy("items", "Change in max");
        assertTrue(browser.onPaper(() -> browser.text("#items")).contains("Sorted by: Change in max, descending."));
        browser.assertPrintable();
    }

    @Test
    void namesEveryInputAndSaysWhatMovedAnItem() throws IOException {
        plan(3, CATALOGUE);
        plan(
                3,
                CATALOGUE,
                "--previous",
                Files.move(folder.resolve("plan.csv"), folder.resolve("last.csv")),
                "--overrides",
                file("mine.csv", "sku,min,reason\nSEAL,33," + AWKWARD_NAME + "\n"),
                "--in-stock",
                file("shelf.csv", "sku," + MONTHS + "\nDEAR" + ",1".repeat(12) + "\n"),
                "--events",
                file("events.csv", "sku,from,to,factor\nDEAR,2025-05-01,2025-05-31,2\n"),
                "--own-forecast",
                file("ahead.csv", "sku,2026-01,2026-02,2026-03\nFULL,3,3,3\n"));
        for (String name : List.of("standard input", "last.csv", "mine.csv", "shelf.csv", "events.csv", "ahead.csv")) {
            assertTrue(browser.text("footer").contains(name), name);
        }
        assertFalse(browser.text("main").contains(folder.toString()));
        browser.find("#items input").sendKeys("seal");
        browser.find("#items .opener").click();
        browser.await("#items .item svg");
        assertTrue(browser.text(".why").contains("Moved since the previous plan by its override"));
        assertTrue(browser.text(".why").contains(AWKWARD_NAME));
    }

    @Test
    void sevenThousandItemsThatSellEveryWeekOfThreeYearsStayUnderSixMegabytes() throws IOException {
        StringBuilder csv = new StringBuilder("sku,description,unit_cost,lead_time_days,current_min,current_max");
        IntStream.range(0, 156)
                .forEach(week -> csv.append(",").append(LocalDate.of(2023, 1, 2).plusWeeks(week)));
        Random random = new Random(7);
        for (int item = 0; item < 7000; item++) {
            csv.append("\nP" + item + ",Gasket of size " + item + "," + (1 + item % 97) + ",14,60,200");
            random.ints(156, 0, 5 + item % 60).forEach(units -> csv.append(",").append(units));
        }
        plan(0, csv.toString(), "--forecast", "plain");
        assertTrue(Files.size(page()) < 6_000_000, Files.size(page()) + " bytes");
        browser.find("#items input").sendKeys("p6999");
        browser.find("#items .opener").click();
        browser.await("#items .item svg");
        assertEquals(
                csv.substring(csv.indexOf(",200,", csv.lastIndexOf("\n")) + 5),
                browser.data("history").getJsonArray("units").stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(",")));
    }
}

package org.stockline.app.serve.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.stockline.app.serve.Served;

/** A planner's work in the pages gives what the launcher gives. */
class PagesIT {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String READING = "--column sku=Material --column lead_time_days=Del.time"
            + " --column unit_cost=Price --column current_min=Min --column current_max=Max --column on_hand=Stock"
            + " --set holding_rate=20% --set order_cost=40 --blank zero --erp sap";

    private static Planner planner;

    @TempDir
    Path folder;

    private Served server;

    @BeforeAll
    static void startBrowser() {
        planner = new Planner();
    }

    @AfterAll
    static void stopBrowser() {
        planner.close();
    }

    @BeforeEach
    void startServer() throws IOException {
        server = new Served(folder.resolve("workspace"));
        planner.open(server.address(), folder);
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    /** A made-up export of 60 items, with headers of its own and blanks for no demand. Later months add to it. */
    private Path export(int months) throws IOException {
        StringBuilder csv = new StringBuilder("Material,Description,Del.time,Min,Max,Stock,Price");
        for (int month = 0; month < months; month++) {
            csv.append(',').append(YearMonth.of(2023, 1).plusMonths(month));
        }
        for (int item = 10; item < 70; item++) {
            Random random = new Random(item);
            csv.append("\nP%d,%s,30,4,12,6,%d".formatted(item, item == 10 ? MARKUP : "Part", 3 * item));
            for (int month = 0; month < months; month++) {
                int units = item == 11 && month == 20 ? 300 : random.nextInt(3 + item % 9);
                csv.append(',').append(units == 0 ? "" : units);
            }
        }
        return Files.writeString(folder.resolve("export-" + months + ".csv"), csv + "\n");
    }

    private static JsonObject launch(Stream<String> arguments) {
        String printed = Served.launch(
                Stream.concat(arguments, Stream.of("--format", "json")).toArray(String[]::new));
        assertTrue(printed.startsWith("{"), printed);
        return Json.createReader(new StringReader(printed)).readObject();
    }

    /** Runs the launcher's plan. A word of the flags that starts with @ names a file in the test's folder. */
    private JsonObject plan(Path items, String flags) {
        return launch(Stream.concat(
                Stream.of("plan", items.toString()),
                Arrays.stream((flags + " -o @plan.csv").split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)));
    }

    private static String figure(String pattern, JsonObject json, String pointer) {
        return String.format(
                Locale.ROOT, pattern, Double.parseDouble(json.getValue(pointer).toString()));
    }

    private static String stockValue(JsonObject summary) {
        return figure("%,.0f", summary, "/proposed/stockValue");
    }

    /** Returns some columns of a CSV file, in sorted lines. */
    private static List<String> columns(String csv, String... names) {
        return CsvReader.builder().ofNamedCsvRecord(csv.replace("\uFEFF", "")).stream()
                .map(row -> Stream.of(names).map(row::getField).collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private String download(String button, String name) throws IOException {
        return new String(planner.downloads(button, name), UTF_8);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private void bringIn(Path... files) {
        planner.picks(files);
        planner.clicks("Bring in " + files.length);
        planner.sees("Brought in " + files[0].getFileName());
    }

    private void makePlan() {
        planner.clicks("Make the plan");
        planner.sees("A plan for");
    }

    @Test
    void aRawExportBecomesTheLaunchersUploadAndNextMonthKeepsTheDecisions() throws IOException {
        Path items = export(24);
        bringIn(items);
        planner.clicks("Use the 6 suggestions");
        planner.seesNo("can be matched");
        planner.types("Cost of placing an order", "40");
        planner.chooses("Your system", "SAP");
        planner.clicks("Make the plan");
        planner.sees("The plan needs an answer");
        planner.seesNo("Say what a blank means");
        planner.findsThePageSound();
        planner.clicks("No demand");
        planner.sees("Set “What a blank period means” to “No demand”.");
        planner.seesTile("Stock value", stockValue(plan(items, READING + " --overall-fill-rate 95%")));

        // A goal is tried by keyboard, and its exact totals show before it is saved.
        planner.tabsTo("[type=range]");
        planner.presses(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        planner.seesTile("Stock value", stockValue(plan(items, READING + " --overall-fill-rate 95.2%")));
        planner.findsThePageSound();
        assertEquals(
                "95%", server.get("/api/workspace").getJsonObject("settings").getString("overallFillRate"));
        planner.clicks("Keep to a budget");
        planner.types("Stock budget", "90000", Keys.ENTER);
        planner.seesNo("Not saved");
        String goal = READING + " --budget 90000";
        JsonObject budgeted = plan(items, goal);
        planner.seesTile("Stock value", stockValue(budgeted));
        planner.clicks("Today against proposed");
        planner.sees("Stock value\t" + figure("%,.0f", budgeted, "/comparison/today/stockValue") + "\t"
                + stockValue(budgeted));

        planner.visits("Items");
        planner.clicks("All (60)");
        planner.clicks("Next page");
        planner.sees("51 to 60 of 60");
        planner.clicks(firstOf("offset=50"));
        planner.clicks("Previous item");
        planner.sees("1 to 50 of 60");
        planner.clicks("Next item");
        planner.seesFirst(firstOf("offset=50"));
        planner.clicks("Close");
        planner.types("Find an item", "onerror");
        planner.seesFirst("P10");
        planner.sees(MARKUP);
        planner.clicks("P10");
        planner.sees("Projected stock");
        planner.clicks("The history and the forecast");
        planner.sees("Dec 2025");
        planner.findsThePageSound();
        planner.clicks("Override");
        planner.types("Min", "20");
        planner.types("Max", "45");
        planner.types("Reason", "Shutdown in May");
        planner.types("Your name", "Stores");
        Files.writeString(folder.resolve("overrides.csv"), "sku,min,max,reason\nP10,20,45,Shutdown in May\n");
        JsonObject overridden = plan(items, goal + " --overrides @overrides.csv --upload @upload.csv");
        planner.sees(figure("%,.0f", overridden, "/proposed/costPerYear"));
        planner.findsThePageSound();
        planner.clicks("Save the override");
        planner.sees("Overridden");

        // Only what was decided goes out; once all is accepted, that is the launcher's upload.
        planner.visits("Upload");
        List<String> one = download("Download the upload", "upload.csv").lines().toList();
        assertEquals(
                read("upload.csv").lines().filter(line -> line.contains("P10")).toList(), one.subList(1, one.size()));
        planner.visits("Items");
        planner.clicks("All (60)");
        planner.clicks("Select all 60");
        planner.clicks("Accept");
        planner.sees("Accept 60 items");
        planner.clicks("Accept");
        planner.sees("Accepted 60 items");
        planner.visits("Upload");
        assertEquals(read("upload.csv"), download("Download the upload", "upload.csv"));
        assertEquals(
                columns(read("plan.csv"), "sku", "min", "max"),
                columns(download("As CSV", "plan.csv"), "sku", "min", "max"));
        planner.findsThePageSound();

        planner.visits("History");
        planner.types("Name of this plan", "December", Keys.ENTER);
        planner.sees("Kept “December”");
        planner.visits("Data");
        bringIn(export(27));
        makePlan();
        planner.visits("History");
        planner.sees("Since “December”");
        planner.sees("replayed on the 3 periods from 2025-01-01");
        planner.sees("Reason: Shutdown in May");
        planner.sees("· Stores");
        planner.findsThePageSound();
        assertEquals("overridden", server.get("/api/item?sku=P10").getString("decision"));
        assertTrue(entries(planner.downloads("Export for the command line", "export.zip"))
                .contains("plan.flags"));
    }

    private static List<String> entries(byte[] archive) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }

    private String firstOf(String query) {
        return server.get("/api/items?" + query)
                .getJsonArray("items")
                .getJsonObject(0)
                .getString("sku");
    }

    @Test
    void theMadeUpCatalogueIsReviewedAndAnotherTabOrALostServerShows() {
        planner.sees("No data at hand?");
        planner.findsThePageSound();
        planner.clicks("Try a made-up catalogue");
        planner.clicks("Review ");
        String first = firstOf("view=review&sort=stake&descending=true");
        planner.seesFirst(first);
        planner.tabsTo(".list tbody a");
        planner.presses(Keys.ENTER);
        planner.sees("Accept and go on");
        planner.tabsTo(".open-item .primary");
        planner.presses(Keys.ENTER);
        planner.sees("Accepted " + first);
        planner.clicks("Undo");
        planner.sees("Undid");
        assertEquals("open", server.get("/api/item?sku=" + first).getString("decision"));
        planner.clicks("Close");

        planner.clicks("Change in cost");
        planner.seesFirst(firstOf("view=review&sort=costChange&descending=true"));
        planner.clicks("Select this page");
        planner.clicks("Lock");
        planner.types("Reason", "Audit", Keys.ENTER);
        planner.sees("Locked ");
        planner.rests();
        assertEquals("locked", server.get("/api/item?sku=" + first).getString("decision"));

        // This item has thirty months' demand in one.
        planner.clicks("All (150)");
        planner.chooses("Group", "Critical");
        planner.types("Find an item", "B-1024");
        planner.clicks("Show 1 more that the filters hide");
        planner.clicks("B-1024");
        double before =
                server.get("/api/item?sku=B-1024").getJsonNumber("demandPerDay").doubleValue();
        planner.clicks("Mark a one-off");
        planner.sees("would move");
        planner.clicks("Leave it out");
        planner.sees("Count it again");
        server.plan();
        assertTrue(
                server.get("/api/item?sku=B-1024").getJsonNumber("demandPerDay").doubleValue() < before);

        planner.visits("Settings");
        planner.findsThePageSound();
        server.change("'author': 'Buying', 'settings': {'overallFillRate': '90%'}");
        planner.types("Overall fill rate", "97%", Keys.ENTER);
        planner.sees("Your change was not saved");
        planner.sees("Buying: Set “Overall fill rate” to 90%");
        assertEquals(
                "90%", server.get("/api/workspace").getJsonObject("settings").getString("overallFillRate"));
        planner.clicks("Show the latest");
        planner.seesNo("another tab");
        planner.clicks("Save");
        planner.sees("Set “Overall fill rate” to 97%");

        planner.rests();
        server.close();
        planner.sees("The server cannot be reached");
    }

    @Test
    void anOrderIsEditedAgainstPacksAndTheSuppliersMinimum() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), """
                sku,supplier,unit_cost,order_multiple,lead_time_days,demand_per_day,on_hand,order_cost,target_fill_rate,size
                A1,Example Foods,10,12,10,5,0,20,0.95,2
                A2,Example Foods,20,6,10,3,0,20,0.95,1
                """);
        Path terms = Files.writeString(
                folder.resolve("suppliers.csv"),
                "supplier,min_order_value,review_days,capacity\nExample Foods,1500,7,5000\n");
        bringIn(items, terms);
        makePlan();
        planner.visits("Orders");
        planner.types("Quantity of A1", "13", Keys.ENTER);
        planner.sees("1,370 short");
        planner.sees("Not whole packs of 12");
        planner.findsThePageSound();
        planner.clicks("Make it 24");
        planner.sees("1,260 short");
        assertEquals(List.of("A1 24"), columns(download("Download as CSV", "orders.csv"), "sku", "quantity"));

        planner.types("Quantity of A1", "3600", Keys.ENTER);
        planner.sees("2,200 too much");

        planner.clicks("Withdraw all");
        planner.seesNo("short");
        planner.clicks("Accept all lines");
        planner.sees("2 accepted");
        plan(items, "--suppliers @suppliers.csv --set holding_rate=20%");
        assertEquals(
                columns(read("plan.csv"), "sku", "order_now"),
                columns(download("Download as CSV", "orders.csv"), "sku", "quantity"));
    }

    @Test
    void salesInColumnsJoinAListOfItemsAndTodayIsComparedWithoutIdleStock() throws IOException {
        Path items = Files.writeString(folder.resolve("stock.csv"), """
                sku,unit_cost,lead_time_days,current_min,current_max,Reserved,Holding cost
                A1,100,30,20,40,1,0
                A2,5000,30,9,10,0,0
                """);
        Path sales = Files.writeString(folder.resolve("sales.csv"), """
                sku,2025-01,2025-02,2025-03,2025-04,2025-05,2025-06
                A1,9,11,8,12,10,10
                A2,0,0,0,0,0,0
                """);
        bringIn(items, sales);
        planner.chooses("Read Reserved as", "Not used");
        planner.sees("Reserved: none");
        makePlan();
        planner.seesNo("has no effect");
        planner.sees("columns not used");
        planner.seesNo("Did you mean");
        JsonObject printed = plan(
                items,
                "--sales @sales.csv --column reserved=none --set holding_rate=20% --overall-fill-rate 95%"
                        + " --where sku=A1");
        planner.sees("Today's levels: " + figure("%,.0f", printed, "/comparison/today/stockValue"));

        planner.chooses("Your system", "SAP");
        planner.types("Plant, for rows without one", "P1", Keys.ENTER);
        planner.seesNo("Plant, for rows");
        planner.findsThePageSound();
        planner.clicks("Rows that need attention");
        planner.clicks("No demand");
        planner.seesFirst("A2 at P1");
        planner.visits("Items");
        planner.sees("A1 at P1");
    }

    @Test
    void transfersAreTheLaunchers() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), """
                sku,location,source,unit_cost,lead_time_days,demand_per_day,on_hand,order_cost,target_fill_rate
                A1,Central,,10,20,,900,40,
                A1,North,Central,10,2,3,0,5,0.95
                A1,South,Central,10,3,2,1,5,0.95
                """);
        bringIn(items);
        makePlan();
        planner.visits("Orders");
        planner.clicks("Accept all lines");
        planner.sees("2 accepted");
        plan(items, "--set holding_rate=20%");
        assertEquals(
                columns(read("plan.csv"), "location", "ship_now").subList(1, 3),
                columns(download("Download as CSV", "transfers.csv"), "location", "quantity"));
        planner.clicks("A1 at North");
        planner.sees("Its other locations");
    }

    @Test
    void aLongPlanIsCancelled() throws IOException {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(item -> "A%d,10,30,%d,5\n".formatted(item, 50 + item))
                .collect(Collectors.joining());
        bringIn(Files.writeString(
                folder.resolve("items.csv"), "sku,unit_cost,lead_time_days,demand_per_year,order_cost\n" + rows));
        planner.clicks("Make the plan");
        planner.clicks("Cancel");
        planner.sees("Planning was cancelled");
        planner.rests();
        assertEquals(
                "cancelled", server.get("/api/workspace").getJsonObject("job").getString("state"));
    }

    @Test
    void aScenarioIsExploredInAFormFromTheSchema() throws IOException {
        planner.visits("Explore");
        // No script of the pages knows this plugin or its parameters.
        planner.chooses("Kind", "Triangular");
        Map.of("Min", "3", "Mode", "5", "Max", "12").forEach(planner::types);
        planner.clicks("Work it out");
        Path saved = Files.write(folder.resolve("scenario.json"), planner.downloads("Save as a file", "scenario.json"));
        assertTrue(Files.readString(saved).contains("\"mode\": 5"));
        JsonObject best = launch(Stream.of("optimize", saved.toString()));
        planner.seesTile("Reorder point", figure("%.0f", best, "/policy/reorderPoint"));
        planner.seesTile("Cost per unit of time", figure("%.2f", best, "/cost/total"));
        planner.findsThePageSound();

        Path network = EXAMPLES.resolve("network.json");
        planner.picks(network);
        planner.sees("Trade counter");
        planner.chooses("Your question", "How do my levels do?");
        planner.clicks("Work it out");
        planner.seesTile(
                "Cost per unit of time",
                figure("%.2f", launch(Stream.of("evaluate", network.toString())), "/cost/total"));
    }
}

package org.stockline.app.serve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A planner's month through the API, against the launcher. */
class PlannerApiTest {
    private static final Path EXAMPLES = Path.of("../examples/catalogue");
    private static final String TERMS = "'default': {'lead_time_days': 35, 'holding_rate': '20%', 'order_cost': 40}";
    private static final String BEARING = "'items': [{'sku': 'B-110'}]";

    @TempDir
    Path folder;

    private Served server;

    @BeforeEach
    void start() throws IOException {
        server = new Served(folder.resolve("workspace"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static String example(String name) throws IOException {
        return Files.readString(EXAMPLES.resolve(name));
    }

    private void planSpares() throws IOException {
        server.upload("items", example("spares.csv"));
        server.change("'settings': {" + TERMS + ", 'overallFillRate': '95%', 'erp': 'odoo18'}");
        server.plan();
    }

    private static String at(JsonObject json, String pointer) {
        JsonValue value = json.getValue(pointer);
        return value instanceof JsonString text ? text.getString() : value.toString();
    }

    private static double number(JsonObject json, String pointer) {
        return Double.parseDouble(at(json, pointer));
    }

    private List<String> lines(String file) {
        return new String(server.file(file), StandardCharsets.UTF_8).lines().toList();
    }

    private List<JsonObject> items(String query) {
        return server.get("/api/items?" + query).getJsonArray("items").getValuesAs(JsonObject.class);
    }

    @Test
    void aRawExportIsSettledByChoosingAndTheChoicesAreRemembered() {
        String export = "Material,Del. time,Price,2025-01,2025-02,2025-03,2025-04\nA,10,5,3,,4,2\nB,20,7,1,2,,6\n";
        JsonObject reading = server.upload("items", export);
        assertEquals("sku", at(reading, "/columns/0/suggestion"));
        assertEquals("lead_time_days", at(reading, "/columns/1/suggestion"));
        assertEquals("true", at(reading, "/columns/3/period"));
        assertEquals("20", at(reading, "/rows/1/1"));
        JsonObject lacking = server.job("{'kind': 'plan'}").getJsonObject("error");
        assertTrue(at(lacking, "/message").contains("The headers"));
        assertFalse(at(lacking, "/brief").contains("The headers"));
        assertEquals("Del. time", at(lacking, "/settings/1/choices/0/value"));
        server.change("'settings': {'column': {'sku': 'Material', 'lead_time_days': 'Del. time', 'unit_cost': 'Price'},"
                + " 'default': {'holding_rate': '20%', 'target_fill_rate': '95%'}, 'oneOrder': true}");

        JsonObject question = server.job("{'kind': 'plan'}").getJsonObject("error");
        assertEquals("blanks", at(question, "/settings/0/name"));
        assertEquals("zero", at(question, "/settings/0/choices/0/value"));
        assertTrue(at(question, "/message").startsWith(at(question, "/brief") + " Say what a blank means"));
        server.change("'settings': {'blanks': 'zero'}");
        JsonObject plan = server.plan();
        assertEquals("2", at(plan, "/summary/planned"));
        assertEquals("order_cost", at(plan, "/warnings/0/settings/0/choices/0/key"));

        assertFalse(plan.toString().contains("--") || plan.toString().contains(folder.toString()));

        assertEquals("sku", at(server.upload("items", export + "C,5,1,1,1,1,1\n"), "/columns/0/takenFor"));
        JsonObject renamed = server.upload("items", export.replace("Material", "Part"));
        assertTrue(at(renamed, "/error/message").contains("Material"));
        assertEquals("sku", at(renamed, "/columns/0/suggestion"));
        assertTrue(at(server.upload("items", "%PDF-1.7"), "/error/message").contains("PDF"));
    }

    @Test
    void theExportGivesTheLauncherTheSameBytesAfterANewGoalAndDecisions() throws Exception {
        planSpares();
        server.upload("openOrders", example("open-orders.csv"));
        server.upload("purchases", example("orders.csv"));
        server.upload("overrides", "Item;min\nB-120;7\nB-110;99\n");
        server.change("'settings': {'asOf': '2025-12-31', 'keep': ['bin'], 'overrides.column': {'sku': 'Item'},"
                + " 'dateOrder': 'dmy', 'default': {'holding_rate': '20%', 'order_cost': 40}}");
        server.plan();
        server.change("'settings': {'overallFillRate': null, 'budget': '90%'}");
        server.change("'reason': 'Says \\'so\\'; or, é', 'decisions': [{'action': 'override', " + BEARING
                + ", 'min': 20, 'max': 50, 'until': '2026-03-01'},"
                + " {'action': 'one-off', 'items': [{'sku': 'B-140'}], 'from': '2025-02-01', 'to': '2025-02-28'}]");
        assertEquals("20", at(server.get("/api/item?sku=B-110"), "/figures/min/value"));
        assertEquals("7", at(server.get("/api/item?sku=B-120"), "/figures/min/value"));
        assertEquals("false", at(server.get("/api/item?sku=B-140"), "/history/bars/25/counts"));

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(server.file("export.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        Process launcher = Served.process(folder, "plan", "--flags", "plan.flags", "--format", "json")
                .start();
        JsonObject printed = Served.parse(new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .asJsonObject();
        assertEquals(0, launcher.waitFor());
        assertArrayEquals(Files.readAllBytes(folder.resolve("plan.xlsx")), server.file("plan.xlsx"));
        assertEquals(printed.get("proposed"), server.get("/api/plan").getValue("/summary/proposed"));
        assertTrue(lines("report.html").stream().anyMatch(line -> line.contains("A plan for 40 items")));
        assertTrue(lines("lead-times.html").stream().anyMatch(line -> line.contains("Sample Seals")));
    }

    @Test
    void aNewGoalAloneGivesWhatReadingTheFilesAgainWould() throws Exception {
        planSpares();
        server.change("'settings': {'overallFillRate': '88%'}");
        JsonObject quick = server.get("/api/plan");
        server.call("POST", "/api/kept-plans", "{'revision': " + server.revision() + "}");
        Map<String, byte[]> kept = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(server.fileOf("{'kind': 'file', 'name': 'export.zip', 'keptPlan': 1}")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                kept.put(entry.getName(), zip.readAllBytes());
            }
        }

        server.close();
        server = new Served(folder.resolve("workspace"));
        JsonObject anew = server.plan();
        assertEquals(0.88, number(anew, "/summary/promisedFillRate"), 0.005);
        assertEquals(anew.get("summary"), quick.get("summary"));
        assertEquals(anew.get("warnings"), quick.get("warnings"));
        assertArrayEquals(server.file("plan.csv"), kept.get("kept-plan.csv"));
    }

    @Test
    void aDecisionIsPreviewedSavedAndUndone() throws IOException {
        planSpares();
        String proposed = at(server.get("/api/item?sku=B-110"), "/figures/min/value");
        String override = "'decisions': [{'action': 'override', " + BEARING + ", 'min': 90}]";
        JsonObject preview =
                server.job("{'kind': 'preview', 'change': {'revision': " + server.revision() + ", " + override + "}}");
        assertEquals("90", at(preview, "/result/items/0/after/figures/min/value"));
        assertEquals(proposed, at(server.get("/api/item?sku=B-110"), "/figures/min/value"));

        assertTrue(at(server.tryChange(override), "/error/message").contains("needs a reason"));
        assertTrue(at(server.tryChange("'reason': 'x', " + override.replace("90", "90, 'max': 5")), "/error/message")
                .startsWith("max leaves"));
        int saved = server.change("'author': 'Planner', 'reason': 'Shutdown', " + override);
        JsonObject item = server.get("/api/item?sku=B-110");
        assertEquals("overridden", item.getString("decision"));
        assertEquals("Overrode B-110: min 90.", at(item, "/changes/0/summary"));
        assertEquals(
                preview.getValue("/result/after/proposed"),
                server.get("/api/plan").getValue("/summary/proposed"));

        int locked = server.change("'reason': 'Wait', 'decisions': [{'action': 'lock', " + BEARING + "}]");
        assertEquals("15", at(server.get("/api/item?sku=B-110"), "/figures/min/value"));
        assertEquals("conflict", at(server.tryChange("'undo': " + saved), "/error/type"));
        server.change("'undo': " + locked);
        server.change("'undo': " + saved);
        assertEquals(proposed, at(server.get("/api/item?sku=B-110"), "/figures/min/value"));
    }

    @Test
    void onlyWhatWasAcceptedGoesOut() throws IOException {
        planSpares();
        assertEquals(1, lines("upload.csv").size());
        assertEquals(1, lines("orders.csv").size());
        server.change("'decisions': [{'action': 'accept', " + BEARING + "}, {'action': 'order', " + BEARING
                + ", 'quantity': 30}]");
        assertEquals(2, lines("upload.csv").size());
        assertEquals(
                "Example Bearings,B-110,,Bearing 12 mm,30,5,150",
                lines("orders.csv").get(1));
        assertTrue(server.get("/api/orders").toString().contains("\"acceptedLines\":1,\"acceptedValue\":150"));

        server.change("'decisions': [{'action': 'accept', 'filter': {'view': 'changed'}}]");
        Path upload = folder.resolve("upload.csv");
        Served.launch(("plan " + EXAMPLES.resolve("spares.csv")
                        + " --set lead_time_days=35 --set holding_rate=20% --set order_cost=40"
                        + " --overall-fill-rate 95% --erp odoo18 -o " + folder.resolve("plan.csv") + " --upload "
                        + upload)
                .split(" ", -1));
        assertArrayEquals(Files.readAllBytes(upload), server.file("upload.csv"));

        int seen = server.get("/api/plan").getInt("plan");
        server.change("'settings': {'overallFillRate': '99.9%'}");
        assertEquals("open", server.get("/api/item?sku=B-110").getString("decision"));
        assertEquals(
                "conflict",
                at(
                        server.tryChange("'plan': " + seen + ", 'decisions': [{'action': 'accept', 'filter': {}}]"),
                        "/error/type"));
        server.upload("openOrders", example("open-orders.csv"));
        assertEquals(1, lines("orders.csv").size());
    }

    @Test
    void decisionsStayWithItemsWhoseDefaultLocationChanges() {
        server.upload("items", "sku,demand_per_month\nA,10\nB,4\n");
        String terms = TERMS.replace("}", ", 'unit_cost': 5, 'target_fill_rate': '90%'}");
        server.change("'settings': {" + terms + ", 'oneOrder': true, 'erp': 'sap'}");
        server.plan();
        server.change("'reason': 'Contract', 'decisions': [{'action': 'accept', 'items': [{'sku': 'A'}]},"
                + " {'action': 'override', 'items': [{'sku': 'B'}], 'min': 9}]");
        server.change("'settings': {" + terms.replace("}", ", 'location': 'P1'}") + "}");
        assertEquals(3, lines("upload.csv").size());
        assertEquals("Contract", at(server.get("/api/item?sku=B&location=P1"), "/override/reason"));
        server.change("'settings': {" + terms.replace("}", ", 'location': 'P2'}") + "}");
        assertEquals(3, lines("upload.csv").size());
        assertEquals("Contract", at(server.get("/api/item?sku=B&location=P2"), "/override/reason"));
        server.change("'settings': {" + terms + "}");
        server.plan();
        assertEquals("Contract", at(server.get("/api/item?sku=B"), "/override/reason"));
    }

    @Test
    void theDemoIsRankedAndSortedAndGivesWayToRealItems() throws IOException {
        server.ended(server.call("POST", "/api/demo", "").getJsonObject("job"));
        JsonObject plan = server.get("/api/plan");
        assertEquals("0", at(plan, "/summary/errors"));
        int toReview = plan.getJsonObject("counts").getInt("review");
        List<Double> stakes = items("limit=" + toReview).stream()
                .map(item -> number(item, "/figures/stake/value"))
                .toList();
        assertTrue(toReview > 1);
        assertEquals(stakes.stream().sorted(Comparator.reverseOrder()).toList(), stakes);
        List<Double> values = items("sort=stockValue&descending=true&offset=3&limit=20").stream()
                .map(item -> number(item, "/figures/stockValue/value"))
                .toList();
        assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), values);

        server.upload("openOrders", example("open-orders.csv"));
        server.upload("items", example("spares.csv"));
        assertEquals("no-plan", at(server.call("GET", "/api/plan", ""), "/error/type"));
        assertEquals(Map.of(), server.get("/api/workspace").getJsonObject("settings"));
        assertTrue(server.get("/api/workspace").getJsonObject("files").containsKey("openOrders"));
    }

    @Test
    void theListSortsWithUnknownFiguresLastAndFollowsEachDecision() {
        server.upload("items", """
                sku,supplier,demand_per_month,current_min,current_max
                b,X,90,,
                C,x,30,7,9
                A,X,60,-1,9
                D,Y,10,7,9
                """);
        server.change("'settings': {" + TERMS.replace("}", ", 'unit_cost': 5, 'target_fill_rate': '90%'}")
                + ", 'oneOrder': true}");
        server.plan();
        Function<String, String> codes = query ->
                items(query).stream().map(item -> item.getString("sku")).collect(Collectors.joining());
        String tied = codes.apply("").replaceAll("[Ab]", "");
        assertEquals("AbCD", codes.apply("sort=sku"));
        assertEquals("A" + tied + "b", codes.apply("sort=today.min"));
        assertEquals(tied + "Ab", codes.apply("sort=today.min&descending=true"));
        assertEquals("Ab", codes.apply("supplier=X&sort=line&descending=true"));
        assertEquals("", codes.apply("supplier=Z") + codes.apply("decision=accepted"));
        server.change("'decisions': [{'action': 'accept', 'filter': {'search': 'y'}}]");
        assertEquals("D", codes.apply("decision=accepted"));
        assertEquals("3", at(server.get("/api/plan"), "/counts/open"));
    }

    @Test
    void aBranchIsFoundWithItsSitesAndShippedTo() {
        server.upload(
                "items",
                "sku,description,location,source,demand_per_month,on_hand\nA,Ball bearing,Central,,1,9\nA,Ball bearing,North,Central,2,0\n");
        server.change("'settings': {" + TERMS.replace("}", ", 'unit_cost': 50, 'target_fill_rate': '90%'}")
                + ", 'approximation': true}");
        server.plan();
        JsonObject found = server.get("/api/items?search=BEARING+ball&location=North");
        assertEquals(List.of(1, 1), List.of(found.getInt("total"), found.getInt("hiddenByFilters")));
        assertEquals("Central", at(server.get("/api/item?sku=A&location=North"), "/sites/0/location"));
        server.change("'decisions': [{'action': 'order', 'filter': {'view': 'transfers'}, 'quantity': 4}]");
        assertEquals(
                "Central,A,North,Ball bearing,4,50,200", lines("transfers.csv").get(1));
        assertEquals(1, lines("orders.csv").size());
    }

    @Test
    void anOrderIsShownAgainstItsSuppliersMinimumAndPricedByItsSize() {
        server.upload("items", "sku,supplier,demand_per_month,on_hand\nA,Acme,10,0\n");
        assertEquals(
                "min_order_value",
                at(server.upload("suppliers", "supplier,min_order_value\nAcme,500\n"), "/columns/1/takenFor"));
        server.upload("prices", "sku,from,unit_cost\nA,1000,4\n");
        server.change("'settings': {" + TERMS.replace("}", ", 'unit_cost': 5, 'target_fill_rate': '90%'}")
                + ", 'approximation': true}");
        server.plan();
        server.change("'decisions': [{'action': 'order', 'items': [{'sku': 'A'}], 'quantity': 1000}]");
        JsonObject orders = server.get("/api/orders");
        assertEquals("500", at(orders, "/orders/0/minimumValue"));
        assertEquals("4000", at(orders, "/orders/0/acceptedValue"));
    }

    @Test
    void theProjectionFollowsTheMeans() {
        server.upload("items", "sku,demand_per_day,on_hand\nA,2,30\n");
        server.change("'settings': {" + TERMS.replace("}", ", 'unit_cost': 1, 'target_fill_rate': '90%'}")
                + ", 'oneOrder': true}");
        server.plan();
        server.change("'decisions': [{'action': 'order', 'items': [{'sku': 'A'}], 'quantity': 100}]");
        assertEquals(
                "[{'day':0,'units':30},{'day':15,'units':0},{'day':35,'units':0},{'day':35,'units':100}]",
                at(server.get("/api/item?sku=A"), "/projectedStock").replace('"', '\''));
    }

    private static String history(int months, int latest) {
        String header = IntStream.range(0, months)
                .mapToObj(i -> "," + YearMonth.of(2023, 1).plusMonths(i))
                .collect(Collectors.joining());
        String units = ",9,11".repeat(12) + ("," + latest).repeat(months - 24);
        return "sku,unit_cost" + header + "\nA,5" + units + "\nB,8" + units + "\n";
    }

    @Test
    void theProjectionFollowsAPromotion() {
        server.upload("items", "sku,on_hand,2025-06-10,2025-06-17,2025-06-24\nA,200,14,14,14\n");
        server.upload("events", "sku,from,to,factor\nA,2025-07-11,2025-07-20,5\n");
        server.change("'settings': {" + TERMS.replace("}", ", 'unit_cost': 1, 'target_fill_rate': '90%'}")
                + ", 'oneOrder': true, 'asOf': '2025-06-30'}");
        server.plan();
        JsonObject item = server.get("/api/item?sku=A");
        assertEquals(200 - 10 * 2, number(item, "/projectedStock/1/units"), 1e-9);
        assertEquals(180 - 10 * 10, number(item, "/projectedStock/2/units"), 1e-9);
        assertEquals(80 - 15 * 2, number(item, "/projectedStock/3/units"), 1e-9);
        assertEquals("2025-07-08", at(item, "/history/forecast/1/label"));
        assertEquals(7 * 2, number(item, "/history/forecast/0/units"), 1e-9);
        assertEquals(3 * 2 + 4 * 10, number(item, "/history/forecast/1/units"), 1e-9);
    }

    @Test
    void newFilesKeepTheOverridesShowWhatMovedAndScoreThePromise() throws IOException {
        server.upload("items", history(24, 0));
        server.change("'settings': {" + TERMS + ", 'overallFillRate': '95%'}");
        server.plan();
        server.change(
                "'reason': 'Contract', 'decisions': [{'action': 'override', 'items': [{'sku': 'A'}], 'min': 12, 'max': 40}]");
        double promised = number(server.get("/api/plan"), "/summary/promisedFillRate");
        server.call("POST", "/api/kept-plans", "{'name': 'December', 'revision': " + server.revision() + "}");
        server.close();
        start();

        // Each shelf holds some dozens, and is refilled at most twice in two months, so it cannot serve a fifth of
        // 2,000.
        server.upload("items", history(26, 1000));
        assertEquals("infeasible", at(server.job("{'kind': 'plan'}"), "/error/type"));
        server.change("'settings': {'overallFillRate': '30%'}");
        JsonObject plan = server.plan();
        assertEquals("December", at(plan, "/previous/name"));
        assertEquals(
                List.of("2", "2", "4000"),
                Stream.of("periods", "items", "unitsDemanded")
                        .map(key -> at(plan, "/score/" + key))
                        .toList());
        assertEquals(promised, number(plan, "/score/promisedFillRate"), 1e-9);
        assertTrue(number(plan, "/score/replayedFillRate") < 0.2);
        assertEquals(
                List.of("B"),
                items("view=moved").stream().map(item -> item.getString("sku")).toList());
        assertEquals("12", at(server.get("/api/item?sku=A"), "/figures/min/value"));

        server.upload("items", history(27, 1000));
        assertEquals("Before new files", at(server.get("/api/kept-plans"), "/plans/0/name"));
        assertTrue(server.fileOf("{'kind': 'file', 'name': 'export.zip', 'keptPlan': 2}").length > 0);
    }

    @Test
    void aProgramGetsTheGuessAtAColumnThatAPageLeavesOut() {
        server.upload(
                "items",
                "sku,demand_per_day,lead_time_days,unit_cost,order_cost,holding_rate,target_fill_rate,Supplyer\nA,2,10,5,20,20%,95%,North\n");

        JsonObject warning = server.plan().getJsonArray("warnings").getJsonObject(0);

        assertTrue(at(warning, "/message").startsWith(at(warning, "/brief") + " Did you mean"), warning.toString());
        assertEquals("Supplyer", at(warning, "/settings/0/choices/0/value"));
    }
}

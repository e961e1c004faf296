package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.stockline.planning.Erp;
import org.stockline.planning.Planner;

/** At 2 a day, the terms of {@link Plans} give r = 5 and Q = 172, as {@link PlannerTest} shows. */
class OrdersAndUploadTest extends Plans {
    private static final Planner DATED = PLANNER.withAsOf(LocalDate.of(2025, 3, 10));

    private List<String> upload(Erp erp, String csv, List<String> warnings) throws IOException {
        Path file = folder.resolve("upload.csv");
        warnings.addAll(plan(PLANNER.withErp(erp).withUpload(file), items(csv))
                .summary()
                .warnings());
        return Files.readAllLines(file);
    }

    /** P(more than {@code stock} units) for Poisson demand with this mean. */
    private static double beyond(int stock, double mean) {
        double term = Math.exp(-mean);
        double within = term;
        for (int k = 1; k <= stock; k++) {
            term *= mean / k;
            within += term;
        }
        return 1 - within;
    }

    @Test
    void uploadsOnlyTheRowsThatChange() throws IOException {
        List<String> warnings = new ArrayList<>();
        assertEquals(
                List.of(
                        "id,product_id,product_min_qty,product_max_qty,qty_multiple,trigger",
                        "rule_2,Changed,6,6,172,auto",
                        ",New,6,6,172,auto"),
                upload(Erp.ODOO_17, """
                        sku,erp_id,demand_per_day,current_min,current_order_quantity
                        Same,rule_1,2,6,172
                        Changed,rule_2,2,5,172
                        New,,2,,
                        Idle,rule_3,0,1,1
                        Bad,rule_4,many,1,1
                        New,,3,,
                        """, warnings));
        assertEquals(1, warnings.size());
        assertContains("line 7", warnings);
    }

    @Test
    void erpNextGetsAllWarehousesOfAnItemOrNone() throws IOException {
        List<String> warnings = new ArrayList<>();
        List<String> lines = upload(Erp.ERPNEXT, """
                sku,location,demand_per_day,current_min,current_order_quantity
                A,North,2,5,172
                Same,North,2,5,172
                Broken,North,2,1,10
                A,South,2,9,10
                Broken,South,many,1,
                A,West,0,1,3
                """, warnings);
        assertEquals(
                List.of("A,North,5,172,Purchase", ",South,5,172,Purchase", ",West,1,3,Purchase"),
                lines.subList(1, lines.size()));
        assertContains("line 6, \"Broken\"", warnings);
    }

    @Test
    void saysWhatASystemNeedsOrCannotBeTold() throws IOException {
        List<String> warnings = new ArrayList<>();
        upload(Erp.SAP, "sku,demand_per_day\n-7,2", warnings);
        assertContains("no plant", warnings);
        assertContains("apostrophe", warnings);
        upload(Erp.ODOO_19, "sku,demand_per_day\nA,2", warnings);
        assertContains("before the import: Pack of 172.", warnings);
        String waits = "sku,demand_per_day,shortage,target_fill_rate\nA,2,backorders,0.5";
        assertEquals(1, upload(Erp.BUSINESS_CENTRAL, waits, warnings).size());
        assertContains("only once customers wait", warnings);
    }

    @Test
    void refusesAnUploadWithoutItsSystemOrAgainstItsTrigger() {
        String csv = "sku,demand_per_day\nA,2";
        assertRefused(PLANNER.withUpload(folder.resolve("upload.csv")), items(csv), "odoo17");
        assertRefused(PLANNER.withErp(Erp.SAP).withTrigger(Trigger.AT_OR_BELOW), items(csv), "contradicts");
        assertRefused(PLANNER.withOrderList(folder.resolve("orders.csv")), items(csv), "on_hand");
    }

    @Test
    void listsOrdersBySupplierWithTheMostUrgentFirst() throws IOException {
        Path file = folder.resolve("orders.csv");
        Plan plan = plan(PLANNER.withOrderList(file).withKeep("bin"), items("""
                sku,supplier,demand_per_day,on_hand,on_order,unit_cost,bin
                A,Alder,2,5,0,10,a
                B,Birch,2,4,,10,b
                Full,Alder,2,200,0,10,c
                Coming,Birch,2,0,6,10,d
                C,Alder,2,1,0,10,e
                Unknown,Alder,2,,,10,f
                Idle,Alder,0,3,,10,g
                """));
        Plan orders = new Plan(plan.summary(), Files.readString(file));
        assertEquals(List.of("C", "A", "B"), orders.column("sku"));
        assertEquals(List.of("e", "a", "b"), orders.column("bin"));
        assertEquals(List.of("3440", "3440", "1720"), orders.column("supplier_total"));
        assertEquals(beyond(5, 14), orders.number(1, "run_out_probability"), 1e-9);
        assertEquals(List.of("172", "172", "0", "0", "172", "", "0"), plan.column("order_now"));
        assertEquals(List.of("0", "0", "230", "0", "0", "", "30"), plan.column("excess_value"));
        assertContains("on_hand is blank", plan.column("note").get(5));
        assertEquals(5160, plan.summary().purchasesNow().orElseThrow().value());
    }

    @Test
    void openOrdersCountWithTheirAges() throws IOException {
        Planner planner = DATED.withOpenOrders(table("""
                sku,ordered,quantity,received
                Soon,2025-03-04,100,
                Soon,2025-03-09,50,
                Arrived,2025-02-01,100,2025-02-08
                Undated,,100,
                Garbled,2025-03-01,some,
                Late,2025-01-01,100,
                Stranger,2025-03-01,5,
                """));
        Plan plan = plan(
                planner,
                items("sku,demand_per_day,on_hand\nSoon,2,3\nArrived,2,3\nUndated,2,3\nGarbled,2,3\nLate,2,3"));
        assertEquals(List.of("150", "0", "100", "", "100"), plan.column("on_order"));
        assertEquals(List.of("0", "172", "0", "", "0"), plan.column("order_now"));
        assertEquals(beyond(3, 2), plan.number(0, "run_out_probability"), 1e-9);
        assertEquals(beyond(3, 14), plan.number(2, "run_out_probability"), 1e-9);
        assertContains("line 6: quantity is \"some\"", plan.column("note").get(3));
        assertEquals(1, plan.summary().causes().get(Cause.OVERDUE_ORDER));
        assertContains("\"Stranger\"", plan.summary().warnings());
        assertContains("nothing more to come", plan.summary().warnings());
    }

    @Test
    void openOrdersMustSayWhereTheyGoAndStayWithinTheirLimit() throws IOException {
        String header = "sku,ordered,quantity\n";
        assertRefused(
                DATED.withOpenOrders(table(header)),
                items("sku,location,demand_per_day,on_hand\nA,North,2,3"),
                "no location");
        Plan plan = plan(
                DATED.withOpenOrders(table(header + "A,2025-03-09,1\n".repeat(1001))),
                items("sku,demand_per_day,on_hand\nA,2,3"));
        assertContains("limit of 1000 open orders", plan.column("note"));
        assertEquals(List.of(""), plan.column("order_now"));
    }

    @Test
    void anOpenOrderThatIsMissedByItsSpellingIsNotedOnTheRow() throws IOException {
        Planner planner = DATED.withOpenOrders(
                table("sku,location,ordered,quantity\n417,North,2025-03-09,9\nB,,2025-03-09,9\nC,South,2025-03-09,9"));
        Plan plan =
                plan(planner, items("sku,location,demand_per_day,on_hand\n00417,North,2,3\nB,North,2,3\nC,North,2,3"));
        assertContains("\"417\" at \"North\"", plan.column("note").get(0));
        assertContains("without a location", plan.column("note").get(1));
        assertEquals("", plan.column("note").get(2));
    }

    @Test
    void aKeptCellIsANumberOnlyWhereItShowsTheSameDigits() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        PLANNER.withKeep("Bin")
                .withKeep("List")
                .plan(items("sku,demand_per_day,Bin,List\nA,2,1.1,19.90\nB,2,1.10,4.25"), file);
        try (ZipFile book = new ZipFile(file.toFile())) {
            Stream.of("<v>1.1<", ">1.10</t>", "<v>19.9<", "<v>4.25<")
                    .forEach(assertIn(part(book, "worksheets/sheet1")));
        }
    }

    private static Consumer<String> assertIn(String whole) {
        return piece -> assertContains(piece, whole);
    }

    @Test
    void noFileAppearsUnlessAllDo() throws IOException {
        Path upload = Files.writeString(folder.resolve("upload.csv"), "last month's upload");
        Planner planner = PLANNER.withErp(Erp.SAP).withUpload(upload).withOrderList(folder.resolve("orders.xlsx"));
        String csv = "sku,on_hand,2025-01,2025-02\n" + "A,0,1,2\n".repeat(600) + "B,0,1,\n";
        assertRefused(planner, items(csv), "blank");
        assertRefused(planner.withOrderList(folder.resolve(".").resolve("upload.csv")), items(csv), "two outputs");
        assertThrows(IOException.class, () -> plan(planner.withOrderList(folder.resolve("no/such.csv")), items(csv)));
        assertEquals("last month's upload", Files.readString(upload));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(upload), files.toList());
        }
    }

    @Test
    void aWorkbookHoldsThePlanFirstAndThenWhatGoesWithIt() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        String csv = "sku,demand_per_day,on_hand,Weight,Colour\n00417,2,0,1.5,red";
        PLANNER.withKeep("Weight").plan(items(csv), file);
        byte[] first = Files.readAllBytes(file);
        try (ZipFile book = new ZipFile(file.toFile())) {
            assertEquals(
                    List.of("Plan", "Summary", "Order list", "Assumptions"),
                    Pattern.compile("<sheet name=\"(.*?)\"")
                            .matcher(part(book, "workbook"))
                            .results()
                            .map(name -> name.group(1))
                            .toList());
            for (String table : List.of(part(book, "worksheets/sheet1"), part(book, "worksheets/sheet3"))) {
                Stream.of("state=\"frozen\"", "<autoFilter", ">00417<", "<v>172", "<v>1.5<")
                        .forEach(assertIn(table));
            }
            assertContains("<v>325.7239979<", part(book, "worksheets/sheet2"));
            assertContains("Colour", part(book, "worksheets/sheet4"));
        }
        PLANNER.withKeep("Weight").plan(items(csv), file);
        assertArrayEquals(first, Files.readAllBytes(file));
        PLANNER.plan(items("sku,demand_per_day\nA,2"), file);
        try (ZipFile book = new ZipFile(file.toFile())) {
            assertFalse(part(book, "workbook").contains("Order list"));
        }
    }

    private static String part(ZipFile book, String name) throws IOException {
        return new String(
                book.getInputStream(book.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aListenerSeesEveryPlanInOrder() throws IOException {
        List<String> seen = new ArrayList<>();
        Plan plan =
                plan(PLANNER.withListener(item -> seen.add(item.sku())), items("sku,demand_per_day\nA,2\nB,?\nC,0"));
        assertEquals(plan.column("sku"), seen);
    }
}

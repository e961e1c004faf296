package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.planning.Planner;
import org.stockline.planning.table.TableFile;

/** Today's position as systems export it. At 2 a day, the terms of {@link Plans} give r = 5 and Q = 172. */
class PositionTest extends Plans {
    private static final Planner DATED = PLANNER.withAsOf(LocalDate.of(2025, 11, 28));

    private static void assertInDoubt(Plan plan, String cause) {
        assertEquals(Set.of(""), Set.copyOf(plan.column("order_now")), plan::text);
        assertEquals(plan.rows().size(), plan.summary().causes().get(Cause.POSITION_IN_DOUBT));
        assertContains(cause, plan.column("note").get(0));
    }

    private Plan withOpenOrders(String headers, String lines) throws IOException {
        String csv = "sku,ordered," + headers + "\nA,2025-11-25," + lines.replace(";", "\nA,2025-11-25,");
        return plan(DATED.withOpenOrders(table(csv)), items("sku,demand_per_day,on_hand\nA,2,3"));
    }

    private Plan fromSales(TableFile sales) throws IOException {
        Path output = folder.resolve("plan.csv");
        return new Plan(PLANNER.planFromSales(withTerms(sales), output), Files.readString(output));
    }

    @Test
    void noAndFalseAndAPartDeliveryLeaveAnOrderOpen() throws IOException {
        Plan plan = plan(
                PLANNER.withAsOf(LocalDate.of(2025, 6, 30)).withOpenOrders(export("recv-open")),
                withTerms(export("recv-items")));
        assertEquals(List.of("100", "100", "80", "100"), plan.column("on_order"));
        assertEquals(List.of("0", "0", "0", "0"), plan.column("order_now"));
    }

    @ParameterizedTest
    @CsvSource({"received-quantity, 280", "received-later, 300"})
    void whatHadNotComeOnTheDayIsOnOrder(String file, int units) throws IOException {
        Plan plan = plan(DATED.withOpenOrders(export(file)), withTerms(export("stock-items")));
        assertEquals(units, plan.number(0, "on_order"));
        assertEquals(0, plan.number(0, "order_now"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        quantity,received                   | 100,Yes                | 0
        quantity,received                   | 100,Nein               | 100
        quantity,received                   | 100,0                  | 100
        quantity,received                   | 100,0.00               | 100
        quantity,received                   | 100,20.0               | 80
        quantity,received                   | 100,104                | 0
        quantity,received                   | 100,1;50,20            | 129
        quantity,received                   | 1,1                    | 0
        quantity,received                   | 100,2025-11-28         | 0
        quantity,received                   | 100,1900-01-01         | 100
        quantity,received                   | 100,20251127           | 0
        quantity,received                   | 100,45988              | 0
        quantity,received                   | 100,45995              | 100
        quantity,received                   | 50000,30000            | 20000
        quantity,Qty Received               | 100,1                  | 99
        quantity,Qty Received,Date received | 100,30,2025-11-27      | 70
        quantity,Qty Received,Date received | 100,30,2025-11-29      | 100
        quantity,Qty Received,received      | 100,30,Yes             | 0
        quantity,Outstanding Qty            | 100,70                 | 70
        Open quantity,received              | 70,30                  | 70
        Open quantity,received              | 70,2025-11-27          | 70
        quantity,Status                     | 100,Cancelled;40,Sent  | 40
        quantity,Status                     | 100,To Bill;40,To Receive and Bill | 40
        quantity,UoM                        | 100,m;40,Meters        | 140
        quantity,UoM                        | 100,PCS;40,Each        | 140
        """)
    void aLineCountsWithWhatIsStillToCome(String headers, String lines, int units) throws IOException {
        assertEquals(units, withOpenOrders(headers, lines).number(0, "on_order"));
    }

    @Test
    void aQuantityThatIsMappedFromAnOpenOneIsNotLoweredAgain() throws IOException {
        TableFile orders =
                table("sku,ordered,Remaining qty,received\nA,2025-11-25,70,30").withColumn("quantity", "Remaining qty");
        assertEquals(
                70,
                plan(DATED.withOpenOrders(orders), items("sku,demand_per_day,on_hand\nA,2,3"))
                        .number(0, "on_order"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100,partly      | no date, quantity, yes or no
        100,1;100,0     | a quantity or mean yes
        50000,45988     | a quantity or a date
        100,30;100,40   | receipts of one order
        """)
    void aReceiptThatCanBeReadTwoWaysStopsTheOrder(String lines, String cause) throws IOException {
        assertInDoubt(withOpenOrders("quantity,received", lines), cause);
    }

    @Test
    void soDoesAPartDeliveryOfUnknownSize() throws IOException {
        assertInDoubt(withOpenOrders("quantity,State", "100,Partially received"), "how much has come");
    }

    @Test
    void soDoOrdersInAnotherUnit() throws IOException {
        assertInDoubt(withOpenOrders("quantity,UoM", "2,Box;40,Each"), "an earlier one in \"Box\"");
        Planner inBoxes = DATED.withOpenOrders(table("sku,ordered,quantity,UoM\nA,2025-11-25,2,Box"));
        assertInDoubt(plan(inBoxes, items("sku,demand_per_day,on_hand,Unit\nA,2,3,Each")), "but the item in \"Each\"");
    }

    @Test
    void soDoOpenOrdersBesideAProjectedStock() throws IOException {
        Plan plan = plan(items("sku,demand_per_day,Projected Qty,on_order\nA,2,4,3\nB,2,4,0")
                .withColumn("on_hand", "Projected Qty"));
        assertEquals(List.of("", "172"), plan.column("order_now"));
        assertContains("may hold the open orders", plan.column("note").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        quantity,Document Type | 100,Order;40,Return | all lines were read alike
        quantity,Pack size     | 100,12              | If they count packs
        quantity,Status        | 100,Open;40,Storniert | 1 line (first at line 3, "Storniert")
        """)
    void linesThatMayNotBeOpenOrdersOfSingleUnitsDrawAWarning(String headers, String lines, String warning)
            throws IOException {
        assertContains(warning, withOpenOrders(headers, lines).summary().warnings());
    }

    @Test
    void rowsOfPeriodColumnsWithTwoStocksAreInDoubt() throws IOException {
        assertInDoubt(
                fromSales(table("sku,on_hand,2025-01,2025-02,2025-03\nA,50,9,8,9\nA,2,7,8,9")), "different stocks");
    }

    @Test
    void aNearMissStopsTheOrderUnlessItIsAnotherItem() throws IOException {
        String orders = "sku,ordered,quantity\n417,2025-11-25,9";
        String csv = "sku,demand_per_day,on_hand\n00417,2,3";
        assertInDoubt(plan(DATED.withOpenOrders(table(orders)), items(csv)), "\"417\"");
        assertEquals(
                List.of("172", "0"),
                plan(DATED.withOpenOrders(table(orders)), items(csv + "\n417,2,3"))
                        .column("order_now"));
    }

    @Test
    void reservedUnitsLowerThePosition() throws IOException {
        Plan plan = plan(items("""
            sku,demand_per_day,on_hand,on_order,Reserved Qty
            Free,2,30,0,
            Promised,2,30,0,25
            Beyond,2,5,20,20
            Covered,2,5,21,20
            Idle,0,4,0,6
            """));
        assertEquals(List.of("0", "172", "172", "0", "2"), plan.column("order_now"));
        assertEquals(List.of("30", "30", "5", "5", "4"), plan.column("on_hand"));
        assertEquals(List.of("0", "25", "20", "20", "6"), plan.column("reserved"));
        Plan net = plan(items("sku,demand_per_day,Available,reserved\nA,2,5,25").withColumn("on_hand", "Available"));
        assertEquals(plan.number(1, "run_out_probability"), net.number(0, "run_out_probability"));
        assertEquals(172, net.number(0, "order_now"));
        assertEquals(0, net.number(0, "reserved"));
        assertContains("reserved has no effect", net.summary().warnings());
    }

    @Test
    void lotsAddUpToOneItem() throws IOException {
        Plan plan = plan(PLANNER.withSales(export("stock-by-lot-sales")), withTerms(export("stock-by-lot")));
        assertEquals(List.of("83"), plan.column("on_hand"));
        assertEquals(List.of("0"), plan.column("order_now"));
        assertContains("sum of 3 lots", plan.column("note"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Bin,on_hand            | a,1.5;b,2.5                                                 | 4
        Lot No.,Bin,on_hand    | x,a,1;x,b,2;y,b,2                                           | 5
        date,on_hand           | 2025-11-20,4;2025-11-01,90;2025-12-01,70                    | 4
        lot,date,on_hand       | x,2025-10-01,1;y,2025-11-01,2                               | 3
        lot,date,on_hand       | x,2025-10-01,9;z,2025-10-01,0;x,2025-11-01,1;y,2025-11-01,2 | 3
        lot,Expiry,on_hand     | x,01/12/2025,1;y,2025-11-28,2;z,2020-01-01,0                | 3
        lot,Allocated,on_hand  | x,20,21;y,,4                                                | 25
        lot,reserved,on_hand   | x,20,21;y,,4                                                | 25
        """)
    void severalLinesOfStockBecomeOne(String headers, String lines, String onHand) throws IOException {
        Plan plan = plan(DATED, listed(headers, lines));
        assertEquals(List.of(onHand), plan.column("on_hand"));
        assertEquals(List.of("172"), plan.column("order_now"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Place,on_hand            | a,1;b,2                                      | may add up or repeat
        lot,on_hand              | a,1;a,1                                      | may add up or repeat
        lot,on_hand              | a,1;b,                                       | blank
        lot,on_hand              | a,1;b,some                                   | line 3
        lot,on_order,on_hand     | a,2,1;b,2,1                                  | on_order is the same
        lot,UoM,on_hand          | a,Box,1;b,Each,1                             | "UoM" differs
        lot,Stock type,on_hand   | a,Unrestricted,1;b,Blocked,500               | is marked "Blocked"
        Bin,on_hand              | A1,1;Quarantine,500                          | is marked "Quarantine"
        lot,Expiry date,on_hand  | a,2026-06-01,1;b,2025-11-27,500              | expired on 2025-11-27
        lot,max_stock,on_hand    | a,200,1;b,300,1                              | "max_stock" differs
        lot,date,on_hand         | x,2025-10-01,9;y,2025-10-01,5;x,2025-11-01,1 | no figure for 2025-11-01
        """)
    void otherLinesLeaveTheStockInDoubt(String headers, String lines, String cause) throws IOException {
        assertInDoubt(plan(DATED, listed(headers, lines)), cause);
    }

    private static TableFile listed(String headers, String lines) {
        return items("sku,demand_per_day," + headers + "\nA,2," + lines.replace(";", "\nA,2,"));
    }

    @Test
    void salesLinesGiveTheLatestStockInAnyOrder() throws IOException {
        assertEquals(
                9,
                fromSales(export("stock-first-line").withColumn("on_hand", "Stock"))
                        .number(0, "on_hand"));
        List<String> lines = new ArrayList<>(List.of(
                "A,2025-01-01,2,50,7,1,9", "A,2025-01-09,3,47,,2,9", "A,2025-01-09,4,43,,2,9", "A,2025-01-10,1,,,,"));
        for (int turn = 0; turn < lines.size(); turn++) {
            Collections.rotate(lines, 1);
            Plan plan = fromSales(table(
                    "sku,date,quantity,on_hand,Reserved Qty,current_min,current_max\n" + String.join("\n", lines)));
            assertEquals(43, plan.number(0, "on_hand"));
            assertEquals(0, plan.number(0, "reserved"));
            assertEquals(2, plan.number(0, "current_min"));
        }
    }

    @Test
    void twoStocksOfOneDayThatNoSaleExplainsAreInDoubt() throws IOException {
        assertInDoubt(
                fromSales(table("sku,date,quantity,on_hand\nA,2025-01-01,2,50\nA,2025-01-09,3,47\nA,2025-01-09,4,2")),
                "which is the last");
    }
}

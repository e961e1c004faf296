package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.planning.Erp;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.table.TableFile;

/** Tables with the column {@code source}. */
class BranchesTest extends Plans {
    private static final String HEADER =
            "sku,location,source,demand_per_day,lead_time_days,current_min,current_max,on_hand\n";
    private static final String NETWORK =
            HEADER + "A,DC,,,30,60,160,30\nA,North,DC,2,2,10,30,0\nA,South,DC,1,2,5,15,6\nA,West,DC,0.1,2,1,3,900\n";

    private static final String FIXED_SITES = """
            sku,location,min,order_quantity
            A,DC,20,100
            A,North,10,40
            A,South,8,20
            """;

    private Plan written(Path file) throws IOException {
        return new Plan(null, Files.readString(file));
    }

    @Test
    void shortStockIsSharedByNeedAndOnlyTheWarehouseBuys() throws IOException {
        Path transfers = folder.resolve("transfers.csv");
        Path orders = folder.resolve("orders.csv");
        Plan plan = plan(
                PLANNER.withOverrides(table(FIXED_SITES))
                        .withTransferList(transfers)
                        .withOrderList(orders),
                items(NETWORK));

        // North has 0 and sells 2 a day, South 6 and 1: 24 and 6 more last both 12 days.
        assertEquals(List.of("North", "South"), written(transfers).column("location"));
        assertEquals(List.of("40", "20"), written(transfers).column("order_now"));
        assertEquals(List.of("24", "6"), written(transfers).column("ship_now"));
        // The warehouse's 30 are above its min, but not after the 60 that it owes.
        assertEquals(List.of("DC"), written(orders).column("location"));
        assertEquals(List.of("100"), written(orders).column("order_now"));
        assertEquals(1000, plan.summary().purchasesNow().orElseThrow().value());
        long excess = 900 - (long) plan.number(3, "max");
        assertContains(
                "excess stock: " + excess + " units at \"West\"",
                written(orders).column("note"));
        assertEquals(List.of("", "DC", "DC", "DC"), plan.column("source"));
        assertEquals("", plan.column("mean_delay_days").get(0));
        assertTrue(plan.number(3, "mean_delay_days") > 0);
        assertTrue(plan.number(3, "fill_rate") >= 0.95);
    }

    @Test
    void theOrderOfTheRowsHasNoEffect() throws IOException {
        List<String> lines = new ArrayList<>(
                (NETWORK.substring(HEADER.length()) + "B,East,DC,1,3,4,9,2\nC,DC,,3,9,30,60,2\nB,DC,,0.5,20,30,60,2\n")
                        .lines()
                        .toList());
        Goal goal = Goal.ofFillRate(0.97);
        List<String> sorted = plan(PLANNER.withGoal(goal), items(HEADER + String.join("\n", lines)))
                .text()
                .lines()
                .sorted()
                .toList();
        Collections.reverse(lines);
        Plan reversed = plan(PLANNER.withGoal(goal), items(HEADER + String.join("\n", lines)));
        assertEquals(Collections.nCopies(7, "planned"), reversed.column("status"));
        assertEquals(sorted, reversed.text().lines().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,East,Depot,1,2,,,0 | has no row with exactly that location
            A,East,dc,1,2,,,0    | has no row with exactly that location
            A,East,East,1,2,,,0  | own location
            A,East,North,1,2,,,0 | deeper trees and cycles
            A,West,DC,1,2,,,0    | listed more than once
            A,East,DC,many,2,,,0 | "many"
            """)
    void aBadRowFailsItsNetworkByNameAndNoOtherItem(String row, String cause) throws IOException {
        Plan plan = plan(items(NETWORK + row + "\nB,DC,,,30,,,0\nB,North,DC,1,2,,,0\n"));
        assertEquals(
                List.of("error", "error", "error", "error", "error", "not-stocked", "planned"), plan.column("status"));
        assertContains(cause, plan.column("note").get(4));
        assertContains(
                "its row for \"" + row.split(",", -1)[1] + "\"",
                plan.column("note").get(0));
    }

    @Test
    void aCycleIsNamed() throws IOException {
        Plan plan = plan(items(HEADER + "A,X,Y,1,2,,,0\nA,Y,X,1,2,,,0\n"));
        assertEquals(List.of("error", "error"), plan.column("status"));
        assertContains("cycles", plan.column("note"));
    }

    @Test
    void aColumnOfThatNameWithOtherContentStaysUnused() throws IOException {
        String rows = "A,DC,Acme,1,30,60,160,30\nA,North,Buy,2,2,10,30,0\nB,-,,1,2,,,0\n";
        Plan other = plan(items(HEADER.replace("source", "origin") + rows));
        Plan plan = plan(items(HEADER + rows));
        assertEquals(other.text(), plan.text());
        assertEquals(
                other.summary().warnings().toString().replace("origin", "source"),
                plan.summary().warnings().toString());
        assertRefused(
                PLANNER.withTransferList(folder.resolve("transfers.csv")),
                items(HEADER + rows),
                "needs a column source");
        assertEquals(
                List.of("error", "error", "planned"),
                plan(items(HEADER + rows).withColumn("source", "source")).column("status"));
    }

    @ParameterizedTest
    @CsvSource({
        "'A,Leeds,Acme,1;B,York,Leeds,1;C,York,Acme,1'",
        "'A,Leeds,Acme,1;A,York,Leeds,1'",
        "'A,Leeds,Leeds,1;A,York,Leeds,1;B,York,Acme,1'",
        "'A,Leeds,,1;A,York,Leeds,1;B,York,Acme,1;C,York,Birch,1'"
    })
    void aSupplierWithTheNameOfALocationMakesNoNetwork(String lines) throws IOException {
        String rows = lines.replace(';', '\n');
        Plan plan = plan(items("sku,location,Source,demand_per_day\n" + rows));
        assertEquals(plan(items("sku,location,origin,demand_per_day\n" + rows)).text(), plan.text());
        assertContains("source=HEADER", plan.summary().warnings());
    }

    @Test
    void aWarehouseNeedsNoSalesOfItsOwn() throws IOException {
        Planner planner = PLANNER.withSales(table("sku,location,2025-01,2025-02,2025-03\nA,North,30,28,35\n"));
        Plan plan = plan(planner, items("sku,location,source\nA,DC,\nA,North,DC\nA,south,DC\n"));
        assertFalse(plan.column("note").get(0).contains("No sales line"), plan.text());
        assertContains("No sales line has the location", plan.column("note").get(2));
    }

    @Test
    void aLimitOnChangeDoesNotMakeASitesOrdersHuge() throws IOException {
        String table = """
                sku,location,source,unit_cost,order_cost,demand_per_day,lead_time_days,max_stock,current_min,current_max
                B,DC,,30,40,0.2,19,50,10,40
                B,East,DC,30,5,0.16,5,,1,9
                B,North,DC,30,5,0.4,4,,1,9
                B,South,DC,30,5,0.11,5,,1,9
                """;
        Plan limited = plan(PLANNER.withMaxChange(0.1), items(table));
        assertEquals(2, limited.number(2, "min"));
        // The economic order is √(2 · 5 · 146 / 6).
        assertEquals(15.6, limited.number(2, "order_quantity"), 5);
        assertTrue(
                limited.number(2, "fill_rate") >= 0.95
                        || limited.column("note").get(2).contains("goes first"),
                limited.text());
    }

    @Test
    void aWarehouseHoldsStockForSitesWhoseLevelsAreFixed() throws IOException {
        Plan plan = plan(
                PLANNER.withOverrides(table(FIXED_SITES.replace("A,DC,20,100\n", "A,West,1,5\n"))), items(NETWORK));
        assertTrue(plan.number(1, "fill_rate") >= 0.95, plan.text());
    }

    @Test
    void aWarehouseThatCannotRestockByTheLastDayOnlySharesWhatItHas() throws IOException {
        Plan plan = plan(PLANNER.withAsOf(LocalDate.of(2025, 1, 1)), items("""
                sku,location,source,demand_per_day,lead_time_days,on_hand,last_day
                A,DC,,,30,6,2025-01-21
                A,North,DC,1,2,0,2025-01-21
                A,South,DC,1,2,0,2025-01-21
                B,DC,,,30,100,2025-01-21
                B,North,DC,1,2,5,2025-01-21
                """));
        assertEquals(List.of("not-stocked", "planned", "planned", "not-stocked", "planned"), plan.column("status"));
        assertEquals(0, plan.number(0, "order_now"));
        assertContains("buys no more", plan.column("note").get(1));
        assertContains("can ship 3 of", plan.column("note").get(1));
        // North will sell 20 and has 5, so 85 of the 100 are left over.
        assertEquals(850, plan.number(3, "excess_value"));
    }

    @Test
    void limitsThatTheDelayMakesImpossibleAreNamedInThePlannersWords() throws IOException {
        Plan plan = plan(items("""
                sku,location,source,demand_per_day,lead_time_days,max_stock
                A,DC,,,30,10
                A,North,DC,1,2,15
                A,South,DC,1,2,15
                """));
        assertContains(
                "target_fill_rate 0.95, max_stock 15", plan.column("note").get(1));
    }

    @ParameterizedTest
    @CsvSource({"20,20", "60,", ",60"})
    void theTimeAtTheWarehouseCountsInAShelfLife(String atWarehouse, String atSites) throws IOException {
        Plan plan = plan(items("sku,location,source,demand_per_day,lead_time_days,shelf_life_days\nA,DC,,,10,"
                + Objects.toString(atWarehouse, "")
                + "\nA,N,DC,1,2,L\nA,S,DC,1,2,L\nA,W,DC,1,2,L\n".replace("L", Objects.toString(atSites, ""))));
        double life = Double.parseDouble(Objects.toString(atWarehouse, atSites));
        for (int site = 1; site <= 3; site++) {
            // A last unit leaves the warehouse when the maximum is sold, and so it does at the site, transport
            // included.
            double age =
                    plan.number(0, "max") / 3 - 10 + plan.number(site, "max") - plan.number(site, "mean_delay_days");
            assertTrue(age <= life && age > 0.8 * life, age + " days in " + plan.text());
            assertTrue(plan.number(site, "fill_rate") >= 0.95, plan.text());
        }
    }

    @Test
    void aTransportThatOutlastsTheShelfLifeIsPointedOut() throws IOException {
        Plan plan = plan(items("""
                sku,location,source,demand_per_day,lead_time_days,shelf_life_days
                A,DC,,,10,2
                A,Far,DC,1,3,
                A,Near,DC,1,1,
                """));
        assertEquals(
                List.of(false, true, false),
                plan.column("note").stream()
                        .map(note -> note.contains("has expired"))
                        .toList());
    }

    @Test
    void aNetworkInSetsIsPlannedAsIfItCountedThem() throws IOException {
        String header = "sku,location,source,demand_per_day,unit_cost,on_hand,issue_multiple\n";
        Path transfers = folder.resolve("transfers.csv");
        Plan counted = plan(items(header + "A,DC,,,40,2,\nA,N,DC,0.5,40,0,\nA,S,DC,0.25,40,0,\nA,W,DC,1,40,0,\n"));
        String inUnits = header + "A,DC,,,10,9,\nA,N,DC,2,10,0,4\nA,S,DC,1,10,0,4\nA,W,DC,4,10,0,4\n";
        Plan plan = plan(PLANNER.withTransferList(transfers), items(inUnits));
        for (int row = 0; row < 4; row++) {
            assertEquals(4 * counted.number(row, "min"), plan.number(row, "min"));
            assertEquals(4 * counted.number(row, "order_quantity"), plan.number(row, "order_quantity"));
            assertEquals(counted.number(row, "fill_rate"), plan.number(row, "fill_rate"), 1e-6);
            assertEquals(counted.number(row, "cost_per_year"), plan.number(row, "cost_per_year"), 1e-3);
        }
        assertEquals(
                List.of("0", "4", "4"),
                written(transfers).column("ship_now").stream().sorted().toList());
        assertContains(
                "is planned in units",
                plan(items(inUnits.replace("1,10,0,4", "1,10,0,2")))
                        .column("note")
                        .get(1));
    }

    @Test
    void aNetworkInSetsIsReplayedBesideToday() throws IOException {
        Plan plan = plan(PLANNER.withHoldout(2), items("""
                sku,location,source,issue_multiple,current_min,current_max,2025-01,2025-02,2025-03,2025-04
                A,DC,,,30,90,,,,
                A,North,DC,4,7,30,32,28,36,32
                """));
        assertFalse(plan.column("replayed_stock_value").contains(""));
        assertFalse(plan.column("current_fill_rate").contains(""));
        assertEquals(0, plan.number(1, "order_quantity") % 4);
        assertContains("passes the delivery on", plan.column("note").get(0));
    }

    @Test
    void aWarehouseMayNameItsSupplierOrTakeTheDefault() throws IOException {
        List<String> levels = plan(items("sku,location,source,demand_per_day\nA,DC,,\nA,North,DC,1\n"))
                .column("max");
        assertEquals(
                levels,
                plan(items("sku,location,source,supplier,demand_per_day\nA,DC,Acme,Acme,\nA,North,DC,Acme,1\n"))
                        .column("max"));
        assertEquals(
                levels,
                plan(items("sku,location,demand_per_day\nA,DC,\nA,North,1\n").withDefault("source", "DC"))
                        .column("max"));
    }

    @Test
    void sitesKeepTheirTargetsBesideAWarehouseThatIsHeldBack() throws IOException {
        String lean = NETWORK.replace("A,DC,,,30,60,160", "A,DC,,,30,0,20");
        Plan kept = plan(PLANNER.withOverrides(table("sku,location,keep_today\nA,DC,yes\n")), items(lean));
        Plan free = plan(items(lean));
        assertEquals(20, kept.number(0, "max"));
        assertTrue(kept.number(1, "mean_delay_days") > free.number(1, "mean_delay_days"));
        assertTrue(kept.number(1, "fill_rate") >= 0.95);
        assertEquals(free.column("current_fill_rate"), kept.column("current_fill_rate"));
        assertTrue(kept.number(1, "current_fill_rate") < 0.6);

        Plan limited = plan(PLANNER.withMaxChange(0.1), items(NETWORK));
        assertEquals(60, limited.number(0, "min"), 6);
    }

    @Test
    void todayIsScoredOnlyIfEveryPlaceHasAPolicy() throws IOException {
        Plan plan = plan(items(NETWORK.replace("60,160", ",")));
        assertEquals(List.of("", "", "", ""), plan.column("current_fill_rate"));
        assertContains("needs one at \"DC\"", plan.column("note").get(1));
    }

    @ParameterizedTest
    @CsvSource({"lost-sales", "backorders"})
    void aWarehousesOwnCustomersGetTheirTarget(String shortage) throws IOException {
        Plan plan = plan(items("""
                sku,location,source,unit_cost,order_cost,demand_per_day,lead_time_days
                A,DC,,5,40,0.43,34
                A,East,DC,5,5,0.08,1
                A,North,DC,5,5,0.27,4
                A,South,DC,5,5,0.26,4
                B,DC,,30,40,0.2,19
                B,East,DC,30,5,0.16,5
                B,North,DC,30,5,0.4,4
                B,South,DC,30,5,0.11,5
                """).withDefault("shortage", shortage));
        for (int row = 0; row < 8; row++) {
            assertTrue(plan.number(row, "fill_rate") >= 0.95, plan.text());
        }
    }

    @Test
    void aWarehouseThatALimitKeepsFromItsTargetSaysSo() throws IOException {
        Plan plan = plan(items("""
                sku,location,source,unit_cost,order_cost,demand_per_day,lead_time_days,max_stock,holding_cost_per_year
                B,DC,,30,40,0.2,19,38,2
                B,East,DC,30,5,0.16,5,,2
                B,North,DC,30,5,0.4,4,,2
                B,South,DC,30,5,0.11,5,,2
                """));
        assertTrue(plan.number(0, "fill_rate") < 0.95, plan.text());
        assertContains("do not get their target", plan.column("note").get(0));
    }

    @Test
    void aSuppliersLeadTimeIsNoTransportTime() throws IOException {
        StringBuilder orders = new StringBuilder("supplier,sku,ordered,received\n");
        for (int month = 1; month <= 8; month++) {
            orders.append("Alder,A,2025-0%d-01,2025-0%d-%d\n".formatted(month, month, 20 + month % 3));
        }
        Planner fitted = PLANNER.withLeadTimes(SupplierLeadTimes.of(
                Fitter.of(PLUGINS).withAsOf(LocalDate.of(2025, 9, 10)).fit(table(orders.toString()))));
        String rows = "sku,location,source,supplier,demand_per_day\nA,DC,,Alder,\nA,North,DC,Alder,0.1\n";
        Plan plan = plan(fitted, items(rows));
        assertEquals(20, plan.number(0, "lead_time_days"), 1);
        assertEquals(7, plan.number(1, "lead_time_days"));
        Plan blank = plan(fitted, items(rows).withDefault("lead_time_days", ""));
        assertContains("not that of a transfer", blank.column("note").get(1));
    }

    @Test
    void aWarehouseWithoutDemandStillOwesWhatItsSitesHavePromised() throws IOException {
        Plan plan = plan(items("""
                sku,location,source,demand_per_day,on_hand,reserved
                A,DC,,,3,0
                A,North,DC,0,0,10
                B,DC,,,30,0
                B,North,DC,0,0,10
                """));
        assertEquals(List.of("7", "10", "0", "10"), plan.column("order_now"));
        assertEquals(200, plan.number(2, "excess_value"));
    }

    @Test
    void aConditionThatCutsANetworkIsPointedOut() throws IOException {
        String table = NETWORK + "B,DC,,1,30,,,0\n";
        for (TableFile cut : List.of(
                items(table).withWhere("location", "North"), items(table).withWhereNot("location", "North"))) {
            assertContains("some branches of 1 line", plan(cut).summary().warnings());
        }
        for (String sku : List.of("A", "B")) {
            assertFalse(plan(items(table).withWhere("sku", sku))
                    .summary()
                    .warnings()
                    .toString()
                    .contains("branches"));
        }
    }

    @Test
    void aPurchaseBeyondTheLastDayIsPointedOut() throws IOException {
        // 90 days sell 180, of which the sites hold 140.
        Plan plan = plan(
                PLANNER.withAsOf(LocalDate.of(2025, 1, 1)).withOverrides(table(FIXED_SITES)),
                items("sku,location,source,demand_per_day,on_hand\nA,DC,,,0\nA,North,DC,1,70\nA,South,DC,1,70\n")
                        .withDefault("last_day", "2025-04-01"));
        assertEquals(100, plan.number(0, "order_now"));
        assertContains("needs only 40 more", plan.column("note").get(0));
    }

    @ParameterizedTest
    @CsvSource({"2025-03-02,true", ",false"})
    void theSitesLastDaysCountWhereTheWarehouseHasNone(String south, boolean isNoted) throws IOException {
        // North sells 90 and South 60, and they hold 140.
        Plan plan = plan(
                PLANNER.withAsOf(LocalDate.of(2025, 1, 1)).withOverrides(table(FIXED_SITES)),
                items(
                        "sku,location,source,demand_per_day,on_hand,last_day\nA,DC,,,0,\nA,North,DC,1,70,2025-04-01\nA,South,DC,1,70,"
                                + Objects.toString(south, "")));
        assertEquals(isNoted, plan.column("note").get(0).contains("needs only 10 more"), plan.text());
    }

    @Test
    void aCommonLotIsNoUseInSets() throws IOException {
        List<ItemPlan> rows = new ArrayList<>();
        plan(
                PLANNER.withOverrides(table(FIXED_SITES)).withListener(rows::add),
                items(NETWORK.replace("A,West,DC,0.1", "A,West,DC,0")));
        assertContains("multiple of 20", rows.get(0).note());
        assertFalse(rows.get(0).causes().contains(Cause.SETS));
    }

    @Test
    void aWarehouseThatItsSitesMovedSaysSo() throws IOException {
        Plan before = plan(items(NETWORK));
        Plan after =
                plan(PLANNER.withPrevious(table(before.text())), items(NETWORK.replace("North,DC,2,", "North,DC,4,")));
        assertContains("other rows of its network", after.column("reason").get(0));
    }

    @Test
    void erpNextIsToldThatSitesTransfer() throws IOException {
        Path upload = folder.resolve("upload.csv");
        plan(PLANNER.withErp(Erp.ERPNEXT).withUpload(upload), items(NETWORK));
        assertEquals(
                List.of("Purchase", "Transfer", "Transfer", "Transfer"),
                written(upload).column("reorder_levels.material_request_type"));
    }

    @Test
    void aBlankHistoryIsNoDemandAtAWarehouseAndRenewalsAreRefused() throws IOException {
        String table = "sku,location,source,2025-01,2025-02,2025-03,2025-04\nA,DC,,,,,\nA,North,DC,30,28,35,31\n";
        Plan plan = plan(PLANNER.withHoldout(2), items(table));
        assertFalse(plan.column("replayed_stock_value").contains(""));
        assertEquals(66, plan.summary().holdout().orElseThrow().unitsDemanded());
        assertRefused(
                PLANNER.withHoldout(2).withForecast(Forecast.calibrated().withReplan(1)),
                items(table),
                "not done for networks");
    }
}

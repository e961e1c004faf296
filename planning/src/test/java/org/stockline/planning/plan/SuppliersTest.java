package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.stockline.engine.Engine;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.table.TableFile;

class SuppliersTest extends Plans {
    private static final Planner QUICK =
            Planner.of(Engine.create(PLUGINS).withApproximation(true)).withAsOf(LocalDate.of(2025, 6, 30));

    private static final String ITEMS = """
            sku,supplier,demand_per_day,on_hand,order_multiple,size
            EMPTY,Acme,10,0,10,1
            SOON,ACME,10,220,10,1
            LATER,Acme,1,300,10,1
            OTHER,Other,10,0,10,
            """;

    private static TableFile goods(String text) {
        return items(text).withDefault("order_cost", "1").withDefault("target_fill_rate", "0.99");
    }

    private static Planner under(String terms) {
        return QUICK.withSuppliers(table("supplier,min_order_value,order_cost,review_days,capacity\n" + terms));
    }

    private static SupplierOrder only(Plan plan) {
        assertEquals(1, plan.summary().supplierOrders().size());
        return plan.summary().supplierOrders().get(0);
    }

    @Test
    void anUrgentOrderIsFilledWithWhatIsNeededSoonestAndAllOutputsAgree() throws IOException {
        Path list = folder.resolve("orders.csv");
        Plan plan = plan(under("Acme,4000,,7,\n").withOrderList(list), goods(ITEMS));

        assertEquals(4000, plan.number(0, "order_value") + plan.number(1, "order_value"));
        assertEquals(0, plan.number(2, "order_now"));
        assertContains(
                "Added to reach the supplier's minimum of 4,000",
                plan.column("note").get(1));
        assertTrue(only(plan).sendNow());
        assertEquals(4000, only(plan).value());
        assertEquals(2, only(plan).lines());
        assertEquals(
                4000 + plan.number(3, "order_value"),
                plan.summary().purchasesNow().orElseThrow().value());
        Plan listed = new Plan(plan.summary(), Files.readString(list));
        assertEquals(
                "4000", listed.column("supplier_total").get(listed.column("sku").indexOf("SOON")));
        assertEquals(List.of("7", "7", "7", "0"), plan.column("review_days"));
    }

    @Test
    void aSmallNeedWaitsAndSaysSo() throws IOException {
        String items = "sku,supplier,demand_per_day,on_hand\nDUE,Acme,0.2,3\nFULL,Acme,20,3000\n";
        assertTrue(plan(under("Acme,,,7,\n"), goods(items)).number(0, "order_now") > 0);

        Plan plan = plan(under("Acme,9000,,7,\n"), goods(items));

        assertEquals(List.of("0", "0"), plan.column("order_now"));
        assertFalse(only(plan).sendNow());
        assertContains("Wait: a filled order costs", only(plan).reason());
        assertContains("the supplier's order waits", plan.column("note").get(0));
    }

    @Test
    void emptyShelvesNeverWaitHoweverLittleTheirTargetsImply() throws IOException {
        String header = "sku,supplier,demand_per_day,on_hand,lead_time_days,target_fill_rate,shelf_life_days\n";
        for (String rows : List.of(
                "A,Acme,10,0,90,0.8,\n", "A,Acme,0.05,0,20,0.5,\nB,Acme,1,0,60,0.5,\n", "A,Acme,10,0,2,0.9,8\n")) {
            for (String terms : List.of("Acme,,1,,\n", "Acme,,500,7,\n", "Acme,700,20,7,\n")) {
                SupplierOrder order = only(plan(under(terms), goods(header + rows)));
                assertTrue(order.sendNow(), rows + terms + order.reason());
            }
        }
    }

    @Test
    void termsThatDoNotBindChangeNothing() throws IOException {
        Plan free = plan(QUICK, goods(ITEMS));
        Plan bound = plan(under("Acme,50,,,100000\n"), goods(ITEMS));
        for (String column : List.of("min", "max", "order_now", "order_value", "note")) {
            assertEquals(free.column(column), bound.column(column));
        }
    }

    @Test
    void nothingIsAddedBeyondALimitOrAgainstADecision() throws IOException {
        String items = """
                sku,supplier,demand_per_day,on_hand,max_stock,shelf_life_days,max_order_quantity,last_day
                EMPTY,Acme,10,0,300,,,
                FRESH,Acme,10,190,,20,,
                SMALL,Acme,10,190,,,30,
                ENDING,Acme,10,190,,,,2025-07-25
                LOCKED,Acme,10,190,,,,
                UNKNOWN,Acme,10,,,,,
                """;
        Planner locking = QUICK.withOverrides(table("sku,min_at_least\nLOCKED,1\n"));
        Plan plan = plan(
                locking.withSuppliers(table("supplier,min_order_value\nAcme,4700\n")),
                goods(items).withDefault("lost_sale_cost", "5"));
        // 300 at most; 27 and 25 days' demand less the stock; 30 at most.
        assertEquals(List.of("300", "80", "30", "60", "0", ""), plan.column("order_now"));

        locking = QUICK.withOverrides(table("sku,min_at_least\nLOCKED,1\n"));
        Plan beyond = plan(locking.withSuppliers(table("supplier,min_order_value\nAcme,4710\n")), goods(items));
        assertFalse(only(beyond).sendNow());
        assertContains("Nothing is ordered from \"Acme\"", beyond.summary().warnings());
    }

    @Test
    void aFullContainerTakesTheMostUrgentLines() throws IOException {
        String items = "sku,supplier,demand_per_day,on_hand,size\nA,Acme,10,0,2\nB,Acme,10,120,2\nC,Acme,1,5,\n";
        Plan plan = plan(under("Acme,,,7,130\n"), goods(items));
        assertEquals(130, 2 * (plan.number(0, "order_now") + plan.number(1, "order_now")));
        assertTrue(plan.number(0, "order_now") > plan.number(1, "order_now"));
        assertContains(
                "to fit the supplier's capacity of 130", plan.column("note").get(0));
        assertContains("size is blank", plan.column("note").get(2));
        assertContains("more than one order holds", plan.summary().warnings());
    }

    @Test
    void theCostOfAnOrderSetsTheReviewPeriodAndIsNoItemsCost() throws IOException {
        // √(2·50/(21·2/365)) = 29.5 days, which is four reviews.
        Plan joint = plan(under("Acme,,50,7,\n"), goods(ITEMS));
        Plan monthly = plan(QUICK, goods(ITEMS).withDefault("review_days", "28"));
        for (String column : List.of("review_days", "min", "max", "cost_per_year")) {
            assertEquals(
                    monthly.column(column).subList(0, 3), joint.column(column).subList(0, 3));
        }
    }

    @Test
    void aPriceBreakSetsTheLotWhereItPays() throws IOException {
        // Against an economic order of 382, 1,000 cost 382 more a year to order and hold. 2% saves 730, and 0.5% 182.
        String items = "sku,demand_per_day,on_hand\nA,10,0\nB,10,0\n";
        Plan plan = plan(QUICK.withPrices(table("sku,from,unit_cost\nA,1000,9.8\nB,1000,9.95\nZ,5,1\n")), items(items));
        assertEquals(1000, plan.number(0, "order_quantity"));
        assertEquals(9800, plan.number(0, "order_value"), 1e-6);
        assertTrue(plan.number(1, "order_quantity") < 500);
        assertEquals(10 * plan.number(1, "order_now"), plan.number(1, "order_value"));
        assertContains("\"Z\" (line 4)", plan.summary().warnings());
    }

    @Test
    void badTermsAreRefusedAndStrayOnesReported() throws IOException {
        assertRefused(under("Acme,100,,,\nacme,200,,,\n"), goods(ITEMS), "line 3: line 2 has the terms");
        assertRefused(QUICK.withSuppliers(table("supplier;min_order_value\nAcme;12,000\n")), goods(ITEMS), "12,000");
        assertRefused(under("Acme,-1,,,\n"), goods(ITEMS), "cannot be negative");
        assertRefused(under("Acme,,,,5\n"), goods("sku,supplier,demand_per_day\nA,Acme,1\n"), "no size of a unit");
        assertRefused(under("Acme,5,,,\n"), goods("sku,demand_per_day\nA,1\n"), "no supplier for");
        assertRefused(
                QUICK.withPrices(table("sku,from,unit_cost\nA,10,5\nA,20,6\n")),
                goods(ITEMS),
                "costs more in a larger order");
        assertContains(
                "\"Acme Ltd\" (line 2)",
                plan(under("Acme Ltd,100,,,\n"), goods(ITEMS)).summary().warnings());
    }

    private static String months(String first, int from) {
        return first
                + IntStream.range(0, 24)
                        .mapToObj(m -> from == 0
                                ? "," + (2023 + m / 12) + "-" + String.format("%02d", m % 12 + 1)
                                : "," + (from + m % 3))
                        .collect(Collectors.joining())
                + "\n";
    }

    @Test
    void theReplayOrdersTogetherUnderTheMinimum() throws IOException {
        String items = months("sku,supplier", 0) + months("A,Acme", 299) + months("B,Acme", 99);
        Plan free = plan(under("Acme,,,7,\n").withHoldout(12), goods(items));
        Plan bound = plan(under("Acme,12000,,7,\n").withHoldout(12), goods(items));

        assertTrue(only(free).replayedOrders().orElseThrow() > 45);
        // The year's demand is worth 48,000.
        assertEquals(4, (double) only(bound).replayedOrders().orElseThrow(), 1);
        assertEquals(6000, bound.number(0, "replayed_stock_value") + bound.number(1, "replayed_stock_value"), 1000);
        assertTrue(bound.number(0, "replayed_fill_rate") > 0.98);
    }

    @Test
    void theJointReplayFollowsTheProjectionAndKeepsThatOfTheLevels() throws IOException {
        String items = months("sku,supplier", 0) + months("A,Acme", 299) + months("B,Acme", 99);
        Plan levels = plan(under("Acme,500,,7,\n").withHoldout(6), goods(items).withDefault("lead_time_days", "30"));
        Plan projected = plan(
                under("Acme,500,,7,\n").withHoldout(6).withOrdering(Ordering.PROJECTED),
                goods(items).withDefault("lead_time_days", "30"));

        assertNotEquals(levels.column("replayed_stock_value"), projected.column("replayed_stock_value"));
        assertEquals(
                levels.summary().proposed().orElseThrow().replayedStockValue().orElseThrow(),
                projected
                        .summary()
                        .projectedOrders()
                        .orElseThrow()
                        .byLevels()
                        .orElseThrow()
                        .stockValue(),
                1e-6);
    }

    @Test
    void onlyAWarehouseBuysUnderTheTerms() throws IOException {
        String items = months("sku,location,source,supplier,on_hand", 0)
                + "A,Hub,,Acme,0" + ",0".repeat(24) + "\n"
                + months("A,Shop,Hub,Acme,0", 299);
        Plan free = plan(QUICK, goods(items));
        Plan plan = plan(under("Acme,9000,,,\n"), goods(items));
        assertTrue(plan.number(0, "order_value") >= 9000);
        assertEquals(free.column("order_now").get(1), plan.column("order_now").get(1));
        assertEquals(plan.number(0, "order_value"), only(plan).value());
        assertRefused(under("Acme,9000,,,\n").withHoldout(6), goods(items), "cannot replay a network");
    }

    @Test
    void theJointReplayRenewsTheLevels() throws IOException {
        // Demand trebles where the held-out year begins.
        String items = months("sku,supplier", 0) + "A,Acme" + ",100".repeat(12) + ",300".repeat(12) + "\n";
        Forecast recent = Forecast.plain().withHistory(2);
        Plan alone = plan(
                QUICK.withHoldout(12).withForecast(recent.withReplan(1)),
                goods(items).withDefault("review_days", "7"));
        List<Supplier<Planner>> terms =
                List.of(() -> under("Acme,50,,7,\n"), () -> QUICK.withPrices(table("sku,from,unit_cost\nA,5,9\n")));
        for (Supplier<Planner> planner : terms) {
            Plan once = plan(
                    planner.get().withHoldout(12).withForecast(recent),
                    goods(items).withDefault("review_days", "7"));
            Plan renewed = plan(
                    planner.get().withHoldout(12).withForecast(recent.withReplan(1)),
                    goods(items).withDefault("review_days", "7"));
            assertTrue(once.number(0, "replayed_fill_rate") < 0.5, once.text());
            // Terms that hardly bind leave the service of the item's own replay, whose reviews fall on other days.
            assertEquals(alone.number(0, "replayed_fill_rate"), renewed.number(0, "replayed_fill_rate"), 0.03);
        }
    }

    @Test
    void aProjectedOrderForAPromotionNeitherWaitsNorIsCutFirst() throws IOException {
        // PEAK holds five weeks' usual demand, and sells ten times as much in the week after the order's arrival.
        String items = months("sku,supplier,on_hand,size", 0)
                + months("PEAK,Acme,350,1", 299)
                + months("USUAL,Acme,150,1", 299);
        String event = "sku,from,to,factor\nPEAK,2025-01-08,2025-01-14,10\n";
        for (String terms : List.of("Acme,,20,7,\n", "Acme,9000,,7,\n", "Acme,,,7,300\n")) {
            Planner planner = under(terms)
                    .withAsOf(LocalDate.of(2025, 1, 1))
                    .withOrdering(Ordering.PROJECTED)
                    .withEvents(table(event));
            Plan plan = plan(planner, goods(items).withDefault("lost_sale_cost", "5"));
            assertTrue(plan.number(0, "order_now") >= 290, terms + plan.text());
        }
    }

    @Test
    void theRiskOfAnOrderThatWaitsRunsUntilTheNextReviewsDelivery() throws IOException {
        String items = "sku,supplier,demand_per_day,on_hand\nDUE,Acme,0.2,3\nFULL,Acme,20,3000\n";
        Plan plan = plan(under("Acme,9000,,7,\n"), goods(items));
        assertFalse(only(plan).sendNow());
        // Four or more customers in a week's wait and a week's lead time.
        assertEquals(
                1 - new PoissonDistribution(0.2 * 14).cumulativeProbability(3),
                plan.number(0, "run_out_probability"),
                1e-5);
    }

    @Test
    void whatIsReservedOfAnItemWithoutDemandCountsInThePurchases() throws IOException {
        Plan plan = plan(QUICK, goods("sku,demand_per_day,on_hand,reserved\nA,1,0,0\nIDLE,0,1,4\n"));
        assertEquals(30, plan.number(1, "order_value"));
        assertEquals(
                plan.number(0, "order_value") + 30,
                plan.summary().purchasesNow().orElseThrow().value());
    }

    @Test
    void theForecastCoversTheReviewPeriodThatTheCostOfAnOrderSets() throws IOException {
        // The promotion comes after this week's lead time and review, but within the cycle.
        String items = months("sku,supplier", 0) + months("A,Acme", 299);
        String event = "sku,from,to,factor\nA,2025-02-10,2025-02-20,5\n";
        for (Forecast forecast : List.of(Forecast.plain(), Forecast.calibrated())) {
            Function<String, Planner> planner = terms -> under(terms)
                    .withAsOf(LocalDate.of(2025, 1, 1))
                    .withForecast(forecast)
                    .withEvents(table(event));
            Plan joint = plan(planner.apply("Acme,,100,7,\n"), goods(items));
            Plan stated =
                    plan(planner.apply("Acme,,," + joint.column("review_days").get(0) + ",\n"), goods(items));
            assertTrue(joint.number(0, "review_days") > 50);
            assertEquals(stated.column("min"), joint.column("min"));
        }
    }

    @Test
    void aCutOrderThatIsNotWorthItsLineWaitsAndIsNotCalledImpossible() throws IOException {
        String items = "sku,supplier,demand_per_day,on_hand,size,order_cost\nA,Acme,1,RP,1,400\n";
        String point = plan(under("Acme,,,7,\n"), goods(items.replace("RP", "0")))
                .column("reorder_point")
                .get(0);
        Plan plan = plan(under("Acme,,,7,10\n"), goods(items.replace("RP", point)));
        assertContains("Wait: the part that fits", only(plan).reason());

        Plan bulky = plan(under("Acme,,,7,0.5\n"), goods(items.replace("RP", point)));
        assertContains("no order was found that fits", only(bulky).reason());
    }
}

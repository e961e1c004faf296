package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.planning.Erp;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.table.TableFile;

/** A planner's own decisions, and the limits on how far a plan moves. */
class OverridesTest extends Plans {
    private static final String ITEMS = """
            sku,demand_per_day,current_min,current_max,on_hand
            A,4,10,60,5
            B,4,80,200,5
            C,1,0,20,5
            IDLE,0,1,2,0
            """;
    private static final Planner EXACT = PLANNER.withOverlappingOrders(false).withAsOf(LocalDate.of(2025, 6, 30));

    private static Planner overriding(String lines) {
        return EXACT.withOverrides(
                table("sku,keep_today,min,order_quantity,min_at_least,min_at_most,reason,until\n" + lines));
    }

    private static TableFile withoutTargets(String text) {
        return table(text)
                .withDefault("lead_time_days", "7")
                .withDefault("unit_cost", "10")
                .withDefault("holding_rate", "0.2")
                .withDefault("order_cost", "4");
    }

    @Test
    void eachKindOfOverrideDecidesItsLevels() throws IOException {
        Plan plan = plan(
                overriding("A,,40,90,,,Contract,\nB,yes,,,,,,\nC,,,,12,,,\nIDLE,,2,3,,,Insurance spare,\n"),
                items(ITEMS));
        assertEquals(List.of("40", "80", "12", "2"), plan.column("min"));
        assertEquals(List.of("130", "200"), plan.column("max").subList(0, 2));
        assertEquals("3", plan.column("order_quantity").get(3));
        assertEquals(List.of("90", "195"), plan.column("order_now").subList(0, 2));
        assertEquals("3", plan.column("order_now").get(3));
        assertContains("Contract", plan.column("note").get(0));
        assertEquals(4, plan.summary().overriddenRows());
    }

    @Test
    void aMaximumFixesTheOrderQuantity() throws IOException {
        String lines = "sku,min,max,order_quantity\nA,20,40,\nB,0,0,\n";
        Plan plan = plan(EXACT.withOverrides(table(lines + "C,5,9,4\n")), items(ITEMS));
        assertEquals(List.of("20", "", "4"), plan.column("order_quantity").subList(0, 3));
        assertEquals("40", plan.column("max").get(0));
        assertEquals("not-stocked", plan.column("status").get(1));
        Plan below = plan(EXACT.withTrigger(Trigger.BELOW).withOverrides(table(lines + "C,5,5,\n")), items(ITEMS));
        assertEquals(List.of("21", "", "1"), below.column("order_quantity").subList(0, 3));
        assertEquals("40", below.column("max").get(0));
        assertRefused(EXACT.withOverrides(table(lines + "C,,9,\n")), items(ITEMS), "max needs a min");
        assertRefused(EXACT.withOverrides(table(lines + "C,5,5,\n")), items(ITEMS), "nothing to order");
        assertRefused(EXACT.withOverrides(table(lines + "C,5,9,3\n")), items(ITEMS), "orders of 4");
    }

    @Test
    void keepTodayTakesTheUsualWordsForYesAndNo() throws IOException {
        Plan plan = plan(overriding("A,Ja,,,,,,\nB,1,,,,,,\nC,nein,7,,,,,\n"), items(ITEMS));
        assertEquals(List.of("10", "80", "7"), plan.column("min").subList(0, 3));
        assertRefused(overriding("A,x,,,,,,\n"), items(ITEMS), "must be yes, no or blank");
    }

    @Test
    void theSummarySaysWhatOverridesCost() throws IOException {
        double free = plan(EXACT, items(ITEMS)).number(0, "cost_per_year");
        Plan plan = plan(overriding("A,,40,90,,,,\n"), items(ITEMS));
        assertEquals(plan.number(0, "cost_per_year") - free, plan.summary().overridesCostPerYear(), 1e-5);
    }

    @Test
    void theUploadFollowsThem() throws IOException {
        Path upload = folder.resolve("upload.csv");
        plan(
                overriding("A,,40,90,,,,\nB,yes,,,,,,\nIDLE,,2,3,,,,\n")
                        .withErp(Erp.BUSINESS_CENTRAL)
                        .withUpload(upload),
                items(ITEMS));
        List<String> lines = Files.readAllLines(upload);
        assertTrue(
                lines.containsAll(List.of("A,Fixed Reorder Qty.,40,90", "IDLE,Fixed Reorder Qty.,2,3")),
                lines::toString);
        assertTrue(lines.stream().noneMatch(line -> line.startsWith("B,")));
    }

    @Test
    void aGoalIsMetAroundThem() throws IOException {
        Goal goal = Goal.ofFillRate(0.93);
        Plan free = plan(EXACT.withGoal(goal), withoutTargets(ITEMS));
        Plan plan = plan(overriding("A,,20,50,,,,\n").withGoal(goal), withoutTargets(ITEMS));
        assertEquals("20", plan.column("min").get(0));
        double served = 4 * plan.number(0, "fill_rate") + 4 * plan.number(1, "fill_rate") + plan.number(2, "fill_rate");
        assertTrue(served / 9 >= 0.93 - 1e-9);
        assertTrue(plan.number(1, "fill_rate") > free.number(1, "fill_rate"));
    }

    @Test
    void oneThatHasEndedOrMatchesNothingIsNamed() throws IOException {
        Plan plan = plan(overriding("A,,40,90,,,,2025-06-29\nB,,41,90,,,,2025-06-30\nGONE,yes,,,,,,\n"), items(ITEMS));
        assertEquals(
                plan(EXACT, items(ITEMS)).column("min").get(0),
                plan.column("min").get(0));
        assertEquals("41", plan.column("min").get(1));
        assertContains("until is before 2025-06-30", plan.summary().warnings());
        assertContains("\"GONE\" (line 4)", plan.summary().warnings());
    }

    @Test
    void oneThatBreaksALimitOrATargetWinsAndIsNamed() throws IOException {
        Plan plan = plan(overriding("A,,40,90,,,,\nB,,,,,3,,\n"), items(ITEMS).withDefault("order_multiple", "20"));
        assertEquals(List.of("40", "3"), plan.column("min").subList(0, 2));
        assertContains("does not keep order_multiple", plan.column("note").get(0));
        assertContains("does not keep target_fill_rate", plan.column("note").get(1));
        // The economic order is √(2 · 40 · 1460 / 2) = 242, and the target would need over 470.
        assertTrue(plan.number(1, "order_quantity") <= 260);
    }

    @Test
    void aBadLineRefusesTheRun() {
        assertRefused(overriding("A,yes,40,,,,,\n"), items(ITEMS), "line 2");
        assertRefused(overriding("A,,4.5,,,,,\n"), items(ITEMS), "whole number");
        assertRefused(overriding("A,,,,9,3,,\n"), items(ITEMS), "Swap them");
        assertRefused(overriding("A,,4,,,,,soon\n"), items(ITEMS), "no date");
        assertRefused(overriding("A,,4,,,,,\nA,,5,,,,,\n"), items(ITEMS), "line 2 overrides");
    }

    @Test
    void aMinimumMovesNoFartherThanAllowed() throws IOException {
        TableFile items = withoutTargets(ITEMS).withDefault("lost_sale_cost", "5");
        assertEquals(
                List.of("15", "40", "1", ""),
                plan(EXACT.withMaxChange(0.5), items).column("min"));
    }

    @Test
    void anEarlierPlanShowsWhatMoved() throws IOException {
        Plan before = plan(EXACT, items(ITEMS));
        Plan after =
                plan(EXACT.withPrevious(table(before.text())), items(ITEMS.replace("A,4,", "A,8,") + "NEW,1,,,0\n"));
        assertEquals(before.column("min"), after.column("previous_min").subList(0, 4));
        assertEquals(
                before.column("order_quantity"),
                after.column("previous_order_quantity").subList(0, 4));
        assertContains("demand a day going from 4 to 8", after.column("reason").get(0));
        assertEquals(before.column("reason").get(1), after.column("reason").get(1));
        assertContains("not in the previous plan", after.column("reason").get(4));
    }

    @Test
    void nothingIsBoughtThatWouldNotSellInTime() throws IOException {
        Plan plan = plan(EXACT, items("""
                sku,demand_per_day,on_hand,shelf_life_days,last_day
                FRESH,4,0,20,
                ENDING,4,0,,2025-07-20
                ENDED,4,0,,2025-07-03
                LASTING,4,0,0,9999-12-31
                """));
        assertEquals(4 * (20 + 7), plan.number(0, "max"));
        assertTrue(plan.number(1, "max") <= 4 * 20 && plan.number(1, "order_now") <= 4 * 20);
        assertEquals(0, plan.number(2, "order_now"));
        assertEquals("not-stocked", plan.column("status").get(2));
        assertTrue(plan.number(3, "max") > 242);
    }

    @Test
    void anItemPastItsLastDayIsNoPartOfAGoal() throws IOException {
        Planner goal = EXACT.withGoal(Goal.ofFillRate(0.95));
        String lasting = "sku,demand_per_day,last_day\nA,4,\n";
        Plan plan = plan(goal, withoutTargets(lasting + "ENDED,40,2025-06-01\n"));
        assertEquals(
                plan(goal, withoutTargets(lasting)).column("min").get(0),
                plan.column("min").get(0));
        assertEquals(
                plan.number(0, "fill_rate"),
                plan.summary().proposed().orElseThrow().fillRate(),
                1e-6);
        assertEquals("not-stocked", plan.column("status").get(1));
    }

    @Test
    void aPolicyThatCannotBeScoredIsStillKept() throws IOException {
        Path upload = folder.resolve("upload.csv");
        Plan plan = plan(
                overriding("A,yes,,,,,,\n").withErp(Erp.BUSINESS_CENTRAL).withUpload(upload),
                items(ITEMS.replace("10,60", "10,10")));
        assertContains(
                "keeps today's policy, so nothing is proposed",
                plan.column("note").get(0));
        assertEquals(
                List.of("B", "C"),
                Files.readAllLines(upload).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1)[0])
                        .toList());
    }

    @Test
    void theLimitOnChangeHoldsItToo() throws IOException {
        assertEquals(
                "15",
                plan(
                                EXACT.withMaxChange(0.5),
                                withoutTargets(ITEMS.replace("10,60", "10,10")).withDefault("lost_sale_cost", "5"))
                        .column("min")
                        .get(0));
    }

    @Test
    void setsGiveWayOnlyToARangeWithoutAWholeOne() throws IOException {
        Plan plan =
                plan(overriding("A,,,,50,70,,\nB,,,,49,53,,\n"), items(ITEMS).withDefault("issue_multiple", "6"));
        assertEquals(List.of("54", "49"), plan.column("min").subList(0, 2));
        assertContains("sets of 6", plan.column("note").get(0));
        assertContains("issue_multiple has no effect", plan.column("note").get(1));
    }

    @Test
    void anOverrideIsCostedInTheSetsOfItsItem() throws IOException {
        TableFile items =
                withoutTargets(ITEMS).withDefault("issue_multiple", "6").withDefault("lost_sale_cost", "5");
        Plan free = plan(
                EXACT, withoutTargets(ITEMS).withDefault("issue_multiple", "6").withDefault("lost_sale_cost", "5"));
        // One more unit makes no set, so it costs its holding and gains nothing.
        String line = "A,," + ((long) free.number(0, "min") + 1) + ","
                + free.column("order_quantity").get(0) + ",,,,\n";
        assertEquals(10 * 0.2, plan(overriding(line), items).summary().overridesCostPerYear(), 1e-6);
    }

    @Test
    void whatPassesAShelfLifeOrALastDayIsNamed() throws IOException {
        Plan plan = plan(
                overriding("FRESH,,40,200,,,,\nENDING,,,200,,,,\nENDED,,,50,,,,\n")
                        .withMaxChange(0.1),
                items("""
            sku,demand_per_day,current_min,current_max,shelf_life_days,last_day
            FRESH,4,,,20,
            HIGH,4,300,400,20,
            ENDING,4,,,,2025-07-20
            ENDED,4,,,,2025-07-03
            """));
        assertContains(
                "above the 108 that shelf_life_days allows, because the override",
                plan.column("note").get(0));
        assertEquals("270", plan.column("min").get(1));
        assertContains(
                "above the 108 that shelf_life_days allows, because the setting \"maxChange\"",
                plan.column("note").get(1));
        assertEquals(List.of("200", "50"), plan.column("order_quantity").subList(2, 4));
        assertContains(
                "last_day allows, because the override", plan.column("note").get(2));
        assertContains("but the override goes first", plan.column("note").get(3));
    }

    @Test
    void anOverrideOfTheMinimumLeavesTheOrderToReview() throws IOException {
        Plan plan = plan(overriding("A,,40,,,,,\nB,,40,900,,,,\n"), items(ITEMS));
        assertContains("order quantity rises from 50 to", plan.column("review").get(0));
        assertEquals("", plan.column("review").get(1));
    }

    @Test
    void aKeptMinimumAndMaximumOrderUpToTheMaximum() throws IOException {
        assertEquals(200 - 5, plan(overriding("B,yes,,,,,,\n"), items(ITEMS)).number(1, "order_now"));
        Plan held = plan(EXACT.withHoldReview(true), items(ITEMS));
        assertContains("Today's policy is held", held.column("note").get(0));
        assertEquals(60 - 5, held.number(0, "order_now"));
    }

    @Test
    void anEmptyShelfOrdersOnlyWhatSellsAfterTheDelivery() throws IOException {
        Plan plan = plan(PLANNER.withAsOf(LocalDate.of(2025, 6, 30)), items("""
                sku,demand_per_day,lead_time_days,on_hand,shelf_life_days,last_day,order_multiple
                ENDING,4,60,0,,2025-09-08,
                FRESH,4,60,0,10,,12
                """));
        // Either has ten days to sell in.
        assertEquals(List.of("40", "36"), plan.column("order_now"));
        assertContains("so order_now is 40", plan.column("note").get(0));
    }

    @Test
    void reservedUnitsAreOrderedBeyondWhatElseWouldSell() throws IOException {
        Plan plan = plan(items("""
                sku,demand_per_day,lead_time_days,on_hand,shelf_life_days,reserved
                FRESH,4,20,0,30,500
                """));
        assertEquals(500 + 4 * 30, plan.number(0, "order_now"));
    }

    @Test
    void anIdleItemThatKeepsTodaysPolicyOrdersByIt() throws IOException {
        Plan plan = plan(overriding("IDLE,yes,,,,,,\n"), items(ITEMS));
        assertEquals(2, plan.number(3, "order_now"));
        assertEquals(1, plan.summary().overriddenRows());
    }
}

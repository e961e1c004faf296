package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.table.TableFile;

/** What a thin history bears, which rows are marked, and sets. */
class ReviewTest extends Plans {
    private static final int MONTHS = 48;
    private static final Planner CALIBRATED =
            PLANNER.withForecast(Forecast.calibrated()).withTrigger(Trigger.BELOW);

    /** Returns a row whose history has these units in these months, given in pairs. */
    private static String row(String start, int... issues) {
        int[] units = new int[MONTHS];
        for (int i = 0; i < issues.length; i += 2) {
            units[issues[i]] = issues[i + 1];
        }
        return start + Arrays.stream(units).mapToObj(one -> "," + one).collect(Collectors.joining()) + "\n";
    }

    private static String months(String start) {
        return start
                + IntStream.range(0, MONTHS)
                        .mapToObj(month -> "," + YearMonth.of(2021, 1).plusMonths(month))
                        .collect(Collectors.joining())
                + "\n";
    }

    private static TableFile terms(TableFile items) {
        return items.withDefault("lead_time_days", "60")
                .withDefault("unit_cost", "80")
                .withDefault("holding_rate", "0.2")
                .withDefault("order_cost", "40");
    }

    private static TableFile catalogue(String... rows) {
        return terms(table(months("sku,current_min,current_max,on_hand") + String.join("", rows)));
    }

    private static String steady(String start) {
        return row(
                start,
                IntStream.range(0, MONTHS)
                        .flatMap(month -> IntStream.of(month, 20 + month % 3))
                        .toArray());
    }

    private static TableFile withOneOff() {
        return catalogue(row("ONCE,3,3,3", 30, 70), steady("STEADY,55,70,60"));
    }

    @Test
    void aGoalStopsAtTheRecordedUseAndOthersMakeItUp() throws IOException {
        Planner goal = CALIBRATED.withGoal(Goal.ofFillRate(0.9995));
        Plan capped = plan(goal, withOneOff());
        Plan free = plan(goal.withBeyondHistory(true), withOneOff());
        assertTrue(capped.number(0, "min") <= 70 && free.number(0, "min") > 70, capped.text() + free.text());
        assertTrue(capped.summary().proposed().orElseThrow().fillRate() >= 0.9995 - 1e-9);
        assertContains("above the 70 units", free.column("review").get(0));
        assertContains("one issue of 70 units", capped.column("review").get(0));
    }

    @Test
    void aTargetMayPassTheUseButIsMarked() throws IOException {
        Plan plan = plan(CALIBRATED, withOneOff().withDefault("target_fill_rate", "0.98"));
        assertTrue(plan.number(0, "min") > 70);
        assertContains("above the 70 units", plan.column("review").get(0));
        assertEquals("", plan.column("review").get(1));
        assertEquals(1, plan.summary().rowsToReview());
        assertContains("Used 70 units in 1 of 48 periods", plan.column("reason").get(0));
    }

    @Test
    void firstStockingsAndDeadStockAreRankedByMoney() throws IOException {
        Plan plan = plan(
                CALIBRATED,
                catalogue(row("BACK,0,0,0", 1, 2, 4, 3, 9, 2), row("DEAD,0,0,500"), row("GONE,0,0,0"))
                        .withDefault("target_fill_rate", "0.95"));
        assertContains("First stocking", plan.column("review").get(0));
        assertContains("Dead stock: 500 units", plan.column("review").get(1));
        assertEquals(
                List.of("DEAD", "BACK"),
                plan.summary().toReview().stream().map(ItemPlan::sku).toList());
        assertTrue(plan.column("reason").stream().noneMatch(String::isEmpty));
    }

    @Test
    void aHeldRowKeepsTodaysPolicyUntilItIsOverridden() throws IOException {
        Planner holding = CALIBRATED.withHoldReview(true);
        Plan held = plan(holding, withOneOff().withDefault("target_fill_rate", "0.98"));
        assertEquals(
                List.of("3", "3", "0"),
                Stream.of("min", "max", "order_now")
                        .map(name -> held.column(name).get(0))
                        .toList());
        assertFalse(held.column("review").get(0).isEmpty());
        Plan decided = plan(
                holding.withOverrides(table("sku,min,order_quantity\nONCE,20,5\n")),
                withOneOff().withDefault("target_fill_rate", "0.98"));
        assertEquals("20", decided.column("min").get(0));
        assertEquals("", decided.column("review").get(0));
    }

    @Test
    void setsAreFoundWhereChanceWouldHardlyGiveThem() throws IOException {
        String[] rows = {
            row("SIXES,1,1,1", 3, 6, 17, 12, 29, 6, 40, 6),
            row("PAIRS,1,1,1", 3, 2, 17, 4, 40, 2),
            row("CLUE,8,8,8", 9, 8, 33, 8)
        };
        Plan plan = plan(CALIBRATED, catalogue(rows).withDefault("target_fill_rate", "0.9"));
        for (String level : List.of("min", "max", "order_quantity")) {
            assertEquals(0, plan.number(0, level) % 6);
            assertEquals(0, plan.number(2, level) % 8);
        }
        assertFalse(plan.column("note").get(1).contains("sets"));
        assertEquals(0, plan.number(0, "current_fill_rate"));
        assertFalse(plan(catalogue(rows).withDefault("target_fill_rate", "0.9"))
                .text()
                .contains("sets"));
    }

    @Test
    void anItemInSetsIsPlannedAsOneThatIsCountedInThem() throws IOException {
        String header = "sku,demand_per_day,unit_cost,issue_multiple,current_min,current_max,lost_sale_cost\n";
        for (Trigger trigger : Trigger.values()) {
            Plan plan = plan(
                    PLANNER.withOverlappingOrders(false).withTrigger(trigger),
                    items(header + "UNITS,3,10,6,12,30,2\nSETS,0.5,60,,2,5,12\n"));
            for (String units : List.of("min", "max", "order_quantity", "mean_stock", "current_mean_stock")) {
                assertEquals(6 * plan.number(1, units), plan.number(0, units), 1e-6, units);
            }
            for (String same : List.of("fill_rate", "cost_per_year", "current_fill_rate", "current_cost_per_year")) {
                assertEquals(plan.number(1, same), plan.number(0, same), 1e-6, same);
            }
        }
    }

    @Test
    void todaysMaximumStandsAsItIsGivenBesideSets() throws IOException {
        Plan plan = plan(
                PLANNER.withOverrides(table("sku,keep_today\nA,yes\n")),
                items("sku,demand_per_day,issue_multiple,current_min,current_max\nA,1,6,8,20\n"));
        assertEquals(
                List.of("8", "20"),
                List.of(plan.column("min").get(0), plan.column("max").get(0)));
    }

    @Test
    void setsThatWereOnlyFoundDoNotMultiplyThePack() throws IOException {
        Plan plan = plan(
                CALIBRATED,
                catalogue(row("SEVENS,1,1,1", 3, 7, 17, 14, 29, 7, 40, 7))
                        .withDefault("target_fill_rate", "0.9")
                        .withDefault("order_multiple", "100"));
        assertEquals(100, plan.number(0, "order_quantity"));
        assertContains("sets of 7, but is planned in units", plan.column("note").get(0));
    }

    @Test
    void theCapAllowsForWhatThePlannerKnows() throws IOException {
        Planner goal = CALIBRATED.withGoal(Goal.ofFillRate(0.999));
        String slow = row("SLOW,1,1,1", 3, 1, 17, 2, 29, 1, 40, 1);
        Plan plan =
                plan(goal.withEvents(table("sku,from,to,factor\nSLOW,2025-01-01,2025-12-31,10\n")), catalogue(slow));
        // The 5 units of the history would not even cover three lead times of the promotion.
        assertTrue(plan.number(0, "min") > 10, plan.text());
        assertEquals(5, plan(goal, catalogue(slow)).number(0, "min"));
    }

    private static TableFile withLumps() {
        return catalogue(
                row("LUMPS,3,3,3", 5, 9, 20, 31, 33, 10),
                row("MORE,3,3,3", 2, 4, 21, 7, 40, 3),
                steady("STEADY,55,70,60"));
    }

    @Test
    void ordersPassTenTimesTheUseOnlyAsALastResort() throws IOException {
        String pennies = months("sku,unit_cost") + row("PENNY,0.001", 5, 1, 20, 2, 33, 1) + steady("STEADY,80");
        Planner goal = CALIBRATED.withGoal(Goal.ofFillRate(0.95));
        assertEquals(10 * 4, plan(goal, terms(table(pennies))).number(0, "order_quantity"));
        assertTrue(plan(goal.withBeyondHistory(true), terms(table(pennies))).number(0, "order_quantity") > 100 * 4);
        Plan forced = plan(CALIBRATED.withGoal(Goal.ofFillRate(0.9999)), withLumps());
        assertTrue(forced.summary().proposed().orElseThrow().fillRate() >= 0.9999 - 1e-9);
        assertTrue(forced.number(0, "order_quantity") > 10 * 50, forced.text());
        assertContains("last resort", forced.column("reason").get(0));
    }

    @Test
    void aHigherGoalCostsMoreAndStillKeepsTheMinimums() throws IOException {
        double before = 0;
        for (double rate : new double[] {0.95, 0.98, 0.99, 0.993, 0.996, 0.998, 0.9995, 0.9998, 0.9999}) {
            Plan plan = plan(CALIBRATED.withGoal(Goal.ofFillRate(rate)), withLumps());
            double cost = plan.summary().proposed().orElseThrow().costPerYear();
            assertTrue(cost >= before && plan.number(0, "min") <= 50 && plan.number(1, "min") <= 14, plan.text());
            before = cost;
        }
    }

    @Test
    void weakEvidenceBuysLittle() throws IOException {
        Plan plan = plan(
                CALIBRATED,
                catalogue(row("LONE,3,3,3", 30, 60, 35, 2), row("NEW,0,0,0", 46, 11, 47, 49))
                        .withDefault("target_fill_rate", "0.98"));
        assertTrue(plan.number(0, "min") < 2 * 62, plan.text());
        // The new item sells 60 in a lead time.
        assertTrue(plan.number(1, "min") < 4 * 60, plan.text());
    }

    @Test
    void aDearItemThatIsCutToOneIsMarked() throws IOException {
        Plan plan = plan(
                CALIBRATED.withGoal(Goal.ofFillRate(0.9)),
                terms(table(months("sku,unit_cost,current_min,current_max")
                        + row("DEAR,900,3,3", 5, 1, 20, 2, 33, 1)
                        + steady("STEADY,8,55,70"))));
        assertContains("minimum falls from 3 to 1", plan.column("review").get(0));
    }

    @Test
    void aKnownPromotionIsNoLoneIssue() throws IOException {
        Plan plan = plan(
                CALIBRATED.withEvents(table("sku,from,to,factor\nA,2025-04,2025-04,60\n")),
                items("sku,2025-01,2025-02,2025-03,2025-04,2025-05,2025-06,2025-07\nA,3,4,2,180,3,4,2\n"));
        assertEquals(3, plan.number(0, "demand_per_day") * 365 / 12, 0.15);
    }

    @Test
    void aClosureMakesNoDeadStock() throws IOException {
        Plan plan = plan(
                CALIBRATED.withEvents(table("sku,from,to,factor\nSHUT,2025-01,2025-06,0\nDEAD,2025-01,2025-06,0\n")),
                catalogue(steady("SHUT,55,70,5000"), row("DEAD,0,0,5000", 2, 9))
                        .withDefault("target_fill_rate", "0.9"));
        assertEquals(List.of("", "Dead stock: 5,000 units to run down."), plan.column("review"));
    }

    @Test
    void linesOfSingleUnitsAreNoSetsWhateverTheyAddUpTo() throws IOException {
        String lines = IntStream.range(0, 24)
                .mapToObj(line -> LocalDate.of(2024, 1 + line / 6 * 3, 1 + line % 6 * 4))
                .map(day -> "ONES," + day + ",1\nSIXES," + day + ",6\n")
                .collect(Collectors.joining("", "sku,date,quantity\n", "OTHER,2025-02-28,1\n"));
        Plan plan = plan(CALIBRATED.withSales(table(lines)), items("sku\nONES\nSIXES\n"));
        assertFalse(plan.column("note").get(0).contains("sets"), plan.text());
        assertContains("sets of 6,", plan.column("note").get(1));
    }
}

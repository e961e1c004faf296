package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.fit.SupplierLeadTimes;

/** Cells as real systems export them. The expected plan is mostly that of a row which says the same plainly. */
class ItemCellsTest extends Plans {
    private static final Planner EXACT = PLANNER.withOverlappingOrders(false);

    @ParameterizedTest
    @CsvSource({"target_cycle_service_level, 1.65", "target_fill_rate, 2.33", "target_fill_rate (%), 1.28"})
    void aSafetyFactorIsNoTarget(String column, String z) throws IOException {
        Plan plan = plan(items("sku,demand_per_day," + column + "\nCLIP,1," + z));
        assertEquals(List.of("error"), plan.column("status"));
        assertContains("safety factor", plan.column("note"));
        assertFalse(plan.text().contains(z + "%"), plan::text);
    }

    @ParameterizedTest
    @CsvSource({
        "min_order_quantity, 0.5, 1, rounded up to 1",
        "min_order_quantity, 240.5, 241, rounded up to 241",
        "min_order_quantity, 240.00000000001, 240, ''",
        "max_order_quantity, 60.9, 60, rounded down to 60",
        "max_stock, 80.5, 80, rounded down to 80",
        "order_multiple, 0.01, 1, ''"
    })
    void aFractionalLimitIsRoundedSoThatItStillHolds(String column, String cell, String whole, String note)
            throws IOException {
        Plan plan = plan(EXACT, items("sku,demand_per_day," + column + "\nA,1," + cell + "\nB,1," + whole));
        assertEquals(List.of("planned", "planned"), plan.column("status"));
        assertEquals(plan.number(1, "cost_per_year"), plan.number(0, "cost_per_year"));
        assertContains(note, plan.column("note").get(0));
        assertEquals(note.isEmpty(), !plan.summary().causes().containsKey(Cause.FIGURE_REPLACED));
    }

    @ParameterizedTest
    @CsvSource({
        "max_stock, 0.5, below one unit",
        "order_multiple, 0.4, whole number",
        "shortage, maybe, lost-sales or backorders",
        "review_days, -7, cannot be negative",
        "min_order_quantity, 4006381333931, Is it a code?"
    })
    void refusesACellThatNoRoundingMends(String column, String cell, String cause) throws IOException {
        Plan plan = plan(items("sku,demand_per_day," + column + "\nA,1," + cell));
        assertEquals(List.of("error"), plan.column("status"));
        assertContains(cause, plan.column("note"));
    }

    @ParameterizedTest
    @EnumSource
    void aFractionalMinimumOfTodayOrdersAtTheSameWholeStock(Trigger trigger) throws IOException {
        Plan plan = plan(EXACT.withTrigger(trigger), items("sku,demand_per_day,current_min,current_max\nA,1,7.5,40"));
        assertEquals(7, plan.number(0, "current_reorder_point"));
    }

    @Test
    void aPriceOfZeroTakesTheDefaultWhereItCouldNotBePlanned() throws IOException {
        String csv = "sku,demand_per_day,unit_cost,holding_cost_per_year\nFree,2,0,\nPriced,2,10,\nHeld,2,0,2";
        Plan plan = plan(items(csv));
        assertEquals(List.of("172", "172", "172"), plan.column("order_quantity"));
        assertEquals(List.of("unit_cost is 0, so the default of 10 was used.", "", ""), plan.column("note"));
        assertEquals(plan.number(1, "stock_value"), plan.number(0, "stock_value"));
        assertEquals(0, plan.number(2, "stock_value"));

        Plan without = plan(table(csv)
                .withDefault("lead_time_days", "7")
                .withDefault("holding_rate", "0.2")
                .withDefault("target_fill_rate", "0.95"));
        assertEquals("error", without.column("status").get(0));
        assertContains("unit_cost=AMOUNT", without.column("note").get(0));
    }

    @ParameterizedTest
    @CsvSource({"order_multiple, 50", "min_order_quantity, 50"})
    void todaysSystemOrdersWholePacksAndTheMinimumOrder(String limit, String size) throws IOException {
        Plan plan = plan(
                PLANNER.withTrigger(Trigger.BELOW),
                items("sku,demand_per_day,current_min,current_max,current_reorder_point,current_order_quantity," + limit
                        + "\nA,1,5,10,,," + size + "\nB,1,,,4,50," + size));
        assertEquals(50, plan.number(0, "current_order_quantity"));
        assertEquals(plan.number(1, "saving_per_year"), plan.number(0, "saving_per_year"));
    }

    @Test
    void theSavingIsAgainstThePacksThatTodayOrders() throws IOException {
        Plan plan = plan(
                PLANNER.withTrigger(Trigger.BELOW),
                items(
                        "sku,demand_per_day,current_min,current_max,order_multiple,lead_time_days,unit_cost,order_cost\nCLIP,1,5,10,50,5,20,50"));
        assertEquals(89.46, plan.number(0, "saving_per_year"), 0.005);
    }

    @Test
    void todayCanBeAMinimumAndAQuantity() throws IOException {
        Plan plan = plan(
                PLANNER.withTrigger(Trigger.BELOW),
                items("sku,demand_per_day,current_min,current_order_quantity\nA,2,11,50"));
        assertEquals(10, plan.number(0, "current_reorder_point"));
        assertEquals(585.9362403, plan.number(0, "current_cost_per_year"), 1e-6);
    }

    @Test
    void anUnchangedPolicySavesNothingThoughItIsSimulated() throws IOException {
        String header =
                "sku,demand_per_day,lead_time_days,lead_time_sd_days,unit_cost,order_multiple,current_min,current_max\n";
        String item = "A,20,14,4,2200,5,";
        Plan first = plan(items(header + item + ","));
        assertEquals(List.of("simulated"), first.column("method"));
        Plan again = plan(items(header + item + first.column("min").get(0) + ","
                + first.column("max").get(0)));
        assertEquals(0, again.number(0, "saving_per_year"));
        assertEquals(0, again.summary().changedRows());
    }

    private static Planner fitted(String orders) throws IOException {
        return EXACT.withLeadTimes(SupplierLeadTimes.of(
                Fitter.of(PLUGINS).withAsOf(LocalDate.of(2025, 9, 10)).fit(table(orders))));
    }

    private static String deliveries() {
        StringBuilder orders = new StringBuilder("supplier,ordered,received\n");
        for (int month = 1; month <= 8; month++) {
            orders.append("Alder,2025-0%d-01,2025-0%d-%d\n".formatted(month, month, 10 + month % 3));
        }
        return orders.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "lead_time_sd_days, 0, standard deviation is the fitted one",
        "lead_time_type, fixed, type is the fitted one"
    })
    void aDefaultThatAFitOverridesSaysSo(String column, String value, String note) throws IOException {
        Plan plan = plan(
                fitted(deliveries()),
                items("sku,supplier,demand_per_day,lead_time_days\nA,Alder,2,\nB,Birch,2,9")
                        .withDefault(column, value));
        assertContains(note, plan.column("note").get(0));
        assertEquals(1, plan.summary().causes().get(Cause.FIGURE_IGNORED));
    }

    @Test
    void aDefaultDeviationThatAHistoryOverridesSaysSo() throws IOException {
        Plan plan = plan(items("sku,2025-01,2025-02\nA,5,6").withDefault("demand_sd_per_month", "4"));
        assertContains("that of its history", plan.column("note"));
    }

    @Test
    void aFitsWarningReachesTheRowsThatUseIt() throws IOException {
        String csv = "sku,supplier,demand_per_day,lead_time_days\nFitted,Alder,2,\nOwn,Alder,2,10";
        assertFalse(plan(fitted(deliveries()), items(csv)).summary().causes().containsKey(Cause.FIT_WARNING));
        Plan plan = plan(fitted(deliveries() + "Alder,2024-01-05,\n"), items(csv));
        assertEquals(1, plan.summary().causes().get(Cause.FIT_WARNING));
        assertEquals("Fitted", plan.summary().attention().get(0).sku());
    }

    /** With Poisson demand of 2 in the lead time and Q = 1, the base stock S has P(D ≤ S) just above 9/(9 + 1). */
    @Test
    void readsBackordersAndTheirCostInAnyUnit() throws IOException {
        Plan plan = plan(table("""
                sku,demand_per_day,lead_time_days,holding_cost_per_year,order_cost,shortage,backorder_cost_per_year,backorder_cost_per_day
                A,1,2,365,0,backorders,3285,
                B,1,2,365,0,Back orders,,9
                """));
        assertEquals(List.of("4", "4"), plan.column("max"));
        assertEquals(List.of("backorders", "backorders"), plan.column("shortage"));
        double backlog = -2 + Math.exp(-2) * (4 + 3 * 2 + 2 * 2 + 4.0 / 3);
        assertEquals(backlog, plan.number(1, "mean_backorders"), 1e-9);
    }

    @Test
    void aReviewPeriodNeedsAHigherReorderPoint() throws IOException {
        Plan plan = plan(
                items(
                        "sku,demand_per_day,shortage,review_days,review_weeks\nA,5,backorders,,\nB,5,backorders,14,\nC,5,backorders,,2"));
        assertTrue(plan.number(1, "reorder_point") > plan.number(0, "reorder_point") + 30, plan::text);
        assertEquals(plan.number(1, "cost_per_year"), plan.number(2, "cost_per_year"));
    }

    @Test
    void capsTheOrderByItsCoverButNotBelowAPack() throws IOException {
        Plan plan = plan(EXACT, items("sku,demand_per_day,max_cover_weeks,order_multiple\nA,2,4,\nB,2,4,100"));
        assertEquals(List.of("56", "100"), plan.column("order_quantity"));
        assertEquals(List.of("28", "50"), plan.column("cover_days"));
    }

    @Test
    void theFirstRuleThatARowMeetsGivesItsGroup() throws IOException {
        Planner planner = EXACT.withGroupWhere("Vital", "class", "v")
                .withGroupWhereNot("Rated", "Class", "")
                .withGroupWhere("Nobody", "class", "z");
        Plan plan = plan(planner, items("sku,demand_per_day,Class,group\nA,1,V,Own\nB,1,7,Own\nC,1,,Own\nD,1,,"));
        assertEquals(List.of("Vital", "Rated", "Own", ""), plan.column("group"));
        assertEquals(1, plan.summary().warnings().size());
        assertContains("\"Nobody\"", plan.summary().warnings());
    }

    @Test
    void aGroupInAnotherCaseIsUnderTheSameGoal() throws IOException {
        Plan plan = plan(
                EXACT.withGoal(Goal.ofGroupFillRate("Vital", 0.99)),
                items("sku,demand_per_day,group\nA,1,Vital\nB,1,VITAL\nC,1,other"));
        assertEquals(List.of("Vital", "Vital", "other"), plan.column("group"));
    }

    @Test
    void theLineOnTheHistorySaysHowMuchOfItIsUsed() throws IOException {
        Plan plan = plan(
                EXACT.withForecast(Forecast.plain().withHistory(2)), items("sku,2025-01,2025-02,2025-03\nA,5,6,7"));
        assertContains("only the last 2 are used", plan.summary().historyDescription());
    }

    @ParameterizedTest
    @CsvSource({
        "lead_time_days, Lead time (weeks), lead_time_weeks",
        "demand_per_month, Annual demand, demand_per_year",
        "demand_per_month, Monthly use last year, ''",
        "lead_time_days, Weekday lead, ''"
    })
    void aHeaderThatNamesAnotherUnitDrawsAWarning(String column, String header, String meant) throws IOException {
        Plan plan = plan(
                EXACT,
                items("sku," + header + "\nA,4")
                        .withDefault("demand_per_day", "1")
                        .withColumn(column, header));
        assertEquals(meant.isEmpty() ? 0 : 1, plan.summary().warnings().size());
        assertContains(meant, plan.summary().warnings());
    }

    @Test
    void aLeadTimeThatMayMeanUnknownIsNoted() throws IOException {
        Plan plan = plan(EXACT, items("sku,demand_per_year,lead_time_days\nA,1,999\nB,1,9999\nC,1,700"));
        assertEquals(
                List.of("A", "B"),
                plan.summary().attention().stream().map(ItemPlan::sku).toList());
    }

    @Test
    void carriesTheUsersColumnsAsTheyAreWritten() throws IOException {
        Planner planner = EXACT.withKeep("Bin")
                .withKeep("Status")
                .withKeep("#5")
                .withKeep("2025-02")
                .withKeep("bin");
        Plan plan = plan(planner, items("sku,Bin,Status,2025-01,Rev,2025-02\nA,0042,=old,31,1.10,62"));
        assertTrue(
                plan.text().lines().findFirst().orElseThrow().endsWith(",Bin,Status (kept),Rev,2025-02,review,reason"),
                plan::text);
        assertContains(",0042,'=old,1.10,62,", plan.text());
        assertEquals(93 / (365 / 6.0), plan.number(0, "demand_per_day"), 1e-8);
        assertRefused(EXACT.withKeep("Shelf"), items("sku,demand_per_day\nA,1"), "Shelf");
    }
}

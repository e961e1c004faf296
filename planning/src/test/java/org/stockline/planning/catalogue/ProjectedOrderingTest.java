package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Position;
import org.stockline.planning.plan.ProjectedOrders;
import org.stockline.plugins.leadtime.LeadTimes;

class ProjectedOrderingTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final CataloguePlanner LEVELS =
            CataloguePlanner.of(Engine.create().withApproximation(true));
    private static final CataloguePlanner PROJECTED = LEVELS.withOrdering(Ordering.PROJECTED);

    /** Reviewed weekly, with a lead time of three weeks; a unit costs 1 to hold for a week. */
    private static ItemBuilder weekly(String sku) {
        return Item.builder(sku)
                .leadTime(LeadTimes.fixed(21))
                .reviewDays(7)
                .unitCost(10)
                .holdingCostPerYear(365.0 / 7);
    }

    private static ItemBuilder steady() {
        return weekly("A").demand(Demand.poisson(100.0 / 7)).lostSaleCost(9).onHand(0);
    }

    private static Position position(CataloguePlanner planner, ItemBuilder item) {
        List<ItemPlan> plans = new ArrayList<>();
        planner.plan(List.of(item.build()), plans::add);
        return plans.get(0).position().orElseThrow();
    }

    private static DemandHistory poisson(int seed, int weeks) {
        PoissonDistribution week = new PoissonDistribution(5);
        week.reseedRandomGenerator(seed);
        return DemandHistory.of(
                Periods.weeks(FIRST, weeks),
                IntStream.range(0, weeks).mapToDouble(each -> week.sample()).toArray());
    }

    @Test
    void anEmptyShelfOrdersOneWeekAndNotTheWholeLeadTime() {
        assertTrue(position(LEVELS, steady()).orderNow() > 400);
        Position projected = position(PROJECTED, steady());
        // Of Poisson(100), the quantiles 0.75 and 0.9 are 107 and 113.
        assertEquals(110, (double) projected.orderNow(), 3);
        assertEquals(0, projected.projectedStock().orElseThrow());
    }

    @Test
    void theAgeOfAnOpenOrderCounts() {
        // What arrives tomorrow is gone in three weeks; what arrives the day before today's order is not.
        assertEquals(
                110, (double) position(PROJECTED, steady().addOpenOrder(80, 20)).orderNow(), 3);
        Position late = position(PROJECTED, steady().addOpenOrder(80, 1));
        assertEquals(80 - 100.0 / 7, late.projectedStock().orElseThrow(), 1e-6);
        assertEquals(110 - 66, (double) late.orderNow(), 4);
    }

    @Test
    void promisedUnitsComeOnTop() {
        long usual = position(PROJECTED, steady()).orderNow();
        assertEquals(
                usual + 30,
                position(PROJECTED, steady().onHand(10).reserved(70).addOpenOrder(30, 1))
                        .orderNow());
    }

    @Test
    void ordersKeepToSetsAndPacks() {
        long units = position(
                        PROJECTED,
                        steady().issueMultiple(4).constraints(Constraints.none().orderMultiple(6)))
                .orderNow();
        assertTrue(units % 12 == 0 && units > 100 && units < 140, "ordered " + units);
    }

    @Test
    void aPromotionRaisesOnlyTheOrderThatArrivesForIt() {
        DemandHistory history = DemandHistory.of(Periods.weeks(FIRST, 4), 100, 100, 100, 100);
        for (int week = 0; week < 6; week++) {
            LocalDate from = FIRST.plusWeeks(4L + week);
            DemandHistory promoted = history.withEvents(
                    List.of(DemandEvent.of(from, from.plusDays(6)).withFactor(4)));
            long units = position(
                            PROJECTED,
                            weekly("A").history(promoted).lostSaleCost(9).onHand(0))
                    .orderNow();
            assertEquals(week == 3 ? 420 : 110, (double) units, week == 3 ? 8 : 4, "week " + week);
        }
    }

    @Test
    void backordersAndOverridesKeepTheirLevels() {
        List<ItemBuilder> items = List.of(
                steady().shortage(Shortage.BACKORDERS).lostSaleCost(0).backorderCostPerDay(1),
                steady().override(PolicyOverride.of(300, 50, "agreed")),
                steady().reviewDays(0));
        for (ItemBuilder item : items) {
            assertEquals(
                    position(LEVELS, item).orderNow(), position(PROJECTED, item).orderNow());
            PlanSummary summary = PROJECTED.plan(List.of(item.build()), plan -> {});
            assertTrue(summary.projectedOrders().isEmpty());
            assertTrue(summary.warnings().stream().anyMatch(warning -> warning.contains("had no effect")));
        }
    }

    @Test
    void theReplayCostsWhatValueIterationSays() {
        List<Item> items = IntStream.range(0, 40)
                .mapToObj(seed -> weekly("P" + seed)
                        .history(poisson(seed, 900))
                        .lostSaleCost(4)
                        .build())
                .toList();
        PlanSummary summary = PROJECTED.withHoldout(400).plan(items, plan -> {});
        ProjectedOrders orders = summary.projectedOrders().orElseThrow();
        double weeks = 40 * 365.0 / 7;
        // The least cost of a week is 6.634, and that of the best fixed level 7.015.
        assertEquals(6.634, orders.byProjection().orElseThrow().costPerYear() / weeks, 0.1);
        assertEquals(7.015, orders.byLevels().orElseThrow().costPerYear() / weeks, 0.1);
        assertEquals(
                LEVELS.withHoldout(400)
                        .plan(items, plan -> {})
                        .proposed()
                        .orElseThrow()
                        .replayedCostPerYear()
                        .orElseThrow(),
                orders.byLevels().orElseThrow().costPerYear(),
                1e-6);
    }

    @Test
    void theReplayKeepsATargetAndAGoalOnLessStock() {
        List<ItemBuilder> items = IntStream.range(0, 30)
                .mapToObj(seed -> weekly("P" + seed).history(poisson(seed, 800)))
                .toList();
        CataloguePlanner planner = PROJECTED.withHoldout(300).withForecast(Forecast.plain());
        PlanSummary toGoal = planner.withGoal(Goal.ofFillRate(0.9))
                .plan(items.stream().map(ItemBuilder::build).toList(), plan -> {});
        PlanSummary toTarget = planner.plan(
                items.stream()
                        .map(item -> item.constraints(Constraints.none().minFillRate(0.9))
                                .build())
                        .toList(),
                plan -> {});
        for (PlanSummary summary : List.of(toGoal, toTarget)) {
            ProjectedOrders.Replay levels =
                    summary.projectedOrders().orElseThrow().byLevels().orElseThrow();
            ProjectedOrders.Replay projected =
                    summary.projectedOrders().orElseThrow().byProjection().orElseThrow();
            assertEquals(levels.fillRate(), projected.fillRate(), 0.01);
            assertTrue(projected.stockValue() < levels.stockValue());
        }
    }

    @Test
    void theReasonSaysThatTheOrderDoesNotFollowTheLevels() {
        List<ItemPlan> plans = new ArrayList<>();
        PROJECTED.plan(List.of(steady().build()), plans::add);
        LEVELS.plan(List.of(steady().build()), plans::add);
        assertEquals(
                plans.get(1).reason()
                        + " Today's order follows the projected stock instead: expect 0 units to be left when it would arrive.",
                plans.get(0).reason());
    }
}

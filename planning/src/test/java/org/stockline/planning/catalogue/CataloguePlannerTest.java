package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.catalogue.Items.ENGINE;
import static org.stockline.planning.catalogue.Items.ONE_ORDER;
import static org.stockline.planning.catalogue.Items.item;
import static org.stockline.planning.catalogue.Items.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Items.Plan;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.plan.Weighing;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class CataloguePlannerTest {
    private static final Constraints TARGET = Constraints.none().minFillRate(0.95);

    @Test
    void plansTwoThousandObjectsWithAPluginsCost() {
        CostFunction trucks = Costs.truckload(40, 90);
        CostFunction overflow = Costs.overflowStorage(10, 3);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            items.add(item("P" + i, 0.05 + i / 1500.0, 5 + i % 9, 10 + i % 70)
                    .constraints(TARGET)
                    .addYearlyCost(i % 100 == 0 ? overflow : trucks)
                    .build());
        }
        ExecutorService pool = Executors.newFixedThreadPool(3);
        Plan plan;
        try {
            plan = plan(
                    CataloguePlanner.of(Engine.create())
                            .withOverlappingOrders(false)
                            .withExecutor(pool),
                    items);
        } finally {
            pool.shutdown();
        }

        assertEquals(2000, plan.summary().rows(Status.PLANNED));
        for (int i = 0; i < 2000; i++) {
            assertEquals("P" + i, plan.items().get(i).sku());
            assertEquals(i + 1, plan.items().get(i).line());
        }
        // The same items, put to the engine in years.
        for (int i = 0; i < 2000; i += 50) {
            Result expected = ENGINE.optimize(Scenario.of(
                            Demand.poisson(365 * (0.05 + i / 1500.0)), LeadTimes.fixed((5 + i % 9) / 365.0))
                    .withCosts(List.of(
                            Costs.standard().holding((10 + i % 70) / 5.0).ordering(20),
                            i % 100 == 0 ? overflow : trucks))
                    .withConstraints(TARGET));
            PolicyFigures found = plan.items().get(i).proposed().orElseThrow();
            assertEquals(expected.policy(), found.policy());
            assertEquals(expected.cost().total(), found.costPerYear(), 1e-7 * found.costPerYear());
        }
    }

    @Test
    void aBadItemCostsOnlyItself() {
        CostFunction broken = state -> Map.of("fee", -1.0);
        Plan plan = plan(
                ONE_ORDER,
                List.of(
                        item("no target", 1, 7, 10).build(),
                        Item.builder("no lead time").demandPerDay(1, 1).build(),
                        item("broken", 1, 7, 10)
                                .constraints(TARGET)
                                .addYearlyCost(broken)
                                .build(),
                        item("idle", 0, 7, 10)
                                .addNote(ItemNote.Kind.ERROR_IF_DEMAND, Cause.BAD_CELL, "Unreadable.")
                                .build(),
                        item("fine", 1, 7, 10).constraints(TARGET).build(),
                        item("fine", 1, 7, 10).constraints(TARGET).build()));

        assertEquals(
                List.of(Status.ERROR, Status.ERROR, Status.ERROR, Status.NO_DEMAND, Status.PLANNED, Status.PLANNED),
                plan.items().stream().map(ItemPlan::status).toList());
        assertTrue(
                plan.items().get(2).note().contains("a lambda in " + getClass().getName()));
        assertEquals(Set.of(Cause.DUPLICATE), plan.items().get(5).causes());
    }

    @Test
    void aChoiceOfServersIsRefusedByName() {
        ItemPlan plan = plan(ONE_ORDER, item("A", 1, 7, 10).constraints(TARGET.maxServers(3)))
                .only();
        assertTrue(plan.status() == Status.ERROR && plan.note().startsWith("maxServers"));
    }

    @Test
    void aSourceThatCannotStartAnewIsRefused() {
        Iterator<Item> once = Items.mixed(5, 1).iterator();
        CataloguePlanner planner = ONE_ORDER.withGoal(Goal.ofFillRate(0.9));
        assertThrows(InvalidInputException.class, () -> planner.plan(() -> once, plan -> {}));
    }

    @Test
    void anUnchangedPolicySavesNothingEvenWhereItIsSimulated() {
        ItemBuilder item = item("A", 3, 30, 400).constraints(TARGET);
        CataloguePlanner planner = CataloguePlanner.of(ENGINE);
        PolicyFigures first = plan(planner, item).only().proposed().orElseThrow();
        assertEquals(Method.SIMULATED, first.method());

        ItemPlan again =
                plan(planner, item.currentMinMax(first.min(), first.max())).only();

        assertEquals(0, again.savingPerYear().orElseThrow());
        assertFalse(again.isChanged());
    }

    @Test
    void aCalibratedForecastApproximatesAndSaysSo() {
        Plan plan = plan(
                CataloguePlanner.of(ENGINE).withForecast(Forecast.calibrated()),
                Item.builder("A")
                        .history(DemandHistory.of(Periods.ofLength(6, 30), 90, 70, 110, 95, 80, 100))
                        .leadTime(LeadTimes.fixed(30))
                        .holdingCostPerYear(80)
                        .orderCost(20)
                        .currentMinMax(100, 300)
                        .constraints(TARGET));

        assertEquals(Method.APPROXIMATE, plan.only().proposed().orElseThrow().method());
        assertTrue(plan.summary().assumptions().stream().anyMatch(line -> line.contains("fill rate may be too low")));
        assertTrue(plan.summary().assumptions().stream().anyMatch(line -> line.contains("in place of simulation")));
    }

    @Test
    void ordersThatArriveByTheNextReviewAreNotSaidToOverlap() {
        CataloguePlanner planner = CataloguePlanner.of(ENGINE.withApproximation(true));
        ItemBuilder weekly = item("A", 3, 5, 400).reviewDays(7).constraints(TARGET.maxOrderQuantity(5));

        assertFalse(plan(planner, weekly).only().causes().contains(Cause.OVERLAPPING_ORDERS));
        assertTrue(
                plan(planner, weekly).only().proposed().orElseThrow().policy().ordersOverlap());
        assertTrue(plan(planner, weekly.leadTime(LeadTimes.fixed(9)))
                .only()
                .causes()
                .contains(Cause.OVERLAPPING_ORDERS));
    }

    @Test
    void todaysOrderIsRoundedToTheMinimumAndToPacks() {
        ItemBuilder item = item("A", 1, 7, 10)
                .constraints(TARGET.orderMultiple(12).minOrderQuantity(30))
                .currentMinMax(10, 10);
        assertEquals(
                Policy.reorderQuantity(9, 36),
                plan(ONE_ORDER.withTrigger(Trigger.BELOW), item)
                        .only()
                        .today()
                        .orElseThrow()
                        .policy());
    }

    @Test
    void todaysTotalsIncludeTheStockOfItemsWithoutDemand() {
        Plan plan = plan(
                ONE_ORDER,
                List.of(
                        item("A", 1, 7, 10)
                                .constraints(TARGET)
                                .currentMinMax(8, 60)
                                .build(),
                        item("idle", 0, 7, 100).currentMinMax(2, 5).build()));

        // The idle item stopped at 3, 4 or 5.
        assertEquals(400, plan.summary().stockValueWithoutDemand());
        assertEquals(
                plan.only().today().orElseThrow().stockValue().orElseThrow() + 400,
                plan.summary().comparison().orElseThrow().today().stockValue().orElseThrow(),
                1e-9);
    }

    @Test
    void coverCapsAnOrderButNotBelowAPack() {
        ItemBuilder cheap = item("A", 0.1, 7, 0.05).constraints(TARGET);
        assertTrue(plan(ONE_ORDER, cheap).only().causes().contains(Cause.LONG_COVER));

        ItemPlan capped = plan(ONE_ORDER, cheap.maxCoverDays(300)).only();
        assertEquals(30, capped.proposed().orElseThrow().policy().orderQuantity());
        assertEquals(300, capped.proposed().orElseThrow().coverDays().orElseThrow(), 1e-9);
        assertEquals("Without max_cover_days a cheaper policy exists.", capped.note());

        ItemPlan packed =
                plan(ONE_ORDER, cheap.constraints(TARGET.orderMultiple(50))).only();
        assertEquals(50, packed.proposed().orElseThrow().policy().orderQuantity());
    }

    @Test
    void anItemGoesUnstockedOnlyIfThatIsAllowedAndItHasNoTarget() {
        ItemBuilder dear = item("A", 0.01, 30, 5000).lostSaleCost(10);
        assertEquals(Status.PLANNED, plan(ONE_ORDER, dear).only().status());

        ItemPlan unstocked = plan(ONE_ORDER.withNotStocking(true), dear).only();
        PolicyFigures figures = unstocked.proposed().orElseThrow();
        assertEquals(Status.NOT_STOCKED, unstocked.status());
        assertEquals(List.of(0L, 0L), List.of(figures.min(), figures.max()));
        assertEquals(36.5, figures.costPerYear(), 1e-9);

        assertEquals(
                Status.PLANNED,
                plan(ONE_ORDER.withNotStocking(true), dear.constraints(TARGET))
                        .only()
                        .status());
    }

    @Test
    void todayIsKeptIfItIsAllowedAndAChangeIsWorthLittle() {
        ItemBuilder item = item("A", 1, 7, 10).constraints(TARGET);
        Policy best = plan(ONE_ORDER, item).only().proposed().orElseThrow().policy();
        Policy near = Policy.reorderQuantity(best.reorderPoint() + 2, best.orderQuantity());
        double saving =
                plan(ONE_ORDER, item.currentPolicy(near)).only().savingPerYear().orElseThrow();

        assertFalse(plan(ONE_ORDER.withKeepToday(saving * 1.01), item).only().isChanged());
        assertTrue(plan(ONE_ORDER.withKeepToday(saving * 0.99), item).only().isChanged());
        item.currentPolicy(Policy.reorderQuantity(0, 20));
        assertTrue(plan(ONE_ORDER.withKeepToday(1e9), item).only().isChanged(), "it misses the target");
    }

    @Test
    void backordersAndReviewsReachTheEngine() {
        ItemBuilder item =
                item("A", 2, 10, 50).shortage(Shortage.BACKORDERS).reviewDays(7).backorderCostPerDay(0.5);
        Result expected = ENGINE.optimize(Scenario.of(Demand.poisson(2), LeadTimes.fixed(10))
                .withShortage(Shortage.BACKORDERS)
                .withReviewPeriod(7)
                .withCost(Costs.standard().holding(10 / 365.0).ordering(20).backorder(0.5)));

        PolicyFigures found = plan(ONE_ORDER, item).only().proposed().orElseThrow();

        assertEquals(expected.policy(), found.policy());
        assertEquals(expected.measures().meanBackorders(), found.meanBackorders(), 1e-12);
    }

    @Test
    void fillRatesAreGivenByEachWeighingGroupAndClass() {
        // Yearly usage is 85%, 11% and 4% of the total.
        Plan plan = plan(
                ONE_ORDER.withAbcClasses(true),
                List.of(
                        item("A", 1, 20, 85)
                                .group("x")
                                .constraints(Constraints.none().minFillRate(0.6))
                                .build(),
                        item("B", 11, 7, 1)
                                .group("x")
                                .demand(Demand.baskets(1, 11))
                                .constraints(TARGET)
                                .build(),
                        item("C", 2, 7, 2).group("y").constraints(TARGET).build()));
        double[] fill = plan.items().stream()
                .mapToDouble(item -> item.proposed().orElseThrow().fillRate())
                .toArray();

        assertEquals((fill[0] + 11 * fill[1] + 2 * fill[2]) / 14, plan.totals().fillRate(), 1e-12);
        assertEquals(
                (85 * fill[0] + 11 * fill[1] + 4 * fill[2]) / 100,
                plan.totals().fillRate(Weighing.VALUE).orElseThrow(),
                1e-12);
        assertEquals(
                (fill[0] + fill[1] + 2 * fill[2]) / 4,
                plan.totals().fillRate(Weighing.CUSTOMERS).orElseThrow(),
                1e-12);
        assertEquals(
                List.of(AbcClass.A, AbcClass.B, AbcClass.C),
                plan.items().stream().map(item -> item.abcClass().orElseThrow()).toList());
        assertEquals(fill[1], plan.summary().abcClasses().get(1).proposed().fillRate(), 1e-12);
        assertEquals(
                List.of("x", "y"),
                plan.summary().groups().stream().map(PlanSummary.Subtotal::name).toList());
        assertEquals(
                (fill[0] + 11 * fill[1]) / 12,
                plan.summary().groups().get(0).proposed().fillRate(),
                1e-12);
        assertEquals("A", plan.summary().worstServed().get(0).sku());
    }

    @Test
    void groupsBeyondTheLimitShareOneSubtotal() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < 1005; i++) {
            items.add(item("P" + i, 1, 7, 10)
                    .constraints(TARGET)
                    .group(i < 2 ? "" : "G" + i)
                    .build());
        }

        PlanSummary summary = plan(ONE_ORDER, items).summary();

        assertEquals(1002, summary.groups().size());
        assertEquals(2, summary.groups().get(0).proposed().items());
        assertEquals("(other groups)", summary.groups().get(1).name());
        assertEquals(3, summary.groups().get(1).proposed().items());
        assertEquals(1, summary.warnings().size());
    }

    @Test
    void classesInTheSummaryDoNotNeedTheExtraPass() {
        List<Item> items = Items.mixed(200, 2).stream()
                .map(item -> item.toBuilder().constraints(TARGET).build())
                .toList();
        List<PlanSummary.Subtotal> onePass = plan(ONE_ORDER, items).summary().abcClasses();
        List<ItemPlan> ranked = plan(ONE_ORDER.withAbcClasses(true), items).items();

        for (PlanSummary.Subtotal rank : onePass) {
            assertEquals(
                    ranked.stream()
                            .filter(item -> item.abcClass().orElseThrow().name().equals(rank.name()))
                            .count(),
                    rank.proposed().items());
        }
        assertEquals(3, onePass.size());
    }

    @Test
    void aHoldoutIsReplayedIntoStockValueCostAndAnInterval() {
        List<Item> items = new ArrayList<>();
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            double[] weeks = new double[150];
            for (double day = -Math.log(random.nextDouble()); day < 7 * 150; day -= Math.log(random.nextDouble())) {
                weeks[(int) (day / 7)]++;
            }
            items.add(Item.builder("P" + i)
                    .history(DemandHistory.of(Periods.ofLength(150, 7), weeks))
                    .leadTime(LeadTimes.fixed(10))
                    .unitCost(100)
                    .holdingCostPerYear(20)
                    .orderCost(20)
                    .constraints(TARGET)
                    .build());
        }

        var totals = plan(ONE_ORDER.withHoldout(50), items).totals();

        assertEquals(totals.fillRate(), totals.replayedFillRate().orElseThrow(), 0.01);
        assertTrue(totals.replayedFillRateLow().orElseThrow()
                < totals.replayedFillRate().orElseThrow());
        assertTrue(totals.replayedFillRateHigh().orElseThrow()
                > totals.replayedFillRate().orElseThrow());
        assertEquals(
                1,
                totals.replayedStockValue().orElseThrow() / totals.stockValue().orElseThrow(),
                0.03);
        assertEquals(1, totals.replayedCostPerYear().orElseThrow() / totals.costPerYear(), 0.03);
    }
}

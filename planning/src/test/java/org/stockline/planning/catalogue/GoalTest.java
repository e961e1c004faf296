package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.catalogue.Items.ENGINE;
import static org.stockline.planning.catalogue.Items.ONE_ORDER;
import static org.stockline.planning.catalogue.Items.item;
import static org.stockline.planning.catalogue.Items.mixed;
import static org.stockline.planning.catalogue.Items.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.engine.result.Method;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Items.Plan;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Weighing;
import org.stockline.plugins.cost.Costs;

class GoalTest {
    private static final List<Item> CATALOGUE = mixed(200, 1);
    private static final Goal NINETY_FIVE = Goal.ofFillRate(0.95);

    private static List<Item> changed(List<Item> items, BiConsumer<Integer, ItemBuilder> change) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    ItemBuilder item = items.get(i).toBuilder();
                    change.accept(i, item);
                    return item.build();
                })
                .toList();
    }

    private static List<Policy> policies(List<ItemPlan> plans) {
        return plans.stream()
                .map(plan -> plan.proposed().orElseThrow().policy())
                .toList();
    }

    @Test
    void oneGoalIsCheaperThanATargetOnEachItemAndItsPriceIsInNoCost() {
        Plan each = plan(
                ONE_ORDER,
                changed(
                        CATALOGUE,
                        (i, item) -> item.constraints(Constraints.none().minFillRate(0.95))));
        Plan whole = plan(ONE_ORDER.withGoal(Goal.ofFillRate(each.totals().fillRate())), CATALOGUE);

        assertEquals(each.totals().fillRate(), whole.totals().fillRate(), 1e-4);
        assertTrue(whole.totals().costPerYear() < 0.95 * each.totals().costPerYear());
        assertEquals(
                whole.stockValue() / 5 + 20 * whole.totals().ordersPerYear(),
                whole.totals().costPerYear(),
                1e-6);
        assertTrue(whole.summary().goal().orElseThrow().gapShare() < 1e-3);
    }

    @Test
    void eachWeighingMeetsItsOwnFillRate() {
        for (Weighing weighing : Weighing.values()) {
            Plan plan = plan(ONE_ORDER.withGoal(NINETY_FIVE.withWeighing(weighing)), CATALOGUE);
            double reached = plan.totals().fillRate(weighing).orElseThrow();
            assertTrue(reached >= 0.95 && reached < 0.9502, weighing + " " + reached);
        }
    }

    @Test
    void aGoalHoldsOverEveryModelAndCost() {
        List<Item> items = changed(mixed(48, 4), (i, item) -> {
            switch (i % 8) {
                case 0 -> item.shortage(Shortage.BACKORDERS);
                case 1 ->
                    item.shortage(Shortage.BACKORDERS).backorderCostPerDay(0.01).reviewDays(7);
                case 2 -> item.reviewDays(7);
                case 3 ->
                    item.demand(Demand.uncertain(
                            List.of(DemandCase.of(2, Demand.poisson(0.1)), DemandCase.of(1, Demand.baskets(0.2, 2)))));
                case 4 -> item.addYearlyCost(Costs.truckload(10, 30));
                case 5 -> item.addYearlyCost(Costs.overflowStorage(3, 5));
                case 6 -> item.service(Service.of(50)).waitingCostPerDay(1);
                default -> item.constraints(Constraints.none().orderMultiple(5).minFillRate(0.99));
            }
        });
        CataloguePlanner planner = CataloguePlanner.of(ENGINE);

        Plan toTarget = plan(planner.withGoal(NINETY_FIVE), items);
        Plan toBudget = plan(planner.withGoal(Goal.ofBudget(toTarget.stockValue())), items);

        assertEquals(
                List.of(),
                toTarget.items().stream()
                        .filter(item -> item.status() != Status.PLANNED)
                        .map(ItemPlan::note)
                        .toList());
        assertTrue(toTarget.totals().fillRate() >= 0.95 && toTarget.totals().fillRate() < 0.951);
        assertTrue(toBudget.stockValue() <= toTarget.stockValue());
        assertEquals(0.95, toBudget.totals().fillRate(), 0.003);
        assertEquals(0, toTarget.totals().simulatedItems());
        assertEquals(
                Method.APPROXIMATE,
                toTarget.items().get(2).proposed().orElseThrow().method());
        for (int i = 7; i < items.size(); i += 8) {
            PolicyFigures floored = toTarget.items().get(i).proposed().orElseThrow();
            assertTrue(floored.fillRate() >= 0.99 && floored.policy().orderQuantity() % 5 == 0);
        }
    }

    @Test
    void theCurveRisesPassesThroughThePlanAndForetellsOtherBudgets() {
        Plan plan = plan(ONE_ORDER.withGoal(NINETY_FIVE), CATALOGUE);
        List<GoalOutcome.CurvePoint> curve = plan.summary().goal().orElseThrow().curve();

        for (int i = 1; i < curve.size(); i++) {
            assertTrue(curve.get(i).fillRate() > curve.get(i - 1).fillRate());
            assertTrue(curve.get(i).costPerYear() > curve.get(i - 1).costPerYear());
        }
        assertTrue(curve.stream().anyMatch(point -> Math.abs(point.stockValue() - plan.stockValue()) < 1e-6));
        GoalOutcome.CurvePoint other = curve.get(curve.size() / 2);
        Plan there = plan(ONE_ORDER.withGoal(Goal.ofBudget(other.stockValue())), CATALOGUE);
        assertEquals(other.fillRate(), there.totals().fillRate(), 0.002);
        assertTrue(there.stockValue() <= other.stockValue() && there.stockValue() > 0.999 * other.stockValue());
    }

    @Test
    void theCurveReachesAGenerousBudget() {
        List<Item> items = CATALOGUE.subList(0, 30);
        double budget = plan(ONE_ORDER.withGoal(Goal.ofFillRate(0.9995)), items).stockValue();

        List<GoalOutcome.CurvePoint> curve = plan(ONE_ORDER.withGoal(Goal.ofBudget(budget)), items)
                .summary()
                .goal()
                .orElseThrow()
                .curve();

        assertTrue(curve.stream()
                .anyMatch(point -> point.stockValue() > 0.9 * budget && point.stockValue() < 0.99 * budget));
        assertTrue(curve.get(curve.size() - 1).stockValue() > 1.1 * budget);
    }

    @Test
    void aBudgetCanBeAShareOfTodaysStockWithThatOfIdleItems() {
        List<Item> items = new ArrayList<>(changed(CATALOGUE, (i, item) -> item.currentMinMax(3, 14)));
        items.add(item("idle", 0, 7, 900).currentMinMax(0, 1).build());

        Plan plan = plan(ONE_ORDER.withGoal(Goal.ofShareOfToday(0.85)), items);

        double today =
                plan.summary().comparison().orElseThrow().today().stockValue().orElseThrow();
        assertEquals(0.85 * today, plan.summary().goal().orElseThrow().budget().orElseThrow(), 1e-6);
        double proposed = plan.stockValue() + 900;
        assertTrue(proposed <= 0.85 * today && proposed > 0.849 * today);
        assertThrows(InvalidInputException.class, () -> plan(ONE_ORDER.withGoal(Goal.ofShareOfToday(1)), CATALOGUE));
    }

    @Test
    void aBudgetThatGoesIntoLargerOrdersSaysSo() {
        // Today orders 95 at a time, where 135 would be cheapest.
        Plan plan = plan(
                ONE_ORDER.withGoal(Goal.ofShareOfToday(1)), item("A", 5, 10, 20).currentMinMax(60, 155));

        assertTrue(plan.summary().warnings().get(0).contains("lower order_cost"));
    }

    @Test
    void keptPoliciesCountTowardsTheGoal() {
        CataloguePlanner planner = ONE_ORDER.withGoal(NINETY_FIVE);
        List<Policy> before = policies(plan(planner, CATALOGUE).items());
        List<Item> later = changed(
                CATALOGUE,
                (i, item) -> item.currentPolicy(before.get(i))
                        .demandPerDay(CATALOGUE.get(i).demandPerDay().orElseThrow() * 1.08, Double.NaN));

        Plan all = plan(planner, later);
        Plan few = plan(planner.withKeepToday(5), later);

        assertTrue(few.summary().changedRows() < all.summary().changedRows() / 4);
        assertTrue(few.totals().fillRate() >= 0.95);
        assertTrue(
                few.totals().costPerYear() - few.summary().goal().orElseThrow().gapPerYear()
                        <= all.totals().costPerYear());
        assertTrue(few.totals().costPerYear()
                < all.totals().costPerYear() + 5 * all.summary().changedRows());
    }

    @Test
    void aGoalOutOfReachIsRefusedWithTheNearestThatCanBeMet() {
        List<Item> capped = changed(
                mixed(30, 5), (i, item) -> item.constraints(Constraints.none().maxStock(6)));

        double fillRate = nearest(Goal.ofFillRate(0.99), capped, "reached is ([\\d.]+)%") / 100;
        assertTrue(plan(ONE_ORDER.withGoal(Goal.ofFillRate(fillRate)), capped)
                        .totals()
                        .fillRate()
                >= fillRate);
        nearest(Goal.ofFillRate(fillRate + 2e-5), capped, "reached is ([\\d.]+)%");
        nearest(Goal.ofFillRate(0.2).withGroupFillRate("G1", 0.99), capped, "\"G1\".* reached is ([\\d.]+)%");

        double budget = nearest(Goal.ofBudget(1), capped, "planned is ([\\d.]+):");
        assertTrue(plan(ONE_ORDER.withGoal(Goal.ofBudget(budget)), capped).stockValue() <= budget);
        nearest(Goal.ofBudget(0.97 * budget), capped, "planned is ([\\d.]+):");
        assertEquals(
                1,
                plan(ONE_ORDER.withGoal(Goal.ofBudget(1e9)), capped)
                        .summary()
                        .warnings()
                        .size());
    }

    @Test
    void aRefusalNamesKeptPoliciesAndWeightsOfNothing() {
        CataloguePlanner keeping = ONE_ORDER.withGoal(Goal.ofShareOfToday(0.5)).withKeepToday(1e6);
        ItemBuilder item = item("A", 1, 7, 10).currentMinMax(100, 300);
        assertEquals(
                List.of(Setting.of("budget"), Setting.of("keepToday")),
                assertThrows(InvalidInputException.class, () -> plan(keeping, item))
                        .message()
                        .settings());

        assertThrows(InvalidInputException.class, () -> plan(ONE_ORDER.withGoal(NINETY_FIVE), item.importance(0)));
    }

    private static double nearest(Goal goal, List<Item> items, String pattern) {
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> plan(ONE_ORDER.withGoal(goal), items));
        assertEquals(InvalidInputException.Reason.INFEASIBLE, refusal.reason());
        Matcher figure = Pattern.compile(pattern).matcher(refusal.getMessage());
        assertTrue(figure.find(), refusal.getMessage());
        return Double.parseDouble(figure.group(1));
    }

    @Test
    void aGroupsGoalAloneLeavesTheOtherItemsToTheirOwnTargets() {
        List<Item> items = changed(
                mixed(30, 6),
                (i, item) -> item.constraints(i % 3 == 1 ? Constraints.none().minFillRate(0.9) : Constraints.none()));

        Plan plan = plan(ONE_ORDER.withGoal(Goal.ofGroupFillRate("G0", 0.99)), items);

        assertEquals(0.99, plan.summary().groups().get(0).proposed().fillRate(), 5e-4);
        assertEquals(
                policies(plan(ONE_ORDER, items.subList(1, 2)).items()),
                policies(plan.items().subList(1, 2)));
        assertEquals(10, plan.summary().rows(Status.ERROR));
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> plan(ONE_ORDER.withGoal(Goal.ofGroupFillRate("g9", 0.99)), items))
                .getMessage()
                .contains("G0, G1, G2"));
    }

    @Test
    void itemsThatChangeBetweenPassesAreRefused() {
        AtomicInteger passes = new AtomicInteger();
        List<Item> dearer = changed(
                CATALOGUE,
                (i, item) ->
                        item.unitCost(i == 7 ? 999 : CATALOGUE.get(i).unitCost().orElseThrow()));
        Iterable<Item> changing = () -> (passes.incrementAndGet() < 3 ? CATALOGUE : dearer).iterator();
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> ONE_ORDER.withGoal(NINETY_FIVE).plan(changing, plan -> {}));
        assertTrue(refusal.getMessage().contains("changed between two passes"));
    }

    @Test
    void aLargeCatalogueOfEqualItemsDoesNotStepAllAtOnce() {
        List<Item> items = IntStream.range(0, 12_000)
                .mapToObj(i -> item("P" + i, 0.02, 30, 500).build())
                .toList();

        Plan plan = plan(ONE_ORDER.withGoal(NINETY_FIVE), items);

        assertTrue(plan.summary().goal().orElseThrow().isCurveSampled());
        assertTrue(plan.totals().fillRate() >= 0.95 && plan.totals().fillRate() < 0.9505);
    }

    @Test
    void partsOnOtherMachinesAndThreadsGiveTheSamePlans() throws Exception {
        CataloguePlanner planner = ONE_ORDER.withGoal(NINETY_FIVE.withGroupFillRate("G2", 0.98));
        List<Item> east = CATALOGUE.subList(0, 80);
        List<Item> west = CATALOGUE.subList(80, 200);

        GoalSearch search = sent(planner.startSearch(List.of()));
        while (!search.isSettled()) {
            assertFalse(search.outcome().isPresent());
            search = sent(search.next(sent(planner.total(search, west)).merge(sent(planner.total(search, east)))));
        }
        List<ItemPlan> inParts = new ArrayList<>();
        planner.plan(search, east, inParts::add);
        planner.plan(search, west, inParts::add);

        Plan whole = plan(planner.withExecutor(ForkJoinPool.commonPool()), CATALOGUE);
        assertEquals(policies(whole.items()), policies(inParts));
        assertEquals(
                whole.totals().fillRate(),
                search.outcome().orElseThrow().fillRates().get(0).promised(),
                1e-12);
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}

package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.api.Policy;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;
import org.stockline.plugins.leadtime.LeadTimes;

/** Networks whose true demand is known: each row is given its Poisson rate, and a history that is drawn from it. */
class NetworkPlanTest {
    private static final CataloguePlanner PLANNER =
            CataloguePlanner.of(Items.ENGINE).withNetworks(true);
    private static final Constraints TARGET = Constraints.none().minFillRate(0.95);
    private static final int PERIODS = 1200;
    private static final int PERIOD_DAYS = 30;
    private static final int SITES = 4;

    private static ItemBuilder row(String sku, String location, double days, double unitCost, double orderCost) {
        return Item.builder(sku)
                .location(location)
                .leadTime(LeadTimes.fixed(days))
                .unitCost(unitCost)
                .holdingCostPerYear(0.2 * unitCost)
                .orderCost(orderCost);
    }

    private static ItemBuilder selling(ItemBuilder row, double perDay, Random random) {
        double[] units = new double[PERIODS];
        for (double day = random.nextExponential() / perDay;
                day < PERIODS * PERIOD_DAYS;
                day += random.nextExponential() / perDay) {
            units[(int) (day / PERIOD_DAYS)]++;
        }
        return row.demand(Demand.poisson(perDay))
                .history(DemandHistory.of(Periods.ofLength(PERIODS, PERIOD_DAYS), units));
    }

    /** Each warehouse stands before its sites. Every third has customers of its own, and every fourth site weekly reviews. */
    private static List<Item> catalogue(int count, Shortage shortage, Constraints targets) {
        Random random = new Random(24);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double unitCost = 20 + 100 * random.nextDouble();
            ItemBuilder warehouse = row("P" + i, "DC", 20 + 30 * random.nextDouble(), unitCost, 40)
                    .shortage(shortage)
                    .constraints(targets);
            items.add((i % 3 == 2 ? selling(warehouse, 0.2, random) : warehouse.demandPerDay(0, Double.NaN)).build());
            for (int site = 0; site < SITES; site++) {
                items.add(selling(
                                row("P" + i, "S" + site, 2 + site, unitCost, 3),
                                0.1 + 0.5 * random.nextDouble(),
                                random)
                        .source("DC")
                        .shortage(shortage)
                        .reviewDays(i % 4 == 3 ? 7 : 0)
                        .constraints(targets)
                        .build());
            }
        }
        return items;
    }

    private static PolicyFigures proposed(ItemPlan plan) {
        return plan.proposed().orElseThrow(() -> new AssertionError(plan.note()));
    }

    private static void assertDelivers(Totals totals) {
        assertEquals(totals.fillRate(), totals.replayedFillRate().orElseThrow(), 0.01);
        assertEquals(
                1,
                totals.replayedStockValue().orElseThrow() / totals.stockValue().orElseThrow(),
                0.03);
        assertEquals(1, totals.replayedCostPerYear().orElseThrow() / totals.costPerYear(), 0.03);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOST_SALES", "BACKORDERS"})
    void theReplayDeliversTheTargetsOnLessStockThanEachRowAloneTakes(Shortage shortage) {
        List<Item> items = catalogue(8, shortage, TARGET);
        Items.Plan plan = Items.plan(PLANNER.withHoldout(PERIODS - 12), items);
        Totals totals = plan.summary().proposed().orElseThrow();
        assertDelivers(totals);
        for (ItemPlan row : plan.items()) {
            if (row.demandPerDay().orElseThrow() > 0) {
                assertTrue(proposed(row).fillRate() >= 0.95, row::toString);
                assertEquals(
                        proposed(row).fillRate(),
                        proposed(row).replayedFillRate().orElseThrow(),
                        0.025,
                        row::toString);
            }
        }

        // Alone, a site expects no delay, and a warehouse gives the target to baskets the size of its sites' orders.
        CataloguePlanner single = CataloguePlanner.of(Items.ENGINE.withApproximation(true));
        double alone = 0;
        for (int first = 0; first < items.size(); first += SITES + 1) {
            Item warehouse = items.get(first);
            double units = warehouse.demandPerDay().orElseThrow();
            double orders = units;
            for (Item site : items.subList(first + 1, first + 1 + SITES)) {
                PolicyFigures own =
                        proposed(Items.plan(single, site.toBuilder().source("")).only());
                alone += own.stockValue().orElseThrow();
                units += site.demandPerDay().orElseThrow();
                orders += own.ordersPerYear() / 365;
            }
            alone += proposed(Items.plan(
                                    single,
                                    warehouse.toBuilder()
                                            .shortage(Shortage.BACKORDERS)
                                            .demand(Demand.baskets(orders, units / orders)))
                            .only())
                    .stockValue()
                    .orElseThrow();
        }
        assertTrue(totals.stockValue().orElseThrow() < 0.9 * alone, totals + " against " + alone);
    }

    @Test
    void aGoalCountsEndCustomersAlone() {
        List<Item> items = catalogue(4, Shortage.LOST_SALES, Constraints.none());
        Items.Plan plan = Items.plan(PLANNER.withGoal(Goal.ofFillRate(0.97)).withHoldout(PERIODS - 12), items);
        double demanded = 0;
        double served = 0;
        for (int i = 0; i < items.size(); i++) {
            demanded += items.get(i).demandPerDay().orElseThrow();
            served += items.get(i).demandPerDay().orElseThrow()
                    * proposed(plan.items().get(i)).fillRate();
        }
        assertTrue(served / demanded >= 0.97 && served / demanded < 0.972, "" + served / demanded);
        Totals totals = plan.summary().proposed().orElseThrow();
        assertEquals(served / demanded, totals.fillRate(), 1e-12);
        assertDelivers(totals);
    }

    @Test
    void aBudgetPaysForTheWarehousesToo() {
        List<Item> items = catalogue(2, Shortage.BACKORDERS, Constraints.none());
        Totals forService = Items.plan(PLANNER.withGoal(Goal.ofFillRate(0.95)), items)
                .summary()
                .proposed()
                .orElseThrow();
        double budget = forService.stockValue().orElseThrow();
        Items.Plan plan = Items.plan(PLANNER.withGoal(Goal.ofBudget(budget)), items);
        double spent = plan.items().stream()
                .mapToDouble(row -> proposed(row).stockValue().orElseThrow())
                .sum();
        assertTrue(spent <= budget * (1 + 1e-12) && spent > 0.98 * budget, spent + " of " + budget);
        // A budget keeps economic orders, so the same stock may serve less, but only at a lower cost.
        assertTrue(
                plan.totals().fillRate() >= forService.fillRate()
                        || plan.totals().costPerYear() < forService.costPerYear(),
                plan.totals() + " against " + forService);
    }

    @Test
    void todaysAndTheProposedFiguresAreThoseOfTheSimulatedNetwork() {
        List<Item> items = new ArrayList<>();
        for (Item item : catalogue(1, Shortage.BACKORDERS, TARGET)) {
            items.add((item.source().isEmpty()
                            ? item.toBuilder().currentMinMax(20, 60)
                            : item.toBuilder().currentMinMax(3, 7 + items.size()))
                    .build());
        }
        List<ItemPlan> plans = Items.plan(PLANNER, items).items();
        for (boolean today : new boolean[] {true, false}) {
            List<PolicyFigures> figures = plans.stream()
                    .map(row -> today ? row.today().orElseThrow() : proposed(row))
                    .toList();
            List<Scenario> sites = new ArrayList<>();
            for (int i = 1; i <= SITES; i++) {
                sites.add(Scenario.of(
                                items.get(i).demand().orElseThrow(),
                                items.get(i).leadTime().orElseThrow())
                        .withShortage(Shortage.BACKORDERS)
                        .withPolicy(figures.get(i).policy()));
            }
            // A simulation starts at r + Q, and the plan's figures are for a stock that is a multiple of all orders.
            long step = figures.stream()
                    .map(place -> place.policy().orderQuantity())
                    .reduce(0L, ArithmeticUtils::gcd);
            Policy buys = figures.get(0).policy();
            Policy onStep = Policy.reorderQuantity(buys.reorderPoint() / step * step, buys.orderQuantity());
            NetworkResult simulated = Items.ENGINE.simulate(
                    Network.of(
                            Warehouse.of(items.get(0).leadTime().orElseThrow()).withPolicy(onStep), sites),
                    SimulationOptions.defaults());
            assertEquals(
                    1,
                    figures.get(0).meanStock()
                            / simulated.warehouse().measures().meanStock(),
                    0.03);
            for (int i = 1; i <= SITES; i++) {
                assertEquals(Method.EXACT, figures.get(i).method());
                assertEquals(
                        simulated.sites().get(i - 1).measures().fillRate(),
                        figures.get(i).fillRate(),
                        0.01);
                if (!today) {
                    assertEquals(
                            1,
                            plans.get(i).meanDelayDays().orElseThrow()
                                    / simulated.delays().get(i - 1).mean(),
                            0.05);
                }
            }
        }
    }

    @Test
    void aSourceIsNeverIgnored() {
        List<Item> items = catalogue(1, Shortage.LOST_SALES, TARGET);
        ItemPlan site =
                Items.plan(CataloguePlanner.of(Items.ENGINE), items).items().get(1);
        assertEquals(Status.ERROR, site.status());
        assertTrue(site.note().contains("networks"), site::note);
        assertThrows(
                IllegalStateException.class,
                () -> PLANNER.withGoal(Goal.ofFillRate(0.9)).startSearch(items));
    }
}

package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.catalogue.Items.ENGINE;
import static org.stockline.planning.catalogue.Items.plan;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Items.Plan;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Weighing;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** A plan depends on neither the order of its rows nor the unit of money, and asking for more never gives less. */
class SteadyPlansProperties {
    private static final CataloguePlanner PLANNER = CataloguePlanner.of(ENGINE).withAbcClasses(true);
    private static final double[] UNITS_OF_MONEY = {100, 0.01, 7.3, 1e6};

    /** Every fifth item is the one before under another code, so that there are ties to break. */
    private static List<Item> catalogue(long seed, int count, double money) {
        Random seeds = new Random(seed);
        List<Item> items = new ArrayList<>();
        long own = 0;
        for (int i = 0; i < count; i++) {
            own = i % 5 == 4 ? own : seeds.nextLong();
            items.add(item("P" + i, new Random(own), money).line(i + 2).build());
        }
        return items;
    }

    private static ItemBuilder item(String sku, Random random, double money) {
        double chance = 0.15 + 0.7 * random.nextDouble();
        double lump = Math.exp(2 * random.nextDouble());
        double[] units = new double[24];
        Arrays.setAll(
                units, month -> month == 0 || random.nextDouble() < chance ? Math.ceil(lump * random.nextDouble()) : 0);
        double price = money * (1 + random.nextInt(40)) * (random.nextBoolean() ? 1 : 25);
        ItemBuilder item = Item.builder(sku)
                .group(random.nextInt(4) == 0 ? "critical" : "")
                .history(DemandHistory.of(Periods.months(YearMonth.of(2023, 1), units.length), units))
                .leadTime(LeadTimes.fixed(15 * random.nextInt(4)))
                .unitCost(price)
                .orderCost(40 * money)
                .currentMinMax(2, 9);
        return switch (random.nextInt(8)) {
            case 0 -> item.holdingCostPerYear(price / 5).shortage(Shortage.BACKORDERS);
            case 1 ->
                item.holdingCostPerYear(price / 5)
                        .constraints(Constraints.none().orderMultiple(6));
            case 2 -> item.addYearlyCost(Costs.standard().holding(price / 5));
            default -> item.holdingCostPerYear(price / 5);
        };
    }

    private static CataloguePlanner planner(int kind, double money) {
        Goal goal = switch (kind) {
            case 0 -> Goal.ofFillRate(0.95);
            case 1 -> Goal.ofFillRate(0.9).withWeighing(Weighing.VALUE).withGroupFillRate("critical", 0.99);
            case 2 -> Goal.ofShareOfToday(2.5);
            default -> Goal.ofFillRate(0.97).withWeighing(Weighing.CUSTOMERS);
        };
        return PLANNER.withGoal(goal).withNotStocking(kind == 3).withKeepToday(kind == 3 ? 5 * money : 0);
    }

    private static Map<String, String> policies(Plan plan) {
        Map<String, String> policies = new TreeMap<>();
        plan.items()
                .forEach(item ->
                        policies.put(item.sku(), item.proposed().orElseThrow().policy() + " " + item.abcClass()));
        plan.summary()
                .abcClasses()
                .forEach(part -> policies.put(part.name(), "" + part.proposed().items()));
        return policies;
    }

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void theOrderOfTheRowsHasNoEffect(@ForAll @LongRange(max = 1000) long seed, @ForAll @IntRange(max = 3) int kind) {
        List<Item> items = catalogue(seed, 40, 1);
        List<Item> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(seed));
        for (int i = 0; i < shuffled.size(); i++) {
            shuffled.set(i, shuffled.get(i).toBuilder().line(i + 2).build());
        }
        assertEquals(policies(plan(planner(kind, 1), items)), policies(plan(planner(kind, 1), shuffled)));
    }

    @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
    void theUnitOfMoneyHasNoEffect(@ForAll @LongRange(max = 1000) long seed, @ForAll @IntRange(max = 3) int kind) {
        double money = UNITS_OF_MONEY[(int) (seed % UNITS_OF_MONEY.length)];
        assertEquals(
                policies(plan(planner(kind, 1), catalogue(seed, 40, 1))),
                policies(plan(planner(kind, money), catalogue(seed, 40, money))));
    }

    @Property(tries = 3, seed = "3", shrinking = ShrinkingMode.OFF)
    void aLargerBudgetNeverPromisesLess(@ForAll @LongRange(max = 1000) long seed) {
        List<Item> items = catalogue(seed, 40, 1);
        double budget = plan(PLANNER.withGoal(Goal.ofFillRate(0.93)), items).stockValue();
        double promised = 0;
        for (int step = 0; step < 7; step++) {
            budget *= 1 + 1e-4 * Math.pow(3, step);
            Plan plan = plan(PLANNER.withGoal(Goal.ofBudget(budget)), items);
            assertTrue(plan.stockValue() <= budget);
            assertTrue(plan.totals().fillRate() >= promised, "at " + budget);
            promised = plan.totals().fillRate();
        }
    }

    @Property(tries = 3, seed = "4", shrinking = ShrinkingMode.OFF)
    void aHigherGoalNeverCostsLess(@ForAll @LongRange(max = 1000) long seed) {
        List<Item> items = catalogue(seed, 40, 1);
        double fillRate = 0.95;
        double cost = 0;
        for (int step = 0; step < 7; step++) {
            fillRate += 2e-5 * Math.pow(3, step);
            Plan plan = plan(PLANNER.withGoal(Goal.ofFillRate(fillRate)), items);
            assertTrue(plan.totals().fillRate() >= fillRate);
            assertTrue(plan.totals().costPerYear() >= cost, "at " + fillRate);
            cost = plan.totals().costPerYear();
        }
    }

    @Property(tries = 3, seed = "5", shrinking = ShrinkingMode.OFF)
    void noTargetOrGoalMovesTheForecast(@ForAll @LongRange(max = 1000) long seed) {
        List<Item> items = catalogue(seed, 40, 1);
        List<Item> targeted = items.stream()
                .map(item -> item.toBuilder()
                        .constraints(item.constraints().minFillRate(0.8))
                        .lostSaleCost(3)
                        .build())
                .toList();
        Plan underGoal = plan(planner(1, 1), items);
        Plan alone = plan(PLANNER.withForecast(Forecast.calibrated()), targeted);
        assertTrue(alone.summary().forecast().orElseThrow().tuning().isPresent());
        assertEquals(
                underGoal.summary().forecast().orElseThrow().tuning(),
                alone.summary().forecast().orElseThrow().tuning());
        assertEquals(
                underGoal.items().stream().map(ItemPlan::demandPerDay).toList(),
                alone.items().stream().map(ItemPlan::demandPerDay).toList());
    }
}

package org.stockline.planning.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Weighing;
import org.stockline.plugins.leadtime.LeadTimes;

class KeptItemsTest {
    private static final PlanSettings SETTINGS =
            new PlanSettings(Engine.create(Plugins.discover())).with(copy -> copy.goal = Goal.ofFillRate(0.95));

    /** The items whose lead times the engine has had to work with. */
    private final Set<String> computed = ConcurrentHashMap.newKeySet();

    private final class WatchedLeadTime implements LeadTime {
        private final String sku;
        private final LeadTime days;

        WatchedLeadTime(String sku, LeadTime days) {
            this.sku = sku;
            this.days = days;
        }

        @Override
        public double mean() {
            return days.mean();
        }

        @Override
        public double survival(double time) {
            return days.survival(time);
        }

        @Override
        public double[] breakpoints() {
            return days.breakpoints();
        }

        @Override
        public Optional<LeadTimeDemand> demand(DemandRequest request) {
            computed.add(sku);
            return days.demand(request);
        }
    }

    private List<Item> items(int count) {
        Random random = new Random(1);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double lump = Math.exp(2 * random.nextDouble());
            double[] units = new double[24];
            Arrays.setAll(
                    units,
                    month -> month == 0 || random.nextDouble() < 0.3 ? Math.ceil(lump * random.nextDouble()) : 0);
            double price = 30 * Math.exp(random.nextGaussian());
            items.add(Item.builder("P" + i)
                    .history(DemandHistory.of(Periods.months(YearMonth.of(2023, 1), 24), units))
                    .leadTime(new WatchedLeadTime(
                            "P" + i, i % 2 == 0 ? LeadTimes.fixed(40) : LeadTimes.gammaWithMoments(30, 10)))
                    .unitCost(price)
                    .holdingCostPerYear(price / 5)
                    .orderCost(20)
                    .currentMinMax(2, 8)
                    .onHand(500)
                    .build());
        }
        return items;
    }

    private static List<ItemPlan> plans(PlanSettings settings, ItemStore<Item> store) {
        List<ItemPlan> plans = new ArrayList<>();
        new Pipeline<>(settings, store).plan((rows, items, batch) -> () -> plans.addAll(batch));
        return plans;
    }

    private static KeptItems<Item> prepared(List<Item> items) {
        KeptItems<Item> kept = KeptItems.read(IterableSource.of(items));
        Pipeline<Item> pipeline = new Pipeline<>(SETTINGS, kept);
        pipeline.prepareOtherGoals(pipeline.settle());
        plans(SETTINGS, kept);
        return kept;
    }

    private static PlanSettings toGoal(Goal goal) {
        return SETTINGS.with(copy -> copy.goal = goal);
    }

    @Test
    void aKeptCatalogueGivesTheVeryFiguresOfAStreamedOneWhateverWasAskedBefore() {
        List<Item> items = items(60);
        KeptItems<Item> kept = prepared(items);
        for (PlanSettings settings : List.of(
                toGoal(Goal.ofFillRate(0.98)),
                toGoal(Goal.ofShareOfToday(3).withWeighing(Weighing.VALUE)),
                SETTINGS.withHoldout(6),
                SETTINGS.withKeepToday(10).withLeadTimeSavings(true),
                SETTINGS.with(copy -> copy.forecast = Forecast.plain()),
                SETTINGS)) {
            assertEquals(plans(settings, StreamedItems.of(items)), plans(settings, kept));
        }
    }

    @Test
    void keptNetworksGiveTheFiguresOfStreamedOnesAndFollowAChangedSite() {
        List<Item> items = new ArrayList<>();
        for (Item item : items(6)) {
            boolean supplies = items.size() % 3 == 0;
            items.add(Item.builder("P" + items.size() / 3)
                    .location(supplies ? "DC" : item.sku())
                    .source(supplies ? "" : "DC")
                    .demandPerDay(supplies ? 0 : 0.1 * items.size(), Double.NaN)
                    .leadTime(LeadTimes.fixed(supplies ? 20 : 2))
                    .unitCost(item.unitCost().orElseThrow())
                    .holdingCostPerYear(item.holdingCostPerYear())
                    .orderCost(supplies ? 20 : 2)
                    .currentMinMax(2, 8)
                    .onHand(3)
                    .build());
        }
        PlanSettings linked = SETTINGS.with(copy -> copy.networks = true);
        KeptItems<Item> kept = KeptItems.read(IterableSource.of(items));
        Pipeline<Item> pipeline = new Pipeline<>(linked, kept);
        pipeline.prepareOtherGoals(pipeline.settle());
        PlanSettings higher = linked.with(copy -> copy.goal = Goal.ofFillRate(0.99));
        assertEquals(plans(higher, StreamedItems.of(items)), plans(higher, kept));
        List<ItemPlan> before = plans(linked, kept);
        assertEquals(plans(linked, StreamedItems.of(items)), before);

        items.set(1, items.get(1).toBuilder().demandPerDay(3, Double.NaN).build());
        List<ItemPlan> changed = plans(linked, kept.with(1, items.get(1)));
        assertEquals(plans(linked, StreamedItems.of(items)), changed);
        assertNotEquals(before.get(0).proposed(), changed.get(0).proposed());
    }

    @Test
    void aNewGoalOrAChangedItemRepeatsOnlyWhatDependsOnIt() {
        List<Item> items = new ArrayList<>(items(1600));
        KeptItems<Item> kept = prepared(items);
        assertEquals(items.size(), computed.size());

        computed.clear();
        assertNotEquals(plans(SETTINGS, kept), plans(toGoal(Goal.ofFillRate(0.98)), kept));
        assertEquals(Set.of(), computed);

        Item floored = items.get(7).toBuilder()
                .constraints(Constraints.none().minFillRate(0.999))
                .build();
        List<ItemPlan> changed = plans(SETTINGS, kept.with(7, floored));
        assertEquals(Set.of("P7"), computed);
        assertTrue(changed.get(7).proposed().orElseThrow().fillRate() >= 0.999);
        assertTrue(plans(SETTINGS, kept).get(7).proposed().orElseThrow().fillRate() < 0.999);
    }

    @Test
    void theForecastIsTunedAgainOnlyIfItsSampleChanges() {
        List<Item> items = new ArrayList<>(items(60));
        KeptItems<Item> kept = KeptItems.read(IterableSource.of(items));
        Forecaster first = new Pipeline<>(SETTINGS, kept).start().forecaster();
        assertSame(
                first,
                new Pipeline<>(
                                SETTINGS,
                                kept.with(
                                        3,
                                        items.get(3).toBuilder().importance(5).build()))
                        .start()
                        .forecaster());

        items.set(
                3,
                items.get(3).toBuilder()
                        .history(items.get(4).history().orElseThrow())
                        .build());
        KeptItems<Item> corrected = kept.with(3, items.get(3));
        assertNotSame(first, new Pipeline<>(SETTINGS, corrected).start().forecaster());
        assertEquals(plans(SETTINGS, StreamedItems.of(items)), plans(SETTINGS, corrected));
    }
}

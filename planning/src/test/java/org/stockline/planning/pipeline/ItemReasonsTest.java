package org.stockline.planning.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.DemandReasons;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.PolicyReasons;
import org.stockline.plugins.leadtime.LeadTimes;

/** With no lead time and r = 0 nothing is lost, and a policy costs h·(r + (Q + 1)/2) + K·D/Q a year. */
class ItemReasonsTest {
    private static final PlanSettings SETTINGS =
            new PlanSettings(Engine.create(Plugins.discover()).withApproximation(true));

    /** D = 365, h = 2 and K = 40, so the best Q is 121. */
    private static ItemBuilder instant() {
        return Item.builder("A")
                .demandPerDay(1, Double.NaN)
                .leadTime(LeadTimes.fixed(0))
                .holdingCostPerYear(2)
                .orderCost(40)
                .constraints(Constraints.none().minFillRate(0.9));
    }

    private static double cost(long point, long quantity) {
        return 2 * (point + (quantity + 1) / 2.0) + 40 * 365.0 / quantity;
    }

    private static ItemReasons reasons(PlanSettings settings, ItemBuilder item) {
        KeptItems<Item> kept = KeptItems.read(IterableSource.of(List.of(item.build())));
        Pipeline<Item> pipeline = new Pipeline<>(settings, kept);
        return pipeline.reasons(pipeline.settle(), kept.items().get(0).item());
    }

    @Test
    void theyGiveThePartsOfTheCostWhatBindsAndTheNeighbours() {
        PolicyReasons reasons = reasons(SETTINGS, instant().maxCoverDays(50).currentMinMax(5, 15))
                .policy()
                .orElseThrow();
        assertEquals(51, reasons.costs().get("holding"), 1e-9);
        assertEquals(292, reasons.costs().get("ordering"), 1e-9);
        assertEquals(1460, reasons.todaysCosts().get("ordering"), 1e-9);

        assertEquals(1, reasons.bindings().size());
        PolicyReasons.Limit cover = (PolicyReasons.Limit) reasons.bindings().get(0);
        assertEquals("max_cover_days", cover.column());
        assertEquals(cost(0, 50) - cost(0, 121), cover.saving().orElseThrow(), 1e-9);

        assertEquals(
                List.of(Policy.reorderQuantity(1, 50), Policy.reorderQuantity(0, 49), Policy.reorderQuantity(0, 51)),
                reasons.neighbours().stream()
                        .map(PolicyReasons.Neighbour::policy)
                        .toList());
        for (PolicyReasons.Neighbour neighbour : reasons.neighbours()) {
            Policy policy = neighbour.policy();
            assertEquals(cost(policy.reorderPoint(), policy.orderQuantity()) - cost(0, 50), neighbour.cost(), 1e-9);
            assertEquals(policy.orderQuantity() <= 50, neighbour.allowed());
        }
    }

    @Test
    void aKeptPolicyBindsByWhatItsChangeWouldSave() {
        PolicyReasons reasons = reasons(SETTINGS.withKeepToday(50), instant().currentMinMax(0, 100))
                .policy()
                .orElseThrow();
        PolicyReasons.KeptToday kept =
                (PolicyReasons.KeptToday) reasons.bindings().get(0);
        assertEquals(cost(0, 100) - cost(0, 121), kept.saving().orElseThrow(), 1e-9);
    }

    @Test
    void aTargetAndTheRuleOfOneOrderBindWhereALeadTimeIsLong() {
        ItemBuilder slow = instant().leadTime(LeadTimes.fixed(300)).reviewDays(0);
        PolicyReasons reasons = reasons(SETTINGS.with(copy -> copy.overlappingOrders = false), slow)
                .policy()
                .orElseThrow();
        assertEquals(300, reasons.supply().meanUnits(), 1e-9);
        assertEquals(
                Constraint.MIN_FILL_RATE,
                ((PolicyReasons.Limit) reasons.bindings().get(0)).constraint());
        assertTrue(reasons.bindings().get(1) instanceof PolicyReasons.OneOrder);
        assertFalse(reasons.neighbours().get(0).allowed());
        assertTrue(reasons.neighbours().get(0).fillRate() < 0);
    }

    @Test
    void underAGoalThePenaltyOutweighsWhatANeighbourSaves() {
        ItemBuilder item = instant().leadTime(LeadTimes.fixed(20)).constraints(Constraints.none());
        PolicyReasons reasons = reasons(SETTINGS.with(copy -> copy.goal = Goal.ofFillRate(0.99)), item)
                .policy()
                .orElseThrow();
        PolicyReasons.Neighbour lower = reasons.neighbours().get(0);
        assertTrue(lower.cost() < 0);
        assertEquals(1, reasons.penalty() * 365 * lower.fillRate() / lower.cost(), 0.3);
    }

    @Test
    void theHistoryNamesThePeriodsThatCount() {
        DemandHistory history = DemandHistory.of(Periods.ofLength(7, 10), 99, 4, 0, -1, 8, 50, 50);
        ItemBuilder item = Item.builder("A")
                .history(history)
                .leadTime(LeadTimes.fixed(5))
                .holdingCostPerYear(2)
                .lostSaleCost(9);
        PlanSettings settings = SETTINGS.withHoldout(2)
                .with(copy -> copy.forecast = Forecast.plain().withHistory(4));
        DemandReasons demand = reasons(settings, item).demand().orElseThrow();
        assertEquals(
                new DemandReasons.History(history, true, 1, 5, 2, 12, 0.3),
                demand.history().orElseThrow());
        assertEquals(0.3, demand.perDay(), 1e-12);
    }

    @Test
    void anItemWithoutAPolicyHasItsRemarks() {
        ItemReasons idle = reasons(SETTINGS, instant().demandPerDay(0, Double.NaN));
        assertTrue(idle.demand().isPresent() && idle.policy().isEmpty());
        assertEquals(Cause.NO_DEMAND, idle.plan().notes().remarks().get(0).cause());
        assertTrue(reasons(SETTINGS, Item.builder("blank")).demand().isEmpty());
    }
}

package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** A goal that is met in parts, as docs/java-api.md shows it. */
class ManualExamplesTest {
    @Test
    void plansTwoItemsWholeAndInParts() {
        Item filter = Item.builder("F-20")
                .demandPerDay(3.3, 2.5)
                .leadTime(LeadTimes.gammaWithMoments(14, 4))
                .unitCost(12)
                .holdingCostPerYear(2.4)
                .orderCost(40)
                .addYearlyCost(Costs.truckload(200, 90))
                .build();
        Item pump = Item.builder("P-7")
                .history(DemandHistory.of(Periods.months(YearMonth.of(2025, 1), 8), 2, 0, 1, 4, 0, 1, 3, 1))
                .leadTime(LeadTimes.fixed(45))
                .unitCost(900)
                .holdingCostPerYear(180)
                .orderCost(40)
                .constraints(Constraints.none().minFillRate(0.9))
                .build();
        List<Item> catalogue = List.of(filter, pump);

        CataloguePlanner planner = CataloguePlanner.of(Engine.create()).withGoal(Goal.ofFillRate(0.98));
        List<ItemPlan> plans = new ArrayList<>();
        PlanSummary summary = planner.plan(catalogue, plans::add);

        assertEquals(2, summary.rows(Status.PLANNED));
        assertEquals(0.98, summary.proposed().orElseThrow().fillRate(), 0.002);
        assertTrue(plans.get(1).proposed().orElseThrow().fillRate() >= 0.9);

        List<Item> east = List.of(filter);
        List<Item> west = List.of(pump);
        GoalSearch search = planner.startSearch(catalogue);
        while (!search.isSettled()) {
            search = search.next(planner.total(search, east).merge(planner.total(search, west)));
        }
        planner.plan(search, east, plans::add);
        planner.plan(search, west, plans::add);

        assertEquals(plans.get(0).proposed(), plans.get(2).proposed());
        assertEquals(plans.get(1).proposed(), plans.get(3).proposed());
    }
}

package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.leadtime.LeadTimes;

/** Branches that order hundreds of units and lose sales, whose orders can fall into step. */
class FastBranchesTest extends Plans {
    private static final String NETWORK = """
            sku,location,source,demand_per_day,lead_time_days,order_cost,current_min,current_max
            A,DC,,,22,600,600,4800
            A,North,DC,30,2,25,70,600
            A,South,DC,43,2,20,100,630
            """;

    private static List<Double> simulatedFillRates(Policy warehouse, Policy north, Policy south) {
        Network network = Network.of(
                Warehouse.of(LeadTimes.fixed(22)).withPolicy(warehouse),
                List.of(
                        Scenario.of(Demand.poisson(30), LeadTimes.fixed(2)).withPolicy(north),
                        Scenario.of(Demand.poisson(43), LeadTimes.fixed(2)).withPolicy(south)));
        return Engine.create().simulate(network, SimulationOptions.defaults().withSeed(7)).sites().stream()
                .map(site -> site.measures().fillRate())
                .toList();
    }

    private static Policy proposed(Plan plan, int row) {
        return Policy.reorderQuantity((long) plan.number(row, "min"), (long) plan.number(row, "order_quantity"));
    }

    @Test
    void todaysAndTheProposedFillRatesAreThoseOfASimulation() throws IOException {
        Plan plan = plan(items(NETWORK));

        List<Double> today = simulatedFillRates(
                Policy.reorderQuantity(600, 4200), Policy.reorderQuantity(70, 530), Policy.reorderQuantity(100, 530));
        List<Double> proposed = simulatedFillRates(proposed(plan, 0), proposed(plan, 1), proposed(plan, 2));
        for (int site = 0; site < 2; site++) {
            assertEquals(today.get(site), plan.number(site + 1, "current_fill_rate"), 0.015, plan.text());
            assertEquals(proposed.get(site), plan.number(site + 1, "fill_rate"), 0.015, plan.text());
        }
        assertFalse(plan.text().contains("is off"), plan.text());
    }

    @Test
    void aPromiseThatOverridesKeepOffIsNoted() throws IOException {
        Plan plan = plan(PLANNER.withOverrides(table("""
                sku,location,min,order_quantity
                A,DC,600,4200
                A,North,70,530
                A,South,100,530
                """)), items(NETWORK));

        assertTrue(plan.number(1, "fill_rate") > plan.number(1, "current_fill_rate") + 0.05, plan.text());
        assertContains("The fill rate of the plan is off", plan.column("note").get(1));
    }
}

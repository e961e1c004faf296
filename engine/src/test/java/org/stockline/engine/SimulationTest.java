package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class SimulationTest {
    private static final SimulationOptions SHORT = SimulationOptions.defaults().withCustomers(32_000);
    private static final Scenario BASE = Scenario.of(Demand.poisson(3), LeadTimes.lognormal(2, 1))
            .withService(Service.of(6))
            .withCosts(List.of(
                    Fixtures.PAPER_COST.ordering(20).emergency(30), Costs.truckload(4, 5), Costs.overflowStorage(6, 2)))
            .withPolicy(Policy.reorderQuantity(6, 9));

    private static List<Scenario> exactModels() {
        Scenario baskets = BASE.withDemand(Demand.baskets(1.5, 2.2));
        return List.of(
                BASE,
                Scenario.of(BASE.demand(), LeadTimes.fixed(2))
                        .withCosts(BASE.costs())
                        .withPolicy(Policy.reorderQuantity(5, 6)),
                BASE.withService(Service.of(1.5, 3)),
                BASE.withPolicy(Policy.emergencySupply(6, 9)),
                BASE.withPolicy(Policy.fillOnDelivery(6, 10)),
                baskets,
                baskets.withPolicy(Policy.fillOnDelivery(6, 10)),
                BASE.withPolicy(Policy.reorderQuantity(7, 1)),
                BASE.withLeadTime(LeadTimes.exponential(0.5)).withPolicy(Policy.reorderQuantity(7, 3)));
    }

    @Test
    void intervalsCoverTheExactValuesAboutNineteenTimesInTwenty() {
        int seeds = 100;
        int intervals = 0;
        int covered = 0;
        for (Scenario scenario : exactModels()) {
            Result exact = ENGINE.evaluate(scenario);
            assertEquals(Method.EXACT, exact.method());
            Measure[] measures = Measure.values();
            int[] hits = new int[measures.length + 1];
            boolean[] varies = new boolean[measures.length + 1];
            for (int seed = 0; seed < seeds; seed++) {
                Result simulated = ENGINE.simulate(scenario, SHORT.withSeed(intervals + seed));
                HalfWidths widths = simulated.halfWidths().orElseThrow();
                for (int i = 0; i < hits.length; i++) {
                    double width = i == measures.length
                            ? widths.cost()
                            : widths.measures().get(measures[i]);
                    double error = i == measures.length
                            ? simulated.cost().total() - exact.cost().total()
                            : simulated.measures().get(measures[i])
                                    - exact.measures().get(measures[i]);
                    varies[i] |= width > 0;
                    hits[i] += Math.abs(error) <= width ? 1 : 0;
                }
            }
            for (int i = 0; i < hits.length; i++) {
                // Binomial(100, 0.95) falls under 86 about once in 7,000 times.
                assertTrue(
                        hits[i] >= (varies[i] ? 86 : seeds),
                        exact + ": figure " + i + " covered " + hits[i] + " times");
                intervals += varies[i] ? seeds : 0;
                covered += varies[i] ? hits[i] : 0;
            }
        }
        assertEquals(0.95, (double) covered / intervals, 0.015);
    }

    @Test
    void theSeedAloneDecidesTheResult() {
        Result alone = ENGINE.simulate(BASE, SHORT);
        ExecutorService threads = Executors.newFixedThreadPool(5);
        try {
            Result shared = ENGINE.simulate(BASE, SHORT.withExecutor(threads));
            assertEquals(alone.measures(), shared.measures());
            assertEquals(alone.halfWidths(), shared.halfWidths());
            assertEquals(alone.cost(), shared.cost());
        } finally {
            threads.shutdown();
        }
        assertEquals(
                alone.measures(),
                ENGINE.simulate(BASE, SHORT.withExecutor(neverRun -> {})).measures());
        assertNotEquals(
                alone.measures(), ENGINE.simulate(BASE, SHORT.withSeed(2)).measures());
    }

    @Test
    void progressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        ENGINE.simulate(BASE, SHORT.withProgress(shares::add));
        assertEquals(shares.stream().sorted().distinct().toList(), shares);
        assertEquals(1.0, shares.get(shares.size() - 1));
    }

    @Test
    void stockoutsThatWereNeverSeenDoNotReadAsCertainty() {
        Scenario safe = BASE.withPolicy(Policy.reorderQuantity(70, 71));
        Result simulated = ENGINE.simulate(safe, SHORT);
        assertEquals(1, simulated.measures().fillRate());
        assertTrue(simulated.halfWidths().orElseThrow().measures().fillRate()
                > 1 - ENGINE.evaluate(safe).measures().fillRate());
        assertTrue(simulated.notes().stream().anyMatch(note -> note.kind() == Note.Kind.FEW_OBSERVATIONS));
    }

    @Test
    void aPathKeepsTheRulesOfThePolicy() {
        List<Snapshot> path = ENGINE.samplePath(BASE, 3, 200);
        Snapshot start = path.get(0);
        assertEquals(
                List.of(0.0, 15L, 0L, 0L), List.of(start.time(), start.stock(), start.customers(), start.onOrder()));
        assertTrue(path.stream().anyMatch(point -> point.stock() == 0));
        for (int i = 1; i < path.size(); i++) {
            Snapshot before = path.get(i - 1);
            Snapshot after = path.get(i);
            assertEquals(after.stock() <= 6 ? 9 : 0, after.onOrder());
            assertTrue(before.stock() > 0 || after.customers() == before.customers(), "the queue stands still");
        }
        assertTrue(ENGINE.samplePath(BASE, 3, 1e5).size() <= 4000);
    }
}

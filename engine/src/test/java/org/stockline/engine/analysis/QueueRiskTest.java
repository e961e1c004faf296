package org.stockline.engine.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.plugins.leadtime.LeadTimes;

/** The risk from a queue of known length. */
class QueueRiskTest {
    private static final PresentState STATE = PresentState.of(15).withOpenOrder(40, 0.5);
    private static final Scenario BUSY = Scenario.of(Demand.poisson(10), LeadTimes.fixed(2))
            .withService(Service.of(11))
            .withPolicy(Policy.reorderQuantity(20, 40));

    private static Risk risk(Scenario scenario, PresentState state) {
        return Risk.of(scenario.withState(state));
    }

    /** Averaged over the steady queue, the departures are Poisson, which is the risk without a queue. */
    @ParameterizedTest
    @CsvSource({"1, 1, 25, 15", "3, 1, 6, 15", "2, 2.5, 12, 30", "1, 4, 25, 1", "500, 1, 2, 22"})
    void theSteadyQueueGivesTheRiskOfNoQueue(int servers, double basket, double serviceRate, long stock) {
        Scenario scenario = BUSY.withDemand(Demand.baskets(10, basket))
                .withService(Service.of(serviceRate, servers))
                .withLeadTime(LeadTimes.gamma(8, 4));
        PresentState state = PresentState.of(stock).withOpenOrder(40, 0.5).withHorizon(2.5);
        double weight = 1;
        double total = 0;
        double probability = 0;
        double shortfall = 0;
        for (int customers = 0; weight > 1e-11; customers++) {
            Risk given = risk(scenario, state.withCustomers(customers));
            total += weight;
            probability += weight * given.runOutProbability();
            shortfall += weight * given.expectedShortfall();
            weight *= 10 / (serviceRate * Math.min(customers + 1, servers));
        }
        Risk steady = risk(scenario, state);
        assertEquals(steady.runOutProbability(), probability / total, 1e-8 * steady.runOutProbability());
        assertEquals(steady.expectedShortfall(), shortfall / total, 1e-8 * steady.expectedShortfall());
    }

    /** With one unit and an exponential window, each step is a race of exponentials. */
    @Test
    void theLastUnit() {
        Scenario scenario = BUSY.withLeadTime(LeadTimes.erlang(1, 2));
        PresentState state = PresentState.of(1).withOpenOrder(40, 0);
        Risk served = risk(scenario, state.withCustomers(3));
        assertEquals(11.0 / 13 * 10 / 12, served.runOutProbability(), 1e-10);
        assertEquals(11.0 / 13 * 10 / 2, served.expectedShortfall(), 1e-9);
        assertEquals(
                10.0 / 12 * 11 / 13 * 10 / 12,
                risk(scenario, state.withCustomers(0)).runOutProbability(),
                1e-10);
    }

    /** An empty shelf loses a customer within the time t with probability 1 − exp(−10t). */
    @ParameterizedTest
    @ValueSource(ints = {0, 4, 30})
    void agreesWithSamplePathsFromTheSameState(int customers) {
        Scenario scenario = BUSY.withState(STATE.withCustomers(customers));
        int paths = 10_000;
        double losing = 0;
        for (int seed = 0; seed < paths; seed++) {
            List<Snapshot> path = Engine.create().samplePath(scenario, seed, 1.5);
            assertEquals(customers, path.get(0).customers());
            double emptyFrom = path.stream()
                    .filter(at -> at.stock() == 0)
                    .mapToDouble(Snapshot::time)
                    .findFirst()
                    .orElse(1.5);
            losing -= Math.expm1(-10 * (1.5 - emptyFrom));
        }
        double exact = Risk.of(scenario).runOutProbability();
        assertEquals(exact, losing / paths, 3 * Math.sqrt(exact * (1 - exact) / paths));
    }

    @Test
    void anAmpleStockIsNotFollowedDown() {
        Scenario longTailed = BUSY.withLeadTime(LeadTimes.lognormal(2, 2));
        assertEquals(
                0,
                risk(
                                longTailed,
                                PresentState.of(1_000_000_000)
                                        .withOpenOrder(9, 0)
                                        .withCustomers(3))
                        .runOutProbability(),
                1e-12);
    }

    @Test
    void saysWhatItAssumesWithoutTheQueue() {
        assertTrue(risk(BUSY, STATE).notes().get(0).contains("steady state"));
        assertEquals(List.of(), risk(BUSY, STATE.withCustomers(0)).notes());
    }

    @Test
    void customersNeedAService() {
        Scenario shelf = Scenario.of(BUSY.demand(), BUSY.leadTime());
        assertEquals(
                "state.customers",
                assertThrows(InvalidInputException.class, () -> risk(shelf, STATE.withCustomers(2)))
                        .path());
        assertEquals(
                risk(shelf, STATE).runOutProbability(),
                risk(shelf, STATE.withCustomers(0)).runOutProbability());
    }
}

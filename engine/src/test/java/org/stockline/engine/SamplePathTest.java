package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.plugins.leadtime.LeadTimes;

class SamplePathTest {
    private static final Scenario SHELF =
            Scenario.of(Demand.poisson(3), LeadTimes.lognormal(2, 1)).withPolicy(Policy.reorderQuantity(6, 9));
    private static final Scenario BASE = SHELF.withService(Service.of(6));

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
    }

    @Test
    void aThinnedPathCountsTheEventsThatItLeavesOut() {
        List<Snapshot> whole = ENGINE.samplePath(BASE, 3, 300);
        assertTrue(whole.stream().allMatch(point -> point.skippedEvents() == 0));
        List<Snapshot> thinned = ENGINE.samplePath(BASE, 3, 1e4);
        assertTrue(thinned.size() <= 4000);
        // One seed gives one history, so the counts must lead to the same events.
        int event = 0;
        for (int i = 1; thinned.get(i).time() < 300; i++) {
            event += 1 + (int) thinned.get(i).skippedEvents();
            assertEquals(whole.get(event).time(), thinned.get(i).time());
        }
        assertTrue(event > 1000);
    }

    @Test
    void ordersGoOutAtReviewsAndBackordersCountAgainstThePosition() {
        Scenario scenario = SHELF.withShortage(Shortage.BACKORDERS)
                .withReviewPeriod(2)
                .withPolicy(Policy.signedReorderQuantity(-2, 5));
        List<Snapshot> path = ENGINE.samplePath(scenario, 1, 200);
        int orders = 0;
        for (int i = 1; i < path.size(); i++) {
            Snapshot after = path.get(i);
            assertEquals(0, after.stock() * after.backorders());
            if (after.onOrder() > path.get(i - 1).onOrder()) {
                orders++;
                long position = after.stock() - after.backorders() + after.onOrder();
                assertTrue(after.time() % 2 == 0 && position > -2 && position <= 3, after.toString());
            }
        }
        assertTrue(orders > 50);
    }

    @Test
    void pathsFromAStateRunOutAsOftenAsTheRiskSays() {
        Demand cases =
                Demand.uncertain(List.of(DemandCase.of(3, Demand.poisson(2)), DemandCase.of(1, Demand.poisson(9))));
        Scenario scenario = SHELF.withShortage(Shortage.BACKORDERS)
                .withDemand(cases)
                .withState(PresentState.of(2)
                        .withOpenOrder(500, 1.5)
                        .withOpenOrder(300, 0.2)
                        .withHorizon(2));
        int paths = 4000;
        int ranOut = 0;
        for (int seed = 0; seed < paths; seed++) {
            List<Snapshot> path = ENGINE.samplePath(scenario, seed, 2);
            assertEquals(
                    List.of(2L, 800L), List.of(path.get(0).stock(), path.get(0).onOrder()));
            ranOut += path.stream().anyMatch(point -> point.backorders() > 0) ? 1 : 0;
        }
        // Three standard errors.
        assertEquals(Risk.of(scenario).runOutProbability(), (double) ranOut / paths, 0.024);
    }

    @Test
    void aStateAtTheReorderPointOrdersAtOnce() {
        Scenario low = SHELF.withLeadTime(LeadTimes.fixed(2))
                .withState(PresentState.of(0).withOpenOrder(4, 1.5));
        List<Snapshot> path = ENGINE.samplePath(low, 1, 1);
        assertEquals(List.of(0.0, 13L), List.of(path.get(1).time(), path.get(1).onOrder()));
        Snapshot delivery =
                path.stream().filter(point -> point.stock() > 0).findFirst().orElseThrow();
        assertEquals(List.of(0.5, 4L), List.of(delivery.time(), delivery.stock()));

        Scenario rescued = SHELF.withPolicy(Policy.emergencySupply(6, 9)).withState(PresentState.of(0));
        assertEquals(9, ENGINE.samplePath(rescued, 1, 1).get(1).stock());
    }

    @Test
    void aStateThatCannotBeFollowedIsRefusedByName() {
        Scenario fixed = SHELF.withLeadTime(LeadTimes.fixed(2));
        PresentState two = PresentState.of(3).withOpenOrder(9, 1).withOpenOrder(9, 2);
        assertEquals(
                "state.openOrders[2]",
                refusal(fixed.withState(two.withOpenOrder(9, 2.5))).path());
        assertEquals(
                "state.openOrders",
                refusal(fixed.withPolicy(Policy.fillOnDelivery(6, 9)).withState(two))
                        .path());
        assertEquals(
                InvalidInputException.Reason.LIMIT_EXCEEDED,
                refusal(fixed.withState(PresentState.of(10_000_000_000L))).reason());
    }

    private static InvalidInputException refusal(Scenario scenario) {
        return assertThrows(InvalidInputException.class, () -> ENGINE.samplePath(scenario, 1, 1));
    }
}

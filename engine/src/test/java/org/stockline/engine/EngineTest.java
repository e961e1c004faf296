package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.PAPER_COST;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class EngineTest {
    private static final Scenario ERLANG = Fixtures.paper(LeadTimes.erlang(5, 2));

    private static List<Note.Kind> kinds(Result result) {
        return result.notes().stream().map(Note::kind).toList();
    }

    @Test
    void manyThreadsOnOneEngineGetWhatOneThreadGets() throws Exception {
        ResultWriter writer = ResultWriter.create().withDistributions();
        Result shared = ENGINE.optimize(ERLANG.withDemand(Demand.baskets(20, 30)));
        List<Callable<String>> calls = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = OptimizerProperties.randomScenario(new SplittableRandom(seed / 3))
                    .withConstraints(Constraints.none());
            calls.add(() -> writer.toJson(ENGINE.optimize(scenario)));
            if (seed % 10 == 0) {
                calls.add(() -> writer.toJson(shared));
                calls.add(() -> writer.toJson(ENGINE.evaluate(ERLANG.withPolicy(Policy.reorderQuantity(60, 20)))));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<String>> together = threads.invokeAll(calls);
            for (int i = 0; i < calls.size(); i++) {
                assertEquals(calls.get(i).call(), together.get(i).get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void longCallsHonourInterruption() {
        Scenario given = ERLANG.withPolicy(Policy.reorderQuantity(60, 20));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> ENGINE.optimize(ERLANG));
            assertThrows(CancellationException.class, () -> ENGINE.evaluate(given));
            assertThrows(CancellationException.class, () -> ENGINE.simulate(given, SimulationOptions.defaults()));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void tiesGoToTheSmallerPolicy() {
        // With instant delivery the cost is (Q + 1)/2 + 6/Q, which is 4 at both Q = 3 and Q = 4.
        Scenario tied = Scenario.of(Demand.poisson(2), LeadTimes.fixed(0))
                .withCost(Costs.standard().holding(1).ordering(3));
        assertEquals(Policy.reorderQuantity(0, 3), ENGINE.optimize(tied).policy());
        Scenario free =
                tied.withCosts(List.of()).withConstraints(Constraints.none().maxStock(1_000_000));
        assertEquals(Policy.reorderQuantity(0, 1), ENGINE.optimize(free).policy());
    }

    @Test
    void notesSayWhatHoldsThePolicyBack() {
        assertEquals(List.of(), kinds(ENGINE.optimize(ERLANG)));
        assertEquals(
                List.of(Note.Kind.ONE_ORDER_BINDS), kinds(ENGINE.optimize(ERLANG.withCost(PAPER_COST.ordering(5)))));
        assertEquals(
                List.of(Note.Kind.NOT_STOCKING_IS_CHEAPER),
                kinds(ENGINE.optimize(ERLANG.withCost(PAPER_COST.lostSale(1)))));
        assertEquals(
                List.of("The constraint minFillRate = 0.985 binds: without it a cheaper policy exists."),
                ENGINE
                        .optimize(ERLANG.withConstraints(
                                Constraints.none().minFillRate(0.985).maxStock(900)))
                        .notes()
                        .stream()
                        .map(Note::text)
                        .toList());
        assertEquals(
                List.of(Note.Kind.COST_CANNOT_ARISE),
                kinds(ENGINE.optimize(
                        Scenario.of(ERLANG.demand(), ERLANG.leadTime()).withCost(PAPER_COST))));
    }

    @Test
    void aGivenPolicyIsTheBaseline() {
        Result result = ENGINE.optimize(Fixtures.paper(LeadTimes.fixed(2.5))
                .withPolicy(Policy.reorderQuantity(75, 76))
                .withConstraints(Constraints.none().reorderPoint(75).orderMultiple(89)));
        assertEquals(114.9548, result.cost().total(), 5e-5);
        assertEquals(116.14, result.baseline().orElseThrow().cost().total(), 5e-3);
        assertEquals(
                List.of(Note.Kind.CONSTRAINT_BROKEN), kinds(result.baseline().orElseThrow()));
    }

    @Test
    void aCostThatDeclaresNothingIsSearchedAndNotCalledProven() {
        CostFunction opaque =
                state -> Map.of("all", PAPER_COST.parts(state).values().stream().reduce(0.0, Double::sum));
        Result result = ENGINE.optimize(ERLANG.withCost(opaque));
        assertEquals(Policy.reorderQuantity(80, 106), result.policy());
        assertEquals(Optimality.SEARCHED, result.optimality().orElseThrow());

        Result capped = ENGINE.optimize(
                ERLANG.withCost(opaque).withConstraints(Constraints.none().maxStock(200)));
        assertEquals(Policy.reorderQuantity(80, 106), capped.policy());
        assertEquals(Optimality.PROVEN, capped.optimality().orElseThrow());

        CostFunction onlyOrders = state -> Map.of("orders", state.measures().orderRate());
        assertEquals(
                InvalidInputException.Reason.NO_OPTIMUM,
                assertThrows(InvalidInputException.class, () -> ENGINE.optimize(ERLANG.withCost(onlyOrders)))
                        .reason());
    }

    @Test
    void aMillionUnitsInALeadTimeHaveAProvenOptimumThatNoNeighbourBeats() {
        Scenario huge =
                Scenario.of(Demand.poisson(4e5), LeadTimes.lognormal(2.5, 0.5)).withCost(PAPER_COST);
        for (Scenario scenario : List.of(
                huge,
                huge.withLeadTime(LeadTimes.gammaWithMoments(2.5, 0.5)).withDemand(Demand.baskets(2e5, 2)),
                huge.withCosts(List.of(PAPER_COST, Costs.truckload(150_000, 1e6))),
                huge.withLeadTime(LeadTimes.fixed(2.5)).withPolicyType(PolicyType.FILL_ON_DELIVERY))) {
            Result best = ENGINE.optimize(scenario);
            assertEquals(Optimality.PROVEN, best.optimality().orElseThrow());
            for (long shift : new long[] {-1000, -30, 30, 1000}) {
                long r = best.policy().reorderPoint() + shift;
                long top = best.policy().maxStock() + shift + Math.max(shift, 0);
                Policy neighbour = scenario.policyType() == PolicyType.FILL_ON_DELIVERY
                        ? Policy.fillOnDelivery(Math.min(r, top - 1), top)
                        : Policy.reorderQuantity(r, top - r);
                assertTrue(
                        ENGINE.evaluate(scenario.withPolicy(neighbour)).cost().total()
                                > best.cost().total());
            }
        }
    }
}

package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.leadtime.LeadTimes;

/** One case of each kind of fault that fuzzing and extreme inputs have found. */
class ExtremesTest {
    private static final Engine ENGINE = Engine.create();
    private static final ScenarioReader READER = ScenarioReader.of(Plugins.discover());

    private static Scenario scenario(String members) {
        return READER.read("{" + members + "}").scenario(0);
    }

    @Test
    void overlapSearchCopesWithAReorderPointFarAboveDemand() {
        Result best = ENGINE.optimize(scenario("""
                "demand": {"rate": 0.29}, "leadTime": {"type": "erlang", "shape": 20, "mean": 7.3},
                "cost": {"holding": 28, "ordering": 320, "lostSale": 80},
                "constraints": {"reorderPoint": 300, "overlappingOrders": true}"""));
        // Nothing is lost, so the textbook cost holds; it is least at Q = 3.
        double textbook = 28 * (300 + 2 - 0.29 * 7.3) + 320 * 0.29 / 3;
        assertEquals(textbook, best.cost().total(), 0.002 * textbook);
    }

    @Test
    void tailThatUnderflowsIsNotTakenForAWrongMean() {
        Result result = ENGINE.evaluate(scenario("""
                "demand": {"rate": 48}, "leadTime": {"type": "pareto", "shape": 1.00000000035, "min": 8.4e-129},
                "policy": {"reorderPoint": 0, "orderQuantity": 1}"""));
        double demand = 48 * 8.4e-129 * 1.00000000035 / (1.00000000035 - 1);
        assertEquals(demand, result.measures().stockoutProbability(), 1e-9 * demand);
    }

    @Test
    void deliverySizesStopWhereDemandEnds() {
        CountDistribution size = ENGINE.evaluate(scenario("""
                "demand": {"rate": 9, "meanBasket": 66}, "leadTime": {"type": "triangular", "min": 0, "mode": 1, "max": 2},
                "policy": {"type": "fill-on-delivery", "reorderPoint": 900000, "fillLevel": 900010}""")).steadyState().orderSize();
        // A delivery replaces 10 units, the rest of the basket that triggered it, and the lead-time demand.
        assertEquals(10 + 65 + 9 * 66, size.expectation(units -> (double) units), 1e-6);
    }

    @Test
    void longDistributionWithBasketsIsRefused() {
        Result result = ENGINE.evaluate(scenario("""
                "demand": {"rate": 9, "meanBasket": 2}, "leadTime": {"type": "fixed", "value": 1},
                "policy": {"reorderPoint": 100001, "orderQuantity": 200000}"""));
        ResultWriter writer = ResultWriter.create().withDistributions();
        assertLimit("100000", () -> writer.requireWritable(result));
        assertLimit("100000", () -> result.steadyState().stock().expectation(level -> 1));
    }

    @Test
    void tooManyScenariosAreRefused() {
        assertEquals(25_000, READER.read("[" + "{},".repeat(24_999) + "{}]").size());
        assertLimit("25000", () -> READER.read("[" + "{},".repeat(25_000) + "{}]"));
    }

    @Test
    void gammaWhoseMeanHidesInRoundingErrorIsRefused() {
        for (String figures : new String[] {"\"mean\": 1, \"sd\": 6.6e7", "\"shape\": 1e-300, \"rate\": 1"}) {
            assertThrows(
                    InvalidInputException.class, () -> READER.readLeadTime("{\"type\": \"gamma\", " + figures + "}"));
        }
    }

    /** Twelve sites that order about 1,500 units each, which makes the warehouse's demand rise in thousands of steps. */
    private static Network largeLots(long reorderPoint, long quantity) {
        Warehouse warehouse = Warehouse.of(LeadTimes.gammaWithMoments(10, 4))
                .withPolicy(Policy.reorderQuantity(reorderPoint, quantity));
        return Network.of(
                warehouse,
                IntStream.range(0, 12)
                        .mapToObj(i -> Scenario.of(Demand.poisson(300 + i % 7 * 30), LeadTimes.fixed(1))
                                .withShortage(Shortage.BACKORDERS)
                                .withReviewPeriod(i == 0 ? 0.001 : 0)
                                .withPolicy(Policy.reorderQuantity(600, 1500 + i % 5)))
                        .toList());
    }

    @Test
    void delaysOfLargeLotsAreSmoothedAndKeepLittlesLaw() {
        Network network = largeLots(40_000, 20_000);
        NetworkResult result = ENGINE.withApproximation(true).evaluate(network);

        // The units that wait are E[(D − Y)⁺]. D is nearly gamma: the lead time's spread dwarfs that of the lots.
        double rate = network.sites().stream()
                .mapToDouble(site -> site.demand().rate())
                .sum();
        double variance = 16 * rate * rate + 10 * rate + 12 * 1502.0 * 1502 / 6;
        GammaDistribution demand = new GammaDistribution(100 * rate * rate / variance, variance / (10 * rate));
        double waiting = IntStream.range(400, 4000)
                .mapToDouble(
                        i -> 100 * Math.min(1, (i - 399.5) / 200) * (1 - demand.cumulativeProbability(100 * i + 50)))
                .sum();
        // A site's order waits whole, where the sum above lets the first in line have what there is.
        assertEquals(waiting / rate, result.delays().get(1).mean(), 0.06 * waiting / rate);
        assertEquals(
                1,
                result.notes().stream()
                        .filter(note -> note.text().contains("only to about 0.0001"))
                        .count());
        assertEquals(Method.APPROXIMATE, result.method());
    }

    @Test
    void networksTooLargeToSimulateAreRefusedAtOnce() {
        SimulationOptions run = SimulationOptions.defaults();
        assertLimit("1000000.", () -> ENGINE.simulate(largeLots(900_000, 200_000), run));
        assertLimit("200000000.", () -> ENGINE.simulate(largeLots(0, 2_000_000), run));
    }

    @Test
    void aSimulatedSearchRefusesAVeryRarePercentile() {
        Scenario scenario = scenario("""
                "demand": {"rate": 12}, "service": {"rate": 9, "servers": 2}, "leadTime": {"type": "fixed", "value": 4},
                "cost": {"holding": 0.1, "ordering": 30, "lostSale": 2},
                "constraints": {"maxTimeInSystem": {"share": 0.999999, "value": 1}}""");
        assertLimit("0.999", () -> ENGINE.optimize(scenario));
    }

    @Test
    void anOrderRefusesADemandWhoseVarianceWouldOverflow() {
        Scenario scenario = scenario("""
                "demand": {"rate": 7, "meanBasket": 2.5e178}, "leadTime": {"type": "fixed", "value": 84},
                "policy": {"reorderPoint": 2, "orderQuantity": 4}, "state": {"stock": 0}""");
        assertLimit("100000000.", () -> ENGINE.order(scenario));
    }

    @Test
    void anIntervalThatOverflowsIsRefused() {
        Scenario scenario = scenario("""
                "demand": {"rate": 6.6, "meanBasket": 791}, "reviewPeriod": 24, "leadTime": {"type": "weibull", "shape": 0.94, "scale": 7.3e239},
                "cost": {"holding": 10}, "policy": {"reorderPoint": 3, "orderQuantity": 43}""");
        assertLimit("1e308", () -> ENGINE.evaluate(scenario));
    }

    private static void assertLimit(String limit, Runnable call) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, call::run);
        assertEquals(InvalidInputException.Reason.LIMIT_EXCEEDED, refusal.reason());
        assertTrue(refusal.getMessage().contains("limit of " + limit), refusal::getMessage);
    }
}

package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.stockline.api.CountDistribution;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** One case of each kind of fault that fuzzing has found. */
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

    private static void assertLimit(String limit, Runnable call) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, call::run);
        assertEquals(InvalidInputException.Reason.LIMIT_EXCEEDED, refusal.reason());
        assertTrue(refusal.getMessage().contains("limit of " + limit), refusal::getMessage);
    }
}

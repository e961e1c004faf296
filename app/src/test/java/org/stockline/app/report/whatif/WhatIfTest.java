package org.stockline.app.report.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockline.api.cost.CostFunction;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;

class WhatIfTest {
    private static final Engine ENGINE = Engine.create(Plugins.discover());

    private static final List<String> INPUTS = List.of(
            "Demand",
            "Lead time",
            "Holding cost",
            "Ordering cost",
            "Lost sale cost",
            "Truckload cost",
            "Overflow storage cost");

    /** Writes out the scenario with one input multiplied, as a user would. The mixture has both kinds of part. */
    private static Scenario scenario(String input, double factor) throws IOException {
        double[] by = INPUTS.stream()
                .mapToDouble(name -> name.equals(input) ? factor : 1)
                .toArray();
        String json = String.format(
                Locale.ROOT,
                """
                {"demand": {"rate": %s, "meanBasket": 2}, "service": {"rate": 7},
                 "leadTime": {"type": "mixture", "components": [
                   {"weight": 0.7, "leadTime": {"type": "uniform", "min": %s, "max": %s}},
                   {"weight": 0.3, "leadTime": {"type": "weibull", "shape": 2, "scale": %s}}]},
                 "cost": [{"holding": %s, "ordering": %s, "lostSale": %s},
                          {"type": "truckload", "capacity": 40, "perTruck": %s},
                          {"type": "overflow-storage", "capacity": 50, "perUnit": %s}]}""",
                5 * by[0],
                by[1],
                3 * by[1],
                4 * by[1],
                0.5 * by[2],
                90 * by[3],
                12 * by[4],
                30 * by[5],
                0.4 * by[6]);
        return ScenarioReader.of(ENGINE.plugins())
                .read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)))
                .scenario(0);
    }

    private static Study study(Scenario scenario) {
        return Study.of(ENGINE, ENGINE.optimize(scenario));
    }

    @Test
    void anErrorInAnInputEqualsTheScenarioWrittenOutWithIt() throws IOException {
        Study study = study(scenario("", 1));
        List<Sensitivity> inputs = Sensitivity.of(study);
        assertEquals(INPUTS, inputs.stream().map(Sensitivity::input).toList());
        for (Sensitivity input : inputs) {
            assertCase(study, scenario(input.input(), 0.8), input.lower());
            assertCase(study, scenario(input.input(), 1.2), input.higher());
        }
    }

    private static void assertCase(Study study, Scenario written, Sensitivity.Case actual) {
        double kept = ENGINE.evaluate(written.withPolicy(study.result().policy()))
                .cost()
                .total();
        Result best = ENGINE.optimize(written);
        assertEquals(kept, actual.kept().orElseThrow().cost().total(), 1e-7 * kept);
        assertEquals(best.policy(), actual.best().orElseThrow().policy());
        assertEquals(best.optimality(), actual.best().orElseThrow().optimality());
    }

    @Test
    void scalesOnePartOfACostThatItKnowsNothingAbout() throws IOException {
        CostFunction foreign = state -> Map.of(
                "rent",
                state.measures().meanStock(),
                "calls",
                90 * state.measures().orderRate());
        Study study = study(scenario("", 1)
                .withCost(foreign)
                .withConstraints(Constraints.none().maxStock(30)));
        Sensitivity rent = Sensitivity.of(study).stream()
                .filter(input -> input.input().equals("Rent cost"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                study.result().cost().total() + 0.2 * study.result().measures().meanStock(),
                rent.higher().kept().orElseThrow().cost().total(),
                1e-9);
    }

    @Test
    void saysWhenMoreDemandWouldSwampTheServers() throws IOException {
        Sensitivity.Case more =
                Sensitivity.of(study(scenario("Demand", 1.3))).get(0).higher();
        assertTrue(more.kept().isEmpty());
        assertTrue(more.problem().contains("queue would grow"), more.problem());
    }

    @Test
    void theGridHoldsTheBestPolicyAndOnlyBrokenConstraintsAreCheaper() throws IOException {
        Study study = study(scenario("", 1)
                .withConstraints(Constraints.none().minFillRate(0.995).orderMultiple(6)));
        double best = study.result().cost().total();
        List<Neighbourhood.Cell> cells = Neighbourhood.of(study).cells();
        assertTrue(cells.stream()
                .anyMatch(cell -> cell.policy().equals(study.result().policy())));
        assertTrue(cells.stream().anyMatch(cell -> cell.cost() < 0.99 * best));
        for (Neighbourhood.Cell cell : cells) {
            assertEquals(cell.fillRate() < 0.995, cell.broken().isPresent(), cell.toString());
            assertFalse(cell.broken().isEmpty() && cell.cost() < best * (1 - 1e-9), cell.toString());
        }
    }

    @Test
    void noPolicyOfTheGridUndercutsTheServiceCurve() throws IOException {
        Study study = study(scenario("", 1));
        List<Neighbourhood.Cell> cells = Neighbourhood.of(study).cells();
        List<Result> above = ServiceCurve.of(study, study.result()).stream()
                .filter(point ->
                        point.measures().fillRate() >= study.result().measures().fillRate())
                .toList();
        assertTrue(above.size() > 4);
        for (Result point : above) {
            assertFalse(cells.stream()
                    .anyMatch(cell -> cell.fillRate() >= point.measures().fillRate()
                            && cell.cost() < point.cost().total() * (1 - 1e-9)));
        }
    }
}

package org.stockline.engine.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class RoundTripTest {
    private static final Plugins PLUGINS =
            Plugins.builder().discover().add(new Grid()).build();
    private static final Engine ENGINE = Engine.create();
    private static final ScenarioReader READER = ScenarioReader.of(PLUGINS);
    private static final ScenarioWriter WRITER = ScenarioWriter.create();

    private static final Demand CASES = Demand.uncertain(
            List.of(DemandCase.of(1, Demand.poisson(0.1 + 0.2)), DemandCase.of(6, Demand.baskets(3, 1.7))));
    private static final Scenario PLAIN = Scenario.of(Demand.poisson(2), LeadTimes.gammaWithMoments(2, 0.7))
            .withCost(Costs.standard().holding(1).ordering(40).lostSale(20));

    /** An outsider's plugin, whose lead times know nothing of definitions. */
    static final class Grid implements LeadTimeProvider {
        @Override
        public String id() {
            return "grid";
        }

        @Override
        public String description() {
            return "The first time of a table";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.matrix("times", "Rows of times"), Parameter.text("label", "Any text"));
        }

        @Override
        public LeadTime create(Parameters parameters) {
            double mean = parameters.matrix("times")[0][0];
            return LeadTime.of(mean, time -> time < mean ? 1 : 0);
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.none()
                    .with("times", new double[][] {{1, 1e-7}, {3e20, -4.5}})
                    .with("label", "\"é\"\n"));
        }
    }

    /** Returns scenarios that hold every key, and every example of every plugin. */
    static List<Scenario> scenarios(Plugins plugins) {
        List<Scenario> all = new ArrayList<>();
        Constraints every = Constraints.none().overlappingOrders(true).maxTimeInSystem(0.9, 1);
        for (Constraint constraint : Constraint.values()) {
            every = every.with(constraint, constraint.key().matches("min(Fill|Cycle).*") ? 0.9 : 7);
        }
        all.add(PLAIN.withName("A \"name\"")
                .withService(Service.of(2.5, 3))
                .withConstraints(every)
                .withDemand(CASES));
        all.add(PLAIN.withShortage(Shortage.BACKORDERS)
                .withReviewPeriod(1.0 / 3)
                .withPolicy(Policy.signedReorderQuantity(-2, 9))
                .withConstraints(Constraints.none().signedReorderPoint(-1))
                .withState(PresentState.of(-3).withOpenOrder(9, 0.25).withHorizon(4)));
        all.add(PLAIN.withPolicyType(PolicyType.EMERGENCY_SUPPLY).withCosts(List.of()));
        all.add(PLAIN.withPolicy(Policy.fillOnDelivery(3, 9))
                .withLeadTime(LeadTimes.sum(LeadTimes.fixed(1), LeadTimes.shifted(1, LeadTimes.empirical(1, 2.5))))
                .withCosts(List.of(Costs.truckload(5, 6), Costs.quantityDiscount(Map.of(1L, 4.0, 9L, 3.0), 0.1))));
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            for (Parameters values : plugin.provider().examples()) {
                all.add(PLAIN.withLeadTime(
                        plugins.createLeadTime(plugin.provider().id(), values)));
            }
        }
        plugins.costs()
                .forEach(plugin -> plugin.provider()
                        .examples()
                        .forEach(values -> all.add(PLAIN.withCost(
                                plugins.createCost(plugin.provider().id(), values)))));
        return all;
    }

    @Test
    void aScenarioComesBackEqual() {
        for (Scenario scenario : scenarios(PLUGINS)) {
            Scenario back = READER.read(WRITER.toJson(scenario)).scenario(0);
            assertEquals(scenario, back);
            assertEquals(back, scenario);
            assertEquals(scenario.hashCode(), back.hashCode());
        }
    }

    @Test
    void aPlainObjectIsRefusedByItsPlace() {
        LeadTime plain = LeadTime.of(1, time -> Math.exp(-time));
        Scenario nested = PLAIN.withCosts(List.<CostFunction>of(Costs.standard(), state -> Map.of()));
        assertEquals(
                "leadTime",
                assertThrows(InvalidInputException.class, () -> WRITER.toJson(plain))
                        .path());
        assertEquals(
                "cost[1]",
                assertThrows(InvalidInputException.class, () -> WRITER.toJson(nested))
                        .path());
    }

    @Test
    void aRaggedMatrixIsRefusedByItsRow() {
        String ragged = "{\"type\": \"grid\", \"times\": [[1, 2], [3]], \"label\": \"\"}";
        assertEquals(
                "leadTime.times[1]",
                assertThrows(InvalidInputException.class, () -> READER.readLeadTime(ragged))
                        .path());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"holding\": 2}",
                "[{\"holding\": 2}]",
                "{\"cost\": {\"holding\": 2}}",
                "{\"cost\": [{\"holding\": 2}]}"
            })
    void aFileOfCostsHasAnyShapeThatAUserWouldCopy(String text) {
        assertEquals(List.of(Costs.standard().holding(2)), READER.readCosts(text));
    }

    @Test
    void aResultComesBackWhole() {
        SimulationOptions brief = SimulationOptions.defaults().withCustomers(20_000);
        Scenario given = PLAIN.withPolicy(Policy.reorderQuantity(2, 5));
        Scenario overlapping = PLAIN.withPolicy(Policy.reorderQuantity(7, 3));
        Scenario backorders = PLAIN.withShortage(Shortage.BACKORDERS)
                .withCost(Costs.standard().holding(1).ordering(40).backorder(0.5))
                .withPolicy(Policy.signedReorderQuantity(-2, 9));
        for (Result result : List.of(
                ENGINE.optimize(given.withName("Given")
                        .withConstraints(Constraints.none().minFillRate(0.999))),
                ENGINE.optimize(given.withService(Service.of(4))
                        .withConstraints(Constraints.none().maxServers(3))
                        .withDemand(CASES)
                        .withCost(Costs.standard().holding(1).server(1).timeInSystem(30))),
                ENGINE.optimize(PLAIN.withPolicyType(PolicyType.EMERGENCY_SUPPLY)),
                ENGINE.optimize(backorders),
                ENGINE.optimize(overlapping),
                ENGINE.withApproximation(true).evaluate(overlapping),
                ENGINE.simulate(given.withService(Service.of(3)), brief),
                ENGINE.simulate(given.withService(Service.of(4)).withDemand(CASES), brief),
                ENGINE.simulate(backorders, brief))) {
            ResultWriter writer = ResultWriter.create().withScenario();
            String json = writer.toJson(result);
            Result back = ResultReader.of(READER).read(json);
            assertWhole(result, back);
            assertEquals(json, writer.toJson(back));
        }
    }

    private static void assertWhole(Result result, Result back) {
        assertEquals(figures(result), figures(back));
        SteadyState state = result.steadyState();
        SteadyState stateBack = back.steadyState();
        assertEquals(state.servers(), stateBack.servers());
        assertEquals(state.serviceRate(), stateBack.serviceRate());
        for (long level = -5; level < 20; level++) {
            assertEquals(
                    state.netStock().probability(level), stateBack.netStock().probability(level));
            assertEquals(state.stock().probability(level), stateBack.stock().probability(level));
            assertEquals(
                    state.orderSize().probability(level), stateBack.orderSize().probability(level));
            assertEquals(state.jointProbability(1, level), stateBack.jointProbability(1, level));
        }
        assertEquals(result.baseline().isPresent(), back.baseline().isPresent());
        result.baseline()
                .ifPresent(baseline -> assertWhole(baseline, back.baseline().orElseThrow()));
    }

    private static List<Object> figures(Result result) {
        return List.of(
                result.scenario(),
                result.policy(),
                result.measures(),
                result.cost(),
                result.method(),
                result.servers(),
                result.optimality(),
                result.timeInSystemPercentiles(),
                result.halfWidths().map(widths -> List.of(widths.measures(), widths.cost())),
                result.notes().stream()
                        .map(note -> List.of(note.kind(), note.constraint(), note.text()))
                        .toList());
    }

    @Test
    void aResultWithoutItsScenarioIsRefused() {
        String json = ResultWriter.create().toJson(ENGINE.optimize(PLAIN));
        assertEquals(
                "scenario",
                assertThrows(
                                InvalidInputException.class,
                                () -> ResultReader.of(READER).read(json))
                        .path());
    }
}

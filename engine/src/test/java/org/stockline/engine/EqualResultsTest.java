package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.Policy;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.leadtime.LeadTimes;

class EqualResultsTest {
    private static Scenario scenario(double rate) {
        return Fixtures.paper(LeadTimes.erlang(5, 2))
                .withDemand(Demand.poisson(rate))
                .withPolicy(Policy.reorderQuantity(30, 60))
                .withConstraints(Constraints.none().maxStock(150))
                .withState(PresentState.of(12).withOpenOrder(30, 0.5).withCustomers(3));
    }

    private static Result simulate(Scenario scenario, long seed) {
        return ENGINE.simulate(
                scenario, SimulationOptions.defaults().withCustomers(20_000).withSeed(seed));
    }

    static Stream<Function<Scenario, Object>> questions() {
        return Stream.of(
                ENGINE::optimize,
                ENGINE::evaluate,
                scenario -> simulate(scenario, 1),
                scenario -> ENGINE.samplePath(scenario, 1, 5),
                Risk::of,
                scenario -> Analysis.of(ENGINE, ENGINE.optimize(scenario)).neighbourhood(),
                scenario -> Analysis.of(ENGINE, ENGINE.optimize(scenario)).serviceCurve(),
                scenario -> Analysis.of(ENGINE, ENGINE.optimize(scenario)).sensitivity(0.2));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void oneQuestionHasEqualAnswers(Function<Scenario, Object> ask) {
        Object first = ask.apply(scenario(20));
        Object second = ask.apply(scenario(20));
        assertEquals(first, second);
        assertEquals(first.hashCode(), second.hashCode());
        assertNotEquals(first, ask.apply(scenario(21)));
    }

    @Test
    void anotherSeedGivesAnotherResult() {
        assertNotEquals(simulate(scenario(20), 1), simulate(scenario(20), 2));
    }

    @Test
    void aStoredResultEqualsTheOriginal() {
        for (Result result : List.of(ENGINE.optimize(scenario(20)), simulate(scenario(20), 1))) {
            String json = ResultWriter.create().withScenario().toJson(result);
            Result stored = ResultReader.of(Fixtures.READER).read(json);
            assertEquals(result, stored);
            assertEquals(result.hashCode(), stored.hashCode());
        }
    }
}

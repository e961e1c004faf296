package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.plugins.leadtime.LeadTimes;

class FaultyPluginTest {
    record Curve(double mean, DoubleUnaryOperator curve) implements LeadTime {
        @Override
        public double survival(double time) {
            return curve.applyAsDouble(time);
        }
    }

    record ClosedForm(LongToDoubleFunction tails) implements LeadTime, LeadTimeDemand {
        @Override
        public double mean() {
            return 1;
        }

        @Override
        public double survival(double time) {
            return Math.exp(-time);
        }

        @Override
        public Optional<LeadTimeDemand> demand(DemandRequest request) {
            return Optional.of(this);
        }

        @Override
        public double tail(long level) {
            return tails.applyAsDouble(level);
        }

        @Override
        public double loss(long level) {
            return 0;
        }
    }

    record Misdeclared() implements CostFunction {
        @Override
        public Map<String, Double> parts(SteadyState state) {
            return Map.of("rent", state.measures().meanStock());
        }

        @Override
        public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
            return Optional.of(LinearCost.zero().with(CostDriver.STOCK, 2));
        }
    }

    private static void assertBlames(String culprit, String fault, Scenario scenario) {
        PluginException blamed = assertThrows(PluginException.class, () -> ENGINE.optimize(scenario));
        assertTrue(blamed.plugin().contains(culprit) && blamed.getMessage().contains(fault), blamed.getMessage());
    }

    @Test
    void aBadSurvivalFunctionIsNamed() {
        assertBlames("Curve", "no probability", Fixtures.paper(new Curve(1, time -> Double.NaN)));
        assertBlames(
                "Curve", "rises", Fixtures.paper(new Curve(1, time -> Math.exp(-time) * Math.abs(Math.cos(time)))));
        assertBlames("Curve", "a mean of NaN", Fixtures.paper(new Curve(Double.NaN, time -> 1)));
        assertBlames("Curve", "integrates to", Fixtures.paper(new Curve(0.5, time -> Math.exp(-time))));
        assertBlames("Curve", "ArithmeticException", Fixtures.paper(new Curve(1, time -> {
            throw new ArithmeticException();
        })));
    }

    @Test
    void aMeanAboveTheSurvivalFunctionsAreaIsNamed() {
        assertBlames("Curve", "integrates to", Fixtures.paper(new Curve(2, time -> Math.exp(-time))));
    }

    @Test
    void thePartOfAMixtureIsNamedAndNotTheMixture() {
        LeadTime broken = new Curve(1, time -> -1);
        assertBlames("Curve", "no probability", Fixtures.paper(LeadTimes.mixture(new double[] {1}, List.of(broken))));
    }

    @Test
    void aBadClosedFormIsNamed() {
        assertBlames("ClosedForm", "tail(0) = NaN", Fixtures.paper(new ClosedForm(level -> Double.NaN)));
        assertBlames("ClosedForm", "tail(0) = -0.1", Fixtures.paper(new ClosedForm(level -> -0.1)));
        assertBlames("ClosedForm", "tail(3) = 0.9", Fixtures.paper(new ClosedForm(level -> level == 3 ? 0.9 : 0.1)));
        assertBlames("ClosedForm", "loss(0)", Fixtures.paper(new ClosedForm(level -> 0)));
    }

    @Test
    void aBadCostIsNamed() {
        Scenario scenario = Fixtures.paper(LeadTimes.fixed(1));
        assertBlames("FaultyPluginTest", "rebate = -1.0", scenario.withCost(state -> Map.of("rebate", -1.0)));
        assertBlames("Misdeclared", "declared a linear cost", scenario.withCost(new Misdeclared()));
    }

    @Test
    void aCurveTooRoughToIntegrateIsAnErrorAndNotAGuess() {
        LeadTime staircase = new Curve(1, time -> Math.floor(Math.exp(-time) * 1e6) / 1e6);
        assertThrows(ConvergenceException.class, () -> ENGINE.optimize(Fixtures.paper(staircase)));
    }

    @Test
    void anEmbedderIsSentToHisOwnCode() {
        Scenario scenario = Fixtures.paper(LeadTimes.fixed(2)).withPolicy(Policy.reorderQuantity(5, 9));
        String cost = assertThrows(
                        PluginException.class,
                        () -> ENGINE.evaluate(scenario.withCost(state -> Map.of("part", Double.NaN))))
                .getMessage();
        assertTrue(cost.contains("a lambda in " + FaultyPluginTest.class.getName()), cost);
        String leadTime = assertThrows(
                        PluginException.class, () -> ENGINE.evaluate(scenario.withLeadTime(LeadTime.of(2, time -> 7))))
                .getMessage();
        for (String message : List.of(cost, leadTime)) {
            assertTrue(message.endsWith("check the code that makes it.") && !message.contains("author"), message);
        }
    }
}

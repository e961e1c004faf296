package org.stockline.planning.fuzz;

import java.util.function.Function;
import org.stockline.api.Measure;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioFile;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;

/** What must hold for any scenario: a sound result or a refusal. Blame on a built-in plugin is a finding. */
final class Scenarios {
    static final Engine ENGINE = Engine.create(Plugins.discover());
    static final Engine APPROXIMATE = ENGINE.withApproximation(true);
    static final ScenarioReader READER = ScenarioReader.of(ENGINE.plugins());
    private static final ResultWriter WRITER = ResultWriter.create();

    private Scenarios() {}

    static void solve(ScenarioFile file) {
        for (int i = 0; i < Math.min(file.size(), 3); i++) {
            if (file.isNetwork(i)) {
                // A network's simulation is too slow to fuzz.
                checkNetwork(APPROXIMATE::evaluate, file, i);
                checkNetwork(APPROXIMATE::optimize, file, i);
                continue;
            }
            check(ENGINE.withPercentiles(0.5, 0.99)::evaluate, file, i);
            check(ENGINE::optimize, file, i);
            check(APPROXIMATE::optimize, file, i);
            checkRisk(file, i);
            checkOrder(file, i);
        }
    }

    private static void checkNetwork(Function<Network, NetworkResult> call, ScenarioFile file, int index) {
        NetworkResult result;
        try {
            result = call.apply(file.network(index));
        } catch (InvalidInputException | ConvergenceException refusal) {
            return;
        }
        checkMeasures(result.warehouse());
        result.sites().forEach(Scenarios::checkMeasures);
        WRITER.toJson(result);
    }

    /** Few inputs have a state, so the others order from an empty shelf. */
    private static void checkOrder(ScenarioFile file, int index) {
        OrderResult order;
        try {
            Scenario scenario = file.scenario(index);
            order = ENGINE.orderingRule(scenario).at(scenario.state().orElse(PresentState.of(0)));
        } catch (InvalidInputException | ConvergenceException refusal) {
            return;
        }
        if (order.orderQuantity() < 0 || !Double.isFinite(order.projectedStock())) {
            throw new AssertionError(order);
        }
    }

    private static void checkRisk(ScenarioFile file, int index) {
        Risk risk;
        try {
            risk = Risk.of(file.scenario(index));
        } catch (InvalidInputException | ConvergenceException refusal) {
            return;
        }
        double chance = risk.runOutProbability();
        if (!(chance >= 0 && chance <= 1 && risk.expectedShortfall() >= 0 && risk.meanWindow() >= 0)) {
            throw new AssertionError(risk);
        }
    }

    private static void check(Function<Scenario, Result> call, ScenarioFile file, int index) {
        Result result;
        try {
            result = call.apply(file.scenario(index));
        } catch (InvalidInputException | ConvergenceException refusal) {
            return;
        }
        checkMeasures(result);
        // JSON has no NaN or infinity, so the writer throws on any that is left.
        WRITER.toJson(result);
    }

    private static void checkMeasures(Result result) {
        for (Measure measure : Measure.values()) {
            double value = result.measures().get(measure);
            double most = switch (measure) {
                case STOCKOUT_PROBABILITY, FILL_RATE, CYCLE_SERVICE_LEVEL -> 1;
                default -> Double.MAX_VALUE;
            };
            double least = measure == Measure.SAFETY_STOCK ? -Double.MAX_VALUE : 0;
            if (!(value >= least && value <= most)) {
                throw new AssertionError(measure.key() + " is " + value);
            }
        }
    }
}

package org.stockline.app.command;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.stockline.app.output.Format;
import org.stockline.app.output.Outcome;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code stockline simulate}. */
@Command(
        description = {
            "Measure the scenario's policy by simulating every customer, with 95%% intervals.",
            "Without a policy, the best one is simulated."
        },
        footer = {
            "",
            "Examples:",
            "  stockline simulate examples/workshop.json",
            "  stockline simulate examples/paper.json --seed 7 --customers 50000000"
        })
public final class SimulateCommand extends ScenarioCommand {
    @Option(names = "--seed", paramLabel = "N", description = "Of the random streams; ${DEFAULT-VALUE} by default.")
    long seed = SimulationOptions.defaults().seed();

    @Option(
            names = "--customers",
            paramLabel = "N",
            description = "The least number of arrivals to observe; ${DEFAULT-VALUE} by default.")
    long customers = SimulationOptions.defaults().customers();

    @Option(names = "--distribution", description = "Add the observed distributions of the stock and of the queue.")
    boolean distribution;

    public SimulateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Outcome.Solved solve(Engine engine, Scenario scenario) {
        SimulationOptions options = SimulationOptions.defaults().withSeed(seed).withCustomers(customers);
        Scenario withPolicy = scenario.policy().isPresent()
                ? scenario
                : scenario.withPolicy(engine.optimize(scenario).policy());
        Result simulated;
        try (Progress progress = new Progress(terminal, "Simulating")) {
            simulated = engine.simulate(
                    withPolicy, options.withExecutor(ForkJoinPool.commonPool()).withProgress(progress::moveTo));
        }
        Optional<Result> exact = common.format == Format.TEXT
                ? Optional.of(engine.evaluate(withPolicy)).filter(result -> result.method() == Method.EXACT)
                : Optional.empty();
        return new Outcome.Solved(simulated, exact);
    }

    @Override
    boolean printsDistributions() {
        return distribution;
    }
}

package org.stockline.app.command;

import org.stockline.app.output.Outcome;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Give the measures and cost of the scenario's policy.",
        footer = {
            "",
            "Examples:",
            "  stockline evaluate examples/workshop.json",
            "  stockline evaluate examples/workshop.json --distribution --format csv",
            "  stockline evaluate examples/workshop.json --report report.html"
        })
public final class EvaluateCommand extends FormulaCommand {
    @Option(names = "--distribution", description = "Add the distributions of the stock and of the queue.")
    boolean distribution;

    @Override
    Outcome.Solved solve(Engine engine, Scenario scenario) {
        return new Outcome.Solved(engine.evaluate(scenario));
    }

    @Override
    Outcome.SolvedNetwork solve(Engine engine, Network network) {
        return new Outcome.SolvedNetwork(engine.evaluate(network));
    }

    @Override
    boolean printsDistributions() {
        return distribution;
    }
}

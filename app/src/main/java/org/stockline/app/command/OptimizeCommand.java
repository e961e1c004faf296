package org.stockline.app.command;

import org.stockline.app.output.Outcome;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(
        description = "Find the cheapest policy and its measures.",
        footer = {
            "",
            "Examples:",
            "  stockline optimize examples/paper.json",
            "  stockline optimize examples/workshop.json --format json",
            "  stockline optimize examples/weekly-review.json --approximate",
            "  stockline optimize examples/network.json",
            "  stockline optimize examples/paper.json --report report.html"
        })
public final class OptimizeCommand extends FormulaCommand {

    @Override
    Outcome.Solved solve(Engine engine, Scenario scenario) {
        return new Outcome.Solved(engine.optimize(scenario));
    }

    @Override
    Outcome.SolvedNetwork solve(Engine engine, Network network) {
        return new Outcome.SolvedNetwork(engine.optimize(network));
    }
}

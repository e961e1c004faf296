package org.stockline.app.command;

import org.stockline.app.output.Outcome;
import org.stockline.engine.Engine;
import org.stockline.engine.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stockline optimize}. */
@Command(
        description = "Find the cheapest policy and its measures.",
        footer = {
            "",
            "Examples:",
            "  stockline optimize examples/paper.json",
            "  stockline optimize examples/workshop.json --format json",
            "  stockline optimize examples/paper.json --report report.html"
        })
public final class OptimizeCommand extends ScenarioCommand {
    @Mixin
    ReportOption report = new ReportOption();

    public OptimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    ReportOption report() {
        return report;
    }

    @Override
    Outcome.Solved solve(Engine engine, Scenario scenario) {
        return new Outcome.Solved(engine.optimize(scenario));
    }
}

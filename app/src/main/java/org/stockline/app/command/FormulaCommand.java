package org.stockline.app.command;

import org.stockline.engine.Engine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code evaluate} and {@code optimize} share: they answer by formula where they can. */
abstract class FormulaCommand extends ScenarioCommand {
    @Option(
            names = "--approximate",
            description = "Use a formula where there would be a simulation: for lost sales with overlapping orders or a"
                    + " review period. Such results are marked approximate.")
    boolean approximate;

    @Option(
            names = "--percentiles",
            description =
                    "Add the times within which 50, 90, 95 and 99%% of customers are done: exact for one server and"
                            + " single units, and otherwise simulated.")
    boolean percentiles;

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    final Engine configured(Engine engine) {
        return (percentiles ? engine.withPercentiles(0.5, 0.9, 0.95, 0.99) : engine).withApproximation(approximate);
    }

    @Override
    final ReportOption report() {
        return report;
    }
}

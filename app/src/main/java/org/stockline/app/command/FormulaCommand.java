package org.stockline.app.command;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that answers by the models' formulas where it can, and offers a report. */
abstract class FormulaCommand extends ScenarioCommand {
    @Option(
            names = "--approximate",
            description = "Use a formula where there would be a simulation: for lost sales with overlapping orders or a"
                    + " review period. Such results are marked approximate.")
    boolean approximate;

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    boolean approximates() {
        return approximate;
    }

    @Override
    ReportOption report() {
        return report;
    }
}

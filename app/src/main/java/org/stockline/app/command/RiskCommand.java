package org.stockline.app.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stockline.api.error.StocklineException;
import org.stockline.app.output.RiskOutput;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ScenarioFile;
import picocli.CommandLine.Command;

@Command(
        description = {
            "Give the chance of running out before the next delivery, and the units short.",
            "The scenario's state holds the stock, the ages of the open orders, and any horizon."
        },
        footer = {
            "",
            "Examples:",
            "  stockline risk examples/risk.json",
            "  stockline risk examples/risk.json --format json"
        })
public final class RiskCommand extends ScenarioFileCommand {

    @Override
    public Integer call() throws IOException {
        ScenarioFile scenarios = read(common.engine(terminal));
        List<RiskOutput.Entry> entries = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            try {
                entries.add(RiskOutput.Entry.of(Risk.of(scenarios.scenario(i))));
            } catch (StocklineException failure) {
                entries.add(RiskOutput.Entry.of(failed(scenarios, i, failure)));
                failures++;
            }
        }
        if (failures > 0 && !scenarios.isArray()) {
            return ExitStatus.BAD_INPUT;
        }
        new RiskOutput(entries, scenarios.isArray()).write(common.format, terminal.out());
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }
}

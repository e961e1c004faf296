package org.stockline.app.command;

import java.io.IOException;
import org.stockline.app.output.RiskOutput;
import org.stockline.engine.analysis.Risk;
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
        return answerEach(read(common.engine(terminal)), Risk::of, new RiskOutput());
    }
}

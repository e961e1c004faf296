package org.stockline.app.command;

import java.io.IOException;
import org.stockline.app.output.OrderOutput;
import org.stockline.engine.Engine;
import org.stockline.engine.ordering.ScenarioOrdering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Give the quantity to order at a review, and the stock before it arrives.",
            "The scenario's state holds the stock, the open orders and any demand ahead. Under lost sales with a review"
                    + " period the order follows the projected stock, and otherwise the levels."
        },
        footer = {
            "",
            "Examples:",
            "  stockline order examples/order.json",
            "  stockline order examples/order.json --format json"
        })
public final class OrderCommand extends ScenarioFileCommand {
    @Option(
            names = "--approximate",
            description = "Find the rule by formula alone, as plan does, without a simulation.")
    boolean approximate;

    @Override
    public Integer call() throws IOException {
        Engine engine = common.engine(terminal).withApproximation(approximate);
        return answerEach(read(engine), ScenarioOrdering.ofEach(engine::orderingRule), new OrderOutput());
    }
}

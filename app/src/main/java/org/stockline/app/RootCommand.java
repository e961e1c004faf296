package org.stockline.app;

import org.stockline.app.command.Terminal;
import org.stockline.app.command.Version;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command {@code stockline} itself, which only holds the others. */
final class RootCommand {
    private RootCommand() {}

    /** Built by hand, which is quicker to start than annotations. Each command gets the terminal as its parent. */
    static CommandSpec spec(Terminal terminal) {
        CommandSpec spec =
                CommandSpec.wrapWithoutInspection(terminal).name("stockline").versionProvider(new Version());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Exact service levels, costs and best reorder policies for queues with stock.")
                .footer(
                        "",
                        "Examples:",
                        "  stockline optimize examples/paper.json",
                        "  stockline evaluate examples/workshop.json --format json",
                        "  stockline risk examples/risk.json",
                        "  stockline order examples/order.json",
                        "  stockline fit examples/catalogue/orders.csv",
                        "  stockline plan examples/catalogue/rates.csv -o plan.csv",
                        "  stockline serve",
                        "  stockline optimize --help",
                        "",
                        "Exit status: 0 done; 2 bad call or input; 3 done, but some scenarios, rows or",
                        "checks failed; 1 a fault in Stockline.");
        return spec;
    }
}

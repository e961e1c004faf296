package org.stockline.app.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.stockline.app.output.PluginListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
        description = "List the lead times and costs, with their parameters and origins, and what failed to load.",
        subcommands = PluginsCheckCommand.class,
        footer = {
            "",
            "Examples:",
            "  stockline plugins",
            "  stockline plugins --plugins my-plugins --format json",
            "  stockline plugins check"
        })
public final class PluginsCommand implements Callable<Integer> {
    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        new PluginListing(common.engine(terminal).plugins()).write(common.format, terminal.out());
        return ExitStatus.DONE;
    }
}

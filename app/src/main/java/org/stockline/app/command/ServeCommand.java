package org.stockline.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.app.output.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code stockline serve}. It names no class of the workbench, whose jars are absent when the help is printed. */
@Command(
        description = "Start the planner's pages and the HTTP API, and print their address.",
        footer = {"", "Examples:", "  stockline serve", "  stockline serve --workspace plans --port 0"})
public final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--workspace",
            paramLabel = "FOLDER",
            description = "Where files, decisions and plans are kept; by default stockline-workspace.")
    Path workspace = Path.of("stockline-workspace");

    @Option(names = "--port", paramLabel = "PORT", description = "By default 8765; 0 takes any that is free.")
    int port = 8765;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on; by default 127.0.0.1, which only this machine reaches.")
    String host = "127.0.0.1";

    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        if (common.format != Format.TEXT) {
            throw new InvalidInputException("--format", "has no meaning for serve. Leave it out.");
        }
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port", "is " + port + " but must be from 0 to 65535.");
        }
        ServedCommands.serve(this, common.engine(terminal));
        return ExitStatus.DONE;
    }
}

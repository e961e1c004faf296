package org.stockline.app.command;

import org.stockline.app.output.Format;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that every command has. */
@Command(versionProvider = Version.class, sortOptions = false, usageHelpWidth = 100)
final class CommonOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or csv.")
    Format format = Format.TEXT;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Returns an engine with every plugin that can be found. */
    Engine engine(Terminal terminal) {
        return Engine.create(Plugins.discover());
    }
}

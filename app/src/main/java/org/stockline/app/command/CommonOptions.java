package org.stockline.app.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stockline.app.output.Format;
import org.stockline.app.output.TextTable;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.PluginFailure;
import org.stockline.engine.plugin.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that every command has. */
@Command(versionProvider = Version.class, sortOptions = false, usageHelpWidth = 100)
final class CommonOptions {
    /** The system property by which the archive's start scripts name its own plugins folder. */
    private static final String DEFAULT_FOLDER = "stockline.plugins";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or csv.")
    Format format = Format.TEXT;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Also load the plugins in this folder: one for each jar or subfolder. Repeatable.")
    List<Path> pluginFolders = new ArrayList<>();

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

    /** Returns an engine with every plugin that can be found, and warns of those that cannot be loaded. */
    Engine engine(Terminal terminal) {
        Terminal.Caller caller = terminal.caller();
        if (caller != null) {
            return caller.engine();
        }
        Plugins plugins = plugins();
        for (PluginFailure failure : plugins.failures()) {
            terminal.complain("warning: a plugin was not loaded. " + TextTable.printable(failure.toString()));
        }
        return Engine.create(plugins);
    }

    /** Returns the built-in plugins and those in the folders. Their jars stay open until the process ends. */
    Plugins plugins() {
        Plugins.Builder plugins = Plugins.builder().discover();
        String installed = System.getProperty(DEFAULT_FOLDER, "");
        if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
            plugins.addFolder(Path.of(installed));
        }
        for (Path folder : pluginFolders) {
            plugins.addFolder(folder);
        }
        return plugins.build();
    }
}

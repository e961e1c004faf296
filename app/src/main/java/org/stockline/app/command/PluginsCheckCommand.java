package org.stockline.app.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.text.Spelling;
import org.stockline.app.output.ConformanceOutput;
import org.stockline.app.output.Format;
import org.stockline.engine.plugin.Plugins;
import org.stockline.kit.Conformance;
import org.stockline.kit.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "check",
        description = "Run the conformance rules on the plugins. The exit status is 3 if a rule fails.",
        footer = {
            "",
            "Examples:",
            "  stockline plugins check",
            "  stockline plugins check log-logistic --plugins my-plugins"
        })
final class PluginsCheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "The plugins to check; all of them if none is named.")
    List<String> ids = new ArrayList<>();

    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    PluginsCommand outer;

    @Override
    public Integer call() throws IOException {
        // The flags count on either side of the word "check".
        common.pluginFolders.addAll(outer.common.pluginFolders);
        Format format = common.format == Format.TEXT ? outer.common.format : common.format;

        Plugins plugins = common.engine(outer.terminal).plugins();
        requireKnown(plugins);
        Report report = ids.isEmpty() ? Conformance.check(plugins) : Conformance.check(plugins, ids::contains);
        new ConformanceOutput(report).write(format, outer.terminal.out());
        return report.passed() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private void requireKnown(Plugins plugins) {
        Set<String> known = new TreeSet<>();
        plugins.leadTimes().forEach(plugin -> known.add(plugin.id()));
        plugins.costs().forEach(plugin -> known.add(plugin.id()));
        plugins.forecasts().forEach(plugin -> known.add(plugin.id()));
        plugins.failures().forEach(failure -> failure.id().ifPresent(known::add));
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new InvalidInputException(
                        "",
                        "No plugin has the id \"" + id + "\". " + Spelling.advice(id, known)
                                + " Add a folder of plugins with --plugins DIR.");
            }
        }
    }
}

package org.stockline.workbench.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.PlanRun;
import org.stockline.planning.table.TableFile;

/** The launcher's commands. The workbench names settings, and only the launcher knows their flags. Thread-safe. */
public interface Commands {
    /**
     * One command line.
     *
     * @param main the name of the command's main input
     * @param settings each has one value, or none if it is a switch
     * @param files opens an input by its name. No input is read from the disk
     * @param wording how messages name a setting
     */
    record Call(
            Optional<String> main,
            List<Setting> settings,
            Function<String, InputStream> files,
            Function<Setting, String> wording) {}

    /** Runs a command other than {@code plan}, and returns the JSON that it prints. */
    String run(String command, Call call, Consumer<String> warnings) throws IOException;

    /** Returns the run that {@code plan} would make, once {@code adjust} has seen its settings. */
    PlanRun plan(Call call, Consumer<FileSettings> adjust) throws IOException;

    /** Returns the main table of a call, with the settings that say how it is read. */
    TableFile table(Call call);

    /** Returns the description of each forecast plugin, by its id. */
    SortedMap<String, String> forecastPlugins();

    /** Returns a setting as the launcher words it. */
    String flags(Setting setting);

    /** Writes the HTML report of a plan that was made from the files named in {@code sources}. */
    void report(
            List<ItemDetails> items, PlanSummary summary, SummaryModel model, List<String> sources, OutputStream out)
            throws IOException;

    /** Opens a style sheet or script of the reports, or returns null if there is none of that name. */
    @Nullable
    InputStream reportResource(String name);
}

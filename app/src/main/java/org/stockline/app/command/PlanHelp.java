package org.stockline.app.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the flags of {@code plan} by task. Picocli's own groups cannot hold the flags that commands share. */
final class PlanHelp {
    private static final int FLAG_WIDTH = 26;

    private record Task(String heading, String flags) {}

    private static final List<Task> TASKS = List.of(
            new Task("Write the plan", "--output --report --keep --abc --supplier-savings --format --flags"),
            new Task(
                    "Plan to one goal",
                    "--overall-fill-rate --budget --group --weigh --allow-not-stocking --keep-today"),
            new Task(
                    "Question and overrule",
                    "--explain --overrides --max-change --hold-review --beyond-history --previous --overrides-column --overrides-where --overrides-sheet --previous-column --previous-where --previous-sheet"),
            new Task("Supply what the items lack", "--set --lead-times --cost"),
            new Task("Read your tables", "--column --where --sheet --as-of --decimal --date-order --encoding"),
            new Task(
                    "Read the history",
                    "--blank --returns --periods --block --sales --sales-period --sales-column --sales-where --sales-sheet"),
            new Task(
                    "Say what the history does not",
                    "--in-stock --in-stock-column --in-stock-where --in-stock-sheet"
                            + " --events --events-column --events-where --events-sheet"
                            + " --own-forecast --own-forecast-column --own-forecast-where --own-forecast-sheet"),
            new Task("Forecast, and check the promise", "--forecast --history --replan --holdout"),
            new Task(
                    "Upload and order",
                    "--erp --trigger --upload --ordering --order-list --transfer-list --open-orders --open-orders-column --open-orders-where --open-orders-sheet"),
            new Task(
                    "Buy by supplier",
                    "--suppliers --prices --suppliers-column --suppliers-where --suppliers-sheet --prices-column --prices-where --prices-sheet"),
            new Task("Plan faster", "--approximate --one-order"));

    private PlanHelp() {}

    static void install(CommandSpec command) {
        command.usageMessage()
                .longOptionsMaxWidth(FLAG_WIDTH)
                .sectionMap()
                .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, PlanHelp::flags);
    }

    private static String flags(Help help) {
        List<OptionSpec> others = new ArrayList<>(help.commandSpec().options());
        StringBuilder text = new StringBuilder();
        for (Task task : TASKS) {
            List<OptionSpec> flags = Arrays.stream(task.flags().split(" "))
                    .map(help.commandSpec()::findOption)
                    .toList();
            others.removeAll(flags);
            text.append(help.createHeading("%n%s:%n", task.heading())).append(help.optionListExcludingGroups(flags));
        }
        return text + help.createHeading("%nOther:%n") + help.optionListExcludingGroups(others);
    }
}

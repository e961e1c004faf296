package org.stockline.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Option;

/** The flags of {@code plan} that question and overrule its proposals. */
final class PlanReviewOptions {
    @Option(
            names = "--explain",
            paramLabel = "SKU",
            description = "Also print the reasons for this item's plan. Repeatable.")
    List<String> explained = new ArrayList<>();

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description =
                    "Your own decisions: sku, with keep_today, min, max, order_quantity, min_at_least or min_at_most; reason, until.")
    @Nullable
    Path overrides;

    @Option(names = "--overrides-column", paramLabel = "NAME=HEADER", description = "Like --column, for the overrides.")
    Map<String, String> overridesColumns = new LinkedHashMap<>();

    @Option(names = "--overrides-sheet", paramLabel = "NAME", description = "Like --sheet, for the overrides.")
    @Nullable
    String overridesSheet;

    @Option(names = "--overrides-where", paramLabel = "CONDITION", description = "Like --where, for the overrides.")
    List<String> overridesConditions = new ArrayList<>();

    @Option(
            names = "--max-change",
            paramLabel = "SHARE",
            description = "Move no minimum from today's by more than this, such as 50%%.")
    @Nullable
    String maxChange;

    @Option(names = "--hold-review", description = "Keep today's policy on the rows that are to be reviewed.")
    boolean holdReview;

    @Option(names = "--beyond-history", description = "Let a goal raise a minimum above the item's whole recorded use.")
    boolean beyondHistory;

    @Option(
            names = "--previous",
            paramLabel = "PLAN",
            description = "Compare with an earlier plan, and say what moved each policy.")
    @Nullable
    Path previous;

    @Option(
            names = "--previous-column",
            paramLabel = "NAME=HEADER",
            description = "Like --column, for the earlier plan.")
    Map<String, String> previousColumns = new LinkedHashMap<>();

    @Option(names = "--previous-sheet", paramLabel = "NAME", description = "Like --sheet, for the earlier plan.")
    @Nullable
    String previousSheet;

    @Option(names = "--previous-where", paramLabel = "CONDITION", description = "Like --where, for the earlier plan.")
    List<String> previousConditions = new ArrayList<>();

    void applyTo(FileSettings settings, TableOptions table, Terminal terminal) {
        settings.explained = explained.stream().map(String::strip).collect(Collectors.toSet());
        settings.plan.holdReview = holdReview;
        settings.plan.beyondHistory = beyondHistory;
        settings.plan = maxChange == null ? settings.plan : settings.plan.withMaxChange(share(maxChange));
        settings.overrides = table.optional(
                "--overrides", overrides, terminal, overridesSheet, overridesColumns, overridesConditions);
        // A plan is written in one way, however the user's own tables are spelled.
        settings.previous = new TableOptions()
                .optional("--previous", previous, terminal, previousSheet, previousColumns, previousConditions);
    }

    private static double share(String text) {
        double share = PlanGoalOptions.figure("--max-change", text, "a share such as 0.5 or 50%");
        if (share > 1 && !text.contains("%")) {
            throw new InvalidInputException(
                    "--max-change",
                    "is " + text + " but must be a share such as 0.5, or carry its sign: " + text + "%.");
        }
        return share;
    }
}

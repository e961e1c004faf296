package org.stockline.app.command;

import java.util.ArrayList;
import java.util.List;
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
            names = "--max-change",
            paramLabel = "SHARE",
            description = "Move no minimum from today's by more than this, such as 50%%.")
    @Nullable
    String maxChange;

    @Option(names = "--hold-review", description = "Keep today's policy on the rows that are to be reviewed.")
    boolean holdReview;

    @Option(names = "--beyond-history", description = "Let a goal raise a minimum above the item's whole recorded use.")
    boolean beyondHistory;

    void applyTo(FileSettings settings) {
        settings.explained = explained.stream().map(String::strip).collect(Collectors.toSet());
        settings.plan.holdReview = holdReview;
        settings.plan.beyondHistory = beyondHistory;
        settings.plan = maxChange == null ? settings.plan : settings.plan.withMaxChange(share(maxChange));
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

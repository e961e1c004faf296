package org.stockline.app.command;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Option;

/** The flags of {@code plan} that say how the history is read, and how it becomes demand. */
final class PlanDemandOptions {
    @Option(
            names = "--sales-period",
            paramLabel = "PERIOD",
            description = "day, week or month; by default the longest of which the sales span twelve.")
    @Nullable
    SalesPeriod salesPeriod;

    @Option(
            names = "--periods",
            paramLabel = "PERIOD",
            description = "day, week or month: what headers such as 202501 or Period 7 count.")
    @Nullable
    SalesPeriod periods;

    @Option(
            names = "--block",
            paramLabel = "LABEL",
            description = "Of several blocks of periods under a two-row header, the demand.")
    @Nullable
    String block;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day of the export, as 2025-12-31; by default today.")
    @Nullable
    String asOf;

    @Option(names = "--blank", paramLabel = "MEANING", description = "zero or missing: what a blank period means.")
    @Nullable
    Blanks blanks;

    @Option(
            names = "--returns",
            paramLabel = "RULE",
            description = "ignore (the default), or net: a negative quantity cancels earlier demand.")
    Returns returns = Returns.IGNORE;

    @Option(
            names = "--forecast",
            paramLabel = "ID",
            completionCandidates = ShippedForecasts.class,
            description =
                    "plain (mean and variance), calibrated so that the promise holds, or a plugin such as boosted. A goal implies calibrated.")
    @Nullable
    String forecast;

    @Option(names = "--history", paramLabel = "N", description = "Use only the last N periods.")
    @Nullable
    Integer history;

    @Option(
            names = "--replan",
            paramLabel = "N",
            description = "You will plan again every N periods, so seasons look that far ahead.")
    @Nullable
    Integer replan;

    @Option(
            names = "--holdout",
            paramLabel = "N",
            description = "Estimate without the last N periods, then replay the history and score those.")
    @Nullable
    Integer holdout;

    static final class ShippedForecasts implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("plain", "calibrated", "boosted").iterator();
        }
    }

    /** Follows the goal, which decides the default forecast. */
    void applyTo(FileSettings settings, TableFlags sales) {
        if (sales.path() == null && (salesPeriod != null || sales.isGiven())) {
            throw sales.missing();
        }
        settings.returns = returns;
        settings.blanks = blanks;
        settings.salesPeriod = salesPeriod;
        settings.periods = periods;
        settings.block = block;
        settings.asOf = TableOptions.asOf(asOf);
        settings.plan = holdout == null ? settings.plan : settings.plan.withHoldout(holdout);
        if (forecast != null || history != null || replan != null) {
            Forecast chosen =
                    forecast != null ? Forecast.byId(forecast.toLowerCase(Locale.ROOT)) : settings.plan.forecast();
            chosen = history == null ? chosen : chosen.withHistory(history);
            settings.plan.forecast = replan == null ? chosen : chosen.withReplan(replan);
        }
    }
}

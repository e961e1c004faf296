package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.ForecastSummary;

/**
 * Says what a forecast rests on.
 *
 * @param levels null for a plain forecast
 * @param replay null unless the forecast was tuned
 * @param comparison null unless a plugin was tried
 * @param dates the days that the plan is for, in words; may be empty
 */
record ForecastReport(
        Forecast forecast,
        @Nullable LevelModel levels,
        @Nullable InnerReplay replay,
        Backtest.@Nullable Comparison comparison,
        String dates)
        implements ForecastSummary {
    private static final int MOST_GROUPS_NAMED = 5;

    /** An inner replay that ends further below its promise than this draws a warning. */
    private static final double SHORTFALL = 0.02;

    record InnerReplay(int items, int periods, double promised, double delivered, List<Segment> segments)
            implements Tuning, Serializable {}

    record TunedSegment(String name, int items, double spread, double promised, double delivered)
            implements Segment, Serializable {}

    @Override
    public Optional<Tuning> tuning() {
        return Optional.ofNullable(replay);
    }

    @Override
    public OptionalDouble errorOverCalibrated() {
        return comparison == null || !(comparison.blendError() > 0)
                ? OptionalDouble.empty()
                : OptionalDouble.of(comparison.pluginError() / comparison.blendError());
    }

    @Override
    public OptionalDouble halfLifeDays() {
        return levels == null || Double.isInfinite(levels.halfLifeDays())
                ? OptionalDouble.empty()
                : OptionalDouble.of(levels.halfLifeDays());
    }

    @Override
    public boolean borrows() {
        return levels != null && levels.catalogue() != null;
    }

    @Override
    public boolean isSeasonal() {
        return levels != null && !levels.seasons().isFlat();
    }

    @Override
    public List<Message> lines() {
        if (levels == null) {
            return List.of(Message.of(
                    "The plain forecast takes each history's mean and variance for the truth, so it tends to promise"
                            + " too much. For a promise that is tuned on a replay, give ",
                    Setting.of("forecast", "calibrated"),
                    "."));
        }
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of(replay == null ? defaults() : tuned(replay)));
        lines.add(
                forecast.isPlugin()
                        ? compared()
                        : Message.of((halfLifeDays().isPresent()
                                        ? "A period weighs half after " + Math.round(levels.halfLifeDays()) + " days"
                                        : "Old periods weigh as much as recent ones")
                                + (borrows()
                                        ? ", and thin histories borrow from like items."
                                        : ", and each item stands alone.")));
        if (replay != null) {
            lines.add(Message.of("The plan allows for each estimate's own error, and for a further error in demand of "
                    + replay.segments().stream().map(ForecastReport::describe).collect(Collectors.joining(", "))
                    + "."));
        }
        if (!forecast.isPlugin()) {
            lines.add(seasons(levels.seasons()));
        }
        return lines;
    }

    private Message compared() {
        if (comparison == null || errorOverCalibrated().isEmpty()) {
            return Message.of("There is too little history to compare it with the calibrated forecast.");
        }
        double change = errorOverCalibrated().getAsDouble() - 1;
        String trial = "It " + (change < 0 ? "beat" : "did not beat")
                + " the calibrated forecast in a trial inside the training periods: its error in "
                + comparison.forecasts() + " forecasts was " + percent(Math.abs(change))
                + (change < 0 ? " smaller." : " larger.");
        return change < 0
                ? Message.of(trial)
                : Message.of(
                        trial
                                + " The trial favours the calibrated forecast, which alone was fitted to the periods that were"
                                + " scored. To compare them on equal terms, plan with each and give ",
                        Setting.of("holdout", "PERIODS"),
                        ".");
    }

    private String defaults() {
        return "The " + forecast.id() + " forecast uses defaults, and its promise is untested: tuning needs "
                + Calibration.FEWEST_ITEMS + " items that sold in the first half of six or more periods. The"
                + " defaults allow for demand to be " + Math.round(100 * Spreads.DEFAULT)
                + "% off its estimate, and more where the history is thin.";
    }

    private String tuned(InnerReplay replay) {
        return "The " + forecast.id() + " forecast was tuned on " + replay.items() + " items, in a replay of the last "
                + replay.periods() + " training periods that promised " + percent(replay.promised())
                + " of units and delivered " + percent(replay.delivered()) + "."
                + (replay.delivered() < replay.promised() - SHORTFALL
                        ? " Tuning could not close that gap, so the plan may fall short too."
                        : "");
    }

    private static String describe(Segment segment) {
        return Math.round(100 * segment.spread()) + "% for " + segment.name();
    }

    private Message seasons(Seasons seasons) {
        if (seasons.isFlat()) {
            return Message.of("No seasons are used: the history is too short for them, or they predict no better.");
        }
        List<String> groups = seasons.ofGroup().entrySet().stream()
                .filter(group -> !group.getValue().isFlat())
                .map(group -> group.getKey().isEmpty() ? "items without a group" : '"' + group.getKey() + '"')
                .toList();
        String where = seasons.others().isFlat()
                ? " for " + groups.stream().limit(MOST_GROUPS_NAMED).collect(Collectors.joining(", "))
                        + (groups.size() > MOST_GROUPS_NAMED ? " and other groups" : "")
                : "";
        return forecast.replan().isPresent()
                ? Message.of("Seasons predict better" + where + ", so the plan is for "
                        + (dates.isEmpty() ? "the periods just ahead" : dates) + ". Renew it then.")
                : Message.of(
                        "Seasons predict better" + where + ", and this plan must serve the whole year. One for the"
                                + " periods just ahead needs less stock: give ",
                        Setting.of("replan", "PERIODS"),
                        ".");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}

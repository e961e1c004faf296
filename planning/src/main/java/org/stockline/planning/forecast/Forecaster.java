package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.forecast.ForecastReport.InnerReplay;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.replay.RecordedDemand;
import org.stockline.planning.replay.RecordedUse;

/**
 * Forecasts one item after another, from the periods before the held-out ones.
 *
 * @param levels null for the plain forecast
 * @param comparison null unless a plugin was tried against the calibrated forecast
 * @param dates the days that the plan is for, in words; empty if they have no dates
 */
public record Forecaster(
        Forecast forecast,
        int holdout,
        @Nullable LevelModel levels,
        Spreads spreads,
        NearFuture near,
        @Nullable InnerReplay replay,
        Backtest.@Nullable Comparison comparison,
        String dates)
        implements Serializable {
    /** Two years: little is lost where old demand says as much as new, and a change is followed in the end. */
    static final double DEFAULT_HALF_LIFE_DAYS = 730;

    /** Returns the plain forecaster, or a calibrated one with the defaults; {@link Calibration} tunes one. */
    public static Forecaster untuned(Forecast forecast, int holdout) {
        LevelModel levels = forecast.kind() == Forecast.Kind.PLAIN
                ? null
                : new LevelModel(Seasons.NONE, DEFAULT_HALF_LIFE_DAYS, Borrowing.USUAL, null, Map.of());
        return new Forecaster(forecast, holdout, levels, Spreads.DEFAULTS, NearFuture.DEFAULTS, null, null, "");
    }

    /** Forecasts from the training periods, and checks them. */
    public ItemForecast forecast(ForecastItem item) {
        return forecastAt(item, item.history().periods().count() - holdout);
    }

    /** As {@link #forecastAt}, with the history's baskets and uncertainty around a mean that the user knows better. */
    ItemForecast forecastWithMean(ForecastItem item, int period, double perDay) {
        return forecastAt(item, period, OptionalDouble.of(perDay));
    }

    /** Returns the first period of an item's history that its plan does not know; 0 without a history. */
    public int firstPlanned(Item item) {
        return item.history().map(past -> past.periods().count() - holdout).orElse(0);
    }

    /** Returns the later periods at which the held-out ones are planned anew. */
    public int[] replans(DemandHistory history) {
        int step = forecast.replan().orElse(Integer.MAX_VALUE);
        int start = history.periods().count() - holdout;
        return IntStream.rangeClosed(1, (holdout - 1) / step)
                .map(replan -> start + replan * step)
                .toArray();
    }

    /** Forecasts from the periods before this one. What was tuned stays as the training periods left it. */
    public ItemForecast forecastAt(ForecastItem item, int period) {
        return forecastAt(item, period, OptionalDouble.empty());
    }

    private ItemForecast forecastAt(ForecastItem item, int period, OptionalDouble givenMean) {
        RecordedDemand demand = RecordedDemand.of(item.history(), firstUsed(forecast, period), period);
        HistoryCheck check = new HistoryCheck(demand);
        // A figure of the user's own stands as it is.
        Optional<Outlook> outlook = givenMean.isPresent() ? Optional.empty() : Outlook.of(item, forecast, period);
        if (levels == null || demand.total() == 0) {
            double mean = outlook.map(days -> days.on(demand.mean()).perDay()).orElse(demand.mean());
            double basket = RecordedDemand.meanBasket(demand.mean(), demand.variance());
            Optional<Demand> plain =
                    mean > 0 ? Optional.of(Demand.baskets(givenMean.orElse(mean) / basket, basket)) : Optional.empty();
            List<Remark> notes = givenMean.isPresent()
                    ? check.notesOnVariation()
                    : check.notes(item.history().returns(), false);
            return new ItemForecast(
                    demand.first(), demand.recorded(), mean, plain, withNotesOn(outlook, demand, notes));
        }
        KnownHistory known = KnownHistory.of(item, demand, check);
        List<Remark> notes = withNotesOn(
                outlook,
                demand,
                givenMean.isPresent()
                        ? check.notesOnVariation()
                        : check.notes(item.history().returns(), levels.start(known) > demand.first()));
        // Tuning knows nothing of weak evidence, or it would make up for it with the spreads of all other items.
        RecordedUse use = RecordedUse.of(RecordedDemand.of(item.history(), levels.start(known), period));
        DemandEstimate estimate = levels.estimate(known).discounted(use);
        PlanWindow window = PlanWindow.of(forecast, demand.periods(), period);
        Optional<Trend> trend = givenMean.isPresent() ? Optional.empty() : levels.trend(known);
        if (trend.isPresent()) {
            double middle = (Outlook.daysKept(forecast, demand.periods(), period) + item.coverDays()) / 2;
            estimate = trend.get().applyTo(estimate, window.delay() + middle);
            notes = near.plugin() == null ? withNoteOn(trend.get(), outlook, notes) : notes;
        }
        double level = estimate.level();
        SeasonAhead season = levels.season(known, estimate, near, window.delay(), window.days());
        double index = givenMean.isPresent() ? givenMean.getAsDouble() / level : season.index();
        SeasonAhead coming =
                outlook.map(days -> days.on(level, season)).orElse(new SeasonAhead(index, season.logVariance()));
        if (coming.index() == 0) {
            return new ItemForecast(levels.start(known), demand.recorded(), 0, Optional.empty(), notes);
        }
        Demand cases = estimate.cases(spreads.of(item.unitCost(), estimate), use, coming, item.serviceCapacity());
        return new ItemForecast(levels.start(known), demand.recorded(), cases.unitRate(), Optional.of(cases), notes);
    }

    /** Returns the demand on each of the coming days, from the periods before this one; nothing if there is none. */
    Optional<DemandPath> pathAt(ForecastItem item, int period, int days) {
        RecordedDemand demand = RecordedDemand.of(item.history(), firstUsed(forecast, period), period);
        UnaryOperator<double[]> withOutlook = usual -> Outlook.of(item, forecast, period)
                .map(outlook -> outlook.onEachDay(usual))
                .orElse(usual);
        if (levels == null || demand.total() == 0) {
            double[] daily = new double[days];
            Arrays.fill(daily, demand.mean());
            double basket = RecordedDemand.meanBasket(demand.mean(), demand.variance());
            return DemandPath.of(withOutlook.apply(daily), mean -> Demand.baskets(mean / basket, basket));
        }
        KnownHistory known = KnownHistory.of(item, demand);
        int start = levels.start(known);
        RecordedUse use = RecordedUse.of(RecordedDemand.of(item.history(), start, period));
        DemandEstimate flat = levels.estimate(known).discounted(use);
        double delay = PlanWindow.of(forecast, demand.periods(), period).delay();
        Trend trend = levels.trend(known).orElse(null);
        DemandEstimate longRun = trend == null ? flat : trend.applyTo(flat, delay + item.coverDays() / 2);
        DemandEstimate estimate = longRun.withDispersion(near.errors().dispersion(longRun));
        double[] daily = near.daily(known, start, trend == null ? ahead -> flat.level() : trend::levelAt, delay, days);
        return DemandPath.of(
                withOutlook.apply(daily),
                mean -> estimate.cases(
                        near.errors().spread(),
                        use,
                        new SeasonAhead(mean / estimate.level(), 0),
                        item.serviceCapacity()));
    }

    /** A trend explains what would pass for a step, and says nothing of days that the user has forecast. */
    private static List<Remark> withNoteOn(Trend trend, Optional<Outlook> outlook, List<Remark> notes) {
        boolean overruled =
                outlook.filter(days -> days.ownDays() == days.days()).isPresent();
        return Stream.concat(
                        notes.stream().filter(note -> note.cause() != Cause.LEVEL_SHIFT),
                        overruled ? Stream.empty() : Stream.of(trend.note()))
                .toList();
    }

    private static List<Remark> withNotesOn(Optional<Outlook> outlook, RecordedDemand demand, List<Remark> notes) {
        return outlook.map(days -> Stream.concat(notes.stream(), OutlookNotes.of(demand, days).stream())
                        .toList())
                .orElse(notes);
    }

    /** Returns the first period that a forecast made at {@code period} reads. */
    static int firstUsed(Forecast forecast, int period) {
        return Math.max(0, period - forecast.history().orElse(period));
    }

    /** Returns what the forecasts rest on. */
    public ForecastSummary summary() {
        return new ForecastReport(forecast, levels, replay, comparison, dates);
    }
}

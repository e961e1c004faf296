package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.forecast.ForecastModel;
import org.stockline.planning.catalogue.Forecast;

/** Tunes a forecast on a sample's training periods: first the seasons, then the levels, the spreads, and last the near future. */
public final class Calibration {
    /** With fewer items, a replay's result is mostly chance. */
    static final int FEWEST_ITEMS = 30;

    /** The most forecasts that are tried; an item that is planned anew counts each time. */
    private static final int MOST_STEPS = 8000;

    private Calibration() {}

    /**
     * Returns the forecaster for a catalogue with this sample. A plain forecast has nothing to tune.
     *
     * @param plugin null unless the forecast is one. It learns twice: before the inner split, to be tried, and then from all
     */
    public static <T> Forecaster tune(
            Forecast forecast,
            @Nullable ForecastMethod plugin,
            int holdout,
            TuningSample<T> sample,
            TrialPlanner<T> planner) {
        if (forecast.kind() == Forecast.Kind.PLAIN) {
            return Forecaster.untuned(forecast, holdout);
        }
        List<SplitHistory<T>> histories = new ArrayList<>();
        for (TuningSample.Entry<T> entry : sample.entries()) {
            int end = entry.item().history().periods().count() - holdout;
            SplitHistory<T> history =
                    SplitHistory.of(entry.source(), entry.item(), Forecaster.firstUsed(forecast, end), end);
            if (history.training().total() > 0) {
                histories.add(history);
            }
        }
        String dates = histories.stream()
                .findFirst()
                .map(SplitHistory::training)
                .map(training -> PlanWindow.of(forecast, training.periods(), training.end())
                        .dates())
                .orElse("");
        Seasons.Choice seasons = Seasons.choose(histories);
        List<KnownHistory> known = histories.stream()
                .map(history -> KnownHistory.of(history.item(), history.training()))
                .toList();
        List<SplitHistory<T>> firstSplit = List.copyOf(histories);
        if (!seasons.whole().isFlat()) {
            // Most units are lost at the peak, so the replay must hold it, even if the index or a plugin has seen it.
            histories.replaceAll(SplitHistory::overAYear);
        }
        List<Trial<T>> trials = trials(histories, forecast.replan().orElse(0));
        LevelFit fit = trials.size() < FEWEST_ITEMS ? null : LevelFit.of(trials, seasons.beforeSplit());
        NearFuture near =
                new NearFuture(YearToYear.of(histories), LevelBlend.LONG_RUN, null, NearFuture.Errors.DEFAULTS);
        SpreadFit.Outcome tuned = null;
        ForecastModel early = null;
        if (fit != null) {
            List<KnownHistory> beforeSplit = firstSplit.stream()
                    .filter(SplitHistory::canBeTried)
                    .map(history -> KnownHistory.of(history.item(), history.beforeSplit()))
                    .toList();
            early = plugin == null ? null : learn(plugin, beforeSplit, fit.model(), near, forecast);
            tuned = new SpreadFit<>(trials, fit.model(), near.with(early), planner)
                    .solve(fit.spread())
                    .orElse(null);
        }
        LevelModel levels = fit == null || tuned == null
                ? LevelModel.of(known, seasons.whole(), Forecaster.DEFAULT_HALF_LIFE_DAYS, Borrowing.USUAL)
                : LevelModel.of(
                        known,
                        seasons.whole(),
                        fit.model().halfLifeDays(),
                        fit.model().borrowing());
        Backtest.Comparison comparison = null;
        if (fit != null) {
            // A plugin is judged only on periods that it has not seen.
            Backtest backtest = new Backtest(plugin == null ? histories : firstSplit, levels, near.seasons());
            near = backtest.nearFuture(early);
            comparison = early == null ? null : backtest.compare(early);
        }
        return new Forecaster(
                forecast,
                holdout,
                levels,
                tuned == null ? Spreads.DEFAULTS : tuned.spreads(),
                plugin == null ? near : near.with(learn(plugin, known, levels, near, forecast)),
                tuned == null ? null : tuned.replay(),
                comparison,
                dates);
    }

    private static ForecastModel learn(
            ForecastMethod plugin, List<KnownHistory> sample, LevelModel levels, NearFuture near, Forecast forecast) {
        return plugin.learn(sample.stream()
                .map(known -> {
                    PlanWindow window = PlanWindow.of(
                            forecast, known.demand().periods(), known.demand().end());
                    double days = window.delay() + window.days() + known.item().coverDays();
                    return near.series(known, levels.start(known), days);
                })
                .toList());
    }

    private static <T> List<Trial<T>> trials(List<SplitHistory<T>> histories, int replan) {
        List<Trial<T>> trials = new ArrayList<>();
        int steps = 0;
        for (SplitHistory<T> history : histories) {
            if (steps < MOST_STEPS && history.canBeTried()) {
                Trial<T> trial = Trial.of(history, replan);
                trials.add(trial);
                steps += trial.steps().size();
            }
        }
        return trials;
    }
}

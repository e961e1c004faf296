package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import org.stockline.planning.catalogue.Forecast;

/** Tunes a forecast on a sample's training periods: first the seasons, then the levels, and last the spreads. */
public final class Calibration {
    /** With fewer items, a replay's result is mostly chance. */
    static final int FEWEST_ITEMS = 30;

    /** The most forecasts that are tried; an item that is planned anew counts each time. */
    private static final int MOST_STEPS = 8000;

    private Calibration() {}

    /** Returns the forecaster for a catalogue with this sample. A plain forecast has nothing to tune. */
    public static <T> Forecaster tune(Forecast forecast, int holdout, TuningSample<T> sample, TrialPlanner<T> planner) {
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
        if (!seasons.whole().isFlat()) {
            // Most units are lost at the peak, so the replay must hold it, even if the index has seen it.
            histories.replaceAll(SplitHistory::overAYear);
        }
        List<Trial<T>> trials = trials(histories, forecast.replan().orElse(0));
        if (trials.size() >= FEWEST_ITEMS) {
            LevelFit fit = LevelFit.of(trials, seasons.beforeSplit());
            SpreadFit.Outcome tuned = new SpreadFit<>(trials, fit.model(), planner)
                    .solve(fit.spread())
                    .orElse(null);
            if (tuned != null) {
                LevelModel best = fit.model();
                LevelModel levels = LevelModel.of(known, seasons.whole(), best.halfLifeDays(), best.borrowing());
                return new Forecaster(forecast, holdout, levels, tuned.spreads(), tuned.replay(), dates);
            }
        }
        LevelModel levels = LevelModel.of(known, seasons.whole(), Forecaster.DEFAULT_HALF_LIFE_DAYS, Borrowing.USUAL);
        return new Forecaster(forecast, holdout, levels, Spreads.DEFAULTS, null, dates);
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

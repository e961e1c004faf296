package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastModel;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.LevelBlend.Outcome;
import org.stockline.planning.forecast.NearFuture.Errors;
import org.stockline.planning.replay.RecordedDemand;

/** Forecasts of the near future from many points after the inner split, beside what came. */
final class Backtest {
    private static final int MOST_FORECASTS = 8000;

    /** Each forecast reads its item's whole history, so long ones get fewer. */
    private static final int MOST_PERIODS_READ = 1_000_000;

    private static final double[] BASKET_SHARES = {0.2, 0.4, 0.6, 0.8, 1, 1.25};
    private static final double[] SPREADS = {0, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5};

    /** A forecast counts as at least this share of the long-run estimate, or a single 0 would have an infinite error. */
    private static final double LEAST_SHARE = 0.01;

    /** A plugin's error beside that of the blend of levels: each a Poisson deviance, in lumps of an item's variance over mean. */
    record Comparison(int forecasts, double pluginError, double blendError) implements Serializable {}

    /**
     * One forecast.
     *
     * @param training all that is known of the item in the end
     * @param series the known periods, and as many coming ones as an order must cover
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(
            RecordedDemand training, int period, DemandSeries series, DemandEstimate estimate, double[] levels) {
        /** Returns the days of usual demand that are recorded in a coming period. */
        double days(int ahead) {
            return period + ahead < training.end() && !Double.isNaN(training.units(period + ahead))
                    ? training.days(period + ahead)
                    : 0;
        }

        double units(int ahead) {
            return days(ahead) > 0 ? training.units(period + ahead) : 0;
        }

        int band(int ahead) {
            return LevelBlend.band((ahead + 0.5) * series.periodDays(), series.periodDays());
        }
    }

    /** The units in the recorded periods that an order covers. */
    private record Total(DemandEstimate estimate, double forecast, double units) {}

    private final YearToYear seasons;
    private final List<Point> points = new ArrayList<>();
    private final LevelBlend blend;

    Backtest(List<? extends SplitHistory<?>> sample, LevelModel levels, YearToYear seasons) {
        this.seasons = seasons;
        NearFuture near = new NearFuture(seasons, LevelBlend.LONG_RUN, null, Errors.DEFAULTS);
        double periods = sample.stream()
                .mapToDouble(item -> item.training().end() - item.from())
                .sum();
        int each = (int) Math.max(1, Math.min((double) MOST_FORECASTS / sample.size(), MOST_PERIODS_READ / periods));
        for (SplitHistory<?> item : sample) {
            int count = Math.min(each, item.periodsTried());
            // Items are tried at different times, so that no single week decides.
            double offset = new SplittableRandom(item.item().seed()).nextDouble();
            for (int i = 0; i < count; i++) {
                add(item, item.split() + (int) ((i + offset) * item.periodsTried() / count), levels, near);
            }
        }
        this.blend = LevelBlend.fit(outcomes());
    }

    private void add(SplitHistory<?> item, int period, LevelModel model, NearFuture near) {
        RecordedDemand before = RecordedDemand.of(item.item().history(), item.from(), period);
        if (before.total() > 0) {
            KnownHistory known = KnownHistory.of(item.item(), before);
            DemandEstimate flat = model.estimate(known);
            double cover = Math.max(Outlook.SHORTEST_COVER, item.item().coverDays());
            DemandEstimate estimate = model.trend(known)
                    .map(trend -> trend.applyTo(flat, cover / 2))
                    .orElse(flat);
            DemandSeries series = near.series(known, model.start(known), cover);
            double[] levels = LevelBlend.levels(series);
            levels[levels.length - 1] = estimate.level();
            points.add(new Point(item.training(), period, series, estimate, levels));
        }
    }

    private List<List<Outcome>> outcomes() {
        List<List<Outcome>> ofBand = Stream.<List<Outcome>>generate(ArrayList::new)
                .limit(LevelBlend.BANDS)
                .toList();
        for (Point point : points) {
            Periods periods = point.training().periods();
            double first = YearToYear.timeOf(periods, 0);
            double[] days = new double[LevelBlend.BANDS];
            double[] units = new double[LevelBlend.BANDS];
            int recorded = point.training().end() - point.period();
            for (int ahead = 0; ahead < recorded && point.band(ahead) < LevelBlend.BANDS; ahead++) {
                int period = point.period() + ahead;
                days[point.band(ahead)] += point.days(ahead)
                        * seasons.mean(
                                point.series().group(), first + periods.daysBefore(period), periods.days(period));
                units[point.band(ahead)] += point.units(ahead);
            }
            double lump = point.estimate().dispersion();
            for (int band = 0; band < days.length; band++) {
                if (days[band] > 0) {
                    double[] expected = point.levels().clone();
                    for (int level = 0; level < expected.length; level++) {
                        expected[level] *= days[band] / lump;
                    }
                    ofBand.get(band).add(new Outcome(expected, units[band] / lump));
                }
            }
        }
        return ofBand;
    }

    /** Returns the blend that fits best, with its errors, or with those of a plugin's model from before the inner split. */
    NearFuture nearFuture(@Nullable ForecastModel early) {
        return new NearFuture(seasons, blend, null, errors(early == null ? blendTotals() : totals(early)));
    }

    Comparison compare(ForecastModel early) {
        return new Comparison(points.size(), deviance(totals(early)), deviance(blendTotals()));
    }

    private List<Total> totals(ForecastModel model) {
        return points.stream()
                .map(point -> total(point, model.forecast(point.series())))
                .toList();
    }

    private List<Total> blendTotals() {
        return points.stream()
                .map(point -> {
                    DemandSeries series = point.series();
                    double[] means = new double[series.horizon()];
                    Arrays.setAll(
                            means,
                            ahead -> blend.of(point.levels(), point.band(ahead))
                                    * series.season(series.length() + ahead)
                                    * series.periodDays());
                    return total(point, means);
                })
                .toList();
    }

    private static Total total(Point point, double[] means) {
        double forecast = 0;
        double units = 0;
        double days = 0;
        for (int ahead = 0; ahead < means.length; ahead++) {
            forecast += means[ahead] / point.series().periodDays() * point.days(ahead);
            units += point.units(ahead);
            days += point.days(ahead);
        }
        return new Total(
                point.estimate(),
                Math.max(forecast, LEAST_SHARE * point.estimate().level() * days),
                units);
    }

    private static double deviance(List<Total> totals) {
        return totals.stream()
                .mapToDouble(one -> 2
                        * (one.forecast() - one.units() + Trend.logRatio(one.units(), one.forecast()))
                        / one.estimate().dispersion())
                .sum();
    }

    /** Returns the likeliest errors for negative binomial totals, choosing each of the two in turn. */
    private static Errors errors(List<Total> totals) {
        if (totals.stream().filter(one -> one.units() > 0).count() < Calibration.FEWEST_ITEMS) {
            return Errors.DEFAULTS;
        }
        Errors first = likeliest(totals, BASKET_SHARES, share -> new Errors(share, Spreads.DEFAULT));
        Errors second = likeliest(totals, SPREADS, spread -> new Errors(first.basketShare(), spread));
        return likeliest(totals, BASKET_SHARES, share -> new Errors(share, second.spread()));
    }

    private static Errors likeliest(List<Total> totals, double[] values, DoubleFunction<Errors> errorsOf) {
        double[] scores = Arrays.stream(values)
                .mapToObj(errorsOf)
                .mapToDouble(errors -> logLikelihood(totals, errors))
                .toArray();
        int best = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .orElseThrow();
        return errorsOf.apply(values[best]);
    }

    private static double logLikelihood(List<Total> totals, Errors errors) {
        double sum = 0;
        for (Total one : totals) {
            if (one.forecast() > 0) {
                double excess = errors.dispersion(one.estimate())
                        - 1
                        + one.forecast() * Math.expm1(one.estimate().variance(errors.spread()));
                sum += LevelFit.logProbability(one.units(), one.forecast(), excess);
            }
        }
        return sum;
    }
}

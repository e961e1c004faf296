package org.stockline.planning.forecast;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastModel;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.replay.PeriodDates;
import org.stockline.planning.replay.RecordedDemand;

/**
 * Forecasts each of the coming days, apart from events: by a plugin's model, or else by a blend of levels.
 *
 * @param errors how far the total over an order's lead time and review period is off
 */
record NearFuture(
        YearToYear seasons, LevelBlend blend, @Nullable ForecastModel plugin, Errors errors) implements Serializable {
    static final NearFuture DEFAULTS = new NearFuture(YearToYear.FLAT, LevelBlend.LONG_RUN, null, Errors.DEFAULTS);

    /** A plugin is asked for no more days than this; its last period stands for any later ones. */
    private static final double MOST_DAYS = 3650;

    /** Fewer units in a period are none. A smoothed level fades to such figures, whose squares would round to 0. */
    private static final double LEAST_UNITS = 1e-9;

    /**
     * The uncertainty around a forecast of the near future.
     *
     * @param basketShare the part of a history's variance beyond Poisson that is left, once its changes of level are followed
     * @param spread as in {@link Spreads}
     */
    record Errors(double basketShare, double spread) implements Serializable {
        static final Errors DEFAULTS = new Errors(1, Spreads.DEFAULT);

        double dispersion(DemandEstimate estimate) {
            return 1 + basketShare * (estimate.dispersion() - 1);
        }
    }

    NearFuture with(@Nullable ForecastModel model) {
        return new NearFuture(seasons, blend, model, errors);
    }

    /** Returns the known periods from {@code start}, as a plugin sees them when it is asked for so many days. */
    DemandSeries series(KnownHistory known, int start, double daysAhead) {
        RecordedDemand demand = known.demand();
        Periods periods = demand.periods();
        String group = known.item().group();
        double periodDays = periods.days((start + demand.end() - 1) / 2);
        int length = demand.end() - start;
        int horizon = (int) Math.max(1, Math.ceil(Math.min(MOST_DAYS, daysAhead) / Math.max(1, periodDays)));
        double[] units = new double[length];
        double[] exposure = new double[length];
        double[] season = new double[length + horizon];
        double first = YearToYear.timeOf(periods, 0);
        for (int i = 0; i < length; i++) {
            units[i] = demand.units(start + i);
            exposure[i] = demand.days(start + i) / periodDays;
            season[i] = seasons.mean(group, first + periods.daysBefore(start + i), periods.days(start + i));
        }
        for (int i = 0; i < horizon; i++) {
            season[length + i] =
                    seasons.mean(group, first + periods.daysBefore(demand.end()) + i * periodDays, periodDays);
        }
        DemandSeries series = DemandSeries.of(periodDays, horizon, units)
                .withExposure(exposure)
                .withSeason(season)
                .withGroup(group);
        return periods.firstDay().isEmpty()
                ? series
                : series.withNextDay(LocalDate.ofEpochDay(PeriodDates.start(periods, demand.end())));
    }

    /**
     * Returns the mean units on each of so many days, which start {@code delay} days after the known periods.
     *
     * @param longRun gives the long-run estimate of the units in a day of mean season, so many days after the known periods
     */
    double[] daily(KnownHistory known, int start, DoubleUnaryOperator longRun, double delay, int days) {
        double[] daily = new double[days];
        DemandSeries series = series(known, start, plugin == null ? 0 : delay + days);
        if (plugin != null) {
            double[] means = plugin.forecast(series);
            Arrays.setAll(daily, day -> {
                int period = (int) Math.min(means.length - 1, (delay + day + 0.5) / series.periodDays());
                return means[period] < LEAST_UNITS ? 0 : means[period] / series.periodDays();
            });
            return daily;
        }
        double today =
                YearToYear.timeOf(known.demand().periods(), known.demand().end());
        double[] levels = LevelBlend.levels(series);
        for (int day = 0; day < days; day++) {
            double ahead = delay + day + 0.5;
            levels[levels.length - 1] = longRun.applyAsDouble(ahead);
            daily[day] = blend.of(levels, LevelBlend.band(ahead, series.periodDays()))
                    * seasons.mean(known.item().group(), today + delay + day, 1);
        }
        return daily;
    }

    /** Returns a plugin's forecast for the lead times of the orders that are placed in so many days, as an index on a level. */
    SeasonAhead ahead(KnownHistory known, int start, double level, double delay, double days) {
        int orderDays = Outlook.wholeDays(Math.min(SeasonalIndex.YEAR, days), 1);
        int coverDays = Outlook.wholeDays(known.item().coverDays(), Outlook.SHORTEST_COVER);
        double[] daily = daily(known, start, ahead -> level, delay, orderDays + coverDays - 1);
        Outlook.Ahead ahead = Outlook.overLeadTimes(daily, orderDays, coverDays);
        return new SeasonAhead(ahead.perDay() / level, ahead.logVariance());
    }
}

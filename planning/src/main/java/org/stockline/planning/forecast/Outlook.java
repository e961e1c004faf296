package org.stockline.planning.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.replay.EventFactors;
import org.stockline.planning.replay.PeriodDates;

/**
 * The days that a plan must serve, and what a planner knows of their demand. As for a season, those are the lead times of
 * the orders that will be placed until the plan is renewed. Days count since 1970.
 *
 * @param orderDays the days from the start on which orders are placed
 * @param coverDays the days that each of them must cover
 */
record Outlook(DemandHistory history, long start, int orderDays, int coverDays) {
    /** Without a word on it, a plan is taken to be renewed monthly: a year's mean would hide any promotion. */
    private static final int USUAL_DAYS = 30;

    /** A shorter lead time counts as a week, as it does for seasons. */
    static final int SHORTEST_COVER = 7;

    private static final int MOST_DAYS = 3650;

    /**
     * The demand that a policy will meet.
     *
     * @param logVariance how much it differs from one lead time to another, as the variance of a lognormal's logarithm
     */
    record Ahead(double perDay, double logVariance) {}

    /** Returns the outlook of a plan that knows the periods before {@code period}, if anything is known of the future. */
    static Optional<Outlook> of(ForecastItem item, Forecast forecast, int period) {
        Periods periods = item.history().periods();
        return of(item, period, daysKept(forecast, periods, period)).map(outlook -> {
            long start = forecast.start()
                    .filter(day -> period == periods.count())
                    .map(LocalDate::toEpochDay)
                    .orElse(outlook.start);
            return new Outlook(outlook.history, Math.max(start, outlook.start), outlook.orderDays, outlook.coverDays);
        });
    }

    /** The same, for a plan that starts with that period and is kept for so many days. */
    static Optional<Outlook> of(ForecastItem item, int period, double days) {
        DemandHistory history = item.history();
        return history.events().isEmpty() && history.ownForecast().isEmpty()
                ? Optional.empty()
                : Optional.of(new Outlook(
                        history,
                        PeriodDates.start(history.periods(), period),
                        wholeDays(days, 1),
                        wholeDays(item.coverDays(), SHORTEST_COVER)));
    }

    /** Returns the days until a plan that knows the periods before {@code period} is renewed. */
    static double daysKept(Forecast forecast, Periods periods, int period) {
        double heldOut = periods.daysBefore(periods.count()) - periods.daysBefore(period);
        return forecast.replan().isPresent()
                ? PlanWindow.of(forecast, periods, period).days()
                : heldOut > 0 ? heldOut : USUAL_DAYS;
    }

    static int wholeDays(double days, int least) {
        return (int) Math.max(least, Math.min(MOST_DAYS, Math.round(days)));
    }

    /** Returns the day after the last that an order must cover. */
    long end() {
        return start + days();
    }

    /** Returns the demand ahead, where the history alone would give so many units in a day. */
    Ahead on(double usual) {
        double[] daily = new double[days()];
        Arrays.fill(daily, usual);
        return overLeadTimes(onEachDay(daily), orderDays, coverDays);
    }

    /** Returns the units on each day from the start, where the history alone would give these. */
    double[] onEachDay(double[] usual) {
        double[] daily = EventFactors.daily(history.events(), start, start + usual.length, 1);
        double[] own = ownDaily(usual.length);
        Arrays.setAll(daily, day -> Double.isNaN(own[day]) ? usual[day] * daily[day] : own[day]);
        return daily;
    }

    /** Returns the user's own forecast for each day, or NaN. */
    private double[] ownDaily(int days) {
        double[] daily = new double[days];
        Arrays.fill(daily, Double.NaN);
        history.ownForecast().ifPresent(own -> {
            long[] starts = PeriodDates.starts(own.periods());
            for (int day = 0; day < daily.length; day++) {
                int period = PeriodDates.periodOf(starts, start + day);
                if (period >= 0 && period < own.periods().count()) {
                    daily[day] = own.units(period) / own.periods().days(period);
                }
            }
        });
        return daily;
    }

    /** Returns how many of the days the user's own forecast covers. */
    int ownDays() {
        return (int) Arrays.stream(ownDaily(days()))
                .filter(units -> !Double.isNaN(units))
                .count();
    }

    int days() {
        return orderDays + coverDays - 1;
    }

    /** The same as an index on a level, where the history alone would give this season. */
    SeasonAhead on(double level, SeasonAhead season) {
        Ahead ahead = on(level * season.index());
        // An own forecast has its own season.
        double seasonal = season.logVariance() * (days() - ownDays()) / days();
        return new SeasonAhead(ahead.perDay() / level, seasonal + ahead.logVariance());
    }

    /** Returns what the coming events make of the usual units in a day. */
    Ahead withEvents(double usual) {
        double[] daily = EventFactors.daily(history.events(), start, end(), 1);
        Ahead factor = overLeadTimes(daily, orderDays, coverDays);
        return new Ahead(usual * factor.perDay(), factor.logVariance());
    }

    /** Returns the demand in the lead times of orders on each of the first days. */
    static Ahead overLeadTimes(double[] daily, int orderDays, int coverDays) {
        double[] before = new double[daily.length + 1];
        for (int day = 0; day < daily.length; day++) {
            before[day + 1] = before[day] + daily[day];
        }
        double sum = 0;
        double squares = 0;
        for (int day = 0; day < orderDays; day++) {
            double mean = (before[day + coverDays] - before[day]) / coverDays;
            sum += mean;
            squares += mean * mean;
        }
        return sum > 0
                ? new Ahead(sum / orderDays, Math.max(0, Math.log(squares * orderDays / (sum * sum))))
                : new Ahead(0, 0);
    }

    /** Returns the days in words. */
    String dates() {
        return LocalDate.ofEpochDay(start) + " to " + LocalDate.ofEpochDay(end() - 1);
    }
}

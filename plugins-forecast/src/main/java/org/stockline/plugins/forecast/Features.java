package org.stockline.plugins.forecast;

import java.util.function.IntToDoubleFunction;
import org.stockline.api.forecast.DemandSeries;

/**
 * What the trees see of one item, from the periods before an origin. Nearly all of it is relative to the item's own level, so that
 * large and small items teach each other. A step is a period, or a week's worth of shorter ones.
 */
final class Features {
    static final int COUNT = 17;

    /** In steps. */
    private static final double[] HALF_LIVES = {1, 4, 13, 52};

    /** Their shares in the baseline. */
    private static final double[] SHARES = {0.15, 0.2, 0.3, 0.35};

    /** In units a step; keeps the ratios of slow items finite. */
    private static final double CUSHION = 0.05;

    /** The lumps of demand by which an item's own season is drawn towards that of like items. */
    private static final double OWN_SEASON_PRIOR = 5;

    /** Beyond this many, the count of sales would only tell the trees the date. */
    private static final int MOST_SALES = 8;

    private final DemandSeries series;
    private final int step;
    private final int year;
    private final double cushion;

    /** Each holds the sum, or the smoothed level, before each period. */
    private final double[] units;

    private final double[] squares;
    private final double[] exposure;
    private final double[] recorded;
    private final double[] sales;
    private final double[][] levels = new double[HALF_LIVES.length][];
    private final double[] withSeason;

    Features(DemandSeries series) {
        this.series = series;
        step = (int) Math.max(1, Math.round(7 / series.periodDays()));
        year = (int) Math.max(1, Math.round(365 / series.periodDays()));
        cushion = CUSHION / step;
        units = sums(series::units);
        squares = sums(period -> series.units(period) * series.units(period));
        exposure = sums(period -> series.exposure(period) * series.season(period));
        recorded = sums(period -> series.exposure(period) > 0 ? 1 : 0);
        sales = sums(period -> series.units(period) > 0 ? 1 : 0);
        for (int level = 0; level < levels.length; level++) {
            levels[level] = smoothed(HALF_LIVES[level], series::season);
        }
        withSeason = smoothed(2, period -> 1);
    }

    private double[] sums(IntToDoubleFunction term) {
        double[] before = new double[series.length() + 1];
        for (int period = 0; period < series.length(); period++) {
            before[period + 1] = before[period] + term.applyAsDouble(period);
        }
        return before;
    }

    private double[] smoothed(double halfLife, IntToDoubleFunction season) {
        double decay = StrictMath.pow(0.5, 1 / (halfLife * step));
        double[] before = new double[series.length() + 1];
        double sold = 0;
        double time = 0;
        for (int period = 0; period < series.length(); period++) {
            if (series.exposure(period) > 0) {
                sold = decay * sold + series.units(period);
                time = decay * time + series.exposure(period) * season.applyAsDouble(period);
            }
            before[period + 1] = time > 0 ? sold / time : 0;
        }
        return before;
    }

    boolean hasSoldBefore(int origin) {
        return sales[origin] > 0;
    }

    /** Returns variance over mean, at least 1. A period more without demand keeps a single sale from seeming steady. */
    double lump(int origin) {
        return Math.max(1, squares[origin] / units[origin] - units[origin] / (recorded[origin] + 1));
    }

    /** Fills a row for the period so far after the origin, and returns its baseline: the units that the trees' factor is on. */
    double describe(int origin, int ahead, float[] row) {
        int period = origin + ahead;
        double level = cushion;
        for (int i = 0; i < levels.length; i++) {
            level += SHARES[i] * levels[i][origin];
        }
        double season = series.season(period);
        int column = 0;
        for (double[] smoothed : levels) {
            row[column++] = (float) ((smoothed[origin] + cushion) / level);
        }
        int quarter = Math.max(1, year / 4);
        double yearAgo = rate(period - year - 2 * step, period - year + 2 * step + 1, origin);
        double[] others = {
            level,
            ahead,
            season,
            series.season(Math.max(0, period - step)) / season,
            (withSeason[origin] + cushion) / (level * season),
            between(sales, origin - quarter, origin) / between(recorded, origin - quarter, origin),
            between(sales, origin - year, origin) / between(recorded, origin - year, origin),
            between(recorded, origin - 4 * step, origin),
            Math.min(MOST_SALES, sales[origin]),
            lump(origin) / level,
            (yearAgo + cushion) / level,
            (yearAgo + 4 * cushion) / (rate(origin - year - quarter, origin - year, origin) + 4 * cushion),
            ownSeason(origin, period)
        };
        for (double feature : others) {
            row[column++] = (float) feature;
        }
        return level * season;
    }

    /** Returns how far the item sold more than its level and season gave, around this period in earlier years. */
    private double ownSeason(int origin, int period) {
        double actual = 0;
        double expected = 0;
        for (int then = period - year; then >= 0; then -= year) {
            int until = Math.min(origin, then + step + 1);
            int from = Math.max(0, Math.min(origin - year, then - year / 2));
            double time = between(exposure, then - step, until);
            if (time > 0) {
                actual += between(units, then - step, until);
                expected += time * rate(from, from + year, origin);
            }
        }
        double prior = OWN_SEASON_PRIOR * lump(origin);
        return (actual + prior) / (expected + prior);
    }

    /** Returns the units in a period of mean season, as far as the stretch lies before the origin; NaN if nothing is known. */
    private double rate(int from, int until, int origin) {
        return between(units, from, Math.min(origin, until)) / between(exposure, from, Math.min(origin, until));
    }

    private static double between(double[] before, int from, int until) {
        return until <= Math.max(0, from) ? 0 : before[until] - before[Math.max(0, from)];
    }
}

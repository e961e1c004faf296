package org.stockline.planning.forecast;

import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.RecordedDemand;

/**
 * What a history with demand says by itself, with seasons taken out and older periods weighing less. As in Croston's
 * method, the level is how often there is demand times how much there is then.
 *
 * @param periodDays the length of a usual period
 * @param periods the weighted number of periods
 * @param active the weighted number of those with demand
 * @param sales the plain number of periods with demand
 * @param size the mean units in a period with demand
 * @param dispersion variance over mean, at least 1
 */
record HistoryMoments(double periodDays, double periods, double active, int sales, double size, double dispersion) {
    /** An ancient sale keeps this weight, so that a size can still be taken from it. */
    private static final double LEAST_WEIGHT = 1e-6;

    /** How many sales the usual variation of sizes is worth to a rare item. */
    private static final double USUAL_SALES = 4;

    /** Returns the share of periods with demand. */
    double frequency() {
        return active / periods;
    }

    /**
     * Returns the squared variation c of the sizes, from dispersion = size·(1 − frequency + c). That c is a mean over
     * n sizes, so it is at most n − 1, and too low by the factor (n − 1)/n.
     */
    double sizeVariation() {
        double seen = Math.max(0, Math.min(sales - 1, dispersion / size - (1 - frequency())));
        return sales < 2 ? 0 : seen * sales / (sales - 1);
    }

    /** Returns the dispersion without that bias, which only the periods without demand leave in it. */
    double unbiasedDispersion() {
        return dispersion + (1 - frequency()) * size * sizeVariation() / sales;
    }

    /** Returns the variance of log size. A few sales say little of how sizes vary, so a usual variation joins them. */
    double sizeError(double usualVariation) {
        double usual = USUAL_SALES * (1 - frequency()) + 0.1;
        return Math.log1p((sizeVariation() * (sales - 1) + usualVariation * usual) / (sales - 1 + usual) / sales);
    }

    /** Returns the variance of log f, for a share f that was seen n times; under once counts as once. */
    static double frequencyError(double frequency, double active) {
        return Math.log1p(Math.max(0, 1 - frequency) / Math.max(1, active));
    }

    /** Sums up the periods from {@code start}; a period that is {@code halfLifeDays} old weighs half. */
    static HistoryMoments of(RecordedDemand demand, int start, SeasonalIndex season, double halfLifeDays) {
        Periods axis = demand.periods();
        double periodDays = axis.days((start + demand.end() - 1) / 2);
        double unoffered = start == demand.first() ? 0 : demand.daysBeforeFirstLine(start);
        double decay = Math.pow(0.5, periodDays / halfLifeDays);
        double weight = 1;
        double weights = 0;
        double weightSquares = 0;
        double exposure = 0;
        double activeExposure = 0;
        double units = 0;
        double squares = 0;
        int sales = 0;
        for (int period = demand.end() - 1; period >= start; period--) {
            double sold = demand.units(period);
            if (!Double.isNaN(sold)) {
                double length = season.exposure(demand, period) / periodDays;
                length *= period == start ? 1 - unoffered / axis.days(period) : 1;
                weights += weight;
                weightSquares += weight * weight;
                exposure += weight * length;
                if (sold > 0) {
                    activeExposure += weight * length;
                    units += weight * sold;
                    squares += weight * sold * sold / length;
                    sales++;
                }
                weight = Math.max(LEAST_WEIGHT, weight * decay);
            }
        }
        double level = units / exposure;
        double freedom = weights - weightSquares / weights;
        double dispersion = freedom > 0 ? (squares - level * units) / freedom / level : 1;
        return new HistoryMoments(
                periodDays, exposure, activeExposure, sales, units / activeExposure, Math.max(1, dispersion));
    }
}

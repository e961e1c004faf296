package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.stockline.api.forecast.DemandSeries;

/**
 * The level of the near future: a weighted sum of the long-run estimate and of four exponentially smoothed levels. All items share
 * the weights, which differ with how far ahead a day lies. Time counts in steps of a period, or of a week if that is longer.
 *
 * @param weights for each band of steps ahead, those of the smoothed levels and then that of the long-run one
 */
@SuppressWarnings("ArrayRecordComponent") // Compared only by identity.
record LevelBlend(double[][] weights) implements Serializable {
    /** In steps. */
    private static final double[] HALF_LIVES = {1, 4, 13, 52};

    /** The steps ahead at which each band ends. The last one's weights also serve beyond it. */
    private static final int[] BAND_ENDS = {4, 16, 52};

    static final int BANDS = BAND_ENDS.length;

    private static final double[] ONLY_LONG_RUN = {0, 0, 0, 0, 1};

    /** The levels are much alike, so coordinate descent needs many rounds; each is 25 products. */
    private static final int ROUNDS = 20_000;

    static final LevelBlend LONG_RUN = new LevelBlend(new double[][] {ONLY_LONG_RUN, ONLY_LONG_RUN, ONLY_LONG_RUN});

    /**
     * What came in one band after one forecast. Both count in lumps of the item's variance over mean.
     *
     * @param expected under each level by itself
     */
    record Outcome(double[] expected, double units) {}

    /** Returns the units in a day of mean season under each half-life, and leaves a last place for the long-run level. */
    static double[] levels(DemandSeries series) {
        double[] levels = new double[HALF_LIVES.length + 1];
        for (int level = 0; level < HALF_LIVES.length; level++) {
            double decay = Math.pow(0.5, series.periodDays() / stepDays(series.periodDays()) / HALF_LIVES[level]);
            double units = 0;
            double exposure = 0;
            for (int period = 0; period < series.length(); period++) {
                if (series.exposure(period) > 0) {
                    units = decay * units + series.units(period);
                    exposure = decay * exposure + series.exposure(period) * series.season(period);
                }
            }
            levels[level] = units / exposure / series.periodDays();
        }
        return levels;
    }

    private static double stepDays(double periodDays) {
        return Math.max(SeasonalIndex.WEEK, periodDays);
    }

    /** Returns the band of a time so many days ahead; {@link #BANDS} beyond the last. */
    static int band(double daysAhead, double periodDays) {
        int band = 0;
        while (band < BANDS && daysAhead >= BAND_ENDS[band] * stepDays(periodDays)) {
            band++;
        }
        return band;
    }

    /** Finds the weights by least squares, none negative. A band with too few takes those of the one before. */
    static LevelBlend fit(List<List<Outcome>> ofBand) {
        double[][] weights = new double[BANDS][];
        for (int band = 0; band < BANDS; band++) {
            List<Outcome> outcomes = ofBand.get(band);
            boolean isEnough = outcomes.stream().filter(one -> one.units() > 0).count() >= Calibration.FEWEST_ITEMS;
            weights[band] = isEnough ? closest(outcomes) : band == 0 ? ONLY_LONG_RUN : weights[band - 1];
        }
        return new LevelBlend(weights);
    }

    private static double[] closest(List<Outcome> outcomes) {
        int count = ONLY_LONG_RUN.length;
        double[][] products = new double[count][count];
        double[] withUnits = new double[count];
        for (Outcome one : outcomes) {
            double variance = Arrays.stream(one.expected()).sum() / count;
            for (int i = 0; i < count; i++) {
                withUnits[i] += one.expected()[i] * one.units() / variance;
                for (int j = 0; j < count; j++) {
                    products[i][j] += one.expected()[i] * one.expected()[j] / variance;
                }
            }
        }
        double[] weights = ONLY_LONG_RUN.clone();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < count; i++) {
                double step = (withUnits[i] - sum(weights, products[i])) / products[i][i];
                weights[i] = products[i][i] > 0 ? Math.max(0, weights[i] + step) : 0;
            }
        }
        // The weights say which levels predict, and not that all of them are too low or too high.
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** Returns the blend of these levels for a band. */
    double of(double[] levels, int band) {
        return sum(weights[Math.min(band, BANDS - 1)], levels);
    }

    private static double sum(double[] weights, double[] levels) {
        double sum = 0;
        for (int level = 0; level < weights.length; level++) {
            sum += weights[level] * levels[level];
        }
        return sum;
    }
}

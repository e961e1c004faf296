package org.stockline.plugins.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stockline.api.forecast.DemandSeries;

/**
 * What the trees learn from: past periods, each as it looked some periods earlier. A Poisson loss on the ratio to the baseline,
 * weighted by the baseline, is one on the units.
 *
 * @param features row after row
 * @param ratios the units over the baseline
 * @param weights the baseline b over 1 + b, since variance grows faster than the mean; or large items would drown the rest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Examples(float[] features, float[] ratios, float[] weights) {
    private static final int MOST = 100_000;

    /** A small sample shows each period this often, from different distances. */
    private static final int MOST_VIEWS = 3;

    /** A period with more units than this times 1 + b is no example. One barcode in a cell would move every item's forecast. */
    private static final double MOST_SURPRISE = 1e4;

    static Examples draw(List<DemandSeries> sample) {
        long periods = sample.stream().mapToLong(DemandSeries::length).sum();
        double stride = Math.max(1.0 / MOST_VIEWS, (double) periods / MOST);
        int room = (int) (periods / stride) + sample.size();
        float[] features = new float[room * Features.COUNT];
        float[] ratios = new float[room];
        float[] weights = new float[room];
        float[] row = new float[Features.COUNT];
        SplittableRandom random = new SplittableRandom(1);
        int count = 0;
        for (DemandSeries series : sample) {
            Features item = new Features(series);
            for (double place = stride * random.nextDouble(); place < series.length(); place += stride) {
                int period = (int) place;
                // Near periods matter most, so distances are even on a logarithmic scale.
                int ahead = (int) StrictMath.pow(Math.min(series.horizon(), period) + 1, random.nextDouble()) - 1;
                if (series.exposure(period) > 0 && item.hasSoldBefore(period - ahead)) {
                    double baseline = item.describe(period - ahead, ahead, row) * series.exposure(period);
                    if (series.units(period) > MOST_SURPRISE * (1 + baseline)) {
                        continue;
                    }
                    System.arraycopy(row, 0, features, count * Features.COUNT, Features.COUNT);
                    ratios[count] = (float) (series.units(period) / baseline);
                    weights[count] = (float) (baseline / (1 + baseline));
                    count++;
                }
            }
        }
        return new Examples(
                Arrays.copyOf(features, count * Features.COUNT),
                Arrays.copyOf(ratios, count),
                Arrays.copyOf(weights, count));
    }

    int count() {
        return ratios.length;
    }
}

package org.stockline.plugins.forecast;

import java.util.List;
import org.stockline.api.error.PluginException;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastModel;

/** Forecasts an item's smoothed level times its season, times the exponential of the trees' sum. */
record BoostedModel(List<Tree> trees) implements ForecastModel {
    /** From fewer examples no tree could branch. */
    private static final int FEWEST_EXAMPLES = 100;

    static BoostedModel learn(List<DemandSeries> sample) {
        Examples examples = Examples.draw(sample);
        if (examples.count() < FEWEST_EXAMPLES) {
            return new BoostedModel(List.of());
        }
        try {
            return new BoostedModel(Training.grow(examples));
        } catch (LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            // XGBoost fails in several ways, of which the plugin kit knows only this cause as the machine's fault.
            throw new PluginException(
                    BoostedProvider.ID,
                    "cannot load XGBoost's native library (" + cause
                            + "). That needs Linux with libgomp, macOS with libomp or"
                            + " 64-bit Windows, and a temporary folder that code may run from. The calibrated forecast needs none of"
                            + " this.",
                    new UnsatisfiedLinkError("XGBoost").initCause(e));
        }
    }

    @Override
    public double[] forecast(DemandSeries series) {
        Features features = new Features(series);
        float[] row = new float[Features.COUNT];
        double[] means = new double[series.horizon()];
        for (int ahead = 0; ahead < means.length; ahead++) {
            double baseline = features.describe(series.length(), ahead, row);
            double sum = 0;
            for (Tree tree : trees) {
                sum += tree.valueAt(row);
            }
            means[ahead] = baseline * StrictMath.exp(sum);
        }
        return means;
    }
}

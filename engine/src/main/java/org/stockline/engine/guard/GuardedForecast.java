package org.stockline.engine.guard;

import java.util.List;
import java.util.Objects;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.forecast.ForecastModel;

/** A forecast whose every answer is checked, and whose faults are reported under its plugin's name. */
public record GuardedForecast(ForecastMethod method, PluginFaults faults) implements ForecastMethod {
    /** The host sums the squares of means, which must stay finite too. */
    private static final double MOST_UNITS = 1e100;

    @Override
    public ForecastModel learn(List<DemandSeries> sample) {
        try {
            return new Model(Objects.requireNonNull(method.learn(List.copyOf(sample)), "a null for its model"), faults);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("learn()", e);
        }
    }

    private record Model(ForecastModel model, PluginFaults faults) implements ForecastModel {
        @Override
        public double[] forecast(DemandSeries series) {
            double[] means;
            try {
                means = Objects.requireNonNull(model.forecast(series), "a null for its means")
                        .clone();
            } catch (RuntimeException | LinkageError e) {
                throw faults.threw("forecast()", e);
            }
            if (means.length != series.horizon()) {
                throw faults.blame(
                        "forecast " + means.length + " periods, but " + series.horizon() + " were asked for.");
            }
            for (double mean : means) {
                if (!(mean >= 0 && mean < Double.POSITIVE_INFINITY)) {
                    throw faults.blame("forecast " + mean + " units, but a mean must be finite and not negative.");
                }
                if (mean > MOST_UNITS) {
                    throw faults.blame("forecast " + mean + " units, which is too large to plan with.");
                }
            }
            return means;
        }
    }
}

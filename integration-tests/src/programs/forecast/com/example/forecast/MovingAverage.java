package com.example.forecast;

import java.util.Arrays;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.Parameters;

public final class MovingAverage implements ForecastProvider {
    @Override
    public String id() {
        return "moving-average";
    }

    @Override
    public String description() {
        return "The mean of the last 13 periods with stock, times the season";
    }

    @Override
    public ForecastMethod create(Parameters none) {
        // This method has nothing to learn from the sample.
        return sample -> MovingAverage::forecast;
    }

    private static double[] forecast(DemandSeries series) {
        double units = 0;
        double exposure = 0;
        for (int period = series.length() - 1; period >= 0 && exposure < 13; period--) {
            units += series.units(period);
            exposure += series.exposure(period) * series.season(period);
        }
        double level = units / exposure;
        double[] means = new double[series.horizon()];
        Arrays.setAll(means, ahead -> level * series.season(series.length() + ahead));
        return means;
    }
}

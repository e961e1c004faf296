package org.stockline.plugins.forecast;

import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.Parameters;

/** Makes the forecast {@code boosted} available. Nothing of XGBoost is loaded until it learns. */
public final class BoostedProvider implements ForecastProvider {
    static final String ID = "boosted";

    /** Used by {@link java.util.ServiceLoader}. */
    public BoostedProvider() {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "One gradient-boosted model for all items";
    }

    @Override
    public ForecastMethod create(Parameters parameters) {
        return BoostedModel::learn;
    }
}

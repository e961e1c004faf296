package org.stockline.api.plugin;

import java.util.List;
import org.stockline.api.forecast.ForecastMethod;

/**
 * The service that makes a forecast available to plans by its id, which is neither {@code plain} nor {@code calibrated}. A plan
 * gives no parameters. Every command loads every provider, so leave anything slow to {@link ForecastMethod#learn}.
 *
 * @since 1.2
 */
public interface ForecastProvider extends Provider<ForecastMethod> {
    /** Returns none. */
    @Override
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Returns the one example without values. */
    @Override
    default List<Parameters> examples() {
        return List.of(Parameters.none());
    }
}

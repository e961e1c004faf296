package org.stockline.api.forecast;

import java.io.Serializable;

/**
 * What a {@link ForecastMethod} has learned. It is immutable, since many threads share it, and serializable, since a catalogue
 * may be planned on several machines.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface ForecastModel extends Serializable {
    /**
     * Returns the mean units in each of the {@linkplain DemandSeries#horizon() coming periods}, seasons included. Each is finite
     * and not negative.
     *
     * @param series an item with some demand. It need not have been in the sample, and may know later periods than that did
     */
    double[] forecast(DemandSeries series);
}

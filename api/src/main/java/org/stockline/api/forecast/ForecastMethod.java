package org.stockline.api.forecast;

import java.util.List;

/**
 * A way to forecast demand, which learns from a sample of a catalogue. It owes only means: the host finds out how far they
 * are off, and adds events and the user's own forecast. It must be thread-safe.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface ForecastMethod {
    /**
     * Learns from a sample. The same sample must give the same model.
     *
     * @param sample items with some demand, in a random order that the order of the catalogue has no effect on; may be empty
     */
    ForecastModel learn(List<DemandSeries> sample);
}

package org.stockline.planning.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.api.error.Message;

/**
 * How a catalogue's histories became demand. Stockline implements this, and may add to it.
 *
 * @since 1.1
 */
public interface ForecastSummary {
    /** What a calibrated forecast was tuned to, in a replay inside the periods that were not held out. */
    interface Tuning {
        /** Returns the number of items in the replay. */
        int items();

        /** Returns the number of periods that it scored. */
        int periods();

        /** Returns the fill rate by units that its policies promised. */
        double promised();

        /** Returns the fill rate by units that they delivered. */
        double delivered();

        /** Returns the parts of the catalogue that were tuned each by itself. */
        List<Segment> segments();
    }

    /** A part of the catalogue in that replay. */
    interface Segment {
        /** Returns its name, such as {@code dear items in small amounts}. */
        String name();

        /** Returns the number of its items in the replay. */
        int items();

        /** Returns the standard deviation of log demand that is added to the error of each item's estimate. */
        double spread();

        /** Returns the fill rate by units that its policies promised. */
        double promised();

        /** Returns the fill rate by units that they delivered. */
        double delivered();
    }

    /** Returns the forecast that was asked for. */
    Forecast forecast();

    /** Returns the tuning; nothing for a plain forecast, or where there was too little to tune on. */
    Optional<Tuning> tuning();

    /**
     * Returns a plugin's error over that of the calibrated forecast, inside the periods that were not held out; under 1 if the
     * plugin did better. Nothing for the other kinds, or where there was too little to try it on.
     *
     * @since 1.2
     */
    default OptionalDouble errorOverCalibrated() {
        return OptionalDouble.empty();
    }

    /** Returns the age at which a period weighs half, unless all weigh the same. */
    OptionalDouble halfLifeDays();

    /** Returns whether thin histories borrow from like items. */
    boolean borrows();

    /** Returns whether some items follow seasons. */
    boolean isSeasonal();

    /** Returns all this in a few sentences for a planner. */
    List<Message> lines();
}

package org.stockline.planning.forecast;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.stockline.engine.scenario.Demand;

/**
 * An item's demand on each of the coming days.
 *
 * @param demand in a day with a factor of 1
 * @param factors on its rate of customers, for each day from the first that is planned; not to be changed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DemandPath(Demand demand, double[] factors) {
    /** Returns the same demand on every day. */
    static DemandPath steady(Demand demand, int days) {
        double[] factors = new double[days];
        Arrays.fill(factors, 1);
        return new DemandPath(demand, factors);
    }

    /**
     * Returns the path with these mean units on each day, unless all are 0.
     *
     * @param around gives the demand for their mean
     */
    static Optional<DemandPath> of(double[] daily, DoubleFunction<Demand> around) {
        double mean = Arrays.stream(daily).average().orElse(0);
        return mean > 0
                ? Optional.of(new DemandPath(
                        around.apply(mean),
                        Arrays.stream(daily).map(units -> units / mean).toArray()))
                : Optional.empty();
    }

    /** Returns this path without any demand after so many days. */
    DemandPath endingAfter(double days) {
        double[] cut = new double[factors.length];
        Arrays.setAll(cut, day -> factors[day] * Math.max(0, Math.min(1, days - day)));
        return new DemandPath(demand, cut);
    }

    /** Returns the mean units on a day. */
    public double units(int day) {
        return demand.unitRate() * factors[day];
    }
}

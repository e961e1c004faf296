package org.stockline.planning.forecast;

import java.util.Optional;
import org.stockline.planning.replay.RecordedDemand;

/**
 * A lasting step in a history's level.
 *
 * @param period the first at the new level
 * @param before the units in a day until then
 * @param after the units in a day from then on
 */
record LevelShift(int period, double before, double after) {
    /** A shorter stretch may be a season or a campaign. */
    private static final double SHORTEST_DAYS = 90;

    private static final int FEWEST_SALES = 3;

    /** A smaller step is no news to a planner. */
    private static final double FACTOR = 2;

    /** In standard errors; high, since every period is tried as the step's place. */
    private static final double BEYOND_CHANCE = 5;

    /** Returns the clearest step, if there is one. */
    static Optional<LevelShift> find(RecordedDemand demand) {
        Stretch late = new Stretch();
        for (int period = demand.first(); period < demand.end(); period++) {
            late.add(demand, period, 1);
        }
        Stretch early = new Stretch();
        double mean = late.mean();
        double clearest = BEYOND_CHANCE * BEYOND_CHANCE;
        LevelShift found = null;
        for (int period = demand.first(); late.isEnough(); period++) {
            if (early.isEnough() && (late.mean() >= FACTOR * early.mean() || early.mean() >= FACTOR * late.mean())) {
                double dispersion = Math.max(1, Math.max(early.dispersion(), late.dispersion()));
                double variance = dispersion * mean * (1 / early.days + 1 / late.days);
                double score = Math.pow(late.mean() - early.mean(), 2) / variance;
                if (score > clearest) {
                    clearest = score;
                    found = new LevelShift(period, early.mean(), late.mean());
                }
            }
            early.add(demand, period, 1);
            late.add(demand, period, -1);
        }
        return Optional.ofNullable(found);
    }

    private static final class Stretch {
        int periods;
        int sales;
        double days;
        double units;
        double squares;

        void add(RecordedDemand demand, int period, int sign) {
            double sold = demand.units(period);
            if (!Double.isNaN(sold)) {
                double length = demand.days(period);
                periods += sign;
                days += sign * length;
                if (sold > 0) {
                    sales += sign;
                    units += sign * sold;
                    squares += sign * sold * sold / length;
                }
            }
        }

        boolean isEnough() {
            return sales >= FEWEST_SALES && days >= SHORTEST_DAYS;
        }

        double mean() {
            return units / days;
        }

        /** Returns variance over mean. */
        double dispersion() {
            return (squares / mean() - units) / (periods - 1);
        }
    }
}

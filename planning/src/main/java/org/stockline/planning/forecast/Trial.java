package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import org.stockline.planning.replay.RecordedDemand;

/** The forecasts of one sampled item that are tried inside its training periods: one for each time it is planned. */
record Trial<T>(SplitHistory<T> history, List<Step> steps) {
    /**
     * One forecast, and the periods that follow it.
     *
     * @param known the periods before it
     * @param end the period at which the next takes over
     */
    record Step(KnownHistory known, int end) {
        int start() {
            return known.demand().end();
        }

        double days() {
            return known.demand().periods().daysBefore(end)
                    - known.demand().periods().daysBefore(start());
        }
    }

    static <T> Trial<T> of(SplitHistory<T> history, int replan) {
        int[] stages = history.stages(replan);
        List<Step> steps = new ArrayList<>();
        for (int stage = 0; stage + 1 < stages.length; stage++) {
            RecordedDemand before = stage == 0
                    ? history.beforeSplit()
                    : RecordedDemand.of(history.item().history(), history.from(), stages[stage]);
            // Netted returns can cancel all that was known; the forecast before then stays.
            if (before.total() > 0) {
                steps.add(new Step(KnownHistory.of(history.item(), before), stages[stage + 1]));
            }
        }
        return new Trial<>(history, steps);
    }

    /** Returns the recorded days of a step, in days of mean season. */
    double exposure(Step step, SeasonalIndex season) {
        RecordedDemand all = history.training();
        double days = 0;
        for (int period = step.start(); period < step.end(); period++) {
            days += Double.isNaN(all.units(period)) ? 0 : season.exposure(all, period);
        }
        return days;
    }

    /** Returns the units that were demanded in a step. */
    double units(Step step) {
        double units = 0;
        for (int period = step.start(); period < step.end(); period++) {
            units += history.training().units(period) > 0 ? history.training().units(period) : 0;
        }
        return units;
    }
}
